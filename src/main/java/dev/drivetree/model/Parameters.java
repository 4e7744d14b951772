package dev.drivetree.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The settings of a library node, by key. They are kept whether or not its library is there to judge them. */
final class Parameters {
    static final Codec<Map<String, JsonNode>> CODEC = new Codec<>(
            json -> Json.object(json)
                    .propertyStream()
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
            settings -> Json.NODES.objectNode().setAll(settings),
            Parameters::checked);

    private static final int MOST = 200;

    private Parameters() {}

    private static Map<String, JsonNode> checked(Map<String, JsonNode> settings) {
        Limits.require(settings.size(), MOST, "parameters");
        Map<String, JsonNode> kept = new TreeMap<>();
        settings.forEach((key, value) -> kept.put(
                Field.NAME.check(key),
                Json.at(
                        key,
                        () -> value.isArray()
                                ? Json.NODES.arrayNode().addAll(Codecs.few(Json.list(value, Parameters::single)))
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
