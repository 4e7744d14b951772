package dev.drivetree.model;

import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import java.util.List;

/** Something in a model that is added, changed, removed and stored by itself. Its id is never used again. */
public sealed interface Part permits Settings, Page, Node, Note, Layer, NodeOverride, Dimension, Item, TypedCell {
    long id();

    Fields fields();

    /** The fields that this type of part has, in the order in which files list them. */
    List<Field<?>> schema();

    /** What messages call it. */
    String label();

    /** A part of the same type. */
    Part copy(long id, Fields fields);

    <R> R accept(Visitor<R> visitor);

    /** A new kind of part adds a method here, so the build fails until the model and its storage can hold it. */
    interface Visitor<R> {
        R settings(Settings settings);

        R page(Page page);

        R node(Node node);

        R note(Note note);

        R scenario(Scenario scenario);

        R study(Study study);

        R override(NodeOverride override);

        R dimension(Dimension dimension);

        R item(Item item);

        R typedCell(TypedCell cell);
    }

    default <V> V get(Field<V> field) {
        return fields().get(field);
    }
}
