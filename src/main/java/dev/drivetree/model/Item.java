package dev.drivetree.model;

import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import java.util.List;

/** One of a dimension's items, such as Leeds. A parent that is deleted counts as none until it is brought back. */
public record Item(long id, Fields fields) implements Part {
    public static final List<Field<?>> SCHEMA = List.of(Field.NAME, Field.DIMENSION, Field.IN, Field.ROW);

    public static Item of(long dimension, String name, ItemSet parents) {
        return new Item(0, Fields.named(name).with(Field.DIMENSION, dimension).with(Field.IN, parents));
    }

    public String name() {
        return get(Field.NAME);
    }

    public long dimension() {
        return get(Field.DIMENSION);
    }

    @Override
    public List<Field<?>> schema() {
        return SCHEMA;
    }

    @Override
    public String label() {
        return "the item " + name();
    }

    @Override
    public Item copy(long id, Fields fields) {
        return new Item(id, fields);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.item(this);
    }
}
