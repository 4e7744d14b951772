package dev.drivetree.engine.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.testing.Models;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberDisplayTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0          | ''  | AUTO    |   | 0           | 0
            1.005      | ''  | AUTO    |   | 1.01        | 1.01
            -2.5       | ''  | NUMBER  | 0 | -3          | -3
            -0.004     | ''  | NUMBER  | 2 | 0.00        | 0.00
            0.0012345  | ''  | AUTO    |   | 0.00123     | 0.00123
            1.5e-9     | ''  | AUTO    |   | 1.5E-9      | 1.5E-9
            2710.4     | t   | AUTO    |   | 2,710       | 2,710
            452300     | t   | AUTO    |   | 452k        | 452,300
            999999     | ''  | AUTO    |   | 1M          | 999,999
            -23740000  | $   | AUTO    |   | -$23.7M     | -$23,740,000
            4.5        | €/l | AUTO    |   | €4.50       | €4.50
            452300     | ''  | NUMBER  |   | 452,300     | 452,300
            1250       | ''  | COMPACT | 1 | 1.3k        | 1.3k
            0.0725     | $   | PERCENT | 1 | 7.3%        | 7.3%
            1.234e300  | ''  | AUTO    |   | 1.23E+300   | 1.23E+300
            """)
    void showsANumberAsItsNodeAsks(
            double number, String unit, NumberStyle style, Long decimals, String onCard, String inTable) {
        Node node = Models.number("A", 0)
                .with(Field.UNIT, unit)
                .with(Field.FORMAT, style)
                .with(Field.DECIMALS, Optional.ofNullable(decimals));
        NumberDisplay display = new NumberDisplay(Locale.UK);

        assertThat(display.brief(new NumberValue(number), node)).isEqualTo(onCard);
        assertThat(display.full(new NumberValue(number), node)).isEqualTo(inTable);
    }

    @Test
    void usesTheMarksOfTheLocale() {
        NumberDisplay display = new NumberDisplay(Locale.GERMANY);
        Node node = Models.number("A", 0).with(Field.DECIMALS, Optional.of(1L));

        assertThat(display.full(new NumberValue(1234567.25), node)).isEqualTo("1.234.567,3");
        assertThat(display.exact(0.0725, NumberStyle.PERCENT)).isEqualTo("7,25%");
    }
}
