package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.drivetree.testing.ShopModel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The Scenarios screen, in a model with dimensions. */
class DimensionsScenariosIT extends BrowserTestBase {
    private static final int DEAR = 1;

    @BeforeEach
    void openScenarios() {
        tab.importFile(ShopModel.JSON);
        tab.expectValue("Profit", "240");
        tab.link("Scenarios").click();
        assertThat(cell("Profit", DEAR)).hasText("▲ 29%310");
    }

    @Test
    void rowsOpenAndTheNarrowerChangeWins() {
        assertThat(cell("Price", DEAR)).hasAttribute("data-state", "changed");
        open("Rent");
        open("North");
        type("North", "-10%");
        assertThat(cell("York", DEAR)).hasText("▼ 10%9");
        type("Leeds", "50");
        assertThat(cell("Rent", DEAR)).hasText("▲ 38%69");
        assertThat(cell("Rent", 0)).hasText("50");
        row("Leeds").locator(".dt-sheet-name").click();
        assertThat(page.locator(".dt-comparison-chart")).containsText("Rent · Leeds");
        look("dimensions-scenarios");

        cell("York", DEAR).click();
        tab.press("Delete");
        assertThat(tab.toast("This follows the change to [Rent]{Region: North}"))
                .isVisible();
        tab.choose("Rows", "Changes and results");
        assertThat(page.locator("[role=rowheader] .dt-sheet-name"))
                .hasText(new String[] {"Price", "Tea", "Rent", "North", "Leeds", "Profit"});
        cell("Leeds", DEAR).click();
        tab.press("Delete");
        assertThat(cell("Rent", DEAR)).hasText("▼ 8.0%46");
        cell("Rent", DEAR).click();
        tab.press("Delete");
        assertThat(row("Rent")).hasCount(0);
        assertThat(cell("Profit", DEAR)).hasText("▲ 29%310");
    }

    @Test
    void aFlowsTotalIsSpreadAndAPastedAverageFlattensNothing() {
        type("Units", "200");
        assertThat(cell("Profit", DEAR)).containsText("670");
        cell("Price", DEAR).click();
        tab.paste("3.5");
        assertThat(tab.toast("a total of cells that differ")).isVisible();

        open("Price");
        assertThat(cell("Cake", DEAR)).isVisible();
        cell("Price", DEAR).click();
        tab.paste("3.5\n1\n6\n");
        assertThat(tab.toast("skipped 1 total")).isVisible();
        assertThat(cell("Tea", DEAR)).hasText("▼ 50%1");
        assertThat(cell("Cake", DEAR)).hasText("▲ 20%6");
    }

    @Test
    void thePickerNarrowsEveryRowAndWhatIsTyped() {
        tab.field("Show Shop").fill("Bath");
        tab.press("Enter");
        assertThat(cell("Profit", DEAR)).hasText("▲ 17%70");
        type("Rent", "=[Rent] + 5");
        assertThat(cell("Profit", DEAR)).hasText("▲ 8.3%65");

        page.locator(".dt-choice:has-text('Dear')").click();
        tab.button("Apply to parent").click();
        assertThat(tab.dialog()).containsText("[Rent]{Shop: Bath}: [Rent] + 5");
        tab.button("Apply").click();
        assertThat(cell("Profit", 0)).hasText("65");
        tab.link("Build").click();
        tab.expectValue("Rent", "15");
    }

    private Locator row(String name) {
        return page.locator(".dt-sheet-row:has(.dt-sheet-name:text-is('" + name + "'))");
    }

    private Locator cell(String name, int column) {
        return row(name).locator("[data-column='" + column + "']");
    }

    private void open(String name) {
        row(name).locator(".dt-sheet-arrow").click();
    }

    private void type(String name, String text) {
        cell(name, DEAR).click();
        tab.typeAndEnter(text);
    }
}
