package dev.drivetree.testing;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ScreenshotAnimations;
import com.microsoft.playwright.options.ViewportSize;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Runs axe-core on a screen at 1280 by 720 in both themes, and leaves a picture of each in target/screens. */
public final class Looks {
    private static final Path AXE = Path.of("frontend/node_modules/axe-core/axe.min.js");
    private static final String FAULTS = """
            async (rules) => (await axe.run({ resultTypes: ['violations'], preload: false, ...rules })).violations.flatMap(
              (rule) => rule.nodes.map((node) => `${rule.id} at ${node.target}: ${node.failureSummary}`))""";

    private Looks() {}

    public static List<String> faultsOf(Page page, String screen) {
        ViewportSize usual = page.viewportSize();
        page.setViewportSize(1280, 720);
        if (page.evaluate("window.axe?.version") == null) {
            page.evaluate("source => { (0, eval)(source); }", axe());
        }
        List<String> faults = new ArrayList<>();
        for (ColorScheme theme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
            String title = screen + "-" + theme.name().toLowerCase(Locale.ROOT);
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(theme));
            page.locator(theme == ColorScheme.DARK ? "html[theme=dark]" : "html:not([theme])")
                    .waitFor();
            page.screenshot(new Page.ScreenshotOptions()
                    .setAnimations(ScreenshotAnimations.DISABLED)
                    .setPath(Path.of("target/screens", title + ".png")));
            // A theme changes nothing but colours.
            Map<String, ?> rules = theme == ColorScheme.DARK ? Map.of("runOnly", List.of("color-contrast")) : Map.of();
            ((List<?>) page.evaluate(FAULTS, rules)).forEach(fault -> faults.add(title + ": " + fault));
        }
        page.setViewportSize(usual.width, usual.height);
        return faults;
    }

    private static String axe() {
        try {
            return Files.readString(AXE);
        } catch (IOException notInstalled) {
            throw new UncheckedIOException(notInstalled);
        }
    }
}
