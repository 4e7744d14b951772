package dev.drivetree.model;

import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.workspace.account.Visitor;
import java.util.List;

/** What belongs to the model as a whole. There is exactly one. */
public record Settings(Fields fields) implements Part {
    public static final long ID = 0;
    public static final List<Field<?>> SCHEMA =
            List.of(Field.NAME, Field.DESCRIPTION, Field.TIMELINE, Field.DATASOURCES);

    @Override
    public long id() {
        return ID;
    }

    @Override
    public List<Field<?>> schema() {
        return SCHEMA;
    }

    @Override
    public String label() {
        return "the model";
    }

    @Override
    public Settings copy(long id, Fields fields) {
        return new Settings(fields);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.settings(this);
    }
}
