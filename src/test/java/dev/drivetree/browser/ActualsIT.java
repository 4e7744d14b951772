package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ActualsIT extends BrowserTestBase {
    private static final String BUDGET = """
            {"format": 1, "name": "%s", "timeline": {"start": "2027-01-01", "periods": 6},
             "nodes": [{"name": "Sales", "kind": "number", "value": 5000, "x": 0, "y": 0},
                       {"name": "Shop wages", "kind": "number", "value": 2000, "x": 0, "y": 132},
                       {"name": "Rent", "kind": "number", "value": 900, "x": 0, "y": 264},
                       {"name": "Running costs", "kind": "number", "value": 300, "actuals": "310", "x": 0, "y": 396}]}""";
    private static final String FEBRUARY = """
            Harbour Cafe Ltd
            Profit and loss

            Account,Jan-27,Feb-27,Total
            Income
            Sales,"5,200.00","4,900.00","10,100.00"
            Refunds,40.00,-,40.00
            Total Income,"5,240.00","4,900.00","10,140.00"

            Shop
            Wages,"2,100.00","2,050.00","4,150.00"
            Rent,950.00,950.00,"1,900.00"
            Chef's <b>tools</b> [old],75.00,20.00,95.00
            Total Shop,"3,125.00","3,020.00","6,145.00"

            Deliveries
            Wages,400.00,380.00,780.00
            Total Deliveries,400.00,380.00,780.00

            Net profit,"1,715.00","1,500.00","3,215.00"
            """;
    private static final String MARCH = """
            Account,Feb-27,Mar-27
            Income
            Sales,"4,950.00","5,600.00"
            Refunds,-,10.00
            Shop
            Wages,"2,050.00","2,200.00"
            Rent,950.00,
            Chef's <b>tools</b> [old],20.00,5.00
            Deliveries
            Wages,380.00,390.00
            """;

    @Test
    void aReportIsLoadedMatchedAndClosedAndALaterOneReplacesItsMonths() {
        loadFebruary("Harbour Cafe", "Cafe accounts");
        tab.button("Match accounts").click();
        assertThat(page.locator(".dt-match-summary")).hasText("Unmatched: 6 accounts, 17,065.00 in all.");
        tab.button("Use 3 suggestions").click();
        assertThat(tab.field("Node for Wages under Shop")).hasValue("Shop wages");
        assertThat(tab.field("Node for Wages under Deliveries")).hasValue("");
        match("Refunds under Income", "Sales");
        tab.field("Flip sign of Refunds under Income").check();
        assertThat(row("Refunds")).containsText("2 accounts make 10,060.00.");
        look("match-accounts");
        match("Chef's <b>tools</b> [old] under Shop", "Running costs");
        tab.button("Save matches").click();
        assertThat(tab.dialog().locator(".dt-obstacle")).containsText("Running costs were written by hand");
        tab.field("Replace the hand-written actuals of Running costs").check();
        tab.button("Save matches").click();
        assertThat(tab.toast("Changed the actuals of 4 nodes")).isVisible();

        tab.upload("Load a file", "March.csv", MARCH.getBytes(StandardCharsets.UTF_8));
        assertThat(tab.dialog().locator(".dt-obstacle")).containsText("already has rows for “Feb 2027”");
        assertThat(tab.button("Load")).isDisabled();
        look("repeated-periods");
        tab.button("Replace this period").click();
        assertThat(page.locator(".dt-load")).hasCount(2);
        assertThat(page.locator(".dt-datasource")).containsText("17 rows");

        tab.link("Build").click();
        tab.button("Close Jan 2027").click();
        assertThat(tab.dialog()).containsText("no node takes the amounts of “Wages” under “Deliveries” (400)");
        tab.button("Keep it closed").click();
        tab.expectValue("Sales", "5,160");
        tab.expectValue("Shop wages", "2,100");
        tab.expectValue("Running costs", "75");

        tab.select("Cafe accounts");
        tab.button("Match accounts").click();
        assertThat(tab.field("Flip sign of Refunds under Income")).isChecked();
        assertThat(row("Refunds")).containsText("2 accounts make 15,700.00.");
        match("Wages under Deliveries", "Running costs");
        tab.button("Save matches").click();
        tab.expectValue("Running costs", "475");
        tab.button("Close Feb 2027").click();
        assertThat(tab.toast("Closed Feb 2027, with no new warnings.")).isVisible();
        tab.button("Close Mar 2027").click();
        assertThat(tab.dialog()).containsText("no rows with Account “Rent” and Section “Shop” in Mar 2027");
        tab.button("Keep it closed").click();
        page.locator(".dt-warns").click();
        look("data-warnings");
    }

    @Test
    void oneUndoTakesBackTheMatchesAndTheirNode() {
        loadFebruary("Harbour Cafe again", "Cafe books");
        tab.button("Match accounts").click();
        tab.button("Use 3 suggestions").click();
        tab.button("Save matches").click();
        tab.link("Build").click();
        assertThat(tab.card("Cafe books")).isVisible();

        tab.button("Undo").click();

        assertThat(tab.card("Cafe books")).hasCount(0);
        tab.link("Data").and(page.locator("[href^=models]")).click();
        page.locator(".dt-choice", new Page.LocatorOptions().setHasText("Cafe books"))
                .click();
        tab.button("Match accounts").click();
        assertThat(page.locator(".dt-match-summary")).containsText("Unmatched: 6 accounts");
    }

    private void loadFebruary(String model, String datasource) {
        tab.importFile(BUDGET.formatted(model));
        tab.link("Data").and(page.locator("[href^=models]")).click();
        tab.upload("New datasource", datasource + ".csv", FEBRUARY.getBytes(StandardCharsets.UTF_8));
        assertThat(tab.field("Periods run across the columns")).isChecked();
        assertThat(tab.dialog().locator(".dt-notes")).containsText("Dropped 4 rows of totals");
        assertThat(tab.dialog().locator(tab.cell(1, 2))).hasText("2027-02-01");
        tab.button("Load").click();
        assertThat(page.locator(".dt-loads")).containsText(datasource + ".csv");
        assertThat(page.locator(".dt-load")).hasCount(1);
    }

    private void match(String account, String node) {
        tab.field("Node for " + account).click();
        page.getByRole(
                        AriaRole.OPTION,
                        new Page.GetByRoleOptions().setName(node).setExact(true))
                .click();
    }

    private Locator row(String account) {
        return page.locator(".dt-match-row", new Page.LocatorOptions().setHasText(account));
    }
}
