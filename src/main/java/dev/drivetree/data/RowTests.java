package dev.drivetree.data;

import dev.drivetree.data.text.DateScanner;
import dev.drivetree.formula.Names;
import dev.drivetree.model.datasource.Comparison;
import dev.drivetree.model.datasource.RowFilter;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.selection.Selection;

/** Filters on one column, for datasource nodes and for the functions that read them. */
public final class RowTests {
    private RowTests() {}

    /**
     * Text compares without regard to case, as in formulas, and a date without a time is its whole day or month.
     * An empty cell equals an empty value, and has no order.
     *
     * @throws DataException where the value is not of the column's type
     */
    public static IntPredicate of(DataColumn column, Comparison test, String value) {
        String text = Names.trim(value);
        if (text.isEmpty()) {
            return row -> column.isEmpty(row) ? test == Comparison.EQUAL : test == Comparison.NOT_EQUAL;
        }
        try {
            return passing(column, test, order(column, text));
        } catch (DataException misfit) {
            throw new DataException("The filter on “" + column.name() + "” cannot be used. " + misfit.getMessage());
        }
    }

    /** All the rows that pass. Tablesaw selects them where it means the same and is as fast. */
    static Selection selection(DataColumn column, Comparison test, String value) {
        IntPredicate passes = of(column, test, value);
        String text = Names.trim(value);
        if (!text.isEmpty() && column.type() == ColumnType.TEXT && test == Comparison.EQUAL) {
            return ((StringColumn) column.cells()).equalsIgnoreCase(text);
        }
        if (!text.isEmpty() && column.cells() instanceof DoubleColumn reals && test != Comparison.NOT_EQUAL) {
            double number = (Double) TypedValues.parse(text, ColumnType.FLOAT);
            return reals.eval(
                    (double cell) -> !Double.isNaN(cell) && test.holds(Double.compare(cell + 0.0, number + 0.0)));
        }
        return Selection.with(IntStream.range(0, column.size()).filter(passes).toArray());
    }

    /** @throws DataException where the table has no such column, or the value is not of its type */
    public static void check(DataTable table, RowFilter filter) {
        Objects.requireNonNull(of(table.require(filter.column()), filter.test(), filter.value()));
    }

    /** For a value that a formula worked out, so a date is a serial number. */
    public static IntPredicate of(DataColumn column, Comparison test, double number) {
        boolean wholeDay = column.type() == ColumnType.DATETIME && number == Math.rint(number);
        return passing(
                column,
                test,
                wholeDay ? row -> Double.compare(Math.floor(column.number(row)), number) : against(column, number));
    }

    private static IntPredicate passing(DataColumn column, Comparison test, IntUnaryOperator order) {
        return row -> column.isEmpty(row) ? test == Comparison.NOT_EQUAL : test.holds(order.applyAsInt(row));
    }

    private static IntUnaryOperator order(DataColumn column, String text) {
        boolean fraction = column.type() == ColumnType.INTEGER && !text.matches("[-+]?\\d{1,18}");
        Object value = TypedValues.parse(text, fraction ? ColumnType.FLOAT : column.type());
        DateScanner date = new DateScanner();
        if (value instanceof Long start && column.type() == ColumnType.DATETIME && date.scan(text) && !date.hasTime()) {
            int days = date.isMonthOnly()
                    ? LocalDate.ofEpochDay(Math.floorDiv(start, Micros.PER_DAY)).lengthOfMonth()
                    : 1;
            long end = start + days * Micros.PER_DAY;
            return row -> column.whole(row) < start ? -1 : column.whole(row) < end ? 0 : 1;
        }
        if (value instanceof Long whole) {
            return row -> Long.compare(column.whole(row), whole);
        }
        return value instanceof Double real
                ? against(column, real)
                : row -> column.text(row).compareToIgnoreCase((String) value);
    }

    private static IntUnaryOperator against(DataColumn column, double number) {
        return row -> Double.compare(column.number(row) + 0.0, number + 0.0);
    }
}
