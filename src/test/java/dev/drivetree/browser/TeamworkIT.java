package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two signed-in browsers on one model: its owner in {@code tab}, and a teammate. */
class TeamworkIT extends BrowserTestBase {
    private static final String TEAMMATE = "bo";

    private Tab mate;

    @BeforeEach
    void openAModel() {
        mate = signedInAs(TEAMMATE, BLANK);
        tab.importFile("""
                {"format": 1, "timeline": {"start": "2027-01-01", "periods": 3}, "nodes": [
                  {"name": "Price", "kind": "number", "value": 2, "x": 0, "y": 0},
                  {"name": "Units", "kind": "series", "values": [10, 20, 30], "x": 0, "y": 140},
                  {"name": "Sales", "kind": "formula", "formula": "[Price] * [Units]", "x": 300, "y": 70}]}
                """);
        tab.expectValue("Sales", "20");
    }

    @Test
    void editsAndSelectionsShowLiveAndDisturbNothing() {
        join("Editor");
        assertThat(page.getByLabel("bo is here")).isVisible();
        mate.select("Sales");
        mate.button("Zoom out").click();
        mate.editor().fill("[Price] * [Units] + 1");
        assertThat(page.locator(".dt-card-visitors")).hasText("bo is editing");
        String viewport = mate.page().locator(".react-flow__viewport").getAttribute("style");

        tab.enterValue("Price", "3");

        mate.expectValue("Sales", "30");
        assertThat(mate.preview()).hasText("31");
        assertThat(mate.editor()).isFocused();
        assertThat(mate.editor()).hasText("[Price] * [Units] + 1");
        assertEquals(viewport, mate.page().locator(".react-flow__viewport").getAttribute("style"));

        mate.link("Drivetree").click();
        assertThat(page.getByLabel("bo is here")).isHidden();
    }

    @Test
    void theSecondToChangeAFieldChoosesBetweenTheVersions() {
        join("Editor");
        mate.select("Price");
        mate.field("Value").fill("5");
        assertThat(page.locator(".dt-card-visitors")).hasText("bo is editing");
        tab.enterValue("Price", "4");
        mate.expectValue("Price", "4");
        assertThat(mate.field("Value")).hasValue("5");
        mate.press("Enter");
        assertThat(mate.dialog().locator(".dt-code")).hasText(new String[] {"4", "5"});
        mate.button("Use mine").click();
        tab.expectValue("Price", "5");

        mate.select("Sales");
        mate.editor().fill("111");
        assertThat(mate.preview()).hasText("111");
        tab.enterFormula("Sales", "222");
        mate.expectValue("Sales", "222");
        mate.press("Enter");
        mate.button("Keep theirs").click();
        assertThat(mate.editor()).hasText("222");
    }

    @Test
    void typingStaysOnItsRowWhenATeammateDeletesOneAboveAndIsHandedBackWhenTheyDeleteItsNode() {
        join("Editor");
        mate.link("Grid").click();
        mate.cell(1, 0).click();
        tab.select("Price");
        deleteSelected();
        assertThat(mate.cell(0, 0)).hasText("10");
        mate.typeAndEnter("77");
        tab.expectValue("Units", "77");

        mate.link("Build").click();
        mate.select("Units");
        mate.field("Name").fill("Cups");
        assertThat(page.locator(".dt-card-visitors")).hasText("bo is editing");
        tab.select("Units");
        deleteSelected();

        assertThat(mate.toast("You had typed: Cups")).isVisible();
    }

    private void deleteSelected() {
        tab.press("Delete");
        tab.dialog().locator(tab.button("Delete")).click();
        assertThat(page.locator("vaadin-dialog-overlay")).hasCount(0);
    }

    @Test
    void aRenameThatCrossesAFormulaLeavesItWorking() {
        join("Editor");
        mate.select("Sales");
        mate.editor().fill("[Price] * 100");
        assertThat(mate.preview()).hasText("200");

        tab.select("Price");
        tab.field("Name").fill("List price");
        tab.press("Enter");
        assertThat(mate.card("List price")).isVisible();
        mate.press("Enter");

        assertThat(mate.editor()).hasText("[List price] * 100");
        tab.expectValue("Sales", "200");
    }

    @Test
    void eachUndoesTheirOwnAndIsToldWhenTheyNoLongerCan() {
        join("Editor");
        tab.enterValue("Price", "3");
        mate.expectValue("Price", "3");
        mate.enterFormula("Sales", "[Price] + 100");
        tab.expectValue("Sales", "103");

        tab.press("Control+z");
        mate.expectValue("Sales", "102");

        tab.enterFormula("Sales", "7");
        mate.expectValue("Sales", "7");
        mate.button("Undo").click();
        assertThat(mate.toast("You can no longer undo")).containsText("formula of [Sales]");
        assertThat(mate.button("Undo")).isDisabled();
        tab.expectValue("Sales", "7");
    }

    @Test
    void aScenarioIsSharedByLinkComparedCommentedOnAndWithdrawn() {
        join("Viewer");
        newScenario(tab, "Dearer");
        tab.enterValue("Price", "3");
        assertThat(tab.card("Sales")).containsText("▲ 50%");
        assertThat(tab.card("Price")).containsText("changed here");
        tab.select("Sales");
        tab.button("Share").click();
        assertThat(tab.field("Link to this view")).not().hasValue("");
        String link = tab.field("Link to this view").inputValue();

        mate.page().navigate(link);
        assertThat(mate.toast("not shared with you")).isVisible();
        mate.expectValue("Sales", "20");

        checkbox(TEAMMATE).click();
        assertThat(tab.dialog()).containsText("Shared with bo");
        mate.page().navigate(link);
        assertThat(mate.page().locator(".dt-change")).hasText("▲ 50% against Baseline");
        assertThat(mate.field("Name")).not().isEditable();
        mate.page().locator(".dt-comments > vaadin-details-summary").click();
        mate.field("New comment").fill("<b>Too dear</b>");
        mate.button("Comment").click();
        assertThat(page.locator(".dt-comment-text")).hasText("<b>Too dear</b>");

        checkbox(TEAMMATE).click();
        assertThat(mate.dialog()).containsText("no longer shared with you");
        mate.expectValue("Sales", "20");
        assertThat(mate.page().locator(".dt-comment")).hasCount(0);

        tab.button("Remove bo").click();
        tab.button("Remove").click();
        assertThat(mate.page().locator("main")).containsText("There is no such model");
    }

    @Test
    void nothingOfAPrivateScenarioReachesAnotherBrowser() throws IOException {
        StringBuilder received = new StringBuilder();
        mate.page().onWebSocket(socket -> socket.onFrameReceived(frame -> received.append(frame.text())));
        mate.page().route("**/?v-r=uidl*", route -> {
            var response = route.fetch();
            received.append(response.text());
            route.fulfill(new Route.FulfillOptions().setResponse(response));
        });
        join("Owner");

        newScenario(tab, "Closing down");
        tab.enterValue("Price", "0.918273");
        tab.expectValue("Sales", "9.18");
        tab.choose("Scenario", "Baseline");
        tab.expectValue("Sales", "20");
        tab.enterValue("Price", "44.5");
        mate.expectValue("Sales", "445");
        mate.link("Scenarios").click();
        assertThat(mate.cell(0, 0)).hasText("44.5");
        mate.link("History").click();
        assertThat(mate.page().locator(".dt-choice-name"))
                .hasText(new String[] {"Change the value of [Price]", "As it was created"});
        received.append(Files.readString(mate.export("Model file").path()));

        mate.page().navigate("about:blank");
        mate.page().unrouteAll();

        assertTrue(received.toString().contains("445"), "The messages were recorded");
        assertFalse(received.toString().contains("Closing down")
                || received.toString().contains("0.918"));
    }

    @Test
    void aPlannerChangesInputsInAScenarioAndNothingElse() {
        join("Planner");
        mate.select("Price");
        assertThat(mate.field("Value")).not().isEditable();
        assertThat(mate.button("Formula")).isHidden();

        newScenario(mate, "Busy");
        mate.select("Units");
        mate.cell(0, 0).click();
        mate.typeAndEnter("15");
        mate.expectValue("Sales", "30");
        mate.enterValue("Price", "-10%");
        mate.expectValue("Sales", "27");
        mate.enterValue("Price", "+10%");
        mate.expectValue("Sales", "33");
        mate.button("Reset").click();
        mate.expectValue("Sales", "30");
        mate.select("Sales");
        mate.editor().press("9");
        assertThat(mate.editor()).hasText("[Price] * [Units]");
        mate.press("Escape");
        mate.press("Delete");
        assertThat(mate.toast("As a planner")).isVisible();
        tab.expectValue("Sales", "20");

        tab.button("Share").click();
        tab.choose("Role of bo", "Viewer");
        assertThat(mate.page().locator(".dt-status")).hasText("View only");
    }

    @Test
    void aTabThatWasSignedOutElsewhereGetsNoMoreEdits() {
        Tab leaver = signedInAs("drifter", BLANK);
        join(leaver, "drifter", "Viewer");
        // Its own requests would end it, and pushes must not wait for one.
        leaver.page().route("**/?v-r=*", Route::abort);
        Tab elsewhere = signedInAs("drifter");
        new AccountPages(elsewhere).signOut();

        int[] price = {3};
        page.waitForCondition(() -> {
            tab.enterValue("Price", String.valueOf(price[0]++));
            return leaver.card("Price").count() == 0;
        });

        assertThat(leaver.page().locator("main")).containsText("You have been signed out");
        leaver.page().navigate("about:blank");
        leaver.page().unrouteAll();
    }

    @Test
    void theGridNamesTheMonthOfACrossedEditAndComparesWithNoPrivateScenario() {
        join("Editor");
        tab.link("Grid").click();
        mate.link("Grid").click();
        GridSheet mine = new GridSheet(tab);
        GridSheet theirs = new GridSheet(mate);
        theirs.cell("Units", 1).click();
        theirs.type("7");
        mate.awaitQuiet();
        mine.cell("Units", 1).click();
        mine.type("8\n");
        theirs.expect("Sales", "20", "16");
        mate.press("Enter");
        assertThat(mate.dialog()).containsText("[Units] in Feb 2027");
        mate.button("Keep theirs").click();

        newScenario(tab, "Closing down");
        tab.choose("Scenario", "Baseline");
        tab.choose("Against", "Closing down");
        assertThat(mine.column(1)).containsText("Closing down");
        mate.page().navigate(page.url());
        assertThat(mate.toast("is not shared with you")).isVisible();
        theirs.expect("Sales", "20", "16", "60");
        assertFalse(mate.page().content().contains("Closing down"));
    }

    @Test
    void inTheGridAPlannerTypesInputsInAScenarioAndBuildsNothing() {
        join("Planner");
        mate.link("Grid").click();
        GridSheet grid = new GridSheet(mate);
        grid.expect("Sales", "20");
        newScenario(mate, "Mine");
        grid.cell("Price", 1).click();
        grid.type("3\n");
        grid.expect("Sales", "20", "60", "90");
        grid.cell("Sales", 1).click();
        grid.type("5");
        assertThat(mate.toast("but not names or formulas")).isVisible();
        assertThat(grid.adder()).hasCount(0);
        assertThat(grid.row("Sales").locator("select")).hasCount(0);
    }

    private void join(String role) {
        join(mate, TEAMMATE, role);
    }

    private void join(Tab joiner, String username, String role) {
        tab.share(username, role);
        joiner.page().navigate(page.url());
        joiner.expectValue("Sales", "20");
    }

    private static void newScenario(Tab tab, String name) {
        tab.choose("Scenario", "New scenario…");
        tab.nameInDialog(name);
        assertThat(tab.page().locator(".dt-scenario-picker")).containsText(name);
    }

    private Locator checkbox(String label) {
        return page.getByRole(
                AriaRole.CHECKBOX, new Page.GetByRoleOptions().setName(label).setExact(true));
    }
}
