package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.BoundingBox;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BuildScreenIT extends BrowserTestBase {
    @BeforeEach
    void openAModel() {
        tab.importFile("""
                {"format": 1, "timeline": {"start": "2027-01-01", "periods": 4}, "nodes": [
                  {"name": "Price", "kind": "number", "value": 2, "slider": {"min": 0, "max": 10, "step": 1}, "x": 300, "y": 0},
                  {"name": "Units", "kind": "series", "values": [10, 20, 0, 40], "x": 0, "y": 0},
                  {"name": "Sales", "kind": "formula", "formula": "[Price] * [Units]", "x": 0, "y": 200},
                  {"name": "Total", "kind": "formula", "formula": "0", "x": 300, "y": 200}]}
                """);
        tab.expectValue("Sales", "20");
    }

    @Test
    void completesANameShowsASignatureAndDiscardsADraft() {
        tab.card("Total").dblclick();
        assertThat(tab.editor()).isFocused();
        tab.press("Control+a");
        page.keyboard().type("round([Sal");
        assertThat(page.locator(".cm-tooltip-autocomplete")).containsText("[Sales]");
        assertThat(page.locator(".dt-signature")).containsText("round(x, digits=0)");
        page.locator(".cm-tooltip-autocomplete li").click();
        page.keyboard().type(" / 3, 1)");
        assertThat(tab.preview()).hasText("6.7");

        tab.press("Escape");

        assertThat(tab.editor()).hasText("0");
        assertThat(tab.preview()).hasText("0");
        assertThat(tab.button("Undo")).isDisabled();
    }

    @Test
    void offersToCreateAMissingNodeAndAppliesADraftOnLeaving() {
        tab.select("Total");
        tab.editor().fill("[Sales] + [Delivery]");
        tab.button("Create [Delivery]").click();

        tab.select("Delivery");
        tab.field("Value").fill("five");
        tab.press("Enter");
        assertThat(page.locator(".dt-inspector")).containsText("“five” is not a number");
        assertThat(tab.field("Value")).hasValue("five");
        tab.field("Value").fill("$5");
        tab.press("Enter");

        tab.expectValue("Delivery", "$5");
        tab.expectValue("Total", "25");
    }

    @Test
    void aProblemInOnePeriodLeadsToThatPeriod() {
        tab.select("Total");
        tab.editor().fill("[Sales] / [Units]");
        tab.select("Price");

        tab.button("⚠ 1 problem").click();
        page.locator(".dt-problem").click();

        assertThat(page.locator(".dt-period")).hasText("Mar 2027");
        assertThat(tab.card("Total")).containsText("Division by zero");
        assertThat(tab.editor()).isFocused();
    }

    @Test
    void aDrawnLinkIsDottedUntilTheFormulaUsesIt() {
        tab.drawLink("Price", "Total");
        assertThat(page.locator(".dt-link-unused")).hasCount(1);

        tab.select("Total");
        tab.field("Link an input").fill("Sales");
        tab.press("Enter");
        assertThat(page.locator(".dt-link-unused")).hasCount(2);
        tab.editor().fill("sum()");
        tab.button("Later period").click();
        tab.expectValue("Total", "42");
        assertThat(page.locator(".dt-link-unused")).hasCount(0);

        tab.button("Unlink Price").click();
        tab.expectValue("Total", "40");
    }

    @Test
    void cardsFollowASliderAndTheWholeDragIsOneEdit() {
        Locator slider = tab.card("Price").locator("input");
        BoundingBox track = slider.boundingBox();
        slider.hover();
        page.mouse().down();
        page.mouse().move(track.x + track.width, track.y + track.height / 2);
        tab.expectValue("Sales", "100");
        assertThat(tab.button("Undo")).isDisabled();
        page.mouse().up();

        tab.button("Undo").click();

        tab.expectValue("Sales", "20");
        assertThat(tab.button("Undo")).isDisabled();
    }

    @Test
    void deletingFirstNamesWhatDependsOnTheNode() {
        tab.select("Price");
        tab.press("Delete");
        assertThat(tab.dialog()).containsText("Sales");
        tab.dialog().locator(tab.button("Delete")).click();
        assertThat(tab.card("Sales")).containsText("Unknown name");

        tab.button("Undo").click();
        tab.expectValue("Sales", "20");
    }

    @Test
    void aCopyOnAnotherPageShowsStandInsThatLeadBack() {
        tab.select("Sales");
        tab.press("Control+c");
        tab.button("Add a page").click();
        assertThat(tab.field("Page name")).isFocused();
        tab.typeAndEnter("Trial");
        page.locator(".dt-canvas-empty").waitFor();
        assertThat(page.locator("vaadin-dialog-overlay")).hasCount(0);
        tab.press("Control+v");
        tab.expectValue("Sales 2", "20");

        tab.card("Price").locator(".dt-card-jump").click();
        assertThat(page.locator(".dt-current")).hasText("Overview");
        assertThat(tab.field("Name")).hasValue("Price");

        tab.press("Control+k");
        assertThat(tab.field("Find a node")).isFocused();
        tab.typeAndEnter("les 2");
        assertThat(page.locator(".dt-current")).hasText("Trial");
        assertThat(tab.field("Name")).hasValue("Sales 2");
    }

    @Test
    void pastedCardsCoverNoOthers() {
        tab.select("Price");
        tab.press("Control+a");
        tab.press("Control+c");
        tab.press("Control+v");
        tab.expectValue("Sales 2", "20");
        tab.button("Fit to view").click();
        assertThat(page.locator(".dt-card")).hasCount(8);

        page.waitForFunction("""
        () => {
          const boxes = [...document.querySelectorAll('.dt-card')].map(card => card.getBoundingClientRect());
          return boxes.every(a => boxes.every(b =>
            a === b || a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top));
        }""");
    }

    @Test
    void drivenByShowsThePeriodThatIsRead() {
        tab.enterFormula("Total", "[Units] - prior([Units]) + offset([Sales], 2)");
        Locator rows = page.locator(".dt-list-row");
        assertThat(rows).hasText(new String[] {"Units10", "Unitsbefore the first period–", "Salesthrough offset0"});

        tab.button("Later period").click();
        assertThat(rows).hasText(new String[] {"Units20", "Unitsin Jan 202710", "Salesthrough offset80"});
    }

    @Test
    void tidyPutsDriversOnTheLeftAndANoteIsKept() {
        tab.button("Tidy").click();
        assertThat(tab.button("Undo")).hasAttribute("title", Pattern.compile("Move 4 items"));
        tab.button("Note").click();
        assertThat(page.locator(".dt-note textarea")).isFocused();
        page.keyboard().type("Check with finance");
        tab.select("Price");

        page.reload();

        assertThat(page.locator(".dt-note")).containsText("Check with finance");
        assertTrue(tab.card("Price").boundingBox().x < tab.card("Sales").boundingBox().x);
    }

    @Test
    void aShorterTimelineLosesNoValuesAndABadOneIsRefusedInItsDialog() {
        setPeriods("4 months", "1m");
        assertThat(tab.dialog()).containsText("The limit is 100,000 periods");
        tab.field("Periods").fill("2");
        tab.button("Apply").click();
        setPeriods("2 months", "4");
        assertThat(tab.button("4 months")).isVisible();

        tab.field("Period").press("End");

        tab.expectValue("Sales", "80");
    }

    @Test
    void anotherTabFollowsWithoutLosingItsDraft() {
        Tab other = signedInAs(Team.ADMINISTRATOR, page.url());
        other.select("Total");
        other.editor().fill("[Sales] + 1");
        assertThat(other.preview()).hasText("21");

        tab.select("Price");
        tab.field("Value").fill("3");
        tab.press("Enter");

        other.expectValue("Sales", "30");
        assertThat(other.preview()).hasText("31");
    }

    @Test
    void aBoxSelectsCardsAndAPageIsRenamedAndDeleted() {
        tab.button("Add a page").click();
        namePage("Costs");
        tab.addNode("Number", "Rent", 300, 200);
        tab.addNode("Number", "Wages", 300, 340);
        BoundingBox canvas = page.locator("dt-canvas").boundingBox();
        page.mouse().click(canvas.x + 40, canvas.y + 60);
        page.keyboard().down("Shift");
        page.mouse().down();
        page.mouse().move(canvas.x + 600, canvas.y + 500, new Mouse.MoveOptions().setSteps(5));
        page.mouse().up();
        page.keyboard().up("Shift");
        assertThat(page.locator(".react-flow__node.selected")).hasCount(2);

        tab.button("Edit the page Costs").click();
        namePage("Outgoings");
        tab.button("Edit the page Outgoings").click();
        tab.button("Delete page").click();
        tab.dialog().locator(tab.button("Delete")).click();
        assertThat(page.locator(".dt-page")).hasCount(1);
        assertThat(tab.card("Rent")).hasCount(0);
    }

    @Test
    void f6MovesTheKeyboardFromOnePartOfTheScreenToTheNext() {
        assertThat(page.locator(".dt-card").first()).isVisible();
        tab.link("Drivetree").focus();
        tab.press("F6");
        assertThat(tab.field("Find a node")).isFocused();
        tab.press("F6");
        assertThat(page.getByLabel("Model canvas")).isFocused();
        tab.press("F6");
        assertThat(page.getByLabel("Inspector").locator(":focus")).hasCount(1);
        tab.press("Shift+F6");
        assertThat(page.getByLabel("Model canvas")).isFocused();
    }

    private void namePage(String name) {
        tab.field("Page name").fill(name);
        tab.press("Enter");
        assertThat(page.locator("vaadin-dialog-overlay")).hasCount(0);
    }

    private void setPeriods(String current, String periods) {
        tab.button(current).click();
        tab.field("Periods").fill(periods);
        tab.button("Apply").click();
    }
}
