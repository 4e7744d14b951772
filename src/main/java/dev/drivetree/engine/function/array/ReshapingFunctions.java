package dev.drivetree.engine.function.array;

import static dev.drivetree.engine.function.Definition.function;
import static dev.drivetree.engine.function.Parameter.more;
import static dev.drivetree.engine.function.Parameter.optional;
import static dev.drivetree.engine.function.Parameter.required;

import dev.drivetree.engine.function.ArrayLimits;
import dev.drivetree.engine.function.Call;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.ExcelForm;
import dev.drivetree.engine.function.FunctionFailure;
import dev.drivetree.engine.function.Trait;
import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.Value;
import dev.drivetree.formula.Names;
import dev.drivetree.model.datasource.Comparison;
import dev.drivetree.model.json.Json;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The functions that make one array from another. */
public final class ReshapingFunctions {
    private static final List<String> RISING = List.of("asc", "ascending");
    private static final List<String> FALLING = List.of("desc", "descending");

    /** Its body is replaced at each use, by one that holds the formulas that are written there. */
    private static final Definition CALCULATED_COLUMN = function("arraycalculatedcolumn")
            .trait(Trait.CALCULATES_COLUMNS)
            .excel(ExcelForm.FROZEN_ARRAYS)
            .summary("Adds columns, each with a name and a formula in quotes. In the formula, square brackets hold a"
                    + " column's name or index, or a node.")
            .parameters(required("array"), required("name"), required("formula"), more())
            .example(
                    "arraycalculatedcolumn([Ore], 'iron', '[tonnes] * [fe] / 100')",
                    "{tonnes fe iron; north: 300 60 180; south: 100 56 56; east: 200 58 116}")
            .giving(new CalculatedColumns(List.of(), List.of())::apply);

    public static final List<Definition> ALL = List.of(
            function("arrayfilter")
                    .excel(ExcelForm.FROZEN_ARRAYS)
                    .summary("The rows whose cell in a column passes a test: =, <>, <, <=, > or >=, in quotes or not.")
                    .parameters("array", "column", "test", "value")
                    .example("arrayfilter([Ore], 'fe', >=, 58)", "{tonnes fe; north: 300 60; east: 200 58}")
                    .giving(ReshapingFunctions::filter),
            function("arraysort")
                    .excel(ExcelForm.FROZEN_ARRAYS)
                    .summary("The rows in the order of a column, asc or desc. Equal rows keep their order.")
                    .parameters(
                            required("array"),
                            optional("column", 0),
                            optional("direction").orWords("asc", "ascending", "desc", "descending"))
                    .example("arraysort([Ore], 'fe', desc)", "{tonnes fe; north: 300 60; east: 200 58; south: 100 56}")
                    .giving(ReshapingFunctions::sort),
            function("arrayslice")
                    .excel(ExcelForm.FROZEN_ARRAYS)
                    .summary("The rows from start up to, but without, end. Each is a name or an index.")
                    .parameters(required("array"), required("start"), optional("end"))
                    .example("arrayslice([Ore], 1, 'east')", "{tonnes fe; south: 100 56}")
                    .giving(call -> {
                        ArrayValue array = ArrayIndexes.array(call, 0);
                        return array.pickRows(ArrayIndexes.slice(call, array.rowNames(), "row"));
                    }),
            function("arrayslicebycolumn")
                    .excel(ExcelForm.FROZEN_ARRAYS)
                    .summary("The columns from start up to, but without, end. Each is a name or an index.")
                    .parameters(required("array"), required("start"), optional("end"))
                    .example("arrayslicebycolumn([Ore], 'fe')", "{fe; north: 60; south: 56; east: 58}")
                    .giving(call -> {
                        ArrayValue array = ArrayIndexes.array(call, 0);
                        return array.pickColumns(ArrayIndexes.slice(call, array.columnNames(), "column"));
                    }),
            function("arraydeletecolumn")
                    .excel(ExcelForm.FROZEN_ARRAYS)
                    .summary("The array without these columns.")
                    .parameters(required("array"), required("column"), more())
                    .example("arraydeletecolumn([Ore], 'fe')", "{tonnes; north: 300; south: 100; east: 200}")
                    .giving(ReshapingFunctions::deleteColumns),
            function("arrayconcat")
                    .excel(ExcelForm.FROZEN_ARRAYS)
                    .summary("Arrays with equally many rows, side by side, with the first one's row names.")
                    .parameters(required("array"), required("array"), more())
                    .example("arrayconcat(arrayrow('a', 1), array(2))", "{Column 0 _Result; a: 1 2}")
                    .giving(ReshapingFunctions::concat),
            CALCULATED_COLUMN);

    private ReshapingFunctions() {}

    /** @param sign 1 for rising, -1 for falling */
    static int[] order(double[] cells, int sign) {
        int[] rows = IntStream.range(0, cells.length).toArray();
        IntArrays.mergeSort(rows, (a, b) -> sign * Double.compare(cells[a], cells[b]));
        return rows;
    }

    static ArrayValue beside(ArrayValue left, List<String> names, List<double[]> columns) {
        ArrayLimits.requireRoom(left.rowCount(), (long) left.columnCount() + names.size());
        return new ArrayValue(
                left.rowNames(),
                Stream.concat(left.columnNames().stream(), names.stream()).toList(),
                Stream.concat(left.columns().stream(), columns.stream()).toList());
    }

    private static Value filter(Call call) {
        ArrayValue array = ArrayIndexes.array(call, 0);
        double[] cells = ArrayIndexes.cells(call, 1, array);
        String symbol = call.text(2);
        Comparison test = Comparison.spelt(symbol)
                .orElseThrow(() -> new FunctionFailure(
                        ErrorKind.VALUE,
                        "there is no test “" + Json.shortened(symbol) + "”. Use one of "
                                + String.join(" ", Comparison.SYMBOLS) + "."));
        double value = call.sureNumber(3);
        return array.pickRows(IntStream.range(0, cells.length)
                .filter(row -> test.holds(Double.compare(cells[row], value)))
                .toArray());
    }

    private static Value sort(Call call) {
        ArrayValue array = ArrayIndexes.array(call, 0);
        String direction = call.count() > 2 ? Names.key(call.text(2)) : "asc";
        FunctionFailure.require(
                RISING.contains(direction) || FALLING.contains(direction),
                "the direction is asc or desc, not “" + Json.shortened(direction) + "”.");
        return array.pickRows(order(ArrayIndexes.cells(call, 1, array), RISING.contains(direction) ? 1 : -1));
    }

    private static Value deleteColumns(Call call) {
        ArrayValue array = ArrayIndexes.array(call, 0);
        BitSet kept = new BitSet();
        kept.set(0, array.columnCount());
        IntStream.range(1, call.count()).forEach(argument -> kept.clear(ArrayIndexes.column(call, argument, array)));
        return array.pickColumns(kept.stream().toArray());
    }

    private static Value concat(Call call) {
        ArrayValue joined = ArrayIndexes.array(call, 0);
        for (int argument = 1; argument < call.count(); argument++) {
            ArrayValue next = ArrayIndexes.array(call, argument);
            FunctionFailure.require(
                    next.rowCount() == joined.rowCount(),
                    "arrayconcat needs arrays with equally many rows, and these have " + joined.rowCount() + " and "
                            + next.rowCount() + ". To append rows, use array.");
            joined = beside(joined, next.columnNames(), next.columns());
        }
        return joined;
    }
}
