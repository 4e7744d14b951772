package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The steps of docs/dimensions.md, from an empty model. */
class ProductsAndRegionsIT extends BrowserTestBase {
    @Test
    void threeProductsInTwoRegionsNeedEachFormulaOnce() {
        tab.button("New model").click();
        tab.field("Model name").fill("Tea rooms");
        tab.field("Start").fill("2027-01-01");
        tab.press("Tab");
        tab.field("Periods").fill("12");
        tab.button("Create").click();
        tab.link("Grid").click();
        GridSheet grid = new GridSheet(tab);
        grid.adder().click();
        grid.type(
                "Units\t600\nPrice\t$3\nRevenue\t=[Units] * [Price]\nHead office\t$1000\nProfit\t=[Revenue] - [Head office]\n");
        grid.expect("Profit", "$800");

        grid.name("Price").click();
        grid.editRows("Break down by");
        tab.field("New dimension").fill("Product");
        tab.field("Its items").fill("Tea, Cake, Scone");
        look("products-break-down");
        tab.button("Break down").click();
        grid.expect("Price{Product: Cake}", "$3");
        grid.name("Units").click();
        grid.editRows("Break down by");
        tab.field("By Product (3 items)").check();
        tab.field("New dimension").fill("Region");
        tab.field("Its items").fill("North\nSouth");
        tab.field("Keep the total").check();
        tab.button("Break down").click();
        grid.expect("Units{Product: Tea}", "200");
        grid.expect("Revenue", "1,800");

        grid.cell("Price{Product: Cake}", 0).click();
        grid.type("5\n4\n");
        grid.cell("Units", 0).click();
        tab.paste("\tSouth\tNorth\r\nTea\t100\t200\r\nScone\t30\t40\r\nCake\t50\t60\r\n");
        grid.expect("Revenue", "1,730");
        look("products-repeated-cost");
        tab.link("Build").click();
        assertThat(tab.button("⚠ 1 warning")).isVisible();
        look("products-build");

        tab.link("Grid").click();
        grid.cell("Profit", 0).click();
        grid.type("=sumover([Revenue]) - [Head office]\n");
        grid.expect("Profit", "$730");
    }

    @Test
    void theBakeryOpensIntoItsShopsAndDownloadsThem() throws IOException {
        tab.openExample("Bakery budget");
        assertThat(tab.button("No problems")).isVisible();
        look("bakery-build");
        tab.link("Grid").click();
        GridSheet grid = new GridSheet(tab);
        grid.toggle("Shop contribution");
        grid.toggle("Shop contribution{Region: North}");
        assertThat(grid.name("Shop contribution{Shop: York}")).hasText("York");
        tab.choose("Columns", "Months and quarters");
        look("bakery-shops");

        try (ZipFile workbook = new ZipFile(
                page.waitForDownload(() -> tab.link("XLSX").click()).path().toFile())) {
            String texts = new String(
                    workbook.getInputStream(workbook.getEntry("xl/worksheets/sheet1.xml"))
                            .readAllBytes(),
                    StandardCharsets.UTF_8);
            assertTrue(texts.contains("York"), texts);
        }
    }
}
