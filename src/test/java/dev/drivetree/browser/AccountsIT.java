package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.RequestOptions;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class AccountsIT extends BrowserTestBase {
    private static final String NEW_PASSWORD = "pässwörd 密码 🔑 ".repeat(10);

    @Test
    void aSharedLinkOpensAfterSigningIn() {
        openNewModel("Linked");
        tab.select("Cash");
        assertThat(page).hasURL(Pattern.compile("\\?.+"));
        Tab visitor = signedOut();
        AccountPages pages = new AccountPages(visitor);

        visitor.page().navigate(page.url());
        assertThat(visitor.field("Username")).isFocused();
        assertThat(visitor.field("Password")).hasAttribute("autocomplete", "current-password");
        assertThat(visitor.page().locator(".dt-theme-toggle")).isVisible();
        assertThat(pages.menu()).hasCount(0);
        pages.signIn(Team.ADMINISTRATOR, "not the password");
        pages.expectRefusal("The username or the password is wrong.");
        pages.signIn(Team.ADMINISTRATOR, Team.PASSWORD);

        assertThat(visitor.field("Name")).hasValue("Cash");
        assertThat(visitor.page()).hasURL(page.url());
    }

    @Test
    void aVisitorCannotWalkFromSignInToHome() {
        Tab visitor = signedOut();
        visitor.page().navigate(SERVER.url() + "join/made-up");
        assertThat(visitor.page().locator("main")).containsText("This invitation has been used");

        visitor.link("Go to Drivetree").click();

        new AccountPages(visitor).expectSignIn();
    }

    @Test
    void anInvitationIsCopiedAndWorksOnce() {
        page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
        new AccountPages(tab).open("People");
        tab.button("Invite someone").click();
        tab.field("Their name").fill("Grace <b>B.</b> Hopper");
        tab.press("Enter");
        tab.button("Copy").click();
        assertThat(page.locator(".dt-copied")).hasText("Copied.");
        String link = (String) page.evaluate("navigator.clipboard.readText()");
        Tab grace = signedOut();
        AccountPages pages = new AccountPages(grace);

        grace.page().navigate(link);
        pages.signIn("ADMIN", NEW_PASSWORD);
        pages.expectRefusal("The username ADMIN is taken");
        pages.signIn("grace", NEW_PASSWORD);
        assertThat(pages.menu()).hasText("GH");
        pages.menu().click();
        assertThat(grace.page().locator(".dt-account-who")).containsText("Grace <b>B.</b> Hopper");
        assertThat(grace.link("People")).hasCount(0);
        grace.page().navigate(SERVER.url() + "people");
        assertThat(grace.page().locator("main")).containsText("Only an administrator");
        pages.signOut();

        grace.page().navigate(link);
        assertThat(grace.page().locator("main")).containsText("This invitation has been used");
    }

    @Test
    void deactivationSignsAnOpenTabOut() {
        Tab leaver = signedInAs("leaver");
        AccountPages pages = new AccountPages(leaver);
        pages.expectHome();

        new AccountPages(tab).open("People");
        tab.button("Deactivate: leaver").click();
        tab.button("Deactivate").click();
        assertThat(tab.button("Reactivate: leaver")).isVisible();
        leaver.button("New model").click();

        pages.signIn("leaver", Team.PASSWORD);
        pages.expectRefusal("deactivated");
        tab.button("Reactivate: leaver").click();
        assertThat(tab.button("Deactivate: leaver")).isVisible();
        leaver.button("Sign in").click();
        pages.expectHome();
    }

    @Test
    void aResetAndAChangeOfPasswordEachSignOtherBrowsersOut() {
        Tab first = signedInAs("forgetful");
        new AccountPages(tab).open("People");
        tab.button("Reset password: forgetful").click();
        Tab second = signedOut();
        second.page().navigate(new AccountPages(tab).secret("Link"));
        second.field("New password").fill(NEW_PASSWORD);
        second.button("Set password").click();
        new AccountPages(second).expectHome();

        first.link("Bin").click();
        new AccountPages(first).signIn("forgetful", NEW_PASSWORD);
        new AccountPages(first).open("Your account");
        first.field("Current password").fill(NEW_PASSWORD);
        first.field("New password").fill(Team.PASSWORD);
        first.press("Enter");
        assertThat(first.toast("Your password is changed")).isVisible();

        second.link("Bin").click();
        new AccountPages(second).expectSignIn();
        first.link("Back to models").click();
        new AccountPages(first).expectHome();
    }

    @Test
    void aTokenActsForItsOwnerUntilRevokedAndACookieIsNoToken() {
        Tab scripter = signedInAs("scripter");
        AccountPages pages = new AccountPages(scripter);
        pages.open("Your account");
        scripter.field("Your name").fill("Ada Lovelace");
        scripter.button("Save name").click();
        assertThat(pages.menu()).hasText("AL");
        scripter.button("New token").click();
        scripter.field("Token name").fill("Nightly");
        scripter.button("Create").click();
        String token = pages.secret("Token");

        assertEquals(200, me(scripter.page(), "Bearer " + token).status());
        assertEquals(401, me(scripter.page(), "").status());
        scripter.page().reload();
        assertThat(scripter.page().locator(".dt-account-row")).containsText("Last used");
        scripter.button("Revoke: Nightly").click();
        scripter.button("Revoke").click();
        assertThat(scripter.page().locator("main")).containsText("No tokens");
        assertEquals(401, me(scripter.page(), "Bearer " + token).status());
    }

    private void openNewModel(String name) {
        tab.importFile("""
                {"format": 1, "name": "%s", "nodes": [{"name": "Cash", "kind": "number", "value": 1}]}
                """.formatted(name));
        tab.expectValue("Cash", "1");
    }

    private static APIResponse me(Page from, String authorization) {
        return from.request()
                .get(SERVER.url() + "api/v1/me", RequestOptions.create().setHeader("Authorization", authorization));
    }
}
