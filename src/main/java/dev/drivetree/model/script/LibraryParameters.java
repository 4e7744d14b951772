package dev.drivetree.model.script;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.model.Limits;
import dev.drivetree.model.field.Codec;
import dev.drivetree.model.field.Codecs;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The settings of a library node, by key. They are kept whether or not its library is there to judge them. */
public final class LibraryParameters {
    public static final Codec<Map<String, JsonNode>> CODEC = new Codec<>(
            json -> Json.object(json)
                    .propertyStream()
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
            settings -> Json.NODES.objectNode().setAll(settings),
            LibraryParameters::checked);

    private static final int MOST = 200;

    private LibraryParameters() {}

    private static Map<String, JsonNode> checked(Map<String, JsonNode> settings) {
        Limits.require(settings.size(), MOST, "parameters");
        Map<String, JsonNode> kept = new TreeMap<>();
        settings.forEach((key, value) -> kept.put(
                Field.NAME.check(key),
                Json.at(
                        key,
                        () -> value.isArray()
                                ? Json.NODES.arrayNode().addAll(Codecs.few(Json.list(value, LibraryParameters::single)))
                                : single(value))));
        return Collections.unmodifiableMap(kept);
    }

    /** In one spelling, so that it is still equal when it comes back from the database. */
    private static JsonNode single(JsonNode value) {
        Json.expect(value.isNumber() || value.isTextual() || value.isBoolean(), "a number, text, true or false", value);
        if (value.isTextual()) {
            return Json.NODES.textNode(Field.TEXT.check(value.textValue()));
        }
        return value.isNumber() ? Json.of(Json.number(value)) : value;
    }
}
