package dev.drivetree.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.testing.ApiClient;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisCommandsTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private Path folder;
    private String file;

    @BeforeEach
    void writeModel(@TempDir Path temporary) throws IOException {
        folder = temporary;
        file = Files.writeString(folder.resolve("stall.model.json"), """
                {"format": 1, "timeline": {"start": "2027-01-01", "step": "month", "periods": 2}, "nodes": [
                  {"name": "=a:b", "kind": "number", "value": 2},
                  {"name": "Sales", "kind": "formula", "formula": "cumulative([=a:b] * 10)"}],
                 "scenarios": [{"name": "Dear", "overrides": {"=a:b": 4}}]}
                """).toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sweep --vary==a:b=50%:1:0.5 --period 0          | {'columns': ['=a:b', 'Sales'], 'values': [[0.5, 5], [1, 10]]}
            tornado --by 50 --scenario Dear                 | {'base': 80, 'drivers': [{'name': '=a:b', 'low': 40, 'high': 120}]}
            seek --target -30 --vary==a:b=-5:5              | {'inputs': {'=a:b': -1.5}, 'result': -30, 'reached': true}
            seek --maximise --vary==a:b=-5:5                | {'inputs': {'=a:b': 5}, 'result': 100, 'reached': true}
            variance --from Dear --to Baseline              | {'from': 80, 'to': 40, 'drivers': {'=a:b': -40}, 'sampled': false}
            """)
    void eachCommandPrintsItsShape(String arguments, String expected) {
        assertThat(run(arguments + " --format json")).as(err::toString).isZero();

        assertThat(out.toString().strip()).isEqualTo(ApiClient.json(expected).toString());
    }

    @Test
    void simulatePrintsATableForPeople() {
        assertThat(run("simulate --samples 5 --threshold 39")).isZero();

        assertThat(out.toString()).containsPattern("mean +40\n").containsPattern("chanceAbove +1\n");
        assertThat(err.toString()).startsWith("No random function reaches [Sales]");
    }

    @Test
    void anUnreachableTargetExitsOneWithTheNearest() {
        assertThat(run("seek --target 1e6 --vary==a:b=0:5")).isEqualTo(1);

        assertThat(err.toString()).contains("[=a:b] from 0 to 5", "The nearest is 100");
    }

    @Test
    void resultsAreSavedWithTheirTextKeptAsText() throws IOException {
        assertThat(run("study --node =a:b --output " + folder.resolve("all.csv")))
                .isZero();

        assertThat(Files.readString(folder.resolve("all.csv")))
                .contains("Scenario,Period,'=a:b,Sales", "Dear,2027-02-01,4,80");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sweep --vary Sales=1:2              | Write --vary NAME=FROM:TO:STEP
            sweep --vary Sales=1:NaN:1          | needs a number such as 1500.5 or 12%, not 'NaN'
            sweep --vary Sales=1:1e999:1        | too large to hold
            sweep --vary Sales=1:1e9:1          | 1,000,000,000 scenarios
            seek --vary Sales=1:2               | Give one of --target
            tornado --threads 0                 | --threads must be from 1
            tornado --output all.pdf            | must end in .csv, .xlsx or .json
            tornado --output MODEL              | the model or its data
            """)
    void unusableArgumentsExitTwoWithOneLine(String arguments, String reason) {
        assertThat(run(arguments.replace("MODEL", file))).isEqualTo(2);

        assertThat(err.toString()).contains(reason).hasLineCount(1);
        assertThat(out.toString()).isEmpty();
    }

    private int run(String arguments) {
        return Main.run(
                Stream.concat(Stream.of(arguments.split(" ")), Stream.of("--node", "Sales", file))
                        .toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
    }
}
