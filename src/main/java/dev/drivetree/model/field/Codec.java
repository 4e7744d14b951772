package dev.drivetree.model.field;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * How a field's value is read from JSON, written to it, checked and shown.
 *
 * @param check refuses a bad value with a {@link dev.drivetree.model.ModelException}, or gives the form in which it is kept
 */
public record Codec<V>(
        Function<JsonNode, V> read, Function<V, JsonNode> write, UnaryOperator<V> check, Function<V, String> show) {
    Codec(Function<JsonNode, V> read, Function<V, JsonNode> write) {
        this(read, write, UnaryOperator.identity());
    }

    public Codec(Function<JsonNode, V> read, Function<V, JsonNode> write, UnaryOperator<V> check) {
        this(read, write, check, write.andThen(Codec::withoutPunctuation));
    }

    Codec<V> shownAs(Function<V, String> words) {
        return new Codec<>(read, write, check, words);
    }

    private static String withoutPunctuation(JsonNode json) {
        if (json.isArray()) {
            return json.valueStream()
                    .map(item -> item.isNull() ? "blank" : withoutPunctuation(item))
                    .collect(Collectors.joining(", "));
        }
        if (json.isObject()) {
            return json.propertyStream()
                    .map(entry -> entry.getKey() + " " + withoutPunctuation(entry.getValue()))
                    .collect(Collectors.joining(", "));
        }
        return json.isNull() ? "" : json.asText();
    }
}
