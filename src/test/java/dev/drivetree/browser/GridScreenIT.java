package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GridScreenIT extends BrowserTestBase {
    private static final int PRICE = 0;
    private static final int UNITS = 1;
    private static final int SALES = 2;

    @BeforeEach
    void openTheGrid() {
        tab.importFile("""
                {"format": 1, "timeline": {"start": "2027-01-01", "periods": 3}, "nodes": [
                  {"name": "Price", "kind": "number", "value": 2},
                  {"name": "Units", "kind": "series", "values": [10, 20, 30]},
                  {"name": "=Sales", "kind": "formula", "formula": "[Price] * [Units]"}]}
                """);
        tab.link("Grid").click();
        assertThat(tab.cell(SALES, 0)).hasText("20");
    }

    @Test
    void editsInputsInPlaceAndKeepsARefusedEntry() {
        tab.cell(UNITS, 1).click();
        tab.typeAndEnter("1.5kg");
        assertThat(page.locator(".dt-sheet-message")).containsText("is not a number");
        assertThat(page.locator(".dt-sheet-editor input")).hasValue("1.5kg");

        page.locator(".dt-sheet-editor input").fill("1.5k");
        tab.press("Enter");

        assertThat(tab.cell(SALES, 1)).hasText("3,000");
    }

    @Test
    void pastesABlockAllOrNothing() {
        tab.cell(PRICE, 0).click();
        tab.paste("3\t3\r\n1\toops\r\n");
        assertThat(tab.toast("Nothing was pasted")).containsText("Cell 2 for [Units]");
        assertThat(tab.cell(PRICE, 0)).hasText("2");

        tab.paste("3\t3\r\n1\t(2)\r\n99\t99\r\n");

        assertThat(tab.cell(SALES, 1)).hasText("-6");
        assertThat(tab.toast("skipped 1 calculated row")).isVisible();
    }

    @Test
    void copiesForASpreadsheetWithNamesAsText() {
        tab.cell(PRICE, 0).click();
        tab.press("Control+a");

        assertEquals(
                "Node\tJan 2027\tFeb 2027\tMar 2027\nPrice\t2\t2\t2\nUnits\t10\t20\t30\n'=Sales\t20\t40\t60",
                tab.copy().replace("\r", ""));
    }

    @Test
    void rollsUpToQuartersAndLeadsBackToTheCanvas() {
        tab.choose("Columns", "By quarter");
        assertThat(tab.cell(SALES, 0)).hasText("120");
        assertThat(tab.cell(PRICE, 0)).hasText("2");

        tab.cell(SALES, 0).click();
        tab.press("Enter");
        assertThat(tab.field("Name")).hasValue("=Sales");

        assertThat(tab.editor()).hasText("[Price] * [Units]");
    }
}
