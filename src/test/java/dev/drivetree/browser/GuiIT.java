package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.drivetree.testing.ChildProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuiIT extends BrowserTestBase {
    @Test
    void guiHandsAFileAndItsDataToTheRunningServerOnce(@TempDir Path folder) throws IOException {
        Path browser = Files.writeString(folder.resolve("browser"), "#!/bin/sh\necho \"$1\" >\"$0.opened\"\n");
        Files.setPosixFilePermissions(browser, PosixFilePermissions.fromString("rwx------"));

        ChildProcess.Result gui = ChildProcess.runJar(
                Map.of("BROWSER", browser.toString()),
                "gui",
                "examples/ore-blend.model.json",
                "--data",
                SERVER.dataFolder().toString());

        Assertions.assertThat(gui.out()).isEqualTo("Drivetree is already running at " + SERVER.url() + "\n");
        String link = Files.readString(folder.resolve("browser.opened")).strip();
        Tab visitor = signedOut();
        visitor.page().navigate(link);
        assertThat(visitor.page()).hasURL(Pattern.compile("sign-in\\?next=%2Fopen"));
        page.navigate(link);
        assertThat(page.locator(".dt-model-name")).containsText("Ore blend");
        assertThat(page.locator(".dt-period-bar")).containsText("No problems");
        page.navigate(link);
        assertThat(page.locator(".dt-dead-end")).containsText("This link has been used");
    }
}
