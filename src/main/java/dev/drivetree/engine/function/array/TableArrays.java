package dev.drivetree.engine.function.array;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.TypedValues;
import dev.drivetree.engine.function.ArrayLimits;
import dev.drivetree.engine.function.Call;
import dev.drivetree.engine.function.FunctionFailure;
import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.Labels;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes arrays from the columns of a table. */
final class TableArrays {
    private TableArrays() {}

    /** Every row. A leading column of text, or an index, names the rows. With no names, it takes every column of numbers. */
    static ArrayValue whole(Call call, DataTable table, List<String> names) {
        List<DataColumn> wanted = names.isEmpty()
                ? table.columns()
                : names.stream().map(table::require).toList();
        boolean leadingText = !wanted.isEmpty() && wanted.get(0).type() == ColumnType.TEXT;
        DataColumn rowNames = leadingText
                ? wanted.get(0)
                : table.about().indexed() ? table.columns().get(0) : null;
        List<DataColumn> columns = names.isEmpty()
                ? numeric(table).stream()
                        .filter(column -> !column.equals(rowNames))
                        .toList()
                : wanted.subList(leadingText ? 1 : 0, wanted.size());
        return of(call, columns, rowNames, IntStream.range(0, table.rowCount()).toArray());
    }

    static List<DataColumn> numeric(DataTable table) {
        return table.columns().stream()
                .filter(column -> Set.of(ColumnType.INTEGER, ColumnType.FLOAT, ColumnType.BOOL)
                        .contains(column.type()))
                .toList();
    }

    static ArrayValue of(Call call, List<DataColumn> columns, @Nullable DataColumn rowNames, int[] rows) {
        columns.forEach(TableArrays::requireNumbers);
        if (columns.isEmpty()) {
            throw new FunctionFailure(ErrorKind.TYPE, call.name() + " needs at least one column of numbers.");
        }
        ArrayLimits.requireRoom(rows.length, columns.size());
        List<String> names = rowNames == null
                ? Labels.numbered("Row", rows.length)
                : Labels.picked(
                        Labels.of(rowNames.size(), call.remembered(rowNames, () -> TypedValues.texts(rowNames))), rows);
        List<double[]> cells = new ArrayList<>();
        for (DataColumn column : columns) {
            double[] numbers = new double[rows.length];
            for (int index = 0; index < rows.length; index++) {
                numbers[index] = column.number(rows[index]) + 0.0;
                if (!Double.isFinite(numbers[index])) {
                    throw new FunctionFailure(
                            ErrorKind.DATA,
                            "the cell in row " + (rows[index] + 1) + " of the table (“"
                                    + Json.shortened(names.get(index))
                                    + "” of the array), column “" + column.name()
                                    + "”, is empty. Fill it in, or filter the row out.");
                }
            }
            cells.add(numbers);
        }
        return new ArrayValue(names, columns.stream().map(DataColumn::name).toList(), cells);
    }

    static void requireNumbers(DataColumn column) {
        if (!column.hasNumbers()) {
            throw new FunctionFailure(
                    ErrorKind.TYPE,
                    "the column “" + column.name() + "” holds " + Json.word(column.type()) + ", not numbers.");
        }
    }
}
