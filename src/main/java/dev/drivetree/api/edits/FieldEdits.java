package dev.drivetree.api.edits;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.model.Node;
import dev.drivetree.model.Part;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads the "field" and "value" of an op that sets something. */
final class FieldEdits {
    private FieldEdits() {}

    static String name(JsonNode op) {
        return Json.required(op, "field", Json::text);
    }

    static Edit set(Part part, JsonNode op) {
        return set(part, op, part.schema().stream().map(Field::name).toList());
    }

    /** @param known the names that the model file has for this part's fields */
    static Edit set(Part part, JsonNode op, List<String> known) {
        String name = name(op);
        if (!known.contains(name)) {
            throw Json.unknown("field", name, known);
        }
        return set(part, Field.named(name).orElseThrow(), op);
    }

    /** For a field that holds another part's id, which the op gives by name. */
    static Edit setReference(
            Part part, Field<Optional<Long>> field, JsonNode op, Function<String, Optional<Long>> find) {
        return new Edit.SetField<>(
                part.id(), field, isNull(op) ? Optional.empty() : find.apply(Json.required(op, "value", Json::text)));
    }

    /** A value that is left out is more likely a slip, so only an explicit null means the default. */
    static boolean isNull(JsonNode op) {
        return op.path("value").isNull();
    }

    private static <V> Edit set(Part part, Field<V> field, JsonNode op) {
        boolean required = field.equals(Field.NAME)
                || (part instanceof Node node && node.kind().essential().equals(field));
        V value = isNull(op) && !required ? field.fallback() : Json.required(op, "value", field::read);
        return new Edit.SetField<>(part.id(), field, value);
    }
}
