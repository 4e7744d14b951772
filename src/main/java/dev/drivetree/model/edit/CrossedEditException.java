package dev.drivetree.model.edit;

import dev.drivetree.model.ConflictException;

/** An edit to a field that someone else changed after the person began it. They must choose between the two. */
public final class CrossedEditException extends ConflictException {
    private static final long serialVersionUID = 1L;

    private final String theirs;
    private final String mine;

    public CrossedEditException(String what, String theirs, String mine) {
        super("The " + what + " was changed while you were editing it.");
        this.theirs = theirs;
        this.mine = mine;
    }

    public String theirs() {
        return theirs;
    }

    public String mine() {
        return mine;
    }
}
