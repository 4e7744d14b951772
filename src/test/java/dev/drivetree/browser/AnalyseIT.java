package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AnalyseIT extends BrowserTestBase {
    @BeforeEach
    void openTheStall() {
        tab.importFile("""
                {"format": 1, "timeline": {"start": "2027-01-01", "step": "month", "periods": 2}, "nodes": [
                  {"name": "Price", "kind": "number", "value": 10, "x": 0, "y": 0},
                  {"name": "<i>Units", "kind": "number", "value": 20, "x": 0, "y": 110},
                  {"name": "Rent", "kind": "number", "value": 40, "x": 0, "y": 220},
                  {"name": "Cash", "kind": "formula", "formula": "cumulative([Price] * [<i>Units] - [Rent])", "x": 240, "y": 0},
                  {"name": "Risky", "kind": "formula", "formula": "ln(continuousuniform(-1, 9) * [Price]) + 9", "x": 240, "y": 110},
                  {"name": "Slow", "kind": "formula", "inputs": ["Price"], "x": 240, "y": 220,
                   "formula": "def runonce(price):\\n  print('at', price)\\n  return sum(range(1000000))"}],
                 "scenarios": [{"name": "Dear", "overrides": {"Price": 12, "<i>Units": 15}}]}""");
    }

    @Test
    void aTornadoIsOneClickFromItsResultKeepsItsAddressAndGoesStale() {
        ask("Cash", "What matters?");
        expectChart("Tornado chart of Cash");
        assertThat(answer()).containsText("Price matters most, of 3 inputs.");
        assertThat(answer()).containsText("<i>Units");
        assertThat(tab.cell(0, 0)).hasText("280");
        assertThat(page).hasURL(Pattern.compile("run="));
        String address = page.url();

        tab.link("Build").click();
        tab.enterValue("Rent", "50");
        tab.expectValue("Rent", "50");
        page.navigate(address);
        assertThat(answer()).containsText("Stale");
        assertThat(tab.cell(0, 1)).hasText("320");
        tab.button("Run again").click();

        assertThat(tab.cell(0, 1)).hasText("300");
        assertThat(answer().getByText("Stale")).isHidden();
        assertThat(page.locator(".dt-run-list .dt-choice")).hasCount(2);
    }

    @Test
    void aSweepCountsFirstDrawsBothWaysAndSavesChosenRows() throws IOException {
        ask("Cash", "What if?");
        tab.field("Step").fill("0.000001");
        assertThat(page.locator(".dt-ask")).containsText("This sweep has 10,000,001 scenarios");
        tab.field("Step").fill("5");
        tab.button("Add an input").click();
        assertThat(page.locator(".dt-ask")).containsText("33 scenarios");
        tab.button("Run").click();
        expectChart("Heat map of Cash");
        tab.choose("Draw as", "Lines");
        expectChart("Line chart of Cash");
        assertThat(tab.cell(0, 1)).hasText("20");
        Assertions.assertThat(Files.readString(
                        page.waitForDownload(() -> tab.link("CSV").click()).path()))
                .contains("5,10,20");

        tab.cell(1, 0).click();
        tab.press("Shift+ArrowDown");
        tab.button("Save rows as scenarios").click();
        assertThat(tab.dialog()).containsText("Save 2 scenarios");
        tab.button("Save").click();
        tab.button("Compare").click();
        assertThat(page).hasURL(Pattern.compile("/scenarios"));
        assertThat(tab.button("New scenario")).isVisible();
        tab.awaitQuiet();
        page.goBack();
        expectChart("Heat map of Cash");
        tab.link("Scenarios").click();
        page.locator(".dt-choice", new Page.LocatorOptions().setHasText("Sweep of Price"))
                .click();
        tab.button("Run this study").click();

        expectChart("Chart of Price by scenario");
        assertThat(answer()).containsText("Price 5, <i>Units 14");
        assertThat(tab.cell(1, 4)).hasText("40");
    }

    @Test
    void onlyTwoHundredRowsCanBeSavedAtOnce() {
        ask("Cash", "What if?");
        tab.field("Step").fill("0.05");
        tab.press("Enter");
        tab.cell(0, 0).click();
        tab.press("Control+a");
        tab.button("Save rows as scenarios").click();
        assertThat(tab.toast("200 scenarios saved at once, and this would be 201"))
                .isVisible();
    }

    @Test
    void goalSeekSaysWhatIsOutOfReachAndSavesAnAnswer() {
        ask("Cash", "What would it take?");
        tab.field("Target").fill("lots");
        tab.button("Run").click();
        assertThat(page.locator(".dt-ask .dt-refusal")).containsText("Target:");
        tab.field("Target").fill("5k");
        tab.button("Run").click();
        assertThat(answer()).containsText("The nearest is 520, with [Price] at 15.");
        tab.field("Target").fill("420");
        tab.press("Enter");
        assertThat(page.locator(".dt-statistic")).hasText(new String[] {"12.5", "420"});
        expectChart("Chart of Cash by Price");

        tab.button("Save as a scenario").click();
        tab.nameInDialog("Enough");
        tab.link("Build").click();
        tab.expectValue("Price", "10");
        tab.choose("Scenario", "Enough");
        tab.expectValue("Price", "12.5");
    }

    @Test
    void aSimulationShowsItsSpreadItsChancesAndItsFailures() {
        ask("Risky", "How likely?");

        expectChart("Histogram of Risky");
        expectChart("Fan chart of Risky");
        assertThat(answer())
                .containsText(Pattern.compile("(9\\d\\d|1,0\\d\\d) of 10,000 samples failed.*a logarithm needs"));
        tab.field("Chance of passing").fill("100");
        assertThat(answer()).containsText("is 0%, and of falling short 100%.");
    }

    @Test
    void aBridgeExplainsAScenario() {
        ask("Cash", "Why does it differ?");

        expectChart("Waterfall chart of Cash");
        assertThat(answer()).containsText("Cash is 40 lower in Dear.");
        assertThat(page.locator("[data-column='0'][data-row]")).hasText(new String[] {"320", "-110", "70", "280"});
    }

    @Test
    void aLongRunShowsProgressAndItsLogAndIsCancelledAndDeleted() {
        ask("Slow", "What if?");
        tab.field("Step").fill("0.0001");
        tab.button("Run").click();
        assertThat(answer()).containsText(Pattern.compile("[1-9][\\d,]* of 100,001 evaluated"));

        tab.button("Cancel").click();
        assertThat(answer()).containsText("The run was cancelled.");
        tab.button("Log").click();
        assertThat(tab.dialog()).containsText("Slow, period 0: at ");
        tab.button("Close").click();
        tab.button("Delete this run").click();
        tab.button("Delete").click();
        assertThat(page.locator(".dt-run-list .dt-choice")).hasCount(0);
    }

    @Test
    void theCurrentScenarioExportsToExcelWithAWordOnWhatIsFrozen() throws IOException {
        tab.choose("Scenario", "Dear");
        tab.expectValue("Price", "12");
        assertThat(page.locator(".dt-status")).hasText("✓ Saved");

        try (ZipFile workbook = new ZipFile(tab.export("Excel workbook").path().toFile())) {
            Assertions.assertThat(workbook.getInputStream(workbook.getEntry("xl/worksheets/sheet1.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("<v>280", "<f");
        }
        assertThat(tab.toast("everything in 2 nodes")).isVisible();
    }

    @Test
    void theResultTakesPartOfANameAndSaysWhenNoNodeHasIt() {
        ask("Cash", "What if?");
        tab.field("Result").fill("Csah");
        tab.press("Tab");
        assertThat(tab.toast("No node has “Csah”")).isVisible();
        assertThat(tab.field("Result")).hasValue("Cash");
        tab.field("Result").fill("risk");
        tab.press("Tab");
        assertThat(tab.field("Result")).hasValue("Risky");
    }

    private void ask(String node, String question) {
        tab.select(node);
        tab.button(question).click();
        assertThat(tab.field("Result")).hasValue(node);
    }

    private Locator answer() {
        return page.locator(".dt-run");
    }

    private void expectChart(String description) {
        assertThat(page.getByLabel(description).locator("canvas").first()).isVisible();
    }
}
