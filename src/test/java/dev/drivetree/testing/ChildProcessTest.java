package dev.drivetree.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChildProcessTest {
    @Test
    void theJarUnderTestGetsTheChosenPythonButNotTheDevelopersDatabase() {
        assertThat(Stream.of("PATH", "DRIVETREE_PYTHON", "DRIVETREE_DATABASE_URL", "DRIVETREE_ADMIN_TOKEN")
                        .filter(ChildProcess::isDevelopersSetting))
                .containsExactly("DRIVETREE_DATABASE_URL", "DRIVETREE_ADMIN_TOKEN");
    }
}
