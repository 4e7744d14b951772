package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import dev.drivetree.testing.PostgresProcess;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each part goes away under someone who is in the middle of a formula. The server itself does in {@link FirstModelIT}. */
class FaultsIT extends BrowserTestBase {
    private static final String DRAFT = "[Growth] * 200";

    @BeforeEach
    void typeADraft() {
        tab.importFile("""
                {"format": 1, "timeline": {"periods": 3}, "nodes": [
                  {"name": "Growth", "kind": "number", "value": 1},
                  {"name": "Next", "kind": "formula", "formula": "[Growth] * 100"}],
                 "scenarios": [{"name": "Fast", "overrides": {"Growth": 2}}]}""");
        tab.choose("Scenario", "Fast");
        tab.field("Period").press("End");
        tab.select("Next");
        tab.editor().fill(DRAFT);
        assertThat(tab.preview()).hasText("400");
    }

    @Test
    void whilePostgresRestartsAnEditIsRefusedVisiblyAndAfterwardsAllGoesOn() {
        Tab other = beside();
        PostgresProcess.in(SERVER.dataFolder()).orElseThrow().restartAround(() -> {
            tab.press("Enter");
            assertThat(tab.toast("not saved")).isVisible();
            assertThat(page.locator(".dt-status")).hasText("⚠ Not saved");
            assertThat(tab.editor()).hasText(DRAFT);
        });
        page.waitForCondition(
                () -> page.request().get(SERVER.url() + "actuator/health").ok());
        forgiveErrorsSoFar();

        tab.press("Enter");

        assertThat(page.locator(".dt-status")).hasText("✓ Saved");
        other.expectValue("Next", "400");
    }

    @Test
    void aTabThatWasOfflineCatchesUpAndKeepsItsDraft() {
        Tab other = beside();
        page.context().setOffline(true);
        assertThat(page.locator(".dt-offline-banner")).isVisible();
        tab.typeAndEnter("0");
        other.enterValue("Growth", "3");
        other.expectValue("Next", "300");

        page.context().setOffline(false);

        assertThat(page.locator(".dt-offline-banner")).isHidden();
        assertThat(tab.editor()).hasText(DRAFT);
        assertThat(tab.preview()).hasText("600");
        tab.editor().press("Enter");
        other.expectValue("Next", "600");
    }

    @Test
    void aPageThatIsRebuiltAfterALostMessageKeepsItsCardsChartDraftAndCells() {
        rebuildAtNextRequest(() -> tab.press("0"));
        tab.expectValue("Next", "200");
        assertThat(tab.editor()).hasText(DRAFT + "0");
        assertThat(page.locator("dt-chart svg, dt-chart canvas").first()).isVisible();
        tab.editor().press("Enter");
        tab.expectValue("Next", "4,000");

        tab.link("Grid").click();
        assertThat(tab.cell(1, 0)).containsText("4,000");
        rebuildAtNextRequest(() -> tab.button("Undo").click());
        assertThat(tab.cell(1, 0)).containsText("200");
    }

    /** Asks for the whole page, as Vaadin's client does once it has waited five seconds for a message. */
    private void rebuildAtNextRequest(Runnable action) {
        tab.awaitQuiet();
        page.evaluate("document.querySelector('main').dataset.beforeRebuild = ''");
        page.route(
                Pattern.compile("v-r=uidl"),
                route -> route.resume(new Route.ResumeOptions()
                        .setPostData(route.request().postData().replaceFirst("\\{", "{\"resynchronize\":true,"))),
                new Page.RouteOptions().setTimes(1));
        action.run();
        assertThat(page.locator("main:not([data-before-rebuild])")).isVisible();
    }

    private Tab beside() {
        Tab other = signedInAs(Team.ADMINISTRATOR, page.url());
        other.expectValue("Next", "200");
        return other;
    }
}
