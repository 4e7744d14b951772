package dev.drivetree.model;

import java.util.OptionalInt;

/** A model, or an edit to one, that is refused. The message is for the person who made it. */
public class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private int editIndex = -1;

    public ModelException(String message) {
        super(message);
    }

    /** Which edit of a batch was refused, from 0. */
    public final OptionalInt editIndex() {
        return editIndex < 0 ? OptionalInt.empty() : OptionalInt.of(editIndex);
    }

    /** For where the person made no batch, so that an index would mean nothing to them. */
    public final ModelException outsideABatch() {
        return atEdit(-1);
    }

    public final ModelException atEdit(int index) {
        editIndex = index;
        return this;
    }

    public static ModelException nameTaken(String name) {
        return new ModelException("The name " + name + " is already used. Names must differ in more than case.");
    }
}
