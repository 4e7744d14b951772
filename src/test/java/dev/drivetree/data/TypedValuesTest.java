package dev.drivetree.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedValuesTest {
    private static final String[] PIECES =
            "0|1|12|31|2027|999999999999|.|,|-|+|:|/| |e|j|%|(|)|$|d|h|T|P|Z|Jan|pm|true|:30|e308".split("\\|", -1);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            BOOL      | True                            | true
            BOOL      | 0                               | false
            INTEGER   | -1,234,567                      | -1234567
            INTEGER   | 3.0                             | 3
            INTEGER   | 9223372036854775807             | 9223372036854775807
            INTEGER   | 12,34,567                       | 1234567
            FLOAT     | 12.3%                           | 0.123
            FLOAT     | 1'234.5                         | 1234.5
            FLOAT     | ($1,200.50)                     | -1200.5
            FLOAT     | −2.5e-3                         | -0.0025
            FLOAT     | 7.25-                           | -7.25
            FLOAT     | CHF 12.50                       | 12.5
            FLOAT     | $ -                             | 0
            FLOAT     | .5                              | 0.5
            FLOAT     | １.５                            | 1.5
            FLOAT     | 0.30000000000000004             | 0.30000000000000004
            DATETIME  | 1970-01-01T00:00:00.000000      | 1970-01-01
            DATETIME  | 2027-01-31 08:30:00.000001      | 2027-01-31T08:30:00.000001
            DATETIME  | 2027/1/31 8:30 PM               | 2027-01-31T20:30:00
            DATETIME  | 1/31/27 12:05 a.m.              | 2027-01-31T00:05:00
            DATETIME  | 03.04.2027                      | 2027-04-03
            DATETIME  | 31-Jan-99                       | 1999-01-31
            DATETIME  | March 3rd, 2027                 | 2027-03-03
            DATETIME  | 3. März 2027                    | 2027-03-03
            DATETIME  | 1er août 2027                   | 2027-08-01
            DATETIME  | 5 de enero de 2027              | 2027-01-05
            DATETIME  | Sept 2027                       | 2027-09-01
            DATETIME  | Feb-27                          | 2027-02-01
            DATETIME  | 2027-02                         | 2027-02-01
            DATETIME  | 20270131T083000Z                | 2027-01-31T08:30:00
            DATETIME  | Sun, 31 Jan 2027 08:30:00 +0100 | 2027-01-31T08:30:00
            TIMEDELTA | 2 days 2 h 44 seconds           | 50:00:44
            TIMEDELTA | 44.333 seconds                  | 0:00:44.333
            TIMEDELTA | -1:30                           | -1:30:00
            TIMEDELTA | -1 day, 22:00:00                | -2:00:00
            TIMEDELTA | P1DT90M                         | 25:30:00
            COMPLEX   | 1.1 + 2j                        | 1.1+2j
            COMPLEX   | (1e3-0.50j)                     | 1000-0.5j
            COMPLEX   | -2j                             | 0-2j
            COMPLEX   | 3                               | 3+0j
            """)
    void readsTheUsualSpellings(ColumnType type, String text, String canonical) {
        assertThat(textOf(TypedValues.parse(text, type), type)).isEqualTo(canonical);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BOOL      | 2
            INTEGER   | 1.5
            INTEGER   | -9223372036854775808
            FLOAT     | 1,5
            FLOAT     | 1,23,4
            FLOAT     | (5
            FLOAT     | --5
            FLOAT     | 1e999
            FLOAT     | NaN
            DATETIME  | 2027-02-29
            DATETIME  | 03/04/2027
            DATETIME  | 2027-01-31 25:00
            DATETIME  | 1.2.10
            TIMEDELTA | 5
            TIMEDELTA | 3 months
            TIMEDELTA | 999999999999 days
            COMPLEX   | 1 2j
            """)
    void refusesWithTheTextAndAnExample(ColumnType type, String text) {
        assertThatThrownBy(() -> TypedValues.parse(text, type))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("“" + text + "”")
                .hasMessageMatching(".*(such as|as in) .*");
    }

    @Test
    void datesHaveTimesOnlyWhereTheirColumnDoes() {
        DataColumn column = DataColumn.ofWholes("at", ColumnType.DATETIME, 0, DataColumn.EMPTY, Micros.PER_SECOND);

        assertThat(TypedValues.texts(column).apply(0)).isEqualTo("1970-01-01T00:00:00");
        assertThat(TypedValues.texts(column).apply(1)).isEmpty();
    }

    @Property(seed = "4", tries = 3_000)
    void anyTextIsRefusedOrReadsBackExactly(@ForAll long seed, @ForAll ColumnType type) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        random.ints(1 + random.nextInt(7), 0, PIECES.length).forEach(piece -> text.append(PIECES[piece]));
        Object value;
        try {
            value = TypedValues.parse(text.toString(), type);
        } catch (DataException refusal) {
            assertThat(refusal).hasMessageStartingWith("“");
            return;
        }
        assertThat(TypedValues.parse(textOf(value, type), type)).isEqualTo(value);
    }

    @Property(seed = "4", tries = 1_000)
    void everyDoubleReadsBackExactly(@ForAll long seed) {
        Random random = new Random(seed);
        double number = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);

        assertThat(TypedValues.parse(textOf(number, ColumnType.FLOAT), ColumnType.FLOAT))
                .isEqualTo(number);
    }

    private static String textOf(Object value, ColumnType type) {
        DataColumn column = switch (type.storage()) {
            case WHOLE -> DataColumn.ofWholes("x", type, (Long) value);
            case REAL -> DataColumn.ofReals("x", (Double) value);
            case TEXT -> DataColumn.ofTexts("x", (String) value);
        };
        return TypedValues.texts(column).apply(0);
    }
}
