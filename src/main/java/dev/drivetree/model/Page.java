package dev.drivetree.model;

import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.workspace.account.Visitor;
import java.util.List;
import java.util.Optional;

/** One canvas of a model. Pages form a tree. */
public record Page(long id, Fields fields) implements Part {
    public static final String FIRST_NAME = "Overview";
    public static final List<Field<?>> SCHEMA = List.of(Field.NAME, Field.PARENT);

    public String name() {
        return get(Field.NAME);
    }

    public Optional<Long> parent() {
        return get(Field.PARENT);
    }

    @Override
    public List<Field<?>> schema() {
        return SCHEMA;
    }

    @Override
    public String label() {
        return "the page " + name();
    }

    @Override
    public Page copy(long id, Fields fields) {
        return new Page(id, fields);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.page(this);
    }
}
