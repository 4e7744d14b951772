package dev.drivetree.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.drivetree.testing.Chromium;
import dev.drivetree.testing.Looks;
import dev.drivetree.testing.ServerProcess;
import dev.drivetree.testing.SourceDatabase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.RegisterExtension;

/** One packaged server and one Chromium for all browser tests, and a fresh tab on Home for each, as the administrator. */
abstract class BrowserTestBase {

    static final ServerProcess SERVER =
            ServerProcess.start(Map.of("MINE_HAULAGE", SourceDatabase.SECRET), "--environment-credentials", "MINE");
    /** For a tab that will be sent somewhere later. It loads no script. */
    static final String BLANK = SERVER.url() + "icon.svg";

    static final Chromium CHROMIUM = Chromium.launch();
    private static final Pages PAGES = new Pages(CHROMIUM);
    static final Team TEAM = new Team(SERVER, PAGES);

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            SERVER.close();
            CHROMIUM.close();
        }));
    }

    private final List<String> faults = new ArrayList<>();
    private final List<Page> pages = new ArrayList<>();
    private int earlierLog = SERVER.log().length();
    Page page;
    Tab tab;

    @RegisterExtension
    final AfterTestExecutionCallback pictureOfAFailure = test -> test.getExecutionException()
            .ifPresent(failure -> page.screenshot(new Page.ScreenshotOptions()
                    .setPath(Path.of(
                            "target/screenshots", test.getRequiredTestMethod().getName() + ".png"))));

    @BeforeEach
    void openHome() {
        tab = signedInAs(Team.ADMINISTRATOR);
        page = tab.page();
    }

    /** A tab on Home in a browser of its own, for this test. The account is made on first use. */
    Tab signedInAs(String username) {
        return signedInAs(username, SERVER.url());
    }

    Tab signedInAs(String username, String address) {
        Tab other = signedOut();
        TEAM.signIn(other.page(), username);
        other.page().navigate(address);
        return other;
    }

    /** A blank tab in a browser of its own, for this test. */
    Tab signedOut() {
        Page blank = PAGES.borrow();
        pages.add(blank);
        return new Tab(blank);
    }

    void look(String screen) {
        look(tab, screen);
    }

    /** Its faults fail the test at the end, so that one run shows them all. */
    void look(Tab at, String screen) {
        faults.addAll(Looks.faultsOf(at.page(), screen));
    }

    /** For a test that makes the server fail on purpose. */
    void forgiveErrorsSoFar() {
        earlierLog = SERVER.log().length();
    }

    @AfterEach
    void expectNoErrorOnEitherSide() {
        String log = SERVER.log().substring(Math.min(earlierLog, SERVER.log().length()));
        // The server's folder goes with the run, and its warnings may explain a failure.
        log.lines().filter(line -> line.contains(" WARN ")).forEach(System.out::println);
        pages.forEach(PAGES::giveBack);
        faults.addAll(PAGES.takeFaults());

        assertThat(faults).isEmpty();
        assertThat(log).doesNotContain("ERROR");
    }
}
