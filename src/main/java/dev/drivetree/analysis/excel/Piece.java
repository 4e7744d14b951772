package dev.drivetree.analysis.excel;

import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A translated part of a node's formula.
 *
 * @param row the row that holds exactly this, if there is one
 */
record Piece(
        Formula formula,
        Span span,
        @Nullable Vector values,
        Change change,
        @Nullable Row row) {

    /** What can make it differ, from least to most. The less can, the fewer checks its users need. */
    enum Change {
        NEVER,
        WITH_INPUTS,
        BY_PERIOD
    }

    static Piece of(double number, Span span) {
        return new Piece(Formula.number(number), span, new Vector(number), Change.NEVER, null);
    }

    /** A step between the parts that the engine knows. */
    static Piece step(Formula formula, Span span) {
        return new Piece(formula, span, null, Change.BY_PERIOD, null);
    }

    /** Its number, where no input can change that. */
    OptionalDouble fixed() {
        return change == Change.NEVER && values != null && !Double.isNaN(values.number(0))
                ? OptionalDouble.of(values.number(0))
                : OptionalDouble.empty();
    }

    Piece writtenAs(Formula other) {
        return new Piece(other, span, values, change, null);
    }

    Piece heldIn(Row holder) {
        Formula.Type type = formula.type() == Formula.Type.TRUTH ? Formula.Type.NUMBER : formula.type();
        return new Piece(holder.named().as(type), span, values, change, holder);
    }
}
