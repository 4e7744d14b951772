package dev.drivetree.data;

import dev.drivetree.model.ModelException;

/** Data that is refused. The message names the place and the cause, for the person who brought it. */
public class DataException extends ModelException {
    private static final long serialVersionUID = 1L;

    public DataException(String message) {
        super(message);
    }
}
