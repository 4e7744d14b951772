package dev.drivetree.engine.function.array;

import static dev.drivetree.engine.function.Definition.function;
import static dev.drivetree.engine.function.Parameter.optional;
import static dev.drivetree.engine.function.Parameter.required;

import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.function.Call;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.ExcelForm;
import dev.drivetree.engine.function.FunctionFailure;
import dev.drivetree.engine.function.Meaning;
import dev.drivetree.engine.function.Parameter;
import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.Decimals;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Percentiles;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The functions that give a number from an array. */
public final class SummaryFunctions {
    /** As in numpy's isclose. */
    private static final double RELATIVE_TOLERANCE = 1e-5;

    private static final double DEFAULT_TOLERANCE = 1e-8;
    private static final Parameter COLUMN = optional("column", 0);

    public static final List<Definition> ALL = List.of(
            function("arraycount")
                    .excel(ExcelForm.FROZEN_ARRAYS)
                    .summary("How many rows the array has.")
                    .parameters("array")
                    .example("arraycount([Ore])", 3)
                    .giving(call -> new NumberValue(ArrayIndexes.array(call, 0).rowCount())),
            ofColumn("arraysum", "The sum of a column, or 0 without rows.")
                    .example("arraysum([Ore], 'tonnes')", 600)
                    .giving(call -> call.finite(DoubleStream.of(column(call, 1)).sum())),
            ofColumn("arrayaverage", "The mean of a column.")
                    .meaning(Meaning.STATISTIC)
                    .example("arrayaverage([Ore], 'fe')", 58)
                    .giving(call -> call.finite(some(call, 1).average().orElseThrow())),
            ofColumn("arraymin", "The smallest number in a column.")
                    .meaning(Meaning.STATISTIC)
                    .example("arraymin([Ore], 1)", 56)
                    .giving(call -> call.finite(some(call, 1).min().orElseThrow())),
            ofColumn("arraymax", "The largest number in a column.")
                    .meaning(Meaning.STATISTIC)
                    .example("arraymax([Ore])", 300)
                    .giving(call -> call.finite(some(call, 1).max().orElseThrow())),
            function("arraypercentile")
                    .excel(ExcelForm.FROZEN_ARRAYS)
                    .summary(
                            "A percentile of a column, from 0 to 100, on a straight line between the nearest two rows.")
                    .parameters(required("array"), required("percentile"), COLUMN)
                    .meaning(Meaning.STATISTIC)
                    .example("arraypercentile([Ore], 75, 'fe')", 59)
                    .giving(SummaryFunctions::percentile),
            function("arrayweightedaverage")
                    .excel(ExcelForm.FROZEN_ARRAYS)
                    .summary("The mean of a column, weighted by another column, or by column 0 of another array.")
                    .parameters(required("array"), required("weights"), COLUMN)
                    .meaning(Meaning.STATISTIC)
                    .example("arrayweightedaverage([Ore], 'tonnes', 'fe')", 58.6667)
                    .giving(SummaryFunctions::weightedAverage),
            function("arrayvalue")
                    .excel(ExcelForm.FROZEN_ARRAYS)
                    .summary("One cell, by the names or the indexes of its row and column.")
                    .parameters(required("array"), required("row"), COLUMN)
                    .example("arrayvalue([Ore], 'south', 'fe')", 56)
                    .giving(call ->
                            new NumberValue(column(call, 2)[ArrayIndexes.row(call, 1, ArrayIndexes.array(call, 0))])),
            function("arraymatch")
                    .excel(ExcelForm.FROZEN_ARRAYS)
                    .summary(
                            "The index of the first row that holds a value. With a tolerance, a near value matches too;"
                                    + " true in its place allows for rounding, and a tolerance may follow it.")
                    .parameters(
                            required("array"),
                            required("value"),
                            COLUMN,
                            optional("tolerance").orWords("true", "false"),
                            optional("within"))
                    .example("arraymatch([Ore], 56, 'fe')", 1)
                    .example("arraymatch([Ore], 57.8, 'fe', 0.5)", 2)
                    .giving(SummaryFunctions::match),
            function("interpolate")
                    .excel(ExcelForm.FROZEN_ARRAYS)
                    .summary("Looks x up in column 0 and gives column 1: on a straight line between rows, and flat"
                            + " beyond the ends.")
                    .parameters("x", "array")
                    .example("interpolate([Sales] * 10, [Ore])", 56, 58, 60, 60)
                    .giving(Interpolation::of));

    private SummaryFunctions() {}

    private static Definition.Builder ofColumn(String name, String summary) {
        return function(name).excel(ExcelForm.FROZEN_ARRAYS).summary(summary).parameters(required("array"), COLUMN);
    }

    private static double[] column(Call call, int argument) {
        return ArrayIndexes.cells(call, argument, ArrayIndexes.array(call, 0));
    }

    private static DoubleStream some(Call call, int argument) {
        double[] cells = column(call, argument);
        FunctionFailure.require(cells.length > 0, call.name() + " has no answer for an array without rows.");
        return DoubleStream.of(cells);
    }

    private static Value percentile(Call call) {
        double[] sorted = call.remembered(
                List.of(call.value(0), call.value(2)),
                () -> some(call, 2).sorted().toArray());
        double percentile = call.sureNumber(1);
        FunctionFailure.require(
                percentile >= 0 && percentile <= 100,
                "a percentile is from 0 to 100, not " + Decimals.plain(percentile) + ".");
        return call.finite(Percentiles.of(sorted, percentile));
    }

    private static Value weightedAverage(Call call) {
        double[] cells = some(call, 2).toArray();
        double[] weights = call.value(1) instanceof ArrayValue other ? firstColumn(other) : column(call, 1);
        FunctionFailure.require(
                weights.length == cells.length,
                "there are " + Wording.count(weights.length, "weight") + " for " + Wording.count(cells.length, "row")
                        + ".");
        double total = DoubleStream.of(weights).sum();
        if (total == 0) {
            throw new FunctionFailure(ErrorKind.DIV0, "the weights add up to 0, so there is no weighted average.");
        }
        return call.finite(IntStream.range(0, cells.length)
                        .mapToDouble(row -> cells[row] * weights[row])
                        .sum()
                / total);
    }

    private static double[] firstColumn(ArrayValue weights) {
        FunctionFailure.require(weights.columnCount() > 0, "the array of weights has no columns.");
        return weights.column(0);
    }

    private static Value match(Call call) {
        double[] cells = column(call, 2);
        double wanted = call.sureNumber(1);
        double reach = reach(call, wanted);
        for (int row = 0; row < cells.length; row++) {
            if (Math.abs(cells[row] - wanted) <= reach) {
                return new NumberValue(row);
            }
        }
        throw new FunctionFailure(
                ErrorKind.VALUE, "no row holds " + Decimals.plain(wanted) + ". Use iferror where that can happen.");
    }

    private static double reach(Call call, double wanted) {
        if (call.count() < 4 || call.value(3).equals(new TextValue("false"))) {
            return 0;
        }
        boolean switchedOn = call.value(3).equals(new TextValue("true"));
        if (!switchedOn && call.count() > 4) {
            throw new FunctionFailure(ErrorKind.SYNTAX, "arraymatch takes a fifth argument only after true or false.");
        }
        double tolerance = switchedOn && call.count() == 4 ? DEFAULT_TOLERANCE : call.sureNumber(call.count() - 1);
        FunctionFailure.require(tolerance >= 0, "a tolerance cannot be negative.");
        return tolerance + RELATIVE_TOLERANCE * Math.abs(wanted);
    }
}
