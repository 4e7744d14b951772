package dev.drivetree.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.drivetree.analysis.seek.SeekReport;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.model.Model;
import dev.drivetree.model.field.Field;
import dev.drivetree.testing.Models;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeekTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [X] * 3 - 7               | 2        | 0     | 100  | 3
            [X] ^ 2                   | 2        | -5    | 5    | 1.4142135623730951
            ([X] - 3.3) ^ 2           | 0        | 0     | 10   | 3.3
            1e9 * [X] ^ 3 - 1e10      | 0        | 0     | 1e12 | 2.154434690031884
            sqrt([X] - 4)             | 0.5      | 0     | 10   | 4.25
            1 / ([X] - 1.5) + [X]     | 4        | 1.2   | 20   | 2
            floor([X])                | 7        | 0     | 100  | 7
            5e9 + [X]                 | 5000000005 | 0   | 10   | 5
            [X] ^ 2                   | 4        | 0     | 1e100 | 2
            [X]                       | 3.7      | -1e300 | 1e300 | 3.7
            1e-9 * [X]                | 5e-9     | 0     | 100  | 5
            [X]                       | 100      | 0     | 100  | 100
            """)
    void reachesATargetNearestToWhereTheInputStands(
            String formula, double target, double low, double high, double expected) {
        SeekReport report = seek(formula, "'target': " + target, bounds("X", low, high));

        assertThat(report.failures()).isEmpty();
        assertThat(report.input(0)).isCloseTo(expected, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [X] * 2               | 500  | The nearest is 20, with [X] at 10.
            if([X] > 5, 1e9 + 1.5, 1e9) | 1000000000.9 | The nearest is 1,000,000,001.5
            floor([X])            | 3.25 | The nearest is 3, with [X] at 3.
            1 / ([X] - 2.123)     | 0    | does not reach 0 with [X] from 0 to 10
            ([X] - 4) ^ 2 + 1     | 0    | The nearest is 1, with [X] at 4.
            ln(-1 - [X])          | 0    | fails wherever it was tried, with [X] from 0 to 10. Z: a logarithm
            """)
    void saysWhenATargetIsOutOfReachAndGivesTheNearest(String formula, double target, String message) {
        SeekReport report = seek(formula, "'target': " + target, bounds("X", 0, 10));

        assertThat(report.isReached()).isFalse();
        assertThat(report.failures()).singleElement().asString().contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            minimise | (1 - [X]) ^ 2 + 100 * ([Y] - [X] ^ 2) ^ 2 + 0 * [Y] | 1   | 1
            maximise | [X] * (4 - [X]) + [Y]                               | 2   | 5
            minimise | abs([X] + 2.5) + abs([Y] - [X])                     | -2.5 | -2.5
            maximise | 3 * exp(-([X] + 4) ^ 2 - ([Y] + 3) ^ 2) + exp(-([X] - 1) ^ 2 - ([Y] - 2) ^ 2) | -4 | -3
            minimise | sqrt([X] - 3) + [Y] ^ 2                             | 3   | 0
            """)
    void findsTheBestOfTwoInputsPastLocalPeaksAndFailures(String goal, String formula, double x, double y) {
        SeekReport report = seek(formula, "'goal': '" + goal + "'", bounds("X", -5, 5) + "," + bounds("Y", -5, 5));

        assertThat(new double[] {report.input(0), report.input(1)}).containsExactly(new double[] {x, y}, within(1e-4));
    }

    @Test
    void movesSeveralInputsNoFurtherThanItMust() {
        SeekReport report = seek("[X] + [Y]", "'target': 11", bounds("X", 0, 100) + "," + bounds("Y", 0, 100));

        assertThat(new double[] {report.input(0), report.input(1)}).containsExactly(new double[] {5, 6}, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [Price] * 30000 - 604900        | 1200000 | $60.16    | Bring Profit to $1,200,000
            ([Price] - 60) * 30000          | 4900    | $60.1633  | Bring Profit to $4,900
            [Price] * 30000 - 1804900       | 0       | $60.16    | Bring Profit to $0
            [Price] * 125                   | 7512.5  | $60.10    | Bring Profit to $7,512.50
            """)
    void showsAnAnswerInItsFormatWithTheDecimalsThatTheTargetNeeds(
            String formula, double target, String answer, String title) {
        Model model = Models.model(
                1,
                Models.number("Price", 50).with(Field.UNIT, "$"),
                Models.formula("Profit", formula).with(Field.UNIT, "$"));
        NumberDisplay display = new NumberDisplay(Locale.US);

        SeekReport report = Asking.ask(
                model,
                "{'kind': 'seek', 'node': 'Profit', 'target': %s, 'vary': [%s]}"
                        .formatted(target, bounds("Price", 0, 100)));

        assertThat(report.inputText(0, display)).isEqualTo(answer);
        assertThat(report.question().title(model, display)).isEqualTo(title).isEqualTo(report.title(display));
    }

    @Test
    void takesFiveInputsAndNoMore() {
        List<String> names = List.of("X", "Y", "U", "V", "W");
        String five = names.stream().map(name -> bounds(name, 0, 10)).collect(Collectors.joining(","));
        String bowl = IntStream.range(0, 5)
                .mapToObj(index -> "([" + names.get(index) + "] - " + (3 * index) + ") ^ 2")
                .collect(Collectors.joining(" + "));

        SeekReport least = seek(bowl, "'goal': 'minimise'", five);

        assertThat(IntStream.range(0, 5).mapToDouble(least::input).toArray())
                .containsExactly(new double[] {0, 3, 6, 9, 10}, within(1e-4));
        assertThat(seek(bowl, "'target': 4.5", five).value()).isCloseTo(4.5, within(1e-8));
        assertThatThrownBy(() -> seek(bowl, "'target': 1", five + "," + bounds("Z", 0, 1)))
                .hasMessageContaining("The limit is 5 inputs");
    }

    private static String bounds(String node, double low, double high) {
        return "{'node': '%s', 'low': %s, 'high': %s}".formatted(node, low, high);
    }

    private static SeekReport seek(String formula, String goal, String bounds) {
        Model model = Models.model(
                1,
                Models.number("X", 1),
                Models.number("Y", 2),
                Models.number("U", 1),
                Models.number("V", 1),
                Models.number("W", 1),
                Models.formula("Z", formula));
        return Asking.ask(model, "{'kind': 'seek', 'node': 'Z', %s, 'vary': [%s]}".formatted(goal, bounds));
    }
}
