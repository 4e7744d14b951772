package dev.drivetree.engine.function;

import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.time.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs a function of numbers down whole columns, with rows in the place of periods. */
public final class CellByCell {
    private CellByCell() {}

    /** Each argument is a column, or a constant. A row that fails holds its own error. */
    public static Vector down(CallSite site, Vector[] arguments, int rows, Timeline timeline) {
        boolean constant = Stream.of(arguments).allMatch(Vector::isConstant);
        Vector result = new Vector(new double[constant ? 1 : rows]);
        CallRunner call = new CallRunner(site, arguments, result, timeline);
        for (int row = 0; row < result.cells().length; row++) {
            call.compute(row);
        }
        return result;
    }

    /** The numbers of a column that {@link #down} gave, or a failure that names the first row that has none. */
    public static double[] numbers(Call call, Vector computed, ArrayValue array, String column) {
        double[] cells = new double[array.rowCount()];
        for (int row = 0; row < cells.length; row++) {
            cells[row] = computed.number(row) + 0.0;
            if (Double.isNaN(cells[row])) {
                String place = "in row “" + array.rowNames().get(row) + "”, column “" + column + "”: ";
                Value value = computed.get(row);
                if (value instanceof ErrorValue error) {
                    boolean handedIn = IntStream.range(0, call.count())
                            .mapToObj(call::valueOrError)
                            .anyMatch(error::equals);
                    throw handedIn ? call.stopWith(error) : new FunctionFailure(error.kind(), place + error.cause());
                }
                throw new FunctionFailure(
                        ErrorKind.TYPE, place + "an array holds only numbers, not " + value.describe() + ".");
            }
        }
        return cells;
    }

    /** For a call in which at least one argument is an array. The result has the first one's names. */
    static Value apply(Call call) {
        List<Value> values =
                IntStream.range(0, call.count()).mapToObj(call::valueOrError).toList();
        List<ArrayValue> arrays = values.stream()
                .filter(ArrayValue.class::isInstance)
                .map(ArrayValue.class::cast)
                .toList();
        ArrayValue first = arrays.get(0);
        for (ArrayValue other : arrays) {
            FunctionFailure.require(
                    other.rowCount() == first.rowCount() && other.columnCount() == first.columnCount(),
                    call.name() + " needs arrays of one shape, and these are " + first.shape() + " and " + other.shape()
                            + ".");
        }
        call.spend(first.weight());
        List<double[]> columns = new ArrayList<>();
        for (int column = 0; column < first.columnCount(); column++) {
            int index = column;
            Vector[] arguments = values.stream()
                    .map(value -> value instanceof ArrayValue array
                            ? new Vector(array.column(index))
                            : Vector.constant(value))
                    .toArray(Vector[]::new);
            Vector computed = down(call.site(), arguments, first.rowCount(), call.timeline());
            columns.add(numbers(call, computed, first, first.columnNames().get(column)));
        }
        return first.withCells(columns);
    }
}
