package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.file.Files;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GridItemsIT extends BrowserTestBase {
    private static final String TEAMMATE = "bo";
    private static final String CAFE = """
            {"format": 1, "timeline": {"start": "2027-01-01", "periods": 3}, "nodes": [
              {"name": "Price", "kind": "number", "value": 2, "unit": "$"},
              {"name": "Units", "kind": "series", "values": [30, 60, 90]},
              {"name": "Revenue", "kind": "formula", "formula": "[Price] * [Units]", "unit": "$"}]}
            """;
    private static final String SHOPS = """
            {"format": 1, "name": "Bakery budget",
             "timeline": {"start": "2026-10-01", "periods": 6, "yearStart": 7, "actualsUntil": "2026-12-31"},
             "pages": [{"name": "Sales"}, {"name": "Result"}],
             "dimensions": [{"name": "Region", "items": ["North", "South"]},
               {"name": "Employee", "items": [{"name": "Ada", "in": {"Shop": "Leeds"}}]},
               {"name": "Shop", "items": [{"name": "Leeds", "in": {"Region": "North"}},
                 {"name": "York", "in": {"Region": "North"}}, {"name": "Bath", "in": {"Region": "South"}}]}],
             "nodes": [
              {"name": "Till", "kind": "series", "by": ["Shop"], "values": [0], "page": "Result", "cells": [
                {"at": ["Leeds"], "values": [9100, 9400, 10900]}, {"at": ["York"], "values": [6200, 6350, 7400]},
                {"at": ["Bath"], "values": [4100, 4300, 5200]}]},
              {"name": "Loaves", "kind": "series", "by": ["Shop"], "values": [0], "actuals": "[Till]", "cells": [
                {"at": ["Leeds"], "values": [0, 0, 0, 8800, 8900, 9300]},
                {"at": ["York"], "values": [0, 0, 0, 6000, 6100, 6400]},
                {"at": ["Bath"], "values": [0, 0, 0, 4000, 4150, 4400]}]},
              {"name": "Price", "kind": "number", "value": 4, "unit": "$"},
              {"name": "Revenue", "kind": "formula", "formula": "[Loaves] * [Price]"},
              {"name": "Margin", "kind": "formula", "formula": "([Revenue] - 9000) / [Revenue]", "format": "percent", "page": "Result"}]}
            """;

    @Test
    void anInputIsBrokenDownPastedIntoAndOverriddenWhileATeammateAddsAnItem() {
        Tab mate = signedInAs(TEAMMATE, BLANK);
        GridSheet grid = GridSheet.of(tab, CAFE);

        grid.name("Units").click();
        grid.editRows("Break down by");
        tab.field("New dimension").fill("Product");
        tab.field("Its items").fill("Tea\nCake");
        tab.button("Break down").click();
        grid.expect("Units{Product: Cake}", "15", "30", "45");
        assertThat(grid.row("Revenue").locator(".dt-sheet-badge")).hasText("by Product");

        String block =
                "\tFeb-27\tJan-27\tMar-27\tTotal\r\nCake\t5\t4\t6\t15\r\nScone\t8\t7\t9\t24\r\nTea\t2\t1\t3\t6\r\nTotal\t15\t12\t18\t45\r\n";
        grid.cell("Units", 2).click();
        tab.paste(block);
        assertThat(page.locator(".dt-prose")).containsText("Product: Scone");
        look("grid-new-items");
        tab.button("Cancel").click();
        assertThat(page.locator("vaadin-dialog-overlay")).hasCount(0);
        grid.expect("Units", "30", "60", "90");
        grid.cell("Units", 2).click();
        tab.paste(block);
        tab.button("Add and paste").click();
        grid.expect("Units{Product: Scone}", "7", "8", "9");
        grid.expect("Revenue", "$24", "$30", "$36");
        assertThat(page.locator("vaadin-dialog-overlay")).hasCount(0);

        grid.name("Units{Product: Cake}").click();
        grid.type("<b>Tart</b>\n");
        grid.expect("Units{Product: <b>Tart</b>}", "4", "5", "6");
        assertThat(grid.name("Units{Product: <b>Tart</b>}")).hasText("<b>Tart</b>");

        tab.share(TEAMMATE, "Editor");
        mate.page().navigate(page.url());
        GridSheet theirs = new GridSheet(mate);
        theirs.toggle("Units");
        tab.choose("Scenario", "New scenario…");
        tab.nameInDialog("Rainy");
        grid.cell("Units{Product: Tea}", 1).click();
        grid.type("20\n");
        grid.expect("Revenue", "$24", "$66", "$36");
        assertThat(grid.cell("Units{Product: Tea}", 1)).hasAttribute("data-state", "changed");

        theirs.adder().first().click();
        theirs.type("Coffee\t1\t1\t1\n");
        grid.expect("Units{Product: Coffee}", "1", "1", "1");
        grid.expect("Revenue", "$26", "$68", "$38");
        theirs.expect("Revenue", "$26", "$32", "$38");
        look("grid-items-in-a-scenario");
    }

    @Test
    void twoPeopleTypeInDifferentCellsAtOnce() {
        Tab mate = signedInAs(TEAMMATE, BLANK);
        GridSheet grid = GridSheet.of(
                tab,
                CAFE.replace(
                                "\"nodes\"",
                                "\"dimensions\": [{\"name\": \"Product\", \"items\": [\"Tea\", \"Cake\"]}], \"nodes\"")
                        .replace("\"value\": 2,", "\"value\": 2, \"by\": [\"Product\"],"));
        tab.share(TEAMMATE, "Editor");
        mate.page().navigate(page.url());
        GridSheet theirs = new GridSheet(mate);
        theirs.toggle("Price");
        grid.toggle("Price");

        grid.cell("Price{Product: Cake}", 0).click();
        grid.type("5");
        tab.awaitQuiet();
        theirs.cell("Price{Product: Tea}", 1).click();
        theirs.type("3\n");
        grid.expect("Price{Product: Tea}", "$2", "$3", "$3");
        grid.type("\n");

        theirs.expect("Price{Product: Cake}", "$5", "$5", "$5");
        theirs.expect("Revenue", "$210", "$480", "$720");
        assertThat(tab.dialog()).hasCount(0);
    }

    @Test
    void rowsOpenByKeyboardAndASubtotalSpreadsWhatIsTyped() throws IOException {
        GridSheet grid = GridSheet.of(tab, SHOPS);
        tab.choose("Columns", "Months and quarters");

        grid.cell("Loaves", 4).click();
        tab.press("Shift+Space");
        grid.expect("Loaves{Region: North}", "15,300", "15,750", "18,300", "49,350", "14,800");
        grid.cell("Revenue", 4).click();
        grid.type(" ");
        tab.press("ArrowDown");
        assertThat(page.locator(".dt-formula-bar-place")).hasText("RevenueNorth · Jan 2027");
        look("grid-items");

        grid.cell("Loaves{Region: North}", 4).click();
        grid.type("7400\n");
        assertThat(tab.toast("spread in proportion over its 2 cells")).isVisible();
        assertThat(grid.cell("Loaves{Shop: York}", 4)).hasText("3,000");

        grid.adder().first().click();
        grid.type("Hull\n");
        grid.row("Loaves{Shop: Hull}").locator("select").selectOption(new SelectOption().setLabel("South"));
        assertThat(grid.row("Loaves{Shop: Hull}").locator("select")).hasCount(0);
        grid.cell("Loaves{Shop: Hull}", 4).click();
        grid.type("500\n");
        assertThat(grid.cell("Revenue{Region: South}", 4)).hasText("18,000");

        grid.row("Revenue").locator(".dt-sheet-badge select").selectOption("total:max");
        assertThat(grid.row("Revenue").locator(".dt-sheet-tag").first()).hasText("total: max");
        assertThat(grid.cell("Revenue", 4)).hasText("17,600");
        look("grid-item-total");

        grid.cell("Price", 4).click();
        grid.type("=");
        assertThat(tab.editor()).isFocused();
        grid.name("Loaves{Shop: Bath}").click();
        assertThat(tab.editor()).hasText("[Loaves]{Shop: Bath}");
        tab.press("Escape");

        grid.name("Loaves{Shop: Hull}").click();
        tab.press("Delete");
        tab.dialog().locator(tab.button("Delete")).click();
        assertThat(grid.cell("Loaves{Region: South}", 4)).hasText("4,000");

        // A dialog hands the focus back as it closes.
        assertThat(page.locator("vaadin-dialog-overlay")).hasCount(0);
        tab.field("Show Shop").fill("York");
        tab.press("Enter");
        assertThat(grid.row("Revenue").locator(".dt-sheet-badge")).hasText("York");
        assertThat(grid.cell("Revenue", 4)).hasText("12,000");
        assertTrue(Files.readString(
                        page.waitForDownload(() -> tab.link("CSV").click()).path())
                .contains("Loaves,York,,6200,"));
    }

    @Test
    void theBrowserHoldsOnlyTheRowsInView() {
        IntFunction<String> items = count -> IntStream.rangeClosed(1, count)
                .mapToObj(item -> "\"No. " + item + "\"")
                .collect(Collectors.joining(","));
        GridSheet grid = GridSheet.of(tab, """
                {"format": 1, "timeline": {"start": "2027-01-01", "periods": 12},
                 "dimensions": [{"name": "Site", "items": [%s]}, {"name": "Part", "items": [%s]}], "nodes": [
                  {"name": "Stock", "kind": "number", "value": 2, "by": ["Site", "Part"], "total": "sum"},
                  {"name": "Share", "kind": "formula", "formula": "[Stock] / ([Stock] + 6)"}]}
                """.formatted(items.apply(500), items.apply(200)));
        tab.button("Expand all").click();
        assertThat(page.locator("dt-sheet [role=grid]")).hasAttribute("aria-rowcount", "201505");
        grid.cell("Stock{Site: No. 1}{Part: No. 1}", 0).click();
        grid.type("4\n");
        grid.expect("Stock", "200,002");
        tab.press("Control+ArrowDown");

        grid.expect("Share{Site: No. 500}{Part: No. 200}", "0.25");
        assertTrue(page.locator(".dt-sheet-row").count() < 60);
    }
}
