package dev.drivetree.data;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.formula.Names;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Columns of one length, with distinct names. It never changes, and it equals only itself. */
public final class DataTable {
    private static final int MOST_GROUPINGS = 12;
    private static final AtomicLong MADE = new AtomicLong();

    public static final DataTable NONE = new DataTable(List.of());

    private final List<DataColumn> columns;
    private final About about;
    private final long serial = MADE.incrementAndGet();
    /** The one that was used longest ago comes first. */
    private final Map<Grouping, RowGroups> groupings = new LinkedHashMap<>(2, 1, true);

    private record Grouping(
            List<DataColumn> columns, @Nullable DataColumn dates) {}

    /**
     * What Python says of a table as a whole.
     *
     * @param indexed its first column was a data frame's index, and so names its rows
     */
    public record About(String name, Map<String, JsonNode> attributes, boolean indexed) {}

    public DataTable(List<DataColumn> columns) {
        this(columns, new About("", Map.of(), false));
    }

    public DataTable(List<DataColumn> columns, About about) {
        this.about = about;
        this.columns = List.copyOf(columns);
        if (columns.stream().anyMatch(column -> column.size() != rowCount())
                || new HashSet<>(names()).size() != columns.size()) {
            throw new IllegalArgumentException("Columns need one length and distinct names: " + names());
        }
    }

    public List<DataColumn> columns() {
        return columns;
    }

    public About about() {
        return about;
    }

    /** Tells it from every other table in this process, without keeping it in memory. */
    public long serial() {
        return serial;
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

    /** @param dates where given, each group is in their order, and lacks the rows without one */
    synchronized RowGroups groupedBy(List<DataColumn> by, @Nullable DataColumn dates) {
        RowGroups groups = groupings.computeIfAbsent(
                new Grouping(List.copyOf(by), dates),
                first -> new RowGroups(
                        by,
                        dates == null
                                ? IntStream.range(0, rowCount()).toArray()
                                : dates.dateIndex().rows()));
        if (groupings.size() > MOST_GROUPINGS) {
            groupings.remove(groupings.keySet().iterator().next());
        }
        return groups;
    }
}
