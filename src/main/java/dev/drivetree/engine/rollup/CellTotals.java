package dev.drivetree.engine.rollup;

import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import dev.drivetree.model.field.Total;
import java.util.Arrays;
import java.util.List;

/** Adds cells up, or takes their mean or an extreme, in every period. */
final class CellTotals {
    /** Stands for text or arrays that differ from cell to cell. */
    private static final Value VARIES = new TextValue("(varies)");

    private CellTotals() {}

    /** A ratio is averaged here. An error in a cell is the total's too. */
    static Vector of(List<Vector> cells, Total method, Origin origin) {
        int length = cells.stream().mapToInt(cell -> cell.cells().length).max().orElse(1);
        double[] totals = new double[length];
        if (!cells.isEmpty() && (method == Total.MIN || method == Total.MAX)) {
            Arrays.setAll(totals, cells.get(0)::number);
        }
        cells.forEach(cell -> fold(cell, method, totals));
        int divisor = method == Total.AVERAGE || method == Total.RATIO ? Math.max(1, cells.size()) : 1;
        Vector total = new Vector(totals);
        for (int period = 0; period < length; period++) {
            totals[period] /= divisor;
            if (!Double.isFinite(totals[period])) {
                total.set(period, noNumber(cells, period, origin));
            }
        }
        return total.compacted();
    }

    private static void fold(Vector cell, Total method, double[] totals) {
        double[] numbers = cell.cells();
        if (method == Total.MIN || method == Total.MAX) {
            Arrays.setAll(
                    totals,
                    period -> method == Total.MIN
                            ? Math.min(totals[period], cell.number(period))
                            : Math.max(totals[period], cell.number(period)));
        } else if (cell.isConstant()) {
            Arrays.setAll(totals, period -> totals[period] + numbers[0]);
        } else {
            for (int period = 0; period < totals.length; period++) {
                totals[period] += numbers[period];
            }
        }
    }

    private static Value noNumber(List<Vector> cells, int period, Origin origin) {
        Value other = null;
        boolean alike = true;
        for (Vector cell : cells) {
            Value value = cell.get(period);
            if (value instanceof ErrorValue) {
                return value;
            }
            alike &= value.equals(cells.get(0).get(period));
            other = value instanceof NumberValue ? other : value;
        }
        return other == null
                ? new ErrorValue(ErrorKind.VALUE, "its total is too large to hold.", origin, Span.NONE)
                : alike ? other : VARIES;
    }
}
