package dev.drivetree.engine.bind;

import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.model;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.engine.warning.Warnings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedDatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        perioddate() >= 2026-10-01; perioddate() >= date(2026, 10, 1)
        if(perioddate() < 2026/3/9, 1, 0); if(perioddate() < date(2026, 3, 9), 1, 0)
        1/10/2026; date(2026, 10, 1)
        12/31/2026 + 1; date(2026, 12, 31) + 1
        31-12-2026; date(2026, 12, 31)
        perioddate() - 2026-10-01; perioddate() - date(2026, 10, 1)
        perioddate() - 1/10/2026; perioddate() - date(2026, 10, 1)
        2026 - 10 - 01; date(2026, 10, 1)
        perioddate() >= 1/10/26; perioddate() >= date(2026, 10, 1)
        01/10/26; date(2026, 10, 1)
        """)
    void aDateIsStillArithmeticAndIsOfferedItsFunction(String formula, String mended) {
        assertThat(warnings(formula))
                .singleElement()
                .satisfies(warning -> assertThat(
                                formula.substring(0, warning.span().start())
                                        + warning.replacement()
                                        + formula.substring(warning.span().end()))
                        .isEqualTo(mended));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026 - 10 - 1",
                "2026-13-45",
                "1/12/30",
                "1000/12/4",
                "5000-10-1",
                "'2026-10-01'",
                "1 # 2026-10-01"
            })
    void otherArithmeticIsLeftAlone(String formula) {
        assertThat(warnings(formula)).isEmpty();
    }

    @Test
    void bothReadingsAreNamedWhereTheOrderIsOpen() {
        assertThat(warnings("1/10/2026").get(0).message())
                .isEqualTo(
                        "X: 1/10/2026 is arithmetic, not a date. Write date(2026, 10, 1), or date(2026, 1, 10) if the month comes first.");
    }

    private static List<Warning> warnings(String formula) {
        return Warnings.of(Evaluation.of(model(1, formula("X", formula))));
    }
}
