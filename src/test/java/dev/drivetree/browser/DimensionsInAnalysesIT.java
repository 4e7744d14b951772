package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.drivetree.testing.TeaShops;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The Analyse screen, and Apply to parent, on a model by shop and product. */
class DimensionsInAnalysesIT extends BrowserTestBase {
    @BeforeEach
    void openTheShops() {
        tab.importFile(
                TeaShops.file(
                        "'scenarios': [{'name': 'Dear', 'overrides': {'Price{Product: Tea}': 4, 'Units{Region: North}': '[Units] * 0.9'}}]"));
    }

    @Test
    void aSweepOfOneCellIsReadForARegionAndSavedAsScenarios() {
        ask("Profit", "What if?");
        pick(page.locator(".dt-ask"), "Shop", "North (Region)");
        Locator input = page.locator(".dt-varied:visible");
        pick(input, "Input", "Rent");
        assertThat(input.getByLabel("Shop").first()).hasValue("Leeds");
        pick(input, "Shop", "All");
        tab.button("Run").click();
        assertThat(page.locator(".dt-ask .dt-refusal")).containsText("[Rent] is the sum of 3 cells");
        look("vary-a-total-refused");

        pick(input, "Input", "Price");
        pick(input, "Product", "Cake");
        assertThat(tab.field("From")).hasValue("2.5");
        tab.field("From").fill("5");
        tab.field("To").fill("7");
        tab.field("Step").fill("1");
        tab.field("More results").fill("Margin{Shop: Ba");
        option("Margin{Shop: Bath}").click();
        tab.press("Escape");
        tab.button("Run").click();
        assertThat(page.locator(".dt-run h1"))
                .hasText("Sweep of Profit{Region: North}, Margin{Shop: Bath} by Price{Product: Cake}");
        assertThat(tab.cell(2, 0)).hasText("$460");
        page.reload();
        assertThat(tab.field("Shop")).hasValue("North (Region)");
        assertThat(tab.field("Product")).hasValue("Cake");
        assertThat(tab.cell(2, 0)).hasText("$460");
        look("sweep-of-a-cell");

        tab.cell(2, 0).click();
        tab.button("Save rows as scenarios").click();
        tab.button("Save").click();
        assertThat(tab.toast("Saved 1 scenario")).isVisible();
        tab.button("Study").click();
        tab.field("Results").fill("Profit{Region: N");
        option("Profit{Region: North}").click();
        tab.press("Escape");
        tab.choose("Read by", "Year");
        tab.button("Run").click();
        assertThat(tab.cell(2, 1)).hasText("$5,370");
        look("study-of-a-region");
    }

    @Test
    void aTornadoAndABridgeSplitTheirDriversByItem() {
        ask("Profit", "What matters?");
        assertThat(page.locator(".dt-answer-headline")).containsText("of 3 inputs");
        split("Shop", "Product");
        assertThat(page.locator(".dt-answer-headline")).hasText("Price{Product: Tea} matters most, of 11 inputs.");
        look("tornado-by-item");

        tab.button("Variance").click();
        assertThat(tab.button("Variance")).hasAttribute("aria-pressed", "true");
        split("Shop");
        assertThat(page.getByRole(AriaRole.ROWHEADER))
                .hasText(new String[] {"Baseline", "Price", "Units{Shop: Leeds}", "Units{Shop: York}", "Dear"});
        look("bridge-by-item");
    }

    @Test
    void aGoalSeekMovesOneCell() {
        ask("Profit", "What would it take?");
        pick(page.locator(".dt-varied:visible"), "Product", "Cake");
        assertThat(tab.field("At most")).hasValue("7.5");
        tab.field("At most").fill("20");
        tab.field("Target").fill("600");
        tab.button("Run").click();
        assertThat(page.locator(".dt-statistic")).hasText(new String[] {"$9", "$600"});
        tab.button("Save as a scenario").click();
        tab.button("Save").click();
        assertThat(tab.toast("Saved Bring Profit")).isVisible();
        tab.link("Build").click();
        tab.expectValue("Profit", "$290");
        tab.choose("Scenario", "Bring Profit to $600");
        // Build shows January, which has the new price too.
        tab.expectValue("Profit", "$450");
    }

    @Test
    void aScenariosCellsAreAppliedToBaselineAndUndone() {
        tab.choose("Scenario", "Dear");
        tab.expectValue("Profit", "$321");
        tab.link("Scenarios").click();
        tab.button("Apply to parent").click();
        tab.button("Apply").click();
        assertThat(page.getByText("0 changes")).isVisible();
        tab.link("Build").click();
        tab.expectValue("Profit", "$321");
        tab.button("Undo").click();
        tab.choose("Scenario", "Baseline");
        tab.expectValue("Profit", "$290");
    }

    private void split(String... dimensions) {
        tab.field("Split by").click();
        Stream.of(dimensions).forEach(name -> option(name).click());
        tab.press("Escape");
        tab.button("Run").click();
    }

    private void pick(Locator within, String label, String choice) {
        within.getByLabel(label, new Locator.GetByLabelOptions().setExact(true))
                .and(page.locator("input:visible"))
                .first()
                .click();
        option(choice).click();
    }

    private Locator option(String name) {
        return page.getByRole(
                AriaRole.OPTION, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private void ask(String node, String question) {
        tab.select(node);
        tab.button(question).click();
        assertThat(tab.field("Result")).hasValue(node);
    }
}
