package dev.drivetree.model;

import dev.drivetree.model.field.Field;
import java.util.ArrayList;
import java.util.List;

/** The primitive steps that every edit comes down to. Each knows what was there before, and so its inverse. */
public sealed interface Change {
    long partId();

    Change inverse();

    static List<Change> inverseOf(List<Change> changes) {
        List<Change> inverse = new ArrayList<>(changes.size());
        for (int index = changes.size() - 1; index >= 0; index--) {
            inverse.add(changes.get(index).inverse());
        }
        return inverse;
    }

    record Put(Part part) implements Change {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.put(this);
        }

        @Override
        public long partId() {
            return part.id();
        }

        @Override
        public Change inverse() {
            return new Remove(part);
        }
    }

    record Remove(Part part) implements Change {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.remove(this);
        }

        @Override
        public long partId() {
            return part.id();
        }

        @Override
        public Change inverse() {
            return new Put(part);
        }
    }

    record SetField<V>(long partId, Field<V> field, V before, V after) implements Change {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.set(this);
        }

        @Override
        public Change inverse() {
            return new SetField<>(partId, field, after, before);
        }
    }

    <R> R accept(Visitor<R> visitor);

    /** Has a method for each kind of change. */
    interface Visitor<R> {
        R put(Put change);

        R remove(Remove change);

        R set(SetField<?> change);
    }
}
