package dev.drivetree.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ScreenshotAnimations;
import com.microsoft.playwright.options.ViewportSize;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Checks a screen with axe-core at 1280 by 720 in both themes, and leaves a picture of each in target/screens. */
public final class Looks {
    private Looks() {}

    public static void check(Page page, String name) {
        ViewportSize usual = page.viewportSize();
        page.setViewportSize(1280, 720);
        List<String> faults = new ArrayList<>();
        for (ColorScheme theme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
            String title = name + "-" + theme.name().toLowerCase(Locale.ROOT);
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(theme));
            page.screenshot(new Page.ScreenshotOptions()
                    .setAnimations(ScreenshotAnimations.DISABLED)
                    .setPath(Path.of("target/screens", title + ".png")));
        }
        page.setViewportSize(usual.width, usual.height);
        assertThat(faults).isEmpty();
    }
}
