package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ScenariosAndHistoryIT extends BrowserTestBase {
    private static final int PRICE = 0;
    private static final int UNITS = 1;
    private static final int SALES = 2;

    @BeforeEach
    void openAModel() {
        tab.importFile("""
                {"format": 1, "timeline": {"start": "2027-01-01", "periods": 3}, "nodes": [
                  {"name": "Price", "kind": "number", "value": 2},
                  {"name": "Units", "kind": "series", "values": [10, 20, 30]},
                  {"name": "Sales", "kind": "formula", "formula": "[Price] * [Units]"}],
                 "scenarios": [{"name": "Dear", "overrides": {"Price": 3}}]}
                """);
        tab.expectValue("Sales", "20");
    }

    @Test
    void inheritsOverridesResetsAndAppliesToTheParent() {
        tab.link("Scenarios").click();
        assertThat(tab.cell(SALES, 1)).hasText("▲ 50%30");
        choice("Dear").click();
        tab.button("Inherit").click();
        tab.nameInDialog("Quiet");

        type(UNITS, 2, "5");
        type(PRICE, 1, "=2 * 3");
        assertThat(tab.cell(SALES, 2)).hasText("▲ 50%30");
        assertThat(tab.cell(UNITS, 2)).hasAttribute("data-state", "changed");
        assertThat(page.locator("dt-chart [role=slider]"))
                .hasAttribute("aria-valuetext", Pattern.compile("Baseline.*20.*Dear.*60.*Quiet.*30"));

        tab.cell(PRICE, 1).click();
        tab.press("Delete");
        assertThat(tab.cell(SALES, 2)).hasText("▼ 50%10");

        tab.button("Apply to parent").click();
        tab.button("Apply").click();
        assertThat(tab.cell(SALES, 1)).hasText("▼ 50%10");
        assertThat(choice("Quiet")).containsText("0 changes");
    }

    @Test
    void aStudyLendsItsChangesToTheScenariosInIt() {
        tab.link("Scenarios").click();
        tab.button("New study").click();
        tab.nameInDialog("Boom");
        type(UNITS, 2, "100");
        choice("Dear").click();
        tab.button("Clone").click();
        assertThat(choice("Dear 2")).hasAttribute("aria-current", "true");

        tab.button("Edit").click();
        tab.choose("Study", "Boom");
        tab.button("Apply").click();

        assertThat(tab.cell(SALES, 3)).containsText("300");
        assertThat(tab.cell(SALES, 1)).hasText("▲ 50%30");
    }

    @Test
    void aFormulaTypedInAScenarioLeavesBaselineAloneAndCanBeReset() {
        tab.choose("Scenario", "Dear");
        tab.expectValue("Sales", "30");
        tab.enterFormula("Sales", "[Price] * 1000");
        tab.expectValue("Sales", "3,000");
        assertThat(page.locator(".dt-override-note")).containsText("Baseline has 20");

        tab.button("Reset").click();

        assertThat(tab.editor()).hasText("[Price] * [Units]");
    }

    @Test
    void changingTheKindKeepsEveryPeriodInBaselineAndInAScenario() {
        tab.select("Sales");
        page.getByText("Description, unit and format").click();
        tab.choose("Scenario", "Dear");
        tab.expectValue("Sales", "30");
        tab.select("Price");
        tab.choose("Kind", "Time series");
        assertThat(tab.cell(2, 0)).hasText("3");
        assertThat(page.locator(".dt-node-input vaadin-select")).hasAttribute("readonly", "");

        tab.choose("Scenario", "Baseline");
        tab.expectValue("Sales", "20");
        tab.select("Sales");
        tab.choose("Kind", "Time series");

        assertThat(tab.cell(2, 0)).hasText("60");
    }

    @Test
    void aGapInAPasteResetsNothingAndAFailingOverrideShowsAsAnError() {
        tab.link("Scenarios").click();
        assertThat(tab.cell(PRICE, 1)).containsText("3");
        tab.cell(PRICE, 1).click();

        tab.paste("\r\n7\r\n");

        assertThat(tab.cell(SALES, 1)).containsText("21");

        type(PRICE, 1, "=[Nope]");
        assertThat(tab.cell(PRICE, 1)).hasAttribute("data-state", "error");
    }

    @Test
    void namesAVersionComparesItWithNowAndRestoresIt() {
        tab.enterValue("Price", "5");
        tab.expectValue("Sales", "50");
        tab.enterFormula("Sales", "[Price] + 1");
        tab.expectValue("Sales", "6");
        tab.link("History").click();
        choice("Change the value of [Price]").click();
        assertThat(choice("Change the value of [Price]")).containsText("admin");
        assertThat(page.locator(".dt-differences td")).hasText(new String[] {"[Price]", "Value", "2", "5"});

        tab.button("Name this version").click();
        tab.nameInDialog("Agreed");
        assertThat(page.locator("h1")).hasText("Agreed");
        tab.choose("Compare with", "The model now");
        assertThat(page.locator(".dt-differences td"))
                .hasText(new String[] {"[Sales]", "Formula", "[Price] * [Units]", "[Price] + 1"});
        tab.button("Restore").click();
        tab.dialog().locator(tab.button("Restore")).click();

        assertThat(choice("Restore the version Agreed")).isVisible();
        tab.link("Build").click();
        tab.expectValue("Sales", "50");
    }

    @Test
    void aModelWithDataIsNamedTwiceAndANameGoesOnlyOnceThatIsConfirmed() {
        tab.link("Drivetree").click();
        tab.openExample("Ore blend");
        tab.link("History").click();
        tab.button("Name this version").click();
        tab.nameInDialog("January");
        tab.button("Name with today's data").click();
        tab.nameInDialog("February");
        choice("February").click();
        assertThat(choice("January")).isVisible();

        tab.button("Rename").click();
        tab.button("Remove the name").click();
        tab.button("Remove").click();
        assertThat(page.locator("h1")).hasText("Keep the data as it is");
    }

    private void type(int row, int column, String text) {
        assertThat(tab.cell(row, column)).hasAttribute("aria-readonly", "false");
        tab.cell(row, column).click();
        tab.typeAndEnter(text);
    }

    private Locator choice(String name) {
        return page.locator(
                ".dt-choice",
                new Page.LocatorOptions().setHas(page.getByText(name, new Page.GetByTextOptions().setExact(true))));
    }
}
