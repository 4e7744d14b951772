package dev.drivetree.model;

import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import java.util.List;

/** What is typed into one cell of a node. Each is a part of its own, so that edits to different cells never cross. */
public record TypedCell(long id, Fields fields) implements Part {
    public static final List<Field<?>> SCHEMA = List.of(Field.NODE, Field.AT, Field.VALUE, Field.VALUES);

    /** With the number or the values that this node has. */
    public static TypedCell like(Node node, ItemSet at) {
        return new TypedCell(
                0,
                node.fields()
                        .only(List.of(Field.VALUE, Field.VALUES))
                        .with(Field.NODE, node.id())
                        .with(Field.AT, at));
    }

    public long node() {
        return get(Field.NODE);
    }

    public ItemSet at() {
        return get(Field.AT);
    }

    public ResultAddress address() {
        return new ResultAddress(node(), at());
    }

    public <V> TypedCell with(Field<V> field, V value) {
        return copy(id, fields.with(field, value));
    }

    @Override
    public List<Field<?>> schema() {
        return SCHEMA;
    }

    @Override
    public String label() {
        return "a typed cell";
    }

    @Override
    public TypedCell copy(long id, Fields fields) {
        return new TypedCell(id, fields);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.typedCell(this);
    }
}
