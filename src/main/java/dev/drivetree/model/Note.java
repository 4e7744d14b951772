package dev.drivetree.model;

import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.Position;
import dev.drivetree.workspace.account.Visitor;
import java.util.List;

/** Text on the canvas. */
public record Note(long id, Fields fields) implements Part {
    public static final List<Field<?>> SCHEMA = List.of(Field.TEXT, Field.PAGE, Field.POSITION);

    public long page() {
        return get(Field.PAGE);
    }

    public Position position() {
        return get(Field.POSITION).orElse(Position.ORIGIN);
    }

    @Override
    public List<Field<?>> schema() {
        return SCHEMA;
    }

    @Override
    public String label() {
        return "a note";
    }

    @Override
    public Note copy(long id, Fields fields) {
        return new Note(id, fields);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.note(this);
    }
}
