package dev.drivetree.data.read;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.TypedValues;
import dev.drivetree.data.read.ReadSettings.DateOrder;
import dev.drivetree.data.text.ComplexNumbers;
import java.util.BitSet;
import java.util.Objects;
import tech.tablesaw.api.StringColumn;

/** A column's cells as its planned type. Those that do not fit are empty, and their rows are known. */
final class ColumnConversion {
    private final WrittenColumn written;
    private final ColumnPlan plan;
    private final TypedValues values;
    private final BitSet misfits = new BitSet();
    private final DataColumn column;

    ColumnConversion(WrittenColumn written, ColumnPlan plan) {
        this.written = written;
        this.plan = plan;
        this.values = new TypedValues(plan.dateOrder() != DateOrder.MONTH_FIRST);
        this.column = switch (plan.type().storage()) {
            case WHOLE -> wholes();
            case REAL -> reals();
            case TEXT -> texts();
        };
        if (misfits.isEmpty()) {
            written.discard();
        }
    }

    /** Its cells can only be read where there are misfits. */
    WrittenColumn written() {
        return written;
    }

    ColumnPlan plan() {
        return plan;
    }

    DataColumn column() {
        return column;
    }

    BitSet misfits() {
        return misfits;
    }

    private DataColumn wholes() {
        long[] cells = new long[written.size()];
        for (int row = 0; row < cells.length; row++) {
            String cell = written.cell(row);
            cells[row] = cell.isEmpty() ? DataColumn.EMPTY : values.whole(cell, plan.type(), decimalMark(row));
            if (cells[row] == DataColumn.EMPTY) {
                account(cell, row);
            }
        }
        return DataColumn.ofWholes(written.name(), plan.type(), cells);
    }

    private DataColumn reals() {
        double[] cells = new double[written.size()];
        for (int row = 0; row < cells.length; row++) {
            String cell = written.cell(row);
            cells[row] = values.real(cell, decimalMark(row));
            if (Double.isNaN(cells[row])) {
                account(cell, row);
            }
        }
        return DataColumn.ofReals(written.name(), cells);
    }

    private DataColumn texts() {
        StringColumn cells = (StringColumn) DataColumn.blank(plan.type());
        for (int row = 0; row < written.size(); row++) {
            String cell = written.cell(row);
            String text = plan.type() == ColumnType.COMPLEX ? ComplexNumbers.canonical(cell) : cell;
            if (text == null) {
                account(cell, row);
            }
            cells.append(Objects.requireNonNullElse(text, ""));
        }
        return DataColumn.of(written.name(), plan.type(), cells);
    }

    private char decimalMark(int row) {
        Character mark = plan.decimalMark();
        return mark == null || written.isStoredNumber(row) ? '.' : mark;
    }

    /** For a cell that gave no value. */
    private void account(String cell, int row) {
        if (!cell.isEmpty() && !CellKind.isPlaceholder(cell)) {
            misfits.set(row);
        }
    }
}
