package dev.drivetree.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.cli.failure.FailureWatch;
import dev.drivetree.cli.output.ProgressLine;
import dev.drivetree.testing.ApiClient;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import org.apache.commons.io.output.BrokenWriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class CommonOptionsTest extends CommandTestBase {
    @BeforeEach
    void writeModel() throws IOException {
        write("till.csv", "cups\n4\n");
        write("shop.json", """
                {"format": 1, "datasources": [{"name": "Till", "file": "till.csv"}], "nodes": [
                  {"name": "Till", "kind": "datasource", "datasource": "Till"},
                  {"name": "Price", "kind": "number", "value": 2},
                  {"name": "${Sales}", "kind": "formula", "formula": "arraysum(array([Till])) * 6 / [Price]"}],
                 "scenarios": [{"name": "Dear", "overrides": {"Price": 4}}]}""");
        write("cheap.json", "{\"price\": 1}");
        Files.createDirectory(folder.resolve("out"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"out/changed.json", "out/changed.zip"})
    void overridesApplyAndTheSavedModelGivesTheSameWithItsData(String saved) {
        assertThat(sales("cli @shop.json --scenario Dear -C @cheap.json @" + saved))
                .isEqualTo(24);

        assertThat(sales("eval @" + saved + " --scenario Dear")).isEqualTo(24);
        assertThat(sales("eval @" + saved)).isEqualTo(12);
        assertThat(sales("cli @shop.json -C @cheap.json")).isEqualTo(24);
    }

    @Test
    void aSettingsFileFillsInWhatTheCommandLineLeavesOut() throws IOException {
        write(
                "a.ini",
                "\uFEFF# mine\nformat = json\nport = 1\nscenario = Nowhere\n\n[cli]\nscenario = Dear\nnode = ${Sales}\n");

        assertThat(run("eval @shop.json -I @a.ini")).as(err::toString).isZero();
        assertThat(out.toString()).contains("\"nodes\":{\"${Sales}\":[6]}");
        assertThat(sales("eval @shop.json --inifile @a.ini --scenario Baseline"))
                .isEqualTo(12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            cli -C @cheap.json @till.csv @shop.json       |                        | Give -C once, after the model
            cli @shop.json -C @cheap.json @till.csv       |                        | is a folder, the model or its data
            cli @shop.json -C @bad @out/x.json            | {'Prize': 1}           | Did you mean [Price]
            cli @shop.json -C @bad                        | {'Price': true}        | Expected a number, a list of numbers or a formula
            cli @shop.json -C @none                       |                        | There is no file
            cli @shop.json -I @bad                        | prot = 1               | line 1: There is no option
            cli @shop.json -I @bad                        | [eavl]                 | line 1: There is no command
            cli @shop.json -I @bad                        | just words             | line 1: Write an option's name
            cli @shop.json -I @bad                        | format = yaml          | --format
            cli @shop.json -L loud                        |                        | -L needs a level
            cli @shop.json --exit-after-exception 2       |                        | takes 0 or 1
            tornado @shop.json --node Price --num-worker-processes -1 |            | must be from 1
            gui @till.csv --data @out                     |                        | till.csv
            """)
    void unusableInputIsOneLineAndChangesNoFile(String arguments, String badFile, String reason) throws IOException {
        write("bad", String.valueOf(badFile).replace('\'', '"'));

        assertThat(run(arguments)).isEqualTo(2);

        assertThat(err.toString()).contains(reason).hasLineCount(1);
        assertThat(folder.resolve("till.csv")).hasContent("cups\n4\n");
        assertThat(folder.resolve("shop.json")).content().contains("\"value\": 2");
        assertThat(folder.resolve("out")).isEmptyDirectory();
    }

    @Test
    void exitAfterExceptionWithholdsTheResultsOfAModelThatFails() throws IOException {
        write("free.json", "{\"Price\": 0}");

        assertThat(run("cli @shop.json --exit-after-exception 1 --node Price -C @free.json"))
                .isEqualTo(1);

        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains("division by zero").hasLineCount(1);
    }

    @Test
    void anUnexpectedFailureIsNoticedOnceAndARefusalIsNot() {
        AtomicInteger failures = new AtomicInteger();
        Logger log = LoggerFactory.getLogger(CommonOptionsTest.class);
        FailureWatch.start(failures::incrementAndGet);

        log.warn("An expected warning", new IOException("on purpose"));
        assertThat(failures).hasValue(0);
        log.error("An expected failure", new IllegalStateException("on purpose"));
        log.error("Another", new IllegalStateException("on purpose"));

        assertThat(failures).hasValue(1);
    }

    @Test
    void logLevelsAreSetByNameOrNumberForEachLogger() {
        assertThat(run("cli -L test.one debug -L test.two 0 --num-worker-processes 0 @shop.json"))
                .as(err::toString)
                .isZero();

        assertThat(LoggerFactory.getLogger("test.one").isDebugEnabled()).isTrue();
        assertThat(LoggerFactory.getLogger("test.two").isErrorEnabled()).isFalse();
    }

    @Test
    void progressRewritesOneLineAndThenTakesItAway() {
        try (ProgressLine progress = new ProgressLine(new PrintWriter(err), "Work", () -> true)) {
            DoubleStream.of(0.5, 0.501, 1).forEach(progress);
        }

        assertThat(err.toString().split("\r", -1)).hasSize(5).satisfies(lines -> {
            assertThat(lines[1]).isEqualTo("Work [" + "#".repeat(15) + " ".repeat(15) + "] 50%");
            assertThat(lines[3]).isBlank().hasSizeGreaterThanOrEqualTo(lines[2].length());
        });
    }

    @Test
    void anAnalysisNeverSavesOverTheModelsData() {
        assertThat(run("tornado @shop.json --node ${Sales} --output @till.csv")).isEqualTo(2);
        assertThat(folder.resolve("till.csv")).hasContent("cups\n4\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-L warning", "-L dev.none 3", "--loglevel=3", "-I @settings.ini -L 3"})
    void theOptionsOfEveryCommandMayComeBeforeIt(String options) throws IOException {
        write("settings.ini", "");
        assertThat(sales(options + " eval @shop.json")).isEqualTo(12);
    }

    @Test
    void resultsThatCannotBeWrittenAreAFailure() {
        PrintWriter full = new PrintWriter(BrokenWriter.INSTANCE);
        String[] words = {"eval", folder.resolve("shop.json").toString()};
        assertThat(Main.run(words, full, new PrintWriter(err))).isEqualTo(2);
        assertThat(err.toString()).contains("could not be written in full");
    }

    private double sales(String arguments) {
        assertThat(run(arguments + " --format json")).as(err::toString).isZero();
        return ApiClient.json(out.toString()).at("/nodes/${Sales}/0").asDouble();
    }
}
