package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.read.ReadSettings;
import dev.drivetree.data.read.TableReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DataIT extends BrowserTestBase {
    private static final String PLAN = """
            {"format": 1, "name": "%s", "timeline": {"start": "2027-04-01", "periods": 2},
             "nodes": [{"name": "Cut-off", "kind": "number", "value": 57, "x": 0, "y": 0}],
             "scenarios": [{"name": "Strict", "overrides": {"Cut-off": 60}}]}""";

    @Test
    void anUntidyFileBecomesAnArrayThatFollowsASecondLoad() throws IOException {
        tab.importFile(PLAN.formatted("Haulage"));
        tab.link("Data").and(page.locator("[href^=models]")).click();
        tab.upload("New datasource", "Assays.csv", """
                Assay report;;;

                day;pit;tonnes;fe
                03/04/2027;Köln €;1.200,5;61,0
                05/04/2027;South;800;56,5
                ;;;
                02/05/2027;North;400;58,0
                """.getBytes(Charset.forName("ISO-8859-15")));

        assertThat(tab.dialog().locator(".dt-obstacle")).containsText("day");
        assertThat(tab.button("Load")).isDisabled();
        tab.button("Day first, as in 31/12").last().click();
        assertThat(tab.dialog().locator(tab.cell(0, 0))).hasText("2027-04-03");
        tab.field("Encoding").fill("iso8859_15");
        tab.press("Enter");
        assertThat(tab.dialog().locator(tab.cell(0, 1))).hasText("Köln €");
        tab.button("Load").click();
        // An earlier datasource with several loads may be shown until this one is stored.
        assertThat(page.locator(".dt-load")).hasCount(1);
        assertThat(page.locator(".dt-load")).containsText("3 rows");
        tab.button("Add to the model").click();
        tab.expectValue("Assays", "3 rows");

        tab.addNode("Formula", "Blend", 520, 420);
        page.keyboard().type("arrayfilter(datasourcearray([Assays], 'columns:tonnes, fe', 'pi");
        assertThat(page.locator(".cm-tooltip-autocomplete")).containsText("column of Assays");
        page.locator(".cm-tooltip-autocomplete li").first().click();
        page.keyboard().type("), 'fe', >=, [Cut-off])");
        assertThat(page.locator(".dt-glimpse")).containsText("Köln €1,200.561");
        tab.press("Enter");
        tab.expectValue("Blend", "1 × 2 array");

        tab.button("Open the values of Blend").click();
        assertThat(tab.cell(0, 0)).hasText("1,200.5");
        tab.button("Later period").click();
        assertThat(page.locator("[data-row-header='0']")).containsText("North");
        Download csv = page.waitForDownload(() -> tab.link("CSV").click());
        assertEquals("Blend May 2027.csv", csv.suggestedFilename());
        assertEquals(List.of("\uFEFFRow,tonnes,fe", "North,400,58"), Files.readAllLines(csv.path()));
        tab.choose("Scenario of the values", "Strict");
        assertThat(tab.dialog()).containsText("There are no rows.");
        tab.choose("Scenario of the values", "Baseline");

        Tab other = signedInAs(Team.ADMINISTRATOR);
        other.link("Data").click();
        other.page()
                .locator(".dt-choice", new Page.LocatorOptions().setHasText(Pattern.compile("^Assays")))
                .click();
        other.upload(
                "Load a file",
                "may.csv",
                "pit,day,tonnes,fe\nWest,2027-05-20,lots,59\nEast,2027-05-21,50,62\n".getBytes(StandardCharsets.UTF_8));
        assertThat(other.dialog().locator(".dt-obstacle")).containsText("lots");
        other.choose("A cell that does not fit its column", "Skip the row");
        other.button("Load").click();

        assertThat(page.locator("[data-row-header='1']")).containsText("East");
        tab.button("Close").click();
        tab.expectValue("Assays", "4 rows");
    }

    @Test
    void aLongTableScrollsToItsEndWithoutBeingSent() {
        int rows = 400_000;
        String csv = IntStream.rangeClosed(1, rows)
                .mapToObj(row -> row + "," + 2 * row)
                .collect(Collectors.joining("\n", "n,twice\n", "\n"));
        AtomicLong received = new AtomicLong();
        page.onWebSocket(socket ->
                socket.onFrameReceived(frame -> received.addAndGet(frame.text().length())));
        page.navigate(SERVER.url() + "data");
        tab.upload("New datasource", "Long.csv", csv.getBytes(StandardCharsets.UTF_8));
        tab.button("Load").click();
        assertThat(page.locator("vaadin-dialog-overlay")).hasCount(0);

        tab.cell(0, 0).click();
        tab.press("Control+End");

        assertThat(tab.cell(rows - 1, 1)).hasText(String.valueOf(2 * rows));
        assertThat(tab.cell(rows - 1, 1)).isInViewport();
        assertTrue(received.get() > 0 && received.get() < csv.length() / 10, "pushed " + received);
        assertTrue(page.locator("[data-row]").count() < 200);
    }

    @Test
    void theExampleIsFilteredDownloadedAndCarriedInAZip() throws IOException {
        tab.openExample("Ore blend");
        tab.select("Assays");
        tab.button("Add a filter").click();
        assertThat(tab.dialog()).isVisible();
        tab.choose("Column", "tonnes");
        tab.field("Value").fill("lots");
        tab.button("Apply").click();
        assertThat(tab.dialog().locator(".dt-refusal")).containsText("lots");
        tab.choose("Column", "pit");
        tab.field("Value").fill("north");
        tab.button("Apply").click();
        long north = Files.readAllLines(Path.of("examples/ore-assays.csv")).stream()
                .filter(line -> line.contains("North"))
                .count();
        tab.expectValue("Assays", north + " rows");
        tab.field("Loads").click();
        page.locator("vaadin-multi-select-combo-box-item").click();
        tab.press("Escape");
        assertThat(tab.button("Undo")).hasAttribute("title", Pattern.compile("loads"));
        page.reload();
        assertThat(page.locator("vaadin-multi-select-combo-box-chip:visible")).hasText("1");

        Download zip = tab.export("Model file");
        tab.link("Grid").click();
        Download grid = page.waitForDownload(() -> tab.link("XLSX").click());
        Tab stranger = signedInAs("importer");
        assertThat(stranger.button("Import")).isVisible();
        stranger.page()
                .locator("input[type=file]")
                .setInputFiles(
                        new FilePayload(zip.suggestedFilename(), "application/zip", Files.readAllBytes(zip.path())));

        stranger.expectValue("Assays", north + " rows");
        DataTable sheet = TableReader.read(grid.path(), "grid.xlsx", ReadSettings.DETECT, share -> {})
                .require();
        assertEquals(List.of("Node", "Unit", "Jan 2027"), sheet.names().subList(0, 3));
        assertEquals("56.5", sheet.require("Jan 2027").text(1));
    }
}
