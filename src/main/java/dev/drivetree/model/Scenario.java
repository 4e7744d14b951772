package dev.drivetree.model;

import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.workspace.account.Visitor;
import java.util.List;
import java.util.Optional;

/** A variant of the model. Its parent or study may be deleted or hidden, and then counts as none. */
public record Scenario(long id, Fields fields) implements Layer {
    public static final List<Field<?>> SCHEMA =
            List.of(Field.NAME, Field.DESCRIPTION, Field.PARENT, Field.STUDY, Field.START, Field.ACTUALS_UNTIL);

    public Optional<Long> parent() {
        return get(Field.PARENT);
    }

    public Optional<Long> study() {
        return get(Field.STUDY);
    }

    @Override
    public List<Field<?>> schema() {
        return SCHEMA;
    }

    @Override
    public String label() {
        return "the scenario " + get(Field.NAME);
    }

    @Override
    public Scenario copy(long id, Fields fields) {
        return new Scenario(id, fields);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.scenario(this);
    }
}
