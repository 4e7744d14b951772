package dev.drivetree.ui.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.model.ModelException;
import java.time.LocalDate;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedDateTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-10-01       | en-US | 2026-10-01
            2026/10/1        | de-DE | 2026-10-01
            1 Oct 2026       | en-US | 2026-10-01
            1st october 2026 | en-GB | 2026-10-01
            01-Oct-26        | en-GB | 2026-10-01
            Sept 30, 2026    | en-GB | 2026-09-30
            Oct 2026         | en-GB | 2026-10-01
            1. Okt. 2026     | de-DE | 2026-10-01
            1/10/2026        | en-GB | 2026-10-01
            1/10/2026        | en-US | 2026-01-10
            1.10.45          | de-DE | 2045-10-01
            26/10/01         | ja-JP | 2026-10-01
            """)
    void readsADate(String text, String language, LocalDate expected) {
        assertThat(TypedDate.parse(text, Locale.forLanguageTag(language))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''          | en-GB | A date is needed
            soon        | en-GB | is not a date
            2026        | en-GB | is not a date
            1/10        | en-GB | is not a date
            1/10/202    | en-GB | is not a date
            1 Jui 2026  | fr-FR | is not a date
            1/10/2026   | ja-JP | is not a date
            31/10/2026  | en-US | there is no month 31
            29 Feb 2027 | en-GB | February 2027 has no day 29
            1899-12-31  | en-GB | too early
            """)
    void saysWhyItCannot(String text, String language, String reason) {
        assertThatThrownBy(() -> TypedDate.parse(text, Locale.forLanguageTag(language)))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.234.567", "1.10.26", "5m 2026", "1 000", "12"})
    void aNumberOrAShortYearIsNotTakenForADate(String text) {
        assertThat(TypedDate.looksLikeOne(text, Locale.GERMANY)).isFalse();
    }
}
