package dev.drivetree.python;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.data.Loads;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.model.Model;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Pythons;
import dev.drivetree.testing.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the lines of src/test/resources/python, whose README explains them. */
class PythonLinesTest {
    private static final Timeline TIMELINE = Models.months(4).startingAt(LocalDateTime.of(2027, 1, 31, 0, 0));
    private static final Loads ROWS = Loads.of(List.of(new Loads.Load(
            "1",
            Tables.csv("day,site,t,n,ok\n2027-01-31,x,1.5,1,true\n2027-02-05,,2.5,2,false\n2027-03-05,é,,3,true\n"))));

    static Stream<Arguments> lines() throws IOException {
        return Stream.of(
                        lines("both", PythonMode.CPYTHON),
                        lines("cpython", PythonMode.CPYTHON),
                        lines("both", PythonMode.GRAALPY))
                .flatMap(lines -> lines);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("lines")
    void givesTheAnswerBesideIt(PythonMode mode, String line) {
        String[] sides = line.split("  ->  ", 2);
        String[] inputs = Stream.of("Rows", "Grid")
                .filter(name -> sides[0].matches(".*\\b" + name.toLowerCase(Locale.ROOT) + "\\b.*"))
                .toArray(String[]::new);
        Model model = Models.model(
                TIMELINE,
                List.of(
                        Models.datasource("Rows", "Rows"),
                        Models.formula("Grid", "arrayfromcsv(n, t, fe\na, 1, 4\nb, 9, 16)"),
                        Pythons.once(sides[0], inputs)));

        String shown = Pythons.first(
                Pythons.evaluate(mode, model, Map.of("rows", new EvaluationContext.Available(ROWS))), "Result");

        assertThat(
                        sides[1].matches("[\\d.]+")
                                ? shown
                                : shown.substring(0, Math.min(shown.length(), sides[1].length())))
                .as("%s gave %s", line, shown)
                .isEqualTo(sides[1]);
    }

    private static Stream<Arguments> lines(String file, PythonMode mode) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/python", file + ".txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> Arguments.of(mode, line));
    }
}
