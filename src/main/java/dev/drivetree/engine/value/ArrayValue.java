package dev.drivetree.engine.value;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A grid of finite numbers with row names and column names. It never changes, so arrays share their columns. */
public final class ArrayValue implements Value {
    /** A name that is kept as text takes the room of about this many numbers. */
    private static final int CELLS_PER_NAME = 7;

    private final List<String> rowNames;
    private final List<String> columnNames;
    private final List<double[]> columns;
    private final boolean group;

    /** Takes all three over. */
    public ArrayValue(List<String> rowNames, List<String> columnNames, List<double[]> columns) {
        this(rowNames, columnNames, columns, false);
    }

    private ArrayValue(List<String> rowNames, List<String> columnNames, List<double[]> columns, boolean group) {
        this.rowNames = rowNames;
        this.columnNames = columnNames;
        this.columns = columns;
        this.group = group;
    }

    /** One column, called after the node that makes it. The underscore tells it from the node in a calculated column. */
    public static ArrayValue ofNode(String node, List<String> rowNames, double[] cells) {
        return new ArrayValue(rowNames, List.of("_" + node), List.of(cells));
    }

    public List<String> rowNames() {
        return rowNames;
    }

    public List<String> columnNames() {
        return columnNames;
    }

    public int rowCount() {
        return rowNames.size();
    }

    public int columnCount() {
        return columns.size();
    }

    /** For reading only. */
    public double[] column(int index) {
        return columns.get(index);
    }

    public List<double[]> columns() {
        return columns;
    }

    /** Node groups stand side by side in the array that they feed, where other arrays stand below each other. */
    public boolean isGroup() {
        return group;
    }

    public ArrayValue asGroup() {
        return new ArrayValue(rowNames, columnNames, columns, true);
    }

    public ArrayValue withCells(List<double[]> others) {
        return new ArrayValue(rowNames, columnNames, others, group);
    }

    public ArrayValue pickRows(int[] rows) {
        return new ArrayValue(
                Labels.picked(rowNames, rows),
                columnNames,
                columns.stream()
                        .map(column -> IntStream.of(rows)
                                .mapToDouble(row -> column[row])
                                .toArray())
                        .toList());
    }

    public ArrayValue pickColumns(int[] indexes) {
        return new ArrayValue(
                rowNames,
                IntStream.of(indexes).mapToObj(columnNames::get).toList(),
                IntStream.of(indexes).mapToObj(columns::get).toList());
    }

    /** The memory that it takes, in numbers. */
    public long weight() {
        return (long) rowCount() * (columnCount() + (rowNames instanceof Labels ? 0 : CELLS_PER_NAME));
    }

    public String shape() {
        return String.format(Locale.ROOT, "%,d × %,d", rowCount(), columnCount());
    }

    @Override
    public String describe() {
        return "a " + shape() + " array";
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof ArrayValue array
                        && group == array.group
                        && columnNames.equals(array.columnNames)
                        && IntStream.range(0, columnCount())
                                .allMatch(index -> Arrays.equals(column(index), array.column(index)))
                        && rowNames.equals(array.rowNames));
    }

    @Override
    public int hashCode() {
        return Objects.hash(rowCount(), columnNames);
    }

    /** As the function reference and the tests spell it: the column names, and then each row. */
    @Override
    public String toString() {
        Stream<String> rows = IntStream.range(0, rowCount())
                .mapToObj(row -> columns.stream()
                        .map(column -> Decimals.plain(Decimals.round(column[row], 4)))
                        .collect(Collectors.joining(" ", rowNames.get(row) + ": ", "")));
        return Stream.concat(Stream.of(String.join(" ", columnNames)), rows)
                .collect(Collectors.joining("; ", "{", "}"));
    }
}
