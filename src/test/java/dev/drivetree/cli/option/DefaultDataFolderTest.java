package dev.drivetree.cli.option;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultDataFolderTest {
    @ParameterizedTest
    @CsvSource({
        "Linux,    /home/ann,  '',       /home/ann/.local/share/drivetree",
        "Linux,    '',         '',       /account/.local/share/drivetree",
        "Linux,    /home/ann,  /data,    /data/drivetree",
        "Linux,    /home/ann,  relative, /home/ann/.local/share/drivetree",
        "Mac OS X, /Users/ann, '',       /Users/ann/Library/Application Support/Drivetree"
    })
    void followsTheSystemsConvention(String system, String home, String dataHome, String expected) {
        assertThat(DefaultDataFolder.of(system, Map.of("HOME", home, "XDG_DATA_HOME", dataHome), "/account"))
                .hasToString(expected);
    }
}
