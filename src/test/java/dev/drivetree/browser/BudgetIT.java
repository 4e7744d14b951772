package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** From an empty model to the second month's variances. */
class BudgetIT extends BrowserTestBase {
    private static final String JULY = """
            Account,Jul 2026,Total
            Income
            Sales,"4,400","4,400"
            Expenses
            Rent,900,900
            Wages,"1,550","1,550"
            Total Expenses,"2,450","2,450"
            """;
    /** It also corrects July's sales. */
    private static final String AUGUST = """
            Account,Jul 2026,Aug 2026,Total
            Income
            Sales,"4,500","3,800","8,300"
            Expenses
            Rent,900,950,"1,850"
            Wages,"1,550","1,500","3,050"
            Total Expenses,"2,450","2,450","4,900"
            """;

    @Test
    void aBudgetIsBuiltInTheGridAndTwoMonthsAreClosedAgainstIt() {
        GridSheet grid = new GridSheet(tab);
        buildTheBudget(grid);
        nameThisVersion("Approved");

        openData();
        tab.upload("New datasource", "Bakery ledger.csv", JULY.getBytes(StandardCharsets.UTF_8));
        assertThat(tab.field("Periods run across the columns")).isChecked();
        tab.button("Load").click();
        tab.button("Match accounts").click();
        tab.button("Use 3 suggestions").click();
        tab.button("Save matches").click();
        assertThat(tab.toast("Changed the actuals of 3 nodes")).isVisible();
        close("Jul 2026");
        tab.choose("Against", "Approved (version)");
        grid.expect("Profit", "$18,550", "$18,200", "+$350", "+1.9%");
        nameThisVersion("July forecast");

        openData();
        tab.upload("Load a file", "August.csv", AUGUST.getBytes(StandardCharsets.UTF_8));
        tab.button("Replace this period").click();
        assertThat(tab.dialog()).hasCount(0);
        close("Aug 2026");
        assertThat(grid.column(0)).hasText("FY27Actual + forecast");
        assertThat(grid.column(1)).hasText("FY27Approved");
        grid.expect("Sales", "$48,300", "$48,000", "+$300", "+0.6%");
        grid.expect("Rent", "$10,850", "$10,800", "+$50", "+0.5%");
        grid.expect("Profit", "$18,400", "$18,200", "+$200", "+1.1%");
        grid.expect("Margin", "38.10%", "37.92%", "+0.18 pt", "");
        grid.expect("Cash", "$18,900", "$18,700", "+$200", "+1.1%");
        grid.expect("Bakery ledger", "6 rows", "", "", "");
        look("budget-variances");

        // That version keeps July as it was first loaded.
        tab.choose("Against", "July forecast (version)");
        tab.choose("Columns", "By month");
        grid.expect("Sales", "$4,500", "$4,400", "+$100", "+2.3%", "$3,800", "$4,000", "-$200");
        look("budget-by-month");
    }

    private void buildTheBudget(GridSheet grid) {
        tab.button("New model").click();
        tab.field("Model name").fill("Bakery");
        tab.choose("Year starts in", "July");
        tab.field("Start").fill("2026-07-01");
        tab.press("Tab");
        tab.field("Periods").fill("12");
        tab.button("Create").click();
        tab.link("Grid").click();
        grid.adder().click();
        grid.type("""
                Loaves\t1000
                Price\t$4
                Sales\t=[Loaves] * [Price]
                Rent\t$900
                Wages\t$1500\t1500\t1600
                Profit\t=[Sales] - [Rent] - [Wages]
                Margin\t=[Profit] / [Sales]
                Cash\t=prior([Cash], 500) + [Profit]
                """);
        grid.expect("Cash", "$2,100", "$3,700", "$5,200");
        grid.name("Sales").click();
        grid.editRows("Format, unit and roll-up");
        tab.field("Unit").fill("$");
        tab.button("Apply").click();
        grid.name("Margin").click();
        grid.editRows("Format, unit and roll-up");
        tab.choose("Format", "Per cent");
        tab.button("Apply").click();
        assertThat(tab.dialog()).hasCount(0);
        tab.choose("Columns", "By year");
        grid.expect("Profit", "$18,200");
        grid.expect("Margin", "37.92%");
        look("budget-year");
    }

    private void nameThisVersion(String name) {
        tab.link("History").click();
        tab.button("Name this version").click();
        tab.nameInDialog(name);
        assertThat(page.locator("h1")).hasText(name);
    }

    private void openData() {
        tab.link("Data").and(page.locator("[href^=models]")).click();
    }

    private void close(String month) {
        tab.link("Grid").click();
        tab.button("Close " + month).click();
        assertThat(tab.toast("Closed " + month + ", with no new warnings.")).isVisible();
    }
}
