package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What is typed goes where it was meant to, means what was meant, and is not lost. */
class TypingIT extends BrowserTestBase {
    @BeforeEach
    void openAModel() {
        tab.importFile("""
                {"format": 1, "nodes": [
                  {"name": "Costs", "kind": "number", "value": 1500.5, "decimals": 1},
                  {"name": "Growth", "kind": "number", "value": 0.05, "format": "percent"},
                  {"name": "Next", "kind": "formula", "formula": "[Growth] * 100"}]}
                """);
        tab.expectValue("Next", "5");
    }

    @Test
    void numbersFollowTheBrowsersLocale() {
        try (Page german = CHROMIUM.browser().newPage(new Browser.NewPageOptions().setLocale("de-DE"))) {
            TEAM.signIn(german, Team.ADMINISTRATOR);
            german.navigate(page.url());
            Tab other = new Tab(german);
            other.expectValue("Costs", "1.500,5");

            other.enterValue("Costs", "9.000");

            tab.expectValue("Costs", "9,000.0");
        }
    }

    @Test
    void keysThatComeBeforeAnyAnswerFromTheServerLandInTheRightField() {
        tab.select("Growth");
        tab.field("Name").click();
        page.keyboard().type("Rise\n7\n");
        tab.expectValue("Rise", "7%");

        tab.select("Next");
        tab.editor().click();
        tab.press("Control+k");
        assertThat(tab.field("Find a node")).isFocused();
        tab.typeAndEnter("Costs");
        assertThat(tab.field("Name")).hasValue("Costs");
        assertThat(page.locator(".react-flow")).isFocused();
        tab.expectValue("Next", "7");
    }

    @Test
    void keysTypedBeforeANewNodeHasArrivedAreKept() {
        whileTheServerIsSilent(() -> {
            tab.button("Number").click();
            page.keyboard().type("Office rentt");
            tab.press("Backspace");
            page.keyboard().type("\n9k\n");
        });
        tab.expectValue("Office rent", "9,000");

        whileTheServerIsSilent(() -> {
            tab.button("Formula").click();
            page.keyboard().type("Yearly rent\n[Office rent] * 1");
        });
        assertThat(tab.editor()).hasText("[Office rent] * 1");
        tab.typeAndEnter("2");
        tab.expectValue("Yearly rent", "108k");

        whileTheServerIsSilent(() -> {
            tab.button("Time series").click();
            page.keyboard().type("Visits\n25\n");
        });
        tab.expectValue("Visits", "25");

        whileTheServerIsSilent(() -> {
            tab.button("Note").click();
            page.keyboard().type("Ask the landlord");
        });
        assertThat(page.locator(".dt-note textarea")).hasValue("Ask the landlord");
        assertThat(page.locator(".dt-card")).hasCount(6);
    }

    @Test
    void keysTypedStraightAfterOpeningACardAreKept() {
        whileTheServerIsSilent(() -> {
            tab.card("Growth").dblclick();
            page.keyboard().type("12\n");
        });

        tab.expectValue("Next", "12");
    }

    @Test
    void aClickOnACardInsertsItsNameOnlyWhereAValueBelongs() {
        tab.card("Next").dblclick();
        assertThat(tab.editor()).isFocused();
        page.keyboard().type(" + max(");
        tab.card("Costs").click();
        page.keyboard().type(", ");
        tab.card("Growth").dblclick();
        page.keyboard().type(")");
        assertThat(tab.editor()).hasText("[Growth] * 100 + max([Costs], [Growth])");

        tab.select("Costs");
        tab.expectValue("Next", "1,506");
    }

    @Test
    void aDateSetsTheFormatAndOneThatCannotBeReadStaysInItsField() {
        tab.enterValue("Costs", "1 Oct 2026");
        tab.expectValue("Costs", "1 Oct 2026");

        tab.enterValue("Costs", "31 Feb 2027");
        assertThat(page.locator(".dt-inspector")).containsText("February 2027 has no day 31");
        assertThat(tab.field("Value")).hasValue("31 Feb 2027");
        tab.expectValue("Costs", "1 Oct 2026");
    }

    @Test
    void escapeTakesBackWhatWasTypedInAField() {
        tab.select("Growth");
        tab.field("Value").click();
        page.keyboard().type("99");
        tab.press("Escape");

        assertThat(tab.field("Value")).hasValue("5%");
        tab.select("Next");
        assertThat(tab.button("Undo")).isDisabled();
    }

    @Test
    void aDraftThatComesBackNeverOverwritesNewerWorkUnasked() {
        tab.select("Next");
        tab.editor().fill("111");
        String address = page.url();
        page.navigate(SERVER.url());
        Tab other = signedInAs(Team.ADMINISTRATOR, address);
        other.enterFormula("Next", "222");
        other.expectValue("Next", "222");

        page.navigate(address);
        assertThat(tab.preview()).hasText("111");
        tab.editor().click();
        tab.select("Costs");
        tab.select("Next");
        tab.expectValue("Next", "222");
        tab.editor().press("Enter");

        assertThat(tab.dialog().locator(".dt-code")).hasText(new String[] {"222", "111"});
    }

    /** The slowest round trip there is: nothing that the page asks meanwhile is sent until the person has done. */
    private void whileTheServerIsSilent(Runnable person) {
        tab.awaitQuiet();
        List<Route> held = new ArrayList<>();
        AtomicBoolean silent = new AtomicBoolean(true);
        page.route(Pattern.compile("v-r=uidl"), route -> {
            if (silent.get()) {
                held.add(route);
            } else {
                route.resume();
            }
        });
        person.run();
        page.waitForCondition(() -> !held.isEmpty());
        silent.set(false);
        held.forEach(Route::resume);
    }
}
