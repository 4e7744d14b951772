package dev.drivetree.engine.library;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import java.util.List;

/**
 * One setting of a library's node.
 *
 * @param choices all that it may be, or empty for anything
 * @param several whether a list may hold more than one of its choices
 * @param columns whether the form offers the names of the input's columns
 */
public record NodeParameter(
        String key,
        Kind kind,
        String label,
        String description,
        JsonNode fallback,
        List<String> choices,
        boolean several,
        boolean columns) {

    public enum Kind {
        STRING,
        INTEGER,
        FLOAT,
        BOOLEAN,
        LIST
    }

    /** @throws ModelException where the value does not suit it */
    public void check(JsonNode value) {
        switch (kind) {
            case STRING -> requireChoice(Json.text(value));
            case INTEGER -> Json.wholeNumber(value);
            case FLOAT -> Json.number(value);
            case BOOLEAN -> Json.flag(value);
            case LIST -> {
                List<String> items = items(value);
                items.forEach(this::requireChoice);
                if (!choices.isEmpty() && !several && items.size() > 1) {
                    throw new ModelException("Choose only one.");
                }
            }
        }
    }

    public boolean accepts(JsonNode value) {
        try {
            check(value);
            return true;
        } catch (ModelException unfit) {
            return false;
        }
    }

    /** A single value counts as a list of one. */
    public static List<String> items(JsonNode value) {
        return value.isArray() ? Library.texts(value) : List.of(value.asText());
    }

    private void requireChoice(String text) {
        if (!choices.isEmpty() && !choices.contains(text)) {
            throw Json.unknown("choice", text, choices);
        }
    }

    static NodeParameter read(JsonNode json) {
        return new NodeParameter(
                json.path("key").asText(),
                Json.choice(json.path("kind"), Kind.class),
                json.path("label").asText(),
                json.path("description").asText(),
                json.path("value"),
                Library.texts(json.path("choices")),
                json.path("several").asBoolean(),
                json.path("columns").asBoolean());
    }
}
