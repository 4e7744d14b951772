package dev.drivetree.data;

import dev.drivetree.formula.Names;
import dev.drivetree.model.datasource.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the rows that pass some filters. Where those ask for a name or a code, it looks only at that group's rows. */
public final class RowSearch {
    private static final double LARGEST_EXACT = 1e15;

    private final DataTable table;
    private final List<DataColumn> grouped = new ArrayList<>();
    private int hash;
    private final List<IntPredicate> tests = new ArrayList<>();

    public RowSearch(DataTable table) {
        this.table = table;
    }

    /** As {@link RowTests#of(DataColumn, Comparison, String)} has it. */
    public RowSearch where(DataColumn column, Comparison test, String value) {
        tests.add(RowTests.of(column, test, value));
        String text = Names.trim(value);
        if (test == Comparison.EQUAL && column.type() == ColumnType.TEXT) {
            group(column, RowGroups.hash(text));
        } else if (test == Comparison.EQUAL && column.type() == ColumnType.INTEGER && text.matches("-?\\d{1,18}")) {
            group(column, RowGroups.hash(Long.parseLong(text)));
        }
        return this;
    }

    /** For a column of numbers, and a value that a formula worked out. */
    public RowSearch where(DataColumn column, double number) {
        tests.add(RowTests.of(column, Comparison.EQUAL, number));
        if (column.type() == ColumnType.INTEGER && Math.abs(number) < LARGEST_EXACT) {
            group(column, RowGroups.hash((long) number));
        }
        return this;
    }

    public RowSearch filled(DataColumn column) {
        tests.add(row -> !column.isEmpty(row));
        return this;
    }

    /** In the table's order. */
    public int[] rows() {
        return passing(
                grouped.isEmpty()
                        ? IntStream.range(0, table.rowCount())
                        : table.groupedBy(grouped, null).candidates(hash));
    }

    public DateIndex byDate(DataColumn dates) {
        return new DateIndex(
                dates,
                passing(
                        grouped.isEmpty()
                                ? IntStream.of(dates.dateIndex().rows())
                                : table.groupedBy(grouped, dates).candidates(hash)));
    }

    private void group(DataColumn column, int label) {
        grouped.add(column);
        hash = RowGroups.combined(hash, label);
    }

    private int[] passing(IntStream candidates) {
        return candidates
                .filter(row -> {
                    for (IntPredicate test : tests) {
                        if (!test.test(row)) {
                            return false;
                        }
                    }
                    return true;
                })
                .toArray();
    }
}
