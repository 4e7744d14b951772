package dev.drivetree.engine.function.array;

import dev.drivetree.engine.function.Call;
import dev.drivetree.engine.function.FunctionFailure;
import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.Value;
import java.util.stream.DoubleStream;

/** A curve through the points in an array's first two columns, which may come in any order. */
final class Interpolation {
    private final double[] xs;
    private final double[] ys;

    private Interpolation(ArrayValue points) {
        FunctionFailure.require(
                points.columnCount() >= 2 && points.rowCount() > 0,
                "interpolate needs an array with two columns and at least one row, not " + points.describe() + ".");
        ArrayValue sorted =
                points.pickColumns(new int[] {0, 1}).pickRows(ReshapingFunctions.order(points.column(0), 1));
        this.xs = sorted.column(0);
        this.ys = sorted.column(1);
    }

    static Value of(Call call) {
        Value x = call.value(0);
        Interpolation curve = call.remembered(call.value(1), () -> new Interpolation(ArrayIndexes.array(call, 1)));
        return x instanceof ArrayValue array
                ? array.withCells(array.columns().stream()
                        .map(column -> DoubleStream.of(column)
                                .map(cell -> call.finite(curve.at(cell)).number())
                                .toArray())
                        .toList())
                : call.finite(curve.at(call.sureNumber(0)));
    }

    /** Two points with one x make a step, and the later holds from there on. */
    private double at(double x) {
        int above = 0;
        int high = xs.length;
        while (above < high) {
            int middle = (above + high) >>> 1;
            if (xs[middle] <= x) {
                above = middle + 1;
            } else {
                high = middle;
            }
        }
        if (above == 0 || above == xs.length) {
            return ys[Math.max(0, above - 1)];
        }
        int below = above - 1;
        return ys[below] + (ys[above] - ys[below]) * ((x - xs[below]) / (xs[above] - xs[below]));
    }
}
