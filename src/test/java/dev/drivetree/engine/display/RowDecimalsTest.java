package dev.drivetree.engine.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.testing.Models;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowDecimalsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10 20 30             | '' | AUTO    | 10 20 30
            3.9 4.02 4           | '' | AUTO    | 3.90 4.02 4.00
            3.9 4                | $  | AUTO    | $3.90 $4.00
            999.25 1200.5 1300.5 | '' | AUTO    | 999 1,201 1,301
            833.333 900 2633.3   | '' | AUTO    | 833.33 900.00 2,633.30
            0.001 0.00125 0      | '' | AUTO    | 0.00100 0.00125 0.00000
            0.1 0.125            | '' | PERCENT | 10.0% 12.5%
            1200000 1250000      | '' | COMPACT | 1.20M 1.25M
            0.30000000000000004 1e-17 1 | '' | AUTO | 0.3 0.0 1.0
            """)
    void aRowHasOneNumberOfDecimals(String numbers, String unit, NumberStyle style, String shown) {
        List<Value> row = Stream.of(numbers.split(" "))
                .<Value>map(number -> new NumberValue(Double.parseDouble(number)))
                .toList();
        Node node = RowDecimals.fixedFor(
                Models.number("Row", 0).with(Field.UNIT, unit).with(Field.FORMAT, style), row);

        assertThat(row.stream().map(value -> new NumberDisplay(Locale.US).full(value, node)))
                .containsExactly(shown.split(" "));
    }
}
