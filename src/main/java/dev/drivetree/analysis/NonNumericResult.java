package dev.drivetree.analysis;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.drivetree.engine.ResultsJson;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.formula.Span;
import dev.drivetree.model.NamedResult;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/**
 * A result that is no number.
 *
 * @param text an error's message, or the value as a cell shows it
 */
public record NonNumericResult(String text, String json, boolean failed) {
    /** What a table puts before an error's message. */
    public static final String ERROR_MARK = "#ERROR ";

    static final NonNumericResult ANOTHER_ERROR =
            new NonNumericResult("Another error.", "{\"error\":\"value\",\"message\":\"Another error.\"}", true);

    private static final JsonFactory FACTORY = new JsonFactory();
    private static final NumberDisplay DISPLAY = new NumberDisplay(Locale.ROOT);

    public static NonNumericResult of(Value value, NamedResult result) {
        StringWriter json = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(json)) {
            ResultsJson.write(value, out);
        } catch (IOException notInMemory) {
            throw new UncheckedIOException(notInMemory);
        }
        return value instanceof ErrorValue error
                ? new NonNumericResult(error.message(), json.toString(), true)
                : new NonNumericResult(DISPLAY.full(value, result.node()), json.toString(), false);
    }

    /** The value where it is a number or an error, and otherwise the error of not being one. */
    public static Value numberOrError(Value value, NamedResult result) {
        return value instanceof NumberValue || value instanceof ErrorValue
                ? value
                : new ErrorValue(
                        ErrorKind.TYPE,
                        "it is " + value.describe()
                                + ", and an analysis needs a number. Choose a node that takes one from it.",
                        new ErrorValue.Origin(result.node().id(), result.name()),
                        Span.NONE);
    }

    static NonNumericResult read(ByteBuffer in) {
        return new NonNumericResult(readText(in), readText(in), in.get() != 0);
    }

    void write(DataOutputStream out) throws IOException {
        for (String part : List.of(text, json)) {
            byte[] bytes = part.getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
        out.writeBoolean(failed);
    }

    private static String readText(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
