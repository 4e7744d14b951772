package dev.drivetree.model.edit;

import static dev.drivetree.testing.Models.edited;
import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.quoted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SumFormatsTest {
    private final Model model = quoted("""
            {'format': 1, 'timeline': {'start': '2027-01-01', 'periods': 1}, 'nodes': [
              {'name': 'Rent', 'kind': 'number', 'value': 1, 'unit': '$', 'format': 'compact'},
              {'name': 'Wages', 'kind': 'number', 'value': 1, 'unit': '$', 'format': 'compact'},
              {'name': 'Flour', 'kind': 'number', 'value': 1, 'unit': 't'},
              {'name': 'Plain', 'kind': 'number', 'value': 1},
              {'name': 'Opens', 'kind': 'number', 'value': 1, 'format': 'date'},
              {'name': 'Total', 'kind': 'formula', 'formula': ''},
              {'name': 'Euros', 'kind': 'formula', 'formula': '', 'unit': '€'}]}
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Total | [Rent] + [Wages]            | $  | COMPACT
            Total | -[Rent] - ([Wages] + 5)     | $  | COMPACT
            Total | sum([Rent], [Wages])        | $  | COMPACT
            Total | prior([Total], 0) + [Rent]  | $  | COMPACT
            Total | [Flour] * [Plain] + [Rent]  | $  | COMPACT
            Total | [Plain] - [Rent]            | $  | AUTO
            Total | [Rent] + [Flour]            | '' | AUTO
            Total | ([Rent] + [Wages]) / [Rent] | '' | AUTO
            Total | [Rent] + [Wages] > 5        | '' | AUTO
            Total | [Opens] - [Opens]           | '' | AUTO
            Total | [Rent] +                    | '' | AUTO
            Euros | [Rent] + [Wages]            | €  | COMPACT
            """)
    void aSumTakesWhatItsTermsAgreeOn(String name, String formula, String unit, NumberStyle format) {
        Node node = named(
                edited(model, SumFormats.of(model, named(model, name), formula).toArray(Edit[]::new)), name);

        assertThat(node.get(Field.UNIT)).isEqualTo(unit);
        assertThat(node.get(Field.FORMAT)).isEqualTo(format);
    }
}
