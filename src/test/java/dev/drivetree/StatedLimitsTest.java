package dev.drivetree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.analysis.Analysis;
import dev.drivetree.analysis.Questions;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.Loads;
import dev.drivetree.data.bundle.DataFiles;
import dev.drivetree.data.read.ReadResult;
import dev.drivetree.engine.function.ArrayLimits;
import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.python.PythonMode;
import dev.drivetree.testing.ApiClient;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Pythons;
import dev.drivetree.workspace.connection.Endpoint;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One past each limit in the docs that needs no server, and that its own feature's tests do not try. */
class StatedLimitsTest {
    static Stream<Arguments> limits() {
        String numbers = items(501, "{'name': 'N#', 'kind': 'number', 'value': 1}");
        String overrides = "{" + items(501, "'N#': 2") + "}";
        return Stream.of(
                limit("10,000 notes", () -> model("'notes': [" + items(10_001, "{'text': '#'}") + "]")),
                limit(
                        "1,000 scenarios and studies",
                        () -> model("'scenarios': [" + items(1_001, "{'name': 'S#'}") + "]")),
                limit(
                        "500,000 overrides",
                        () -> model("'nodes': [" + numbers + "], 'scenarios': ["
                                + items(999, "{'name': 'S#', 'overrides': $}").replace("$", overrides) + "]")),
                limit("100,000 characters", () -> model("'description': '" + "x".repeat(100_001) + "'")),
                limit("200 datasources", () -> model("'datasources': [" + items(201, "{'name': 'D#'}") + "]")),
                limit("5,000,000 rows", () -> Loads.of(loads(5_000_001, 1))),
                limit("20,000,000 cells", () -> Loads.of(loads(20_001, 1_000))),
                limit(
                        "40,000,000 cells",
                        () -> new DataFiles(null, ReadResult::require)
                                .read(
                                        model("'datasources': [" + items(41, "{'name': 'D#', 'file': 'f'}") + "]"),
                                        (path, read) -> new Loads.Load("1", table(1_000, 1_000)))),
                limit(
                        "20 inputs",
                        () -> ask(
                                "'sweep', 'nodes': ['Sum'], 'vary': ["
                                        + items(21, "{'node': 'N#', 'from': 1, 'to': 1, 'step': 1}") + "]",
                                21,
                                1)),
                limit("5,000 changed nodes", () -> ask("'variance', 'node': 'Sum', 'to': 'All'", 5_001, 1)),
                limit("10,000,000", () -> ask("'study'", 50, 100_000)),
                limit("1 to 1800 seconds", () -> new Endpoint("db", 1, "d", "u", Endpoint.Tls.NONE, "", 1_801)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("limits")
    void isRefusedByName(String limit, ThrowingCallable past) {
        assertThatThrownBy(past).isInstanceOf(ModelException.class).hasMessageContaining(limit);
    }

    @ParameterizedTest
    @CsvSource({"1, 10001", "5001, 2000"})
    void anArrayPastItsColumnsOrCellsIsRefused(int rows, int columns) {
        assertThat(ArrayLimits.allow(rows, columns - 1)).isTrue();
        assertThatThrownBy(() -> ArrayLimits.requireRoom(rows, columns)).hasMessageContaining("past the limit");
    }

    @Test
    void aPythonNodesResultsHaveALimitOverAllPeriods() {
        Node wide = Models.formula("Wide", "def akumen(n):\n  return np.full((1000, 1000), n)", "N");

        List<Value> values = Models.values(
                Pythons.evaluate(
                        PythonMode.CPYTHON,
                        26,
                        Models.series(
                                "N", IntStream.range(0, 26).asDoubleStream().toArray()),
                        wide),
                "Wide");

        assertThat(values.get(23)).isInstanceOf(ArrayValue.class);
        assertThat(((ErrorValue) values.get(25)).cause()).contains("25,000,000 cells");
    }

    private static Arguments limit(String words, ThrowingCallable past) {
        return Arguments.of(words, past);
    }

    /** A # stands for each item's number. */
    private static String items(int count, String item) {
        return IntStream.range(0, count)
                .mapToObj(index -> item.replace("#", String.valueOf(index)))
                .collect(Collectors.joining(", "));
    }

    private static Model model(String fields) {
        return Models.fromFile(("{'format': 1, " + fields + "}").replace('\'', '"'));
    }

    private static Analysis ask(String question, int inputs, int periods) {
        return Questions.read(ApiClient.json("{'kind': " + question + "}")).askOf(model("""
                'timeline': {'periods': %d, 'step': 'hour'}, 'scenarios': [{'name': 'All', 'overrides': {%s}}],
                'nodes': [%s, {'name': 'Sum', 'kind': 'formula', 'formula': 'sum(%s)'}]""".formatted(
                        periods,
                        items(inputs, "'N#': 2"),
                        items(inputs, "{'name': 'N#', 'kind': 'number', 'value': 1}"),
                        items(inputs, "[N#]"))));
    }

    private static List<Loads.Load> loads(int rows, int columns) {
        return List.of(
                new Loads.Load("1", table(rows / 2, columns)), new Loads.Load("2", table(rows - rows / 2, columns)));
    }

    private static DataTable table(int rows, int columns) {
        double[] cells = new double[rows];
        return new DataTable(IntStream.range(0, columns)
                .mapToObj(index -> DataColumn.ofReals("c" + index, cells))
                .toList());
    }
}
