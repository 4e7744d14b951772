package dev.drivetree.engine.value;

import dev.drivetree.formula.Span;

/**
 * A failure, which flows downstream unchanged.
 *
 * @param cause continues a sentence that starts with the origin's name
 * @param span the place in the origin's formula
 */
public record ErrorValue(ErrorKind kind, String cause, Origin origin, Span span) implements Value {
    /** The node where an error began. */
    public record Origin(long id, String name) {}

    public String message() {
        return origin.name() + ": " + cause;
    }

    @Override
    public String describe() {
        return "an error";
    }
}
