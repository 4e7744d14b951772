package dev.drivetree.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.testing.ChildProcess;
import dev.drivetree.testing.ChildProcess.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainIT {
    @Test
    void printsItsVersionWithoutLoadingAFramework(@TempDir Path folder) throws IOException {
        Path log = folder.resolve("classes.log");

        Result result =
                ChildProcess.runJar(Map.of("JDK_JAVA_OPTIONS", "'-Xlog:class+load:file=" + log + "'"), "--version");

        assertThat(result.status()).isZero();
        assertThat(result.out()).matches("Drivetree \\d+\\.\\d+\\.\\d+\\S*\n");
        assertThat(Files.readAllLines(log))
                .anyMatch(line -> line.contains(" dev.drivetree.cli.operate.ServeCommand "))
                .noneMatch(line -> line.matches(".*] (org\\.springframework\\.(?!boot\\.loader)|com\\.vaadin\\.).*"));
    }
}
