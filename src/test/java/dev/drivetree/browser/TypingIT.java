package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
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
}
