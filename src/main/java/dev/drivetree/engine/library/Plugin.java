package dev.drivetree.engine.library;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import java.util.List;
import java.util.regex.Pattern;

/** A calculator plugin: the names that it adds, and its part of the function tree. */
public record Plugin(String file, List<String> names, List<Entry> entries) {
    private static final Pattern WORD = Pattern.compile("(?U)\\w+");

    public record Entry(String group, String label, String insert, String tooltip) {}

    /** Whether one of the node's calculations mentions one of its names. */
    public boolean isUsedBy(Node node) {
        return node.get(Field.CALCULATIONS).stream()
                .flatMap(calculation -> WORD.matcher(calculation.expression()).results())
                .anyMatch(word -> names.contains(word.group()));
    }

    static Plugin read(JsonNode json) {
        return new Plugin(
                json.path("file").asText(),
                Library.texts(json.path("names")),
                json.path("entries")
                        .valueStream()
                        .map(entry -> new Entry(
                                entry.path("group").asText(),
                                entry.path("label").asText(),
                                entry.path("insert").asText(),
                                entry.path("tooltip").asText()))
                        .toList());
    }
}
