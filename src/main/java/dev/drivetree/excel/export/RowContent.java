package dev.drivetree.excel.export;

import dev.drivetree.engine.value.Vector;
import org.jspecify.annotations.Nullable;

/**
 * What a row of periods holds.
 *
 * @param detail a node's unit, or the part of a formula that a working is
 * @param values null for a step that the engine does not take, and so has no values for
 * @param formulas by period; null where the value is written as it is
 */
record RowContent(
        Row row,
        String label,
        String detail,
        Role role,
        @Nullable Vector values,
        Cells formulas) {
    static final Cells CONSTANTS = period -> null;

    interface Cells {
        @Nullable
        ExcelFormula at(int period);
    }

    enum Role {
        INPUT("input"),
        INPUT_OF_FROZEN("input, see Frozen"),
        FORMULA(""),
        PARTLY_FROZEN("partly FROZEN"),
        FROZEN("FROZEN values"),
        CALENDAR("calendar"),
        TOTAL("total"),
        SUBTOTAL("subtotal");

        private final String mark;

        Role(String mark) {
            this.mark = mark;
        }

        /** Says in words what the colours say. */
        String mark() {
            return mark;
        }

        boolean isInput() {
            return this == INPUT || this == INPUT_OF_FROZEN;
        }
    }

    RowContent as(Role other) {
        return new RowContent(row, label, detail, other, values, formulas);
    }
}
