package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** Looks at every screen but those of libraries and connections, which their own tests do. */
class ScreensIT extends BrowserTestBase {
    @Test
    void theScreensOfAModel() {
        tab.openExample("Coffee shop");
        tab.select("Cash");
        look("build");
        visit("Grid", "[data-row]");
        visit("Scenarios", "[data-row]");
        visit("History", ".dt-revision-list");
        tab.button("Share").click();
        assertThat(tab.dialog()).isVisible();
        look("share");
        tab.press("Escape");
        tab.link("Build").click();
        tab.button("What matters?").click();
        assertThat(page.getByLabel("Tornado chart of Cash").locator("canvas").first())
                .isVisible();
        look("analyse");
    }

    @Test
    void theBakeryBudgetHasNoWarningUntilAMonthPastItsLedgerIsClosed() {
        tab.openExample("Bakery budget");
        assertThat(tab.button("No problems")).isVisible();
        tab.link("Scenarios").click();
        assertThat(page.locator(".dt-choice").filter(new Locator.FilterOptions().setHasText("Plan alone")))
                .containsText("1 change");
        tab.button("Close Dec 2026").click();
        assertThat(tab.toast("Closed Dec 2026, with no new warnings.")).isVisible();
        look("bakery-scenarios");
        tab.button("Close Jan 2027").click();
        assertThat(tab.dialog()).containsText("Jan 2027");
        assertThat(tab.dialog()).containsText("Gas and electricity");
        look("bakery-past-the-ledger");
    }

    @Test
    void theScreensOfData() {
        tab.openExample("Ore blend");
        tab.link("Data").click();
        assertThat(tab.cell(0, 0)).isVisible();
        look("model-data");
        page.waitForFileChooser(() -> tab.button("New datasource").click())
                .setFiles(Path.of("examples/ore-assays.csv"));
        assertThat(tab.dialog().locator(tab.cell(0, 0))).isVisible();
        look("load");
        tab.button("Cancel").click();
        tab.link("Build").click();
        page.locator("[data-palette-kind=calculator]").click();
        page.locator(".dt-open-calculator").click();
        assertThat(tab.dialog()).isVisible();
        look("calculator");
    }

    @Test
    void theScreensAroundThem() {
        assertThat(tab.button("New model")).isVisible();
        look("home");
        for (String screen : List.of("bin", "account", "people", "nowhere")) {
            open(tab, SERVER.url() + screen, screen);
        }
        Tab visitor = signedOut();
        open(visitor, SERVER.url(), "sign-in");
        open(visitor, TEAM.invite("Newcomer"), "join");
    }

    @Test
    void aScriptThatIsNotOursDoesNotRun() {
        Page bare = CHROMIUM.newPage();
        Map<String, String> headers = bare.navigate(SERVER.url() + "api/docs").headers();
        assertThat(bare.getByText("/api/v1/me").first()).isVisible();
        bare.navigate(SERVER.url());

        Object ran = bare.evaluate("""
                () => { const script = document.createElement('script'); script.text = 'window.ran = true';
                  document.head.append(script); return window.ran ?? false; }""");
        bare.context().close();

        Assertions.assertThat(ran).isEqualTo(false);
        Assertions.assertThat(headers)
                .containsEntry("x-content-type-options", "nosniff")
                .containsEntry("referrer-policy", "same-origin");
        Assertions.assertThat(headers.get("content-security-policy"))
                .contains("frame-ancestors 'none'")
                .doesNotContain("unsafe-eval");
    }

    @Test
    void theAddressesOfTheWidgetsSayWhichBuildTheyAreOf() {
        assertThat(page.locator("script[src*='widgets/shell.js']"))
                .hasAttribute("src", Pattern.compile("\\?v=\\w{12}$"));
        assertThat(page.locator("link[href*='widgets/app.css']"))
                .hasAttribute("href", Pattern.compile("\\?v=\\w{12}$"));
    }

    private void visit(String screen, String sign) {
        tab.link(screen).click();
        assertThat(tab.link(screen)).hasAttribute("aria-current", "page");
        assertThat(page.locator(sign).first()).isVisible();
        look(screen.toLowerCase(Locale.ROOT));
    }

    private void open(Tab in, String address, String screen) {
        in.page().navigate(address);
        assertThat(in.page().locator("h1")).isVisible();
        look(in, screen);
    }
}
