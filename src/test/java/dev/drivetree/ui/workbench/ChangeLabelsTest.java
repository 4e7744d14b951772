package dev.drivetree.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.testing.Models;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangeLabelsTest {
    @ParameterizedTest
    @CsvSource({
        "100, 120, AUTO, ▲ 20%",
        "100, 97.5, AUTO, ▼ 2.5%",
        "100, 100.01, AUTO, ▲ 0.01%",
        "0, 5, AUTO, ▲ $5",
        "-10, 30, AUTO, ▲ $40",
        "0.05, 0.07, PERCENT, ▲ 2 pt",
        "0.3, 0.30000000000000004, AUTO, ''"
    })
    void givesAShareOnlyWhereOneMeansSomething(double baseline, double now, NumberStyle style, String expected) {
        Node node = Models.number("A", 0).with(Field.UNIT, "$").with(Field.FORMAT, style);

        assertThat(ChangeLabels.between(
                        new NumberValue(baseline), new NumberValue(now), node, new NumberDisplay(Locale.US)))
                .isEqualTo(expected);
    }
}
