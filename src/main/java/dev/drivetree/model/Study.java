package dev.drivetree.model;

import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.workspace.account.Visitor;
import java.util.List;

/** A group of scenarios, with differences that they all share. */
public record Study(long id, Fields fields) implements Layer {
    public static final List<Field<?>> SCHEMA =
            List.of(Field.NAME, Field.DESCRIPTION, Field.START, Field.ACTUALS_UNTIL);

    @Override
    public List<Field<?>> schema() {
        return SCHEMA;
    }

    @Override
    public String label() {
        return "the study " + get(Field.NAME);
    }

    @Override
    public Study copy(long id, Fields fields) {
        return new Study(id, fields);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.study(this);
    }
}
