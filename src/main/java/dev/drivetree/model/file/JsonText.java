package dev.drivetree.model.file;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.core.util.Separators.Spacing;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** JSON as people write it: refusals give the line, the path and the cause in plain words. */
public final class JsonText {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    private static final ObjectWriter ONE_LINE =
            MAPPER.writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Spacing.AFTER)
                            .withObjectEntrySpacing(Spacing.AFTER)
                            .withArrayValueSpacing(Spacing.AFTER)
                            .withObjectEmptySeparator("")
                            .withArrayEmptySeparator(""))
                    .withObjectIndenter(null)
                    .withArrayIndenter(null));

    private JsonText() {}

    /** @param bytes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark */
    public static <T> T read(byte[] bytes, Function<JsonNode, T> reader) {
        JsonNode root = parse(bytes);
        try {
            return reader.apply(root);
        } catch (Json.Misfit misfit) {
            throw new ModelException(place(bytes, root, misfit.path()) + ": " + misfit.getMessage());
        }
    }

    public static String onOneLine(JsonNode json) {
        try {
            return ONE_LINE.writeValueAsString(json);
        } catch (JsonProcessingException cannotHappenInMemory) {
            throw new UncheckedIOException(cannotHappenInMemory);
        }
    }

    private static JsonNode parse(byte[] bytes) {
        try (JsonParser parser = MAPPER.createParser(bytes)) {
            JsonNode root = MAPPER.readTree(parser);
            if (root == null) {
                throw new ModelException("It is empty.");
            }
            if (parser.nextToken() != null) {
                throw new ModelException(at(parser.currentTokenLocation()) + "There is more after the JSON's end.");
            }
            return root;
        } catch (JsonProcessingException malformed) {
            throw new ModelException(at(malformed.getLocation()) + cause(malformed));
        } catch (IOException undecodable) {
            throw new ModelException("It is not JSON text in UTF-8 or UTF-16.");
        }
    }

    private static String at(@Nullable JsonLocation location) {
        return location == null ? "" : "Line " + location.getLineNr() + ", column " + location.getColumnNr() + ": ";
    }

    private static String cause(JsonProcessingException malformed) {
        String message = String.valueOf(malformed.getOriginalMessage());
        if (malformed instanceof JsonEOFException || message.contains("end-of-input")) {
            return "The JSON stops before its end. Was it cut short?";
        }
        if (message.contains("UTF-8")) {
            return "This is not valid UTF-8. Save the file with the UTF-8 encoding.";
        }
        // Jackson's messages go on to name its own settings and classes, which mean nothing to a reader.
        String plain =
                message.replaceAll("(?s)(: enable `|, from `| \\(not recognized as| \\(for | \\(start marker).*", "");
        return malformed instanceof StreamConstraintsException
                ? "The JSON is past a limit: " + plain + ")."
                : "This is not valid JSON. " + plain + ".";
    }

    private static String place(byte[] bytes, JsonNode root, List<Object> path) {
        StringBuilder place = new StringBuilder();
        JsonPointer pointer = JsonPointer.empty();
        for (Object step : path) {
            if (step instanceof Integer index) {
                pointer = pointer.appendIndex(index);
                JsonNode name = root.at(pointer).path("name");
                place.append('[').append(index).append(']');
                place.append(name.isTextual() ? " (" + Json.shortened(name.textValue()) + ")" : "");
            } else {
                pointer = pointer.appendProperty(step.toString());
                place.append(place.isEmpty() ? "" : ", ").append(Json.shortened(step.toString()));
            }
        }
        return "Line " + lineOf(bytes, pointer) + ", " + place;
    }

    /** The tree does not keep lines, so a refused file is read once more, up to the place. */
    private static int lineOf(byte[] bytes, JsonPointer pointer) {
        try (JsonParser parser = MAPPER.createParser(bytes)) {
            while (parser.nextToken() != null) {
                if (parser.getParsingContext().pathAsPointer().equals(pointer)) {
                    return parser.currentTokenLocation().getLineNr();
                }
            }
            return 1;
        } catch (IOException cannotHappenOnSecondReading) {
            throw new UncheckedIOException(cannotHappenOnSecondReading);
        }
    }
}
