package dev.drivetree.model.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.field.Codecs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;

/** Strict reading of JSON values: nothing is coerced or dropped, and a refusal knows its place. */
public final class Json {
    public static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private static final int LONGEST_QUOTE = 60;

    private Json() {}

    /** A refusal, with the path of keys and indexes that leads to the value. */
    public static final class Misfit extends ModelException {
        private static final long serialVersionUID = 1L;

        private final transient List<Object> path = new ArrayList<>();

        Misfit(String message) {
            super(message);
        }

        public List<Object> path() {
            return List.copyOf(path);
        }
    }

    /** Runs a read, and adds a step to the path of any refusal. */
    public static <T> T at(Object step, Supplier<T> read) {
        try {
            return read.get();
        } catch (ModelException refusal) {
            throw placed(step, refusal);
        }
    }

    private static Misfit placed(Object step, ModelException refusal) {
        Misfit misfit = refusal instanceof Misfit known ? known : new Misfit(String.valueOf(refusal.getMessage()));
        misfit.path.add(0, step);
        return misfit;
    }

    public static <T> T required(JsonNode object, String key, Function<JsonNode, T> read) {
        if (!object.hasNonNull(key)) {
            throw new ModelException(
                    "The field \"" + key + "\" " + (object.has(key) ? "cannot be null." : "is missing."));
        }
        return at(key, () -> read.apply(object.get(key)));
    }

    public static <T> T optional(JsonNode object, String key, Function<JsonNode, T> read, T otherwise) {
        return object.hasNonNull(key) ? required(object, key, read) : otherwise;
    }

    public static JsonNode object(JsonNode json) {
        expect(json.isObject(), "an object in { }", json);
        return json;
    }

    public static JsonNode object(JsonNode json, Collection<String> knownKeys) {
        object(json).fieldNames().forEachRemaining(key -> {
            if (!knownKeys.contains(key)) {
                throw placed(key, unknown("field", key, knownKeys));
            }
        });
        return json;
    }

    public static <T> List<T> list(JsonNode json, Function<JsonNode, T> readItem) {
        expect(json.isArray(), "a list in [ ]", json);
        List<T> items = new ArrayList<>(json.size());
        for (JsonNode item : json) {
            items.add(at(items.size(), () -> readItem.apply(item)));
        }
        return items;
    }

    public static String text(JsonNode json) {
        expect(json.isTextual(), "text in quotes", json);
        return json.textValue();
    }

    /** Text, or a number or a switch as it is written. */
    public static String spelling(JsonNode json) {
        return json.isNumber() || json.isBoolean() ? json.asText() : text(json);
    }

    public static double number(JsonNode json) {
        expect(json.isNumber(), "a number", json);
        return Codecs.finite(json.doubleValue());
    }

    /** A number too large for a long reads as the largest, so that the limit it passes is what gets reported. */
    public static long wholeNumber(JsonNode json) {
        expect(json.isNumber() && json.doubleValue() == Math.rint(json.doubleValue()), "a whole number", json);
        return json.isLong() ? json.longValue() : (long) json.doubleValue();
    }

    public static boolean flag(JsonNode json) {
        expect(json.isBoolean(), "true or false", json);
        return json.booleanValue();
    }

    public static <E extends Enum<E>> E choice(JsonNode json, Class<E> type) {
        E[] constants = type.getEnumConstants();
        List<String> words = Arrays.stream(constants).map(Json::word).toList();
        int index = words.indexOf(Names.key(text(json)));
        if (index < 0) {
            throw unknown("choice", json.textValue(), words);
        }
        return constants[index];
    }

    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Whole numbers are written without ".0". */
    public static JsonNode of(double number) {
        return isWhole(number) ? NODES.numberNode((long) number) : NODES.numberNode(number);
    }

    public static boolean isWhole(double number) {
        return number == Math.rint(number) && Math.abs(number) < 1e15;
    }

    public static ModelException unknown(String what, String word, Collection<String> known) {
        String hint = Spelling.closest(word, known)
                .map(near -> "Did you mean \"" + near + "\"?")
                .orElseGet(() -> known.isEmpty() ? "There are none." : "Use one of: " + String.join(", ", known) + ".");
        return new ModelException("There is no " + what + " \"" + shortened(word) + "\". " + hint);
    }

    public static void expect(boolean fits, String wanted, JsonNode found) {
        if (!fits) {
            String seen = found.isArray() ? "a list" : found.isObject() ? "an object" : shortened(found.toString());
            throw new ModelException("Expected " + wanted + ", but found " + seen + ".");
        }
    }

    public static String shortened(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_QUOTE;
        return fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
    }
}
