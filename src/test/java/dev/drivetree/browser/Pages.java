package dev.drivetree.browser;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.drivetree.testing.Chromium;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Pages with cookies of their own, wiped and used again, because one that has compiled the scripts loads twice as fast. */
final class Pages {
    private static final double PATIENCE_MILLISECONDS = 20_000;

    private final Chromium chromium;
    private final Deque<Page> idle = new ArrayDeque<>();
    private final List<String> faults = new ArrayList<>();

    Pages(Chromium chromium) {
        this.chromium = chromium;
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLISECONDS);
    }

    Page borrow() {
        if (!idle.isEmpty()) {
            return idle.pop();
        }
        Page page = chromium.newPage();
        page.setDefaultTimeout(PATIENCE_MILLISECONDS);
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
        return page;
    }

    void giveBack(Page page) {
        page.context().setOffline(false);
        page.unrouteAll();
        if (page.url().startsWith("http")) {
            // A file of the same origin, where no script can write to the storage again.
            page.navigate(URI.create(page.url()).resolve("/icon.svg").toString());
            page.evaluate("localStorage.clear(); sessionStorage.clear()");
            page.context().clearCookies();
            idle.push(page);
        } else {
            page.context().close();
        }
    }

    /** Errors of scripts, and refusals by the content security policy, since it was last asked. */
    List<String> takeFaults() {
        List<String> taken = List.copyOf(faults);
        faults.clear();
        return taken;
    }
}
