package dev.drivetree.engine.value;

import dev.drivetree.formula.Span;

/**
 * A failure, which flows downstream unchanged.
 *
 * @param cause continues a sentence that starts with the origin's name
 * @param span the place in the origin's formula
 */
public record ErrorValue(ErrorKind kind, String cause, Origin origin, Span span) implements Value {
    /** The node and the cell where an error began, and which of its formulas a span is in. */
    public record Origin(long id, String name, Text text, String cell) {
        public Origin(long id, String name) {
            this(id, name, Text.FORMULA);
        }

        public Origin(long id, String name, Text text) {
            this(id, name, text, "");
        }

        /** @param items as in {@code {Shop: York}} */
        public Origin inCell(String items) {
            return new Origin(id, name, text, items);
        }

        /** What a message starts with. */
        public String label() {
            return name
                    + cell
                    + switch (text) {
                        case FORMULA -> "";
                        case ACTUALS -> ", in its actuals";
                        case CELL_OVERRIDE -> ", in its override";
                        case INHERITED -> ", in what it inherits";
                    };
        }
    }

    public enum Text {
        FORMULA,
        ACTUALS,
        /** A formula that a relative override adjusts, and that the scenario does not show. */
        INHERITED,
        /** The formula of an override of some cells. */
        CELL_OVERRIDE
    }

    public ErrorValue inCell(String items) {
        return new ErrorValue(kind, cause, origin.inCell(items), span);
    }

    public String message() {
        return origin.label() + ": " + cause;
    }

    @Override
    public String describe() {
        return "an error";
    }
}
