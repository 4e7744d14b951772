package dev.drivetree.browser;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Cookie;
import dev.drivetree.testing.ServerProcess;
import dev.drivetree.ui.security.SignInCookie;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The people on one server. Each gets an account through the screens, once, with their username as their name. After
 * that, signing in is copying their cookie, so a test that signs someone out needs a username of its own.
 */
final class Team {
    static final String ADMINISTRATOR = "admin";
    static final String PASSWORD = "correct horse battery";

    private final ServerProcess server;
    private final Pages pages;
    private final Map<String, Cookie> cookies = new HashMap<>();

    Team(ServerProcess server, Pages pages) {
        this.server = server;
        this.pages = pages;
    }

    void signIn(Page page, String username) {
        if (!cookies.containsKey(username)) {
            cookies.put(username, createAccount(username));
        }
        page.context().addCookies(List.of(cookies.get(username)));
    }

    /** Returns the link. */
    String invite(String name) {
        Page page = pages.borrow();
        try {
            signIn(page, ADMINISTRATOR);
            page.navigate(server.url() + "people");
            return new AccountPages(new Tab(page)).invite(name);
        } finally {
            pages.giveBack(page);
        }
    }

    private Cookie createAccount(String username) {
        boolean first = username.equals(ADMINISTRATOR);
        String address = first ? server.url() : invite(username);
        Page page = pages.borrow();
        try {
            page.navigate(address);
            AccountPages screens = new AccountPages(new Tab(page));
            screens.createAccount(username, username, PASSWORD);
            screens.expectHome();
            return page.context().cookies().stream()
                    .filter(cookie -> cookie.name.equals(SignInCookie.NAME))
                    .findFirst()
                    .orElseThrow();
        } finally {
            pages.giveBack(page);
        }
    }
}
