package dev.drivetree.excel.export;

import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A translated part of a node's formula.
 *
 * @param row the row that holds exactly this, if there is one
 */
record TranslatedPart(
        ExcelFormula formula,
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

    static TranslatedPart of(double number, Span span) {
        return new TranslatedPart(ExcelFormula.number(number), span, new Vector(number), Change.NEVER, null);
    }

    /** A step between the parts that the engine knows. */
    static TranslatedPart step(ExcelFormula formula, Span span) {
        return new TranslatedPart(formula, span, null, Change.BY_PERIOD, null);
    }

    /** Its number, where no input can change that. */
    OptionalDouble fixed() {
        return change == Change.NEVER && values != null && !Double.isNaN(values.number(0))
                ? OptionalDouble.of(values.number(0))
                : OptionalDouble.empty();
    }

    TranslatedPart writtenAs(ExcelFormula other) {
        return new TranslatedPart(other, span, values, change, null);
    }

    TranslatedPart heldIn(Row holder) {
        ExcelFormula.Type type = formula.type() == ExcelFormula.Type.TRUTH ? ExcelFormula.Type.NUMBER : formula.type();
        return new TranslatedPart(holder.named().as(type), span, values, change, holder);
    }
}
