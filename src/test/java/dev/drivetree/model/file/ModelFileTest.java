package dev.drivetree.model.file;

import static dev.drivetree.testing.Models.fromFile;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.testing.RandomEdits;
import java.nio.charset.Charset;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.io.input.NullInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
    private static final String EVERY_FIELD = """
            {
              "format": 1,
              "name": "Café",
              "description": "Two\\nlines",
              "timeline": {"start": "2027-01-31T06:30:00", "step": "week", "periods": 3},
              "pages": [
                {"name": "Costs", "parent": "All"},
                {"name": "All"}
              ],
              "nodes": [
                {"name": "Price", "kind": "number", "value": 4.5, "slider": {"min": 0, "max": 9, "step": 0.5}, "unit": "$"},
                {"name": "Open", "kind": "series", "values": [0, null, 1], "fill": "forward", "page": "All", "x": -8, "y": 0.5},
                {"name": "Sum", "kind": "formula", "formula": "sum( +", "inputs": ["Open"], "format": "percent", "decimals": 0},
                {"name": "Old", "kind": "prior", "of": "Gone", "initial": "Price", "rollUp": "last", "description": "x", "publish": true}
              ],
              "notes": [
                {"text": "Check this", "page": "All", "x": 1, "y": 2}
              ]
            }
            """;

    @Test
    void writesBackWhatItReads() {
        assertThat(ModelFile.write(fromFile(EVERY_FIELD))).isEqualTo(EVERY_FIELD);
    }

    @Test
    void takesAChoiceInAnyCase() {
        assertThat(fromFile(EVERY_FIELD.replace("\"series\"", "\" Series\""))).isEqualTo(fromFile(EVERY_FIELD));
    }

    @Test
    void needsOnlyTheFormat() {
        Model model = fromFile("{\"format\": 1}");

        assertThat(model.name()).isEqualTo("test");
        assertThat(model.timeline()).isEqualTo(Timeline.DEFAULT);
        assertThat(model.nodes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAFileAsWindowsSavesIt(String encoding) {
        byte[] bytes = ("\uFEFF" + EVERY_FIELD.replace("\n", "\r\n")).getBytes(Charset.forName(encoding));

        assertThat(ModelFile.read(bytes, "a.json")).isEqualTo(fromFile(EVERY_FIELD));
    }

    @Test
    void saysWhenTheEncodingIsACodePage() {
        assertThatThrownBy(() -> ModelFile.read(EVERY_FIELD.getBytes(ISO_8859_1), "a.json"))
                .hasMessageContainingAll("Line 3", "UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "format": 1,        | "format": 2, "new": 0,  | Line 2, format: The file has format 2, which is newer
            "format": 1,        | ``                      | The field "format" is missing
            "notes"             | "memos"                 | Line 16, memos: There is no field "memos"
            "value": 4.5        | "vaule": 4.5            | Line 11, nodes[0] (Price), vaule: There is no field "vaule". Did you mean "value"?
            "value": 4.5,       | ``                      | Line 11, nodes[0] (Price): The field "value" is missing
            "value": 4.5        | "value": "4.5"          | value: Expected a number, but found "4.5"
            "value": 4.5        | "value": 1e999          | too large
            "value": 4.5        | "value": NaN            | Line 11, column
            "value": 4.5        | "value": 4, "value": 5  | Duplicate field 'value'
            "value": 4.5        | "value": 4, "of": "Sum" | There is no field "of"
            "kind": "number"    | "knd": "number"         | Did you mean "kind"?
            "kind": "number"    | "kind": "constant"      | Use one of: number, series, formula, prior
            "name": "Sum"       | "name": " price"        | Line 13, nodes[2] ( price): The name price is already used by [Price]
            [0, null, 1]        | [0, true]               | Line 12, nodes[1] (Open), values[1]: Expected a number
            "forward"           | "froward"               | Did you mean "forward"?
            "max": 9            | "max": 0                | minimum must be below its maximum
            "periods": 3        | "periods": 2.5          | Line 5, timeline, periods: Expected a whole number
            "periods": 3        | "periods": 0            | at least one period
            "periods": 3        | "periods": 100001       | The limit is 100,000 periods
            "periods": 3        | "periods": 1e30         | The limit is 100,000 periods
            2027-01-31T06:30:00 | 2027-02-30              | "2027-02-30" is not a date
            "parent": "All"     | "parent": "Costs"       | cannot be inside itself
            "page": "All", "x": 1 | "page": "Al", "x": 1  | There is no page "Al". Did you mean "All"?
            "y": 2}             | "y": 2},                | Line 18, column 3: This is not valid JSON
            """)
    void refusesAFaultWithItsPlaceAndCause(String good, String bad, String message) {
        assertThat(EVERY_FIELD).contains(good);

        assertThatThrownBy(() -> fromFile(EVERY_FIELD.replace(good, bad)))
                .isInstanceOf(ModelException.class)
                .hasMessageStartingWith("Cannot open test.model.json. ")
                .hasMessageContaining(message);
    }

    @Test
    void refusesWhatIsNoModelAtAll() {
        assertThatThrownBy(() -> fromFile(" ")).hasMessageContaining("empty");
        assertThatThrownBy(() -> fromFile("[1]")).hasMessageContaining("Expected an object");
        assertThatThrownBy(() -> fromFile(EVERY_FIELD.substring(0, 200))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> fromFile(EVERY_FIELD + "{}")).hasMessageContaining("more after");
        assertThatThrownBy(() -> fromFile("[".repeat(100_000))).hasMessageContaining("past a limit");
    }

    @Test
    void refusesAFilePastALimitBeforeReadingItsParts() {
        assertThatThrownBy(() -> fromFile(withEmptyItems("nodes", Limits.NODES + 1, 1)))
                .hasMessageContaining("limit is 200,000 nodes");
        assertThatThrownBy(() -> fromFile(withEmptyItems("nodes", 10_001, 10_000)))
                .hasMessageContaining("100,000,000 nodes times periods");
        assertThatThrownBy(() -> fromFile(withEmptyItems("pages", Limits.PAGES + 1, 1)))
                .hasMessageContaining("limit is 1,000 pages");
        assertThatThrownBy(() -> ModelFile.read(new NullInputStream(Limits.FILE_BYTES + 1L), "big.json"))
                .hasMessageContaining("256 MB");
    }

    @Property(seed = "8", tries = 300)
    void aDamagedFileIsReadOrRefusedInWords(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = ModelFile.write(new RandomEdits(seed).model(15)).getBytes(UTF_8);
        String replacements = "0-e.\",:[]{}\\xn \0";
        bytes[random.nextInt(bytes.length)] = (byte) replacements.charAt(random.nextInt(replacements.length()));

        assertThat(catchThrowable(() -> ModelFile.read(bytes, "a.json")))
                .satisfiesAnyOf(
                        failure -> assertThat(failure).isNull(),
                        failure -> assertThat(failure).isInstanceOf(ModelException.class));
    }

    private static String withEmptyItems(String key, int count, int periods) {
        return "{\"format\": 1, \"timeline\": {\"periods\": %d}, \"%s\": [{}%s]}"
                .formatted(periods, key, ",{}".repeat(count - 1));
    }
}
