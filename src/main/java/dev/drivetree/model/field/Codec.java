package dev.drivetree.model.field;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.model.ModelException;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * How a field's value is read from JSON, written to it and checked.
 *
 * @param check refuses a bad value with a {@link ModelException}, or gives the form in which it is kept
 */
public record Codec<V>(Function<JsonNode, V> read, Function<V, JsonNode> write, UnaryOperator<V> check) {
    Codec(Function<JsonNode, V> read, Function<V, JsonNode> write) {
        this(read, write, UnaryOperator.identity());
    }
}
