package dev.drivetree.model.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.model.Limits;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One column of a calculator node.
 *
 * @param enabled whether it is in the output; others can use it either way
 */
public record Calculation(String name, String expression, boolean enabled, Map<String, String> attributes) {
    private static final int MOST = 200;
    private static final int MOST_ATTRIBUTES = 50;

    public Calculation {
        name = Field.NAME.check(name);
        expression = Field.TEXT.check(expression);
        if (name.equals(".")) {
            throw new ModelException("A column cannot be called “.”.");
        }
        Limits.require(attributes.size(), MOST_ATTRIBUTES, "attributes");
        Map<String, String> checked = new TreeMap<>();
        attributes.forEach((key, value) -> checked.put(Field.NAME.check(key), Field.TEXT.check(value)));
        attributes = Collections.unmodifiableMap(checked);
    }

    public Calculation withName(String other) {
        return new Calculation(other, expression, enabled, attributes);
    }

    public Calculation withExpression(String other) {
        return new Calculation(name, other, enabled, attributes);
    }

    public Calculation withEnabled(boolean other) {
        return new Calculation(name, expression, other, attributes);
    }

    public Calculation withAttributes(Map<String, String> others) {
        return new Calculation(name, expression, enabled, others);
    }

    /** Rewrites res['old'] and no other character. */
    public Calculation following(String oldName, String newName) {
        Matcher use = Pattern.compile("(\\bres\\s*\\[\\s*)(?:(['\"])" + Pattern.quote(oldName) + "\\2|"
                        + Pattern.quote(literal(oldName)) + ")")
                .matcher(expression);
        return withExpression(use.replaceAll(found -> Matcher.quoteReplacement(found.group(1) + literal(newName))));
    }

    /** A column's name as Python text. */
    public static String literal(String name) {
        return "'"
                + name.replace("\\", "\\\\")
                        .replace("'", "\\'")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r") + "'";
    }

    public static List<Calculation> checked(List<Calculation> calculations) {
        Limits.require(calculations.size(), MOST, "calculations");
        Set<String> seen = new HashSet<>();
        for (Calculation calculation : calculations) {
            if (!seen.add(calculation.name())) {
                throw new ModelException("Two calculations are called " + calculation.name() + ".");
            }
        }
        return List.copyOf(calculations);
    }

    public static Calculation read(JsonNode json) {
        Json.object(json, List.of("name", "expression", "enabled", "attributes"));
        return new Calculation(
                Json.required(json, "name", Json::text),
                Json.required(json, "expression", Json::text),
                Json.optional(json, "enabled", Json::flag, true),
                Json.optional(json, "attributes", Calculation::readAttributes, Map.of()));
    }

    public JsonNode toJson() {
        ObjectNode json = Json.NODES.objectNode().put("name", name).put("expression", expression);
        if (!enabled) {
            json.put("enabled", false);
        }
        if (!attributes.isEmpty()) {
            attributes.forEach(json.putObject("attributes")::put);
        }
        return json;
    }

    private static Map<String, String> readAttributes(JsonNode json) {
        Map<String, String> attributes = new HashMap<>();
        Json.object(json)
                .fieldNames()
                .forEachRemaining(key -> attributes.put(key, Json.required(json, key, Json::spelling)));
        return attributes;
    }
}
