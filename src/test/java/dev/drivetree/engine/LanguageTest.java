package dev.drivetree.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.json.Json;
import dev.drivetree.testing.ExampleModel;
import dev.drivetree.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the lines of src/test/resources/language, whose README explains them. */
class LanguageTest {
    static List<String> lines() throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/language"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".txt"))
                    .sorted()
                    .toList()) {
                lines.addAll(Files.readAllLines(file));
            }
        }
        lines.removeIf(line -> line.isBlank() || line.startsWith("#"));
        return lines;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("lines")
    void givesTheAnswerBesideIt(String line) {
        String[] sides = line.split("  ->  ", 2);
        String formula = sides[0].replace("\\n", "\n");
        String[] answer = sides[1].split(" \\| ", -1);
        String[] expected = answer[0].split(", ", -1);

        Evaluation evaluation = ExampleModel.with(formula);

        List<Value> values = Models.values(evaluation, ExampleModel.NODE);
        assertThat(expected.length).isIn(1, values.size());
        for (int period = 0; period < values.size(); period++) {
            assertMatches(line + " in period " + period, values.get(period), expected[period % expected.length]);
        }
        if (answer.length > 1) {
            ErrorValue error = Models.firstError(evaluation, ExampleModel.NODE);
            assertThat(error.span().in(formula)).as(line).isEqualTo(answer[1]);
            assertThat(error.message()).as(line).startsWith("Result: ").contains(answer.length > 2 ? answer[2] : "");
        }
    }

    private static void assertMatches(String what, Value value, String expected) {
        if (value instanceof NumberValue number && !expected.matches("[#\"].*")) {
            double wanted = Double.parseDouble(expected);
            assertThat(number.number()).as(what).isCloseTo(wanted, within(1e-9 * Math.max(1, Math.abs(wanted))));
        } else if (value instanceof ErrorValue error) {
            assertThat("#" + Json.word(error.kind()))
                    .as("%s (%s)", what, error.message())
                    .isEqualTo(expected);
        } else {
            assertThat(value instanceof TextValue text ? '"' + text.text() + '"' : value.toString())
                    .as(what)
                    .isEqualTo(expected);
        }
    }
}
