package dev.drivetree.engine.value;

import dev.drivetree.formula.Span;

/**
 * A failure, which flows downstream unchanged.
 *
 * @param cause continues a sentence that starts with the origin's name
 * @param span the place in the origin's formula
 */
public record ErrorValue(ErrorKind kind, String cause, Origin origin, Span span) implements Value {
    /** The node where an error began, and which of its formulas a span is in. */
    public record Origin(long id, String name, Text text) {
        public Origin(long id, String name) {
            this(id, name, Text.FORMULA);
        }

        /** What a message starts with. */
        public String label() {
            return switch (text) {
                case FORMULA -> name;
                case ACTUALS -> name + ", in its actuals";
                case INHERITED -> name + ", in what it inherits";
            };
        }
    }

    public enum Text {
        FORMULA,
        ACTUALS,
        /** A formula that a relative override adjusts, and that the scenario does not show. */
        INHERITED
    }

    public String message() {
        return origin.label() + ": " + cause;
    }

    @Override
    public String describe() {
        return "an error";
    }
}
