package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GridBuildingIT extends BrowserTestBase {
    private static final String SHOP = """
            {"format": 1, "timeline": {"start": "2027-01-01", "periods": 4},
             "pages": [{"name": "Sales"}, {"name": "Result"}], "nodes": [
              {"name": "Price", "kind": "number", "value": 2},
              {"name": "Units", "kind": "series", "values": [10, 20, 30, 40]},
              {"name": "Revenue", "kind": "formula", "formula": "[Price] * [Units]"},
              {"name": "Receivables", "kind": "formula", "formula": "[Revenue] * 0.5", "page": "Result"}]}
            """;

    @Test
    void whatIsTypedGivesANewRowItsKindAndNoKeyIsLost() {
        GridSheet grid = GridSheet.of(tab, """
                {"format": 1, "timeline": {"start": "2027-01-01", "periods": 4}, "nodes": []}
                """);
        grid.adder().click();
        grid.type("Office rent\t$900\nWages\n$100\t100\t120\nCosts\t=[Office rent] + [Wages]\nCosts\t7\n");

        grid.expect("Office rent", "$900", "$900", "$900", "$900");
        grid.expect("Wages", "$100", "$100", "$120", "$120");
        grid.expect("Costs", "$1,000", "$1,000", "$1,020", "$1,020");
        grid.expect("Costs 2", "7", "7", "7", "7");
        tab.paste("Flour\t1.5\t2\t3\t4\r\nInsurance\t30\r\n");
        grid.expect("Flour", "1.5", "2.0", "3.0", "4.0");
        grid.expect("Insurance", "30", "30", "30", "30");

        tab.link("Build").click();
        for (Map.Entry<String, String> kind : Map.of(
                        "Office rent", "Number", "Wages", "Time series", "Costs", "Formula")
                .entrySet()) {
            // A card that another covered could not be clicked.
            tab.select(kind.getKey());
            assertThat(page.locator(".dt-node-title")).containsText(kind.getValue());
        }
        look("built-in-the-grid");
    }

    @Test
    void theFormulaBarPreviewsAndTakesTheNamesOfClickedRows() {
        GridSheet grid = GridSheet.of(tab, SHOP);
        grid.cell("Revenue", 1).click();
        assertThat(tab.editor()).hasText("[Price] * [Units]");
        grid.cell("Price", 1).click();
        grid.type("=");
        assertThat(tab.editor()).isFocused();
        grid.name("Units").click();
        grid.type(" / 4");
        assertThat(tab.editor()).hasText("[Units] / 4");
        assertThat(tab.preview()).hasText("5");
        assertThat(grid.cell("Price", 1)).hasText("2");
        look("grid-formula-bar");

        tab.press("Escape");
        grid.type("=");
        assertThat(tab.editor()).isFocused();
        grid.type("[Units] / 10\n7\n");
        grid.expect("Revenue", "10.0", "4.9", "90.0", "160.0");

        grid.cell("Revenue", 0).dblclick();
        assertThat(tab.editor()).isFocused();
        grid.type(" + [Unts]");
        assertThat(page.locator(".dt-diagnostic")).containsText("Did you mean [Units]");
        tab.press("Escape");
        assertThat(tab.editor()).hasText("[Price] * [Units]");
    }

    @Test
    void rowsAreRenamedMovedAndDeletedAndTheirOrderSurvivesUndoAndExport() throws IOException {
        GridSheet grid = GridSheet.of(tab, SHOP);
        grid.name("Price").click();
        grid.type("Units\t");
        assertThat(page.locator(".dt-sheet-message")).containsText("Units");
        page.locator(".dt-sheet-editor input").fill("List price");
        tab.press("Enter");
        grid.name("List price").click();
        tab.press("Alt+ArrowDown");
        tab.press("Alt+ArrowDown");
        tab.press("Alt+ArrowDown");
        grid.expectOrder("Sales", "Units", "Revenue", "Result", "List price", "Receivables");
        tab.press("Control+z");
        grid.expectOrder("Sales", "Units", "Revenue", "List price", "Result", "Receivables");
        tab.drag(grid.name("Receivables"), grid.name("Revenue"));
        grid.expectOrder("Sales", "Units", "Receivables", "Revenue", "List price", "Result");

        String file = Files.readString(tab.export("Model file").path());
        tab.link("Drivetree").click();
        GridSheet.of(tab, file).expectOrder("Sales", "Units", "Receivables", "Revenue", "List price", "Result");
        grid.name("Receivables").click();
        tab.press("Delete");
        grid.expectOrder("Sales", "Units", "Revenue", "List price", "Result");
        grid.expect("Revenue", "20", "40");
        grid.editRows("Add a page");
        tab.field("Page name").fill("Cash");
        tab.button("Add").click();
        grid.expectOrder("Sales", "Units", "Revenue", "List price", "Result", "Cash");
        grid.name("Units").click();
        tab.press("Delete");
        tab.dialog().locator(tab.button("Delete")).click();
        assertThat(grid.cell("Revenue", 0)).hasAttribute("data-state", "error");
    }

    @Test
    void fillsAndTypesOverAFormula() {
        GridSheet grid = GridSheet.of(tab, SHOP);
        grid.cell("Revenue", 1).click();
        grid.type("55\n");
        grid.expect("Revenue", "20", "55", "60", "80");
        assertThat(grid.cell("Revenue", 1)).hasAttribute("data-state", "typed");
        grid.cell("Revenue", 2).click();
        tab.press("Control+r");
        grid.expect("Revenue", "20", "55", "55", "80");
        tab.press("Shift+ArrowLeft");
        tab.press("Delete");
        grid.expect("Revenue", "20", "40", "60", "80");

        grid.cell("Units", 1).click();
        grid.type("15\t");
        tab.drag(grid.cell("Units", 0), grid.cell("Units", 1));
        tab.drag(page.locator(".dt-sheet-fill-handle"), grid.cell("Units", 3));
        grid.expect("Units", "10", "15", "20", "25");

        grid.adder().first().click();
        grid.type("Copy\t");
        tab.press("Control+d");
        grid.expect("Copy", "20", "30", "40", "50");
        assertThat(tab.editor()).hasText("[Price] * [Units]");
    }

    @Test
    void aGuessIsSettledInItsRowAndManyRowsAreFormattedAtOnce() {
        GridSheet grid = GridSheet.of(tab, SHOP);
        tab.choose("Columns", "By quarter");
        grid.expect("Receivables", "60");
        assertThat(grid.row("Receivables").locator(".dt-sheet-tag")).hasText("sum?");
        grid.row("Receivables").locator("select").selectOption(new SelectOption().setIndex(1));
        assertThat(grid.row("Receivables").locator(".dt-sheet-tag")).hasText("last");
        grid.expect("Receivables", "30");

        grid.name("Revenue").click();
        page.keyboard().down("Shift");
        grid.name("Receivables").click();
        page.keyboard().up("Shift");
        grid.editRows("Format, unit and roll-up");
        tab.field("Unit").fill("€");
        tab.choose("Decimals", "2");
        look("grid-format");
        tab.button("Apply").click();
        grid.expect("Revenue", "€120.00");
        grid.expect("Receivables", "€30.00");
        grid.expect("Units", "60");
    }

    @Test
    void aScenarioTakesAdjustmentsAndNumbersByPeriod() {
        GridSheet grid = GridSheet.of(tab, SHOP);
        tab.choose("Scenario", "New scenario…");
        tab.nameInDialog("Dearer");
        grid.cell("Units", 0).click();
        grid.type("+10%\n");
        grid.expect("Units", "11", "22", "33", "44");
        grid.cell("Units", 1).click();
        grid.type("5\n");
        grid.cell("Price", 2).click();
        grid.type("3\n");
        grid.expect("Revenue", "22", "10", "99", "132");

        tab.choose("Against", "Baseline");
        grid.expect("Revenue", "22", "20", "+2", "+10.0%", "10", "40", "-30", "-75.0%");
        assertEquals(
                "Dearer",
                page.waitForDownload(() -> tab.link("CSV").click())
                        .suggestedFilename()
                        .replaceAll(".* - | against Baseline.csv", ""));
    }
}
