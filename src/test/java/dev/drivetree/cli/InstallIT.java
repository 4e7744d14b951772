package dev.drivetree.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.testing.ChildProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallIT {
    @Test
    void installAddsAWorkingLauncherAndUninstallRemovesOnlyItsOwn(@TempDir Path temporary) throws IOException {
        Path home = Files.createDirectory(temporary.resolve("a 100% 'home'"));
        Map<String, String> environment = Map.of("HOME", home.toString(), "XDG_DATA_HOME", "");
        Path launcher = home.resolve(".local/bin/drivetree");
        Path entry = home.resolve(".local/share/applications/drivetree.desktop");
        Path completion = home.resolve(".local/share/bash-completion/completions/drivetree");

        assertThat(ChildProcess.runJar(environment, "install").status()).isZero();

        assertThat(ChildProcess.start(new ProcessBuilder(launcher.toString(), "--version"))
                        .finish()
                        .out())
                .startsWith("Drivetree ");
        assertThat(entry)
                .content()
                .contains("a 100%% 'home'/.local/bin/drivetree\" gui %f", "MimeType=application/x-drivetree-model;");
        assertThat(home.resolve(".local/share/mime/packages/drivetree.xml"))
                .content()
                .contains("*.model.json");
        String complete =
                "source \"$0\"; COMP_WORDS=(drivetree sweep --va); COMP_CWORD=2; COMP_LINE='drivetree sweep --va'; _complete_drivetree; echo \"${COMPREPLY[@]}\"";
        assertThat(ChildProcess.start(new ProcessBuilder("bash", "-c", complete, completion.toString()))
                        .finish()
                        .out())
                .isEqualTo("--vary\n");

        Files.writeString(launcher, "mine");
        ChildProcess.Result again = ChildProcess.runJar(environment, "install");
        assertThat(again.status()).isEqualTo(2);
        assertThat(again.err()).contains("was not made by drivetree install");
        assertThat(ChildProcess.runJar(environment, "uninstall").out().lines()).hasSize(4);
        assertThat(entry).doesNotExist();
        assertThat(launcher).hasContent("mine");
    }
}
