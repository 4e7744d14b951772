package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class FirstModelIT extends BrowserTestBase {
    @Test
    void buildsACashModelMendsItRenamesUndoesAndFindsItAfterARestart() {
        tab.button("New model").click();
        assertThat(tab.field("Model name")).isFocused();
        tab.typeAndEnter("Cash plan");
        assertThat(tab.button("24 months")).isVisible();

        tab.addNode("Number", "A", 130, 100);
        tab.typeAndEnter("3k");
        tab.expectValue("A", "3,000");
        tab.addNode("Time series", "A1", 130, 260);
        tab.paste("1,000\t\t9,000\r\n");
        tab.choose("Blank periods", "Repeat the last value");
        assertThat(tab.cell(1, 0)).hasText("1,000");

        tab.addNode("Formula", "Share", 400, 180);
        page.keyboard().type("[A]/([A]+[A1])");
        assertThat(tab.preview()).hasText("0.75");
        assertThat(tab.card("Share")).containsText("No formula yet");
        tab.press("Enter");
        tab.expectValue("Share", "0.75");

        tab.addNode("Prior value", "Opening", 400, 400);
        tab.field("In the first period").fill("(200)");
        tab.addNode("Formula", "Cash", 680, 300);
        tab.typeAndEnter("[Opening] + [Shre] * 1000");
        assertThat(tab.card("Cash")).containsText("Did you mean [Share]?");
        tab.drawLink("Cash", "Opening");
        tab.expectValue("Opening", "-200");

        tab.select("A");
        tab.button("⚠ 1 problem").click();
        page.locator(".dt-problem").click();
        assertThat(page.locator(".dt-diagnostic-range")).hasText("[Shre]");
        tab.button("Use [Share]").click();
        tab.press("Enter");
        tab.expectValue("Cash", "550");
        assertThat(tab.button("No problems")).isVisible();

        tab.select("A");
        tab.field("Name").fill("Own sales");
        tab.select("Share");
        assertThat(tab.editor()).hasText("[Own sales]/([Own sales]+[A1])");
        tab.press("Control+z");
        assertThat(tab.editor()).hasText("[A]/([A]+[A1])");

        tab.field("Period").press("End");
        tab.expectValue("Cash", "6,800");

        comesBackToItsPlaceAndDraftAfterARestart();
        opensAtTheSamePlaceFromItsAddressAlone();
        tab.button("Redo").click();
        tab.expectValue("Own sales", "3,000");
    }

    @Test
    void afterARestartATabIsBackInItsScenarioAndAppliesItsDraft() {
        tab.importFile("""
                {"format": 1, "timeline": {"periods": 3}, "nodes": [
                  {"name": "Growth", "kind": "number", "value": 1},
                  {"name": "Next", "kind": "formula", "formula": "[Growth] * 100"}],
                 "scenarios": [{"name": "Fast", "overrides": {"Growth": 2}}]}""");
        tab.choose("Scenario", "Fast");
        tab.field("Period").press("End");
        tab.select("Next");
        tab.editor().fill("[Growth] * 200");
        assertThat(tab.preview()).hasText("400");
        assertThat(page).hasURL(Pattern.compile("[?&]scenario="));

        restartAndExpectThePreview("400");

        tab.expectValue("Next", "200");
        tab.editor().press("Enter");
        tab.expectValue("Next", "400");
    }

    private void comesBackToItsPlaceAndDraftAfterARestart() {
        Tab lockedOut = signedInAs("locked-out", BLANK);
        tab.editor().fill("[A] * 2");
        assertThat(tab.preview()).hasText("6,000");

        restartAndExpectThePreview("6,000", "--reset-password", "locked-out");

        tab.expectValue("Cash", "6,800");
        tab.expectValue("Share", "0.25");
        tab.editor().press("Escape");
        assertThat(tab.editor()).hasText("[A]/([A]+[A1])");

        lockedOut.page().navigate(SERVER.log().replaceFirst("(?s).*new password for locked-out at (\\S+).*", "$1"));
        lockedOut.field("New password").fill("a password to remember");
        lockedOut.press("Enter");
        new AccountPages(lockedOut).expectHome();
    }

    private void opensAtTheSamePlaceFromItsAddressAlone() {
        Tab fresh = signedInAs(Team.ADMINISTRATOR, page.url());
        fresh.expectValue("Cash", "6,800");
        fresh.expectValue("Share", "0.25");
        assertThat(fresh.editor()).hasText("[A]/([A]+[A1])");
    }

    /** The tab must reload by itself, at the same address. */
    private void restartAndExpectThePreview(String preview, String... options) {
        String address = page.url();
        page.evaluate("document.body.dataset.beforeRestart = ''");

        SERVER.restart(options);

        assertThat(page.locator("body:not([data-before-restart]) .dt-preview-value"))
                .hasText(preview);
        assertThat(page).hasURL(address);
    }
}
