package dev.drivetree.model;

import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import java.util.List;

/** Something that nodes can be broken down by, such as Shop. */
public record Dimension(long id, Fields fields) implements Part {
    public static final List<Field<?>> SCHEMA = List.of(Field.NAME, Field.PARENT_DIMENSIONS);

    public static Dimension named(String name) {
        return new Dimension(0, Fields.named(name));
    }

    public String name() {
        return get(Field.NAME);
    }

    @Override
    public List<Field<?>> schema() {
        return SCHEMA;
    }

    @Override
    public String label() {
        return "the dimension " + name();
    }

    @Override
    public Dimension copy(long id, Fields fields) {
        return new Dimension(id, fields);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.dimension(this);
    }
}
