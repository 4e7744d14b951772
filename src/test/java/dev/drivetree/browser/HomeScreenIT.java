package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Download;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HomeScreenIT extends BrowserTestBase {
    private static final String MARKUP = "<img src=x onerror=document.title=1>";

    @ParameterizedTest
    @CsvSource({
        "Coffee shop, coffee-shop, Cash",
        "Subscription business, subscription, Cash",
        "Copper mine, copper-mine, Margin"
    })
    void anExampleOpensInOneClickAndExportsAsItsFile(String name, String file, String card) throws IOException {
        tab.openExample(name);
        assertThat(tab.card(card)).containsText("$");
        assertThat(tab.button("No problems")).isVisible();

        Download export = tab.export("Model file");

        assertEquals(name + ".model.json", export.suggestedFilename());
        assertEquals(Files.readString(Path.of("examples", file + ".model.json")), Files.readString(export.path()));
    }

    @Test
    void aBadFileIsRefusedWithItsPlaceAndNothingIsImported() {
        tab.importFile("""
                {"format": 1, "name": "Half a model", "nodes": [
                  {"name": "Fine", "kind": "number", "value": 1},
                  {"name": "Odd", "kind": "series", "values": [1, "two"]}]}
                """);
        assertThat(tab.dialog()).containsText("Line 3, nodes[1] (Odd), values[1]: Expected a number");

        page.reload();
        tab.field("Search models").fill("Half a model");

        assertThat(page.locator(".dt-models")).containsText("No model matches");
    }

    @Test
    void duplicatesBinsRestoresAndDeletes() {
        tab.importFile("{\"format\": 1, \"name\": \"Fleet\"}");
        assertThat(page.locator(".dt-model-name")).hasText("Fleet");
        tab.link("Drivetree").click();
        tab.button("Duplicate Fleet").click();
        tab.button("Move Fleet 2 to the bin").click();
        tab.toast("Fleet 2 is in the bin").locator(tab.button("Restore")).click();
        assertThat(tab.link("Fleet 2")).isVisible();

        tab.button("Move Fleet to the bin").click();
        tab.link("Bin").click();
        tab.button("Delete for good").click();
        tab.dialog().locator(tab.button("Delete")).click();

        assertThat(page.locator(".dt-models")).containsText("The bin is empty");
    }

    @Test
    void anAddressThatLeadsNowhereSaysSo() {
        page.navigate(SERVER.url() + "models/" + UUID.randomUUID());
        assertThat(page.locator("main")).containsText("There is no such model");

        page.navigate(SERVER.url() + "models/nonsense");
        assertThat(page.locator("main")).containsText("There is no such page");
    }

    @Test
    void aPageOfMoreThanFiveThousandNodesShowsThatManyAndSaysSo() {
        tab.importFile(IntStream.range(0, 5_001)
                .mapToObj(index -> "{\"name\": \"N%d\", \"kind\": \"number\", \"value\": 1, \"x\": 0, \"y\": %d}"
                        .formatted(index, 110 * index))
                .collect(Collectors.joining(",", "{\"format\": 1, \"nodes\": [", "]}")));

        assertThat(page.getByText("Showing 5,000 cards of this page's 5,001 nodes."))
                .isVisible();
    }

    @Test
    void remembersTheTheme() {
        page.locator(".dt-theme-toggle").click();
        page.reload();

        assertThat(page.locator("html")).hasAttribute("theme", "dark");
    }

    @Test
    void markupInANameStaysTextEverywhere() {
        tab.importFile("""
                {"format": 1, "name": "@", "description": "@", "timeline": {"periods": 3}, "pages": [{"name": "@"}],
                 "notes": [{"text": "@"}], "nodes": [
                  {"name": "@", "kind": "series", "values": [1, 2, 3], "unit": "@", "description": "@", "publish": true},
                  {"name": "Text", "kind": "formula", "formula": "if([@], '@', [@x])"}]}
                """.replace("@", MARKUP));
        tab.select(MARKUP);
        page.locator("dt-chart").hover();
        expectAsText(".dt-chart-tooltip");
        tab.select(MARKUP);
        tab.press("Delete");
        expectAsText("vaadin-dialog-overlay");
        tab.button("Cancel").click();
        tab.button("⚠ 1 problem").click();
        expectAsText(".dt-problems");
        tab.select("Text");
        expectAsText(".dt-diagnostic");
        tab.editor().press("Control+End");
        page.keyboard().type(" [img");
        expectAsText(".cm-tooltip-autocomplete");
        tab.link("Grid").click();
        expectAsText("dt-sheet");
        tab.link("Drivetree").click();
        expectAsText(".dt-models");
    }

    private void expectAsText(String selector) {
        assertThat(page.locator(selector).first()).containsText(MARKUP);
        assertThat(page.locator("img[src]")).hasCount(0);
    }
}
