package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.MouseButton;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GridColumnsIT extends BrowserTestBase {
    private GridSheet grid;

    @BeforeEach
    void openTheGrid() {
        tab.importFile("""
                {"format": 1, "name": "Corner bakery",
                 "timeline": {"start": "2026-10-01", "periods": 6, "yearStart": 7, "actualsUntil": "2026-12-31"},
                 "pages": [{"name": "Sales"}, {"name": "Result"}], "nodes": [
                  {"name": "Loaves", "kind": "series", "values": [19000, 20000, 23000, 18800, 19150, 20100], "actuals": "19400 + 650 * period()"},
                  {"name": "Price", "kind": "series", "values": [3.9, 3.9, 3.9, 4.02, 4.02, 4.02], "unit": "$/loaf"},
                  {"name": "Revenue", "kind": "formula", "formula": "[Loaves] * [Price]", "unit": "$"},
                  {"name": "Costs", "kind": "formula", "formula": "40000 + 1.4 * [Loaves]", "unit": "$", "page": "Result",
                   "values": [null, null, null, null, 69000]},
                  {"name": "Profit", "kind": "formula", "formula": "[Revenue] - [Costs]", "unit": "$", "publish": true, "page": "Result"},
                  {"name": "Margin", "kind": "formula", "formula": "[Profit] / [Revenue]", "format": "percent", "decimals": 1, "page": "Result"},
                  {"name": "Cash", "kind": "formula", "formula": "prior([Cash], 60000) + [Profit]", "unit": "$", "page": "Result"},
                  {"name": "Receivables", "kind": "formula", "formula": "[Revenue] * 0.2", "unit": "$", "page": "Result"}]}
                """);
        tab.link("Grid").click();
        grid = new GridSheet(tab);
        grid.expect("Price", "$3.90");
    }

    @Test
    void totalsStandBesideTheirMonthsAndActualsCannotBeTypedOver() {
        tab.choose("Columns", "Months and quarters");
        grid.expect("Loaves", "19,400", "20,050", "20,700", "60,150", "18,800", "19,150", "20,100", "58,050");
        assertThat(grid.column(3)).hasText("Q2 FY27Actual");
        assertThat(grid.column(4)).hasText("Jan 2027Forecast");
        grid.expectLook(grid.column(3), "shaded strong");
        grid.expectLook(grid.row("Profit"), "strong");
        grid.expectLook(grid.row("Margin"), "italic");
        assertThat(grid.cell("Margin", 3)).hasText("12.9%");
        grid.cell("Revenue", 4).click();
        assertThat(tab.editor()).hasText("[Loaves] * [Price]");
        look("grid-totals");

        grid.cell("Loaves", 1).click();
        grid.type("5");
        assertThat(tab.toast("Nov 2026 is closed, so [Loaves] shows its actuals"))
                .isVisible();
        grid.cell("Loaves", 4).click();
        tab.paste("1\t2\t3\t4");
        assertThat(tab.toast("would run across totals")).isVisible();

        page.reload();
        assertThat(grid.cell("Loaves", 7)).hasText("58,050");
        page.navigate(page.url().replace("by=period-quarter", "by=year"));
        assertThat(grid.column(0)).hasText("FY27 (part)Actual + forecast");
    }

    @Test
    void enterOpensBuildInThatPeriodAndGoingBackKeepsTheFilter() {
        tab.field("Filter by node or page").fill("result");
        grid.expectOrder("Result", "Costs", "Profit", "Margin", "Cash", "Receivables");
        grid.cell("Profit", 3).click();
        assertThat(page.locator(".dt-formula-bar-place")).hasText("ProfitJan 2027");
        tab.press("Enter");
        assertThat(page.locator(".dt-inspector .dt-preview")).containsText("Jan 2027");
        assertThat(tab.preview()).hasText("$9,256");

        assertThat(page).not().hasURL(Pattern.compile("/grid"));
        page.goBack();
        assertThat(tab.field("Filter by node or page")).hasValue("result");
        grid.expectOrder("Result", "Costs", "Profit", "Margin", "Cash", "Receivables");
        assertThat(grid.cell("Profit", 3)).hasAttribute("aria-selected", "true");
    }

    @Test
    void theSeriesEditorShadesActualsAndRefusesThemToo() {
        grid.name("Loaves").click(new Locator.ClickOptions().setButton(MouseButton.RIGHT));
        grid.chooseInMenu("Open in Build");
        assertThat(page.locator(".dt-series [data-looks=shaded] .dt-sheet-name"))
                .hasText(new String[] {"Oct 2026", "Nov 2026", "Dec 2026"});
        tab.cell(0, 0).click();
        grid.type("5");
        assertThat(tab.toast("Oct 2026 is closed")).isVisible();
        look("series-actuals");
    }

    @Test
    void anAddressScrollsToItsCell() {
        tab.choose("Columns", "Months, quarters and years");
        grid.cell("Cash", 0).click();
        assertThat(page).hasURL(Pattern.compile("node="));
        page.navigate(page.url() + "&period=5&against=scenario-0");
        assertThat(grid.row("Cash").locator(".dt-sheet-active")).hasText("$120,276");
        assertThat(grid.row("Cash").locator(".dt-sheet-active")).isInViewport();
    }

    @Test
    void marksARowWithAWarning() {
        grid.adder().first().click();
        grid.type("Open\t=perioddate() >= 2027-01-01\n");
        assertThat(grid.row("Open").locator(".dt-sheet-warning")).hasAttribute("title", Pattern.compile("2027-01-01"));
    }

    @Test
    void downloadsNameTheirScenarioAndTheWorkbookHasNumberFormats() throws IOException {
        Download csv = page.waitForDownload(() -> tab.link("CSV").click());
        assertEquals("Corner bakery - Baseline.csv", csv.suggestedFilename());
        assertTrue(Files.readString(csv.path()).contains("Price,$/loaf,3.9,3.9,3.9,4.02,4.02,4.02"));

        try (ZipFile workbook = new ZipFile(
                page.waitForDownload(() -> tab.link("XLSX").click()).path().toFile())) {
            String styles = part(workbook, "xl/styles.xml");
            assertTrue(styles.contains("\"&quot;$&quot;#,##0.00\"") && styles.contains("\"#,##0.0%\""), styles);
            assertTrue(part(workbook, "xl/workbook.xml").contains("name=\"Baseline\""));
        }
    }

    private static String part(ZipFile workbook, String name) throws IOException {
        return new String(workbook.getInputStream(workbook.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }
}
