package dev.drivetree.ui.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.model.ModelException;
import dev.drivetree.model.field.NumberStyle;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedNumberTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            en | 3,000        | 3000
            en | 1,234,567.5  | 1234567.5
            en | 12,34,567    | 1234567
            en | .5           | 0.5
            en | 5k           | 5000
            en | -1.1 M       | -1100000
            en | 2bn          | 2e9
            en | 1.1%         | 0.011
            en | $4.50        | 4.5
            en | -$4.50       | -4.5
            en | $ (1,200.00) | -1200
            en | (200)        | -200
            en | (5%)         | -0.05
            en | −7           | -7
            en | 1.5E+3       | 1500
            en | $ -          | 0
            en | 1’000        | 1000
            de | 3.000        | 3000
            de | 1.234,5 €    | 1234.5
            de | 3,000        | 3
            fr | 1\u202f234,5 | 1234.5
            fr | 12 %         | 0.12
            """)
    void readsANumberAsPeopleTypeIt(String language, String text, double expected) {
        assertThat(TypedNumber.parse(text, Locale.forLanguageTag(language)).value())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | ''
            en | 12abc
            en | 3,5
            en | 0,125
            en | 1,23
            en | 1.2.3
            en | 1 2
            en | (5
            en | -(5)
            en | --5
            en | $5€
            en | 5k%
            en | .
            en | NaN
            en | 1e999
            de | 1.5
            de | 1,234.5
            """)
    void refusesTheRestWhole(String language, String text) {
        assertThatThrownBy(() -> TypedNumber.parse(text, Locale.forLanguageTag(language)))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(text);
    }

    @ParameterizedTest
    @CsvSource({"7, 0.07", "7%, 0.07", "1.1, 0.011"})
    void aBareNumberIsAPerCentWherePerCentsAreShown(String text, double expected) {
        assertThat(TypedNumber.parse(text, Locale.UK, NumberStyle.PERCENT).value())
                .isEqualTo(expected);
    }
}
