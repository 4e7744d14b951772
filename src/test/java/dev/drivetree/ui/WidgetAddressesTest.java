package dev.drivetree.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WidgetAddressesTest {
    @Test
    void aWidgetOutsideAJarGetsANewVersionWhenItIsRebuilt(@TempDir Path folder) throws IOException {
        Path widget = Files.writeString(folder.resolve("shell.js"), "first");
        URL file = widget.toUri().toURL();
        String first = WidgetAddresses.version(file);
        assertThat(WidgetAddresses.version(file)).isEqualTo(first);

        Files.writeString(widget, "second");

        assertThat(WidgetAddresses.version(file)).isNotEqualTo(first);
    }
}
