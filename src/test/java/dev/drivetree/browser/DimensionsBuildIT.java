package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;
import dev.drivetree.testing.ShopModel;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** Build and History, in a model with dimensions. */
class DimensionsBuildIT extends BrowserTestBase {

    @Test
    void aNewUserBreaksInputsDownAndStopsAgain() {
        tab.importFile("""
            {"format": 1, "timeline": {"start": "2027-01-01", "periods": 3}, "nodes": [
              {"name": "Price", "kind": "number", "value": 2},
              {"name": "Units", "kind": "series", "values": [30, 60, 90]},
              {"name": "Sales", "kind": "formula", "formula": "[Price] * [Units]"}],
             "scenarios": [{"name": "Busy", "overrides": {"Units": [60, 60, 60]}}]}
            """);
        tab.select("Units");
        assertThat(page.locator(".dt-item-picker")).isHidden();
        tab.button("Break down by…").click();
        tab.field("New dimension").fill("Product");
        tab.button("Break down").click();
        assertThat(tab.dialog()).containsText("Type at least one item of Product");
        tab.field("Its items").fill("Tea\nCake\n<b>Bun</b>");
        look("break-down");
        tab.button("Break down").click();
        assertThat(badge("Sales")).hasText("by Product");
        tab.expectValue("Sales", "60");
        assertThat(breakdown()).containsText("<b>Bun</b>");

        tab.select("Price");
        tab.button("Break down by…").click();
        page.getByText("By Product (3 items)").click();
        tab.button("Break down").click();
        type(1, "5");
        tab.expectValue("Price", "2 – 5");
        tab.expectValue("Sales", "90");
        tab.choose("Scenario", "Busy");
        tab.expectValue("Units", "60");

        tab.choose("Scenario", "Baseline");
        tab.select("Units");
        tab.button("Change…").click();
        tab.button("Stop breaking down").click();
        assertThat(badge("Units")).hasCount(0);
        tab.expectValue("Units", "30");
    }

    @Test
    void thePickerNarrowsCardsKeyResultsAndReadingsAndSurvivesAReload() {
        openShops();
        tab.select("Sales");
        look("dimensions-build");
        breakdown().locator("dt-chart").scrollIntoViewIfNeeded();
        assertThat(breakdown().locator("dt-chart [role=slider]"))
                .hasAttribute("aria-valuetext", "Jan 2027: Leeds 150, York 70, Bath 70");
        look("dimensions-chart");

        pick("Shop", "North");
        tab.expectValue("Sales", "220");
        assertThat(badge("Sales")).hasText("North");
        pick("Shop", "Leeds");
        pick("Product", "Tea");
        tab.expectValue("Sales", "100");
        tab.expectValue("Price", "2");
        tab.select("Profit");
        assertThat(page.locator(".dt-list-row:visible"))
                .hasText(new String[] {"RentLeeds30", "SalesLeeds, by Product150"});
        look("dimensions-narrowed");

        page.reload();
        tab.expectValue("Profit", "120");
        page.locator(".react-flow__pane").click(new Locator.ClickOptions().setPosition(5, 5));
        assertThat(page.locator(".dt-key-results")).containsText("ProfitLeeds120");
        pick("Shop", "Nowhere");
        assertThat(tab.toast("Shop has no item with “Nowhere”")).isVisible();
        assertThat(tab.field("Show Shop")).hasValue("Leeds");
        pick("Shop", "All");
        assertThat(page.locator(".dt-key-results")).containsText("Profitall240");
    }

    @Test
    void drivenBySaysWhichItemsAndPeriodsACellReads() {
        openShops();
        tab.enterFormula(
                "Profit", "previousitem([Rent], {Shop}) + offset([Units], 1){Product: Tea} + [Price]{Product: Cake}");
        pick("Shop", "York");
        assertThat(page.locator(".dt-list-row:has-text('Rent')")).hasText("RentLeeds30");
        assertThat(page.locator(".dt-list-row:has-text('Price')")).hasText("PriceCake5");
        assertThat(page.locator(".dt-list-row:has-text('Units')")).hasText("UnitsYork · Tea, through offset20");
        tab.expectValue("Profit", "55");
    }

    @Test
    void thePickedItemCanGoFromUnderTheScreen() {
        openShops();
        tab.select("Units");
        tab.button("Change…").click();
        tab.field("New dimension").fill("Size");
        tab.field("Its items").fill("Small, Large");
        tab.button("Apply").click();
        pick("Size", "Large");
        tab.expectValue("Units", "50");

        tab.button("Undo").click();

        tab.expectValue("Units", "100");
        assertThat(tab.field("Show Size")).hasCount(0);
        assertThat(cell(0)).hasText("50");
    }

    @Test
    void typingAndSlidingReachTheCellsThatAreShown() {
        openShops();
        tab.select("Rent");
        tab.field("Total").fill("100");
        tab.press("Enter");
        assertThat(cell(0)).hasText("60");
        tab.card("Rent").locator("input").press("ArrowLeft");
        assertThat(cell(0)).hasText("30");
        tab.expectValue("Rent", "50");

        cell(0).click();
        tab.paste("Bath\t7\nLeeds\t8\n");
        tab.expectValue("Rent", "25");
        tab.paste("York\t1\nHull\t2\n");
        assertThat(tab.toast("there is no row “Hull”")).isVisible();
        breakdown().getByText("York").click();
        tab.field("Value for York").fill("11");
        tab.press("Enter");
        tab.expectValue("Rent", "11");
        tab.button("Show all items").click();
        tab.expectValue("Rent", "26");

        tab.select("Units");
        page.locator(".dt-node-input").locator(tab.cell(0, 0)).click();
        tab.typeAndEnter("200");
        assertThat(cell(0)).hasText("100");
        tab.select("Price");
        assertThat(tab.field("Value")).hasValue("");
        tab.field("Value").fill("1");
        tab.press("Enter");
        tab.expectValue("Sales", "200");
    }

    @Test
    void aCellIsTypedOverOverriddenAndReset() {
        openShops();
        tab.select("Sales");
        type(0, "1000");
        tab.expectValue("Sales", "1,190");
        tab.button("Clear Jan 2027 · Leeds · Tea").click();
        tab.expectValue("Sales", "290");

        tab.choose("Scenario", "Dear");
        tab.select("Price");
        type(1, "+20%");
        tab.expectValue("Price", "3 – 6");
        assertThat(page.locator(".dt-override-note")).hasText(new String[] {
            "Changed here for Tea. Baseline has 2.Reset",
            "Changed here for Cake: 20% above Baseline. Baseline has 5.Reset"
        });
        look("dimensions-override");
        tab.button("Reset").first().click();
        tab.expectValue("Price", "2 – 6");

        tab.choose("Scenario", "Baseline");
        tab.button("Change…").click();
        tab.button("Stop breaking down").click();
        assertThat(page.getByText("will lose those changes: “Dear”")).isVisible();
    }

    @Test
    void theEditorCompletesItemsAndAProblemLeadsToItsCell() {
        openShops();
        tab.select("Profit");
        tab.editor().fill("");
        page.keyboard().type("[Rent]{lee");
        page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName("{Shop: Leeds}"))
                .click();
        assertThat(page.locator(".dt-token-braces")).hasText("{Shop: Leeds}");
        page.keyboard().type(" / ([Rent] - 10)");
        tab.press("Enter");

        page.locator(".dt-problem-count:has-text('1 problem')").click();
        assertThat(page.locator(".dt-problems")).containsText("Profit{Shop: York}");
        assertThat(page.locator(".dt-problems")).containsText("And 1 more cell");
        assertThat(tab.card("Profit").locator(".dt-card-badge")).isVisible();
        look("dimensions-problem");
        page.locator(".dt-problem").first().click();
        assertThat(tab.field("Show Shop")).hasValue("York");
        pick("Shop", "Leeds");
        tab.expectValue("Profit", "1.5");
    }

    @Test
    void aFormulaThatBecomesASeriesKeepsEachCellAndCanBeCopiedToAnotherModel() {
        openShops();
        tab.select("Sales");
        page.getByText("Description, unit and format").click();
        tab.choose("Kind", "Time series");
        assertThat(page.locator(".dt-node-input dt-sheet")).isVisible();
        assertThat(cell(0)).hasText("100");
        tab.expectValue("Sales", "290");
        tab.card("Sales").click();
        tab.press("Control+c");
        assertThat(tab.toast("Copied 1 item")).isVisible();

        tab.link("Drivetree").click();
        tab.importFile("{\"format\": 1, \"nodes\": [{\"name\": \"Other\", \"kind\": \"number\", \"value\": 1}]}");
        tab.select("Other");
        tab.press("Control+v");
        tab.expectValue("Sales", "290");
        assertThat(tab.field("Name")).hasValue("Sales");
    }

    @Test
    void historyNamesTheCellAndRestoresIt() {
        openShops();
        tab.select("Rent");
        type(1, "15");
        tab.expectValue("Rent", "55");
        tab.link("History").click();
        assertThat(page.locator(".dt-differences tr").last()).hasText("[Rent]{Shop: York}Value1015");

        page.locator(".dt-choice").last().click();
        tab.button("Restore").click();
        tab.dialog().locator(tab.button("Restore")).click();
        assertThat(tab.toast("Restored")).isVisible();
        tab.link("Build").click();
        tab.expectValue("Rent", "50");
    }

    @Test
    void tenThousandItemsAreNeverAllInThePage() {
        openShops();
        tab.select("Price");
        tab.button("Change…").click();
        tab.field("New dimension").fill("Site");
        tab.field("Its items").click();
        tab.paste(IntStream.rangeClosed(1, 10_000)
                .mapToObj(site -> "Site " + site)
                .collect(Collectors.joining("\n")));
        tab.button("Apply").click();
        assertThat(badge("Price"))
                .hasText("by Product and Site", new LocatorAssertions.HasTextOptions().setTimeout(120_000));
        tab.select("Sales");
        tab.choose("Chart by", "Chart by Site");
        assertThat(breakdown().locator("dt-chart [role=slider]"))
                .hasAttribute("aria-valuetext", Pattern.compile("9,995 others"));
        Assertions.assertThat(breakdown().locator("[data-row]").count()).isLessThan(100);
        look("dimensions-many");

        pick("Site", "Site 9876");
        tab.expectValue("Sales", "290");
    }

    private void openShops() {
        tab.importFile(ShopModel.JSON);
        tab.expectValue("Profit", "240");
    }

    private void pick(String dimension, String item) {
        tab.field("Show " + dimension).fill(item);
        tab.press("Enter");
        tab.awaitQuiet();
    }

    private void type(int row, String text) {
        cell(row).click();
        tab.typeAndEnter(text);
    }

    private Locator badge(String card) {
        return tab.card(card).locator(".dt-card-items");
    }

    private Locator breakdown() {
        return page.locator(".dt-breakdown");
    }

    private Locator cell(int row) {
        return breakdown().locator(tab.cell(row, 0));
    }
}
