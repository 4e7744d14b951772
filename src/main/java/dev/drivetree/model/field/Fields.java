package dev.drivetree.model.field;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.model.json.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values of a part's fields. Only those that differ from their default are held. */
public final class Fields {
    public static final Fields NONE = new Fields(Map.of());

    private final Map<Field<?>, Object> values;

    private Fields(Map<Field<?>, Object> values) {
        this.values = values;
    }

    public static Fields named(String name) {
        return NONE.with(Field.NAME, name);
    }

    /** Reads those of the given fields that the object has. */
    public static Fields read(JsonNode object, List<Field<?>> fields) {
        Map<Field<?>, Object> values = new HashMap<>();
        for (Field<?> field : fields) {
            if (object.hasNonNull(field.name())) {
                put(values, field, Json.required(object, field.name(), field::read));
            }
        }
        return new Fields(Map.copyOf(values));
    }

    @SuppressWarnings("unchecked") // only a field's own check or reader puts a value in
    public <V> V get(Field<V> field) {
        return (V) values.getOrDefault(field, field.fallback());
    }

    public boolean has(Field<?> field) {
        return values.containsKey(field);
    }

    public <V> Fields with(Field<V> field, V value) {
        Map<Field<?>, Object> changed = new HashMap<>(values);
        put(changed, field, field.check(value));
        return new Fields(Map.copyOf(changed));
    }

    public Fields only(List<Field<?>> kept) {
        Map<Field<?>, Object> changed = new HashMap<>(values);
        changed.keySet().retainAll(kept);
        return new Fields(Map.copyOf(changed));
    }

    public <V> JsonNode toJson(Field<V> field) {
        return field.write(get(field));
    }

    /** Those of the given fields that differ from their default, in that order. */
    public ObjectNode toJson(List<Field<?>> fields) {
        ObjectNode object = Json.NODES.objectNode();
        fields.stream().filter(this::has).forEach(field -> object.set(field.name(), toJson(field)));
        return object;
    }

    private static void put(Map<Field<?>, Object> values, Field<?> field, Object value) {
        if (value.equals(field.fallback())) {
            values.remove(field);
        } else {
            values.put(field, value);
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Fields fields && values.equals(fields.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
