package dev.drivetree.data;

import dev.drivetree.formula.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/** Columns of one length, with distinct names. It never changes, and it equals only itself. */
public final class DataTable {
    public static final DataTable NONE = new DataTable(List.of());

    private final List<DataColumn> columns;

    public DataTable(List<DataColumn> columns) {
        this.columns = List.copyOf(columns);
        if (columns.stream().anyMatch(column -> column.size() != rowCount())
                || new HashSet<>(names()).size() != columns.size()) {
            throw new IllegalArgumentException("Columns need one length and distinct names: " + names());
        }
    }

    public List<DataColumn> columns() {
        return columns;
    }

    public List<String> names() {
        return columns.stream().map(DataColumn::name).toList();
    }

    public int rowCount() {
        return columns.isEmpty() ? 0 : columns.get(0).size();
    }

    public Optional<DataColumn> column(String name) {
        int index = Names.indexOf(names(), name);
        return index < 0 ? Optional.empty() : Optional.of(columns.get(index));
    }

    /** @throws UnknownColumnException with the nearest name */
    public DataColumn require(String name) {
        return column(name).orElseThrow(() -> new UnknownColumnException(name, names()));
    }

    /** Those rows, in that order. */
    public DataTable rows(int[] rows) {
        return new DataTable(columns.stream().map(column -> column.rows(rows)).toList());
    }
}
