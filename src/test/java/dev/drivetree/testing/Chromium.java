package dev.drivetree.testing;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The machine's own Chromium, headless, driven by Playwright. Use it from one thread. */
public final class Chromium implements AutoCloseable {
    private static final String SETTING = "DRIVETREE_CHROMIUM";
    private static final List<String> NAMES =
            List.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");
    private static final List<String> OFFLINE_FLAGS = List.of(
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-gpu",
            "--disable-quic",
            "--disable-sync",
            "--no-first-run");

    /** A page that lives for seconds needs a fifth less work without the optimising compilers and the extra processes. */
    private static final List<String> THRIFTY_FLAGS = List.of(
            "--js-flags=--no-opt --no-maglev --single-threaded-gc --min-semi-space-size=32 --no-flush-bytecode --no-memory-reducer",
            "--in-process-gpu",
            "--disable-checker-imaging",
            "--disable-threaded-animation");

    private final Playwright playwright;
    private final Browser browser;

    private Chromium(Playwright playwright, Browser browser) {
        this.playwright = playwright;
        this.browser = browser;
    }

    public static Chromium launch() {
        BrowserType.LaunchOptions options = new BrowserType.LaunchOptions()
                .setExecutablePath(executable())
                .setArgs(Stream.concat(OFFLINE_FLAGS.stream(), THRIFTY_FLAGS.stream())
                        .toList());
        Playwright playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        try {
            return new Chromium(playwright, playwright.chromium().launch(options));
        } catch (RuntimeException e) {
            playwright.close();
            throw e;
        }
    }

    /** A laptop-sized page with cookies of its own. */
    public Page newPage() {
        return browser.newPage(new Browser.NewPageOptions()
                .setViewportSize(1440, 900)
                .setLocale("en-US")
                .setReducedMotion(ReducedMotion.REDUCE));
    }

    public Browser browser() {
        return browser;
    }

    @Override
    public void close() {
        playwright.close();
    }

    private static Path executable() {
        String setting = System.getenv().getOrDefault(SETTING, "");
        if (!setting.isEmpty()) {
            return Path.of(setting);
        }
        String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1);
        return NAMES.stream()
                .flatMap(name -> Stream.of(folders).map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "There is no Chromium on PATH; run scripts/verify to install it, or set " + SETTING + "."));
    }
}
