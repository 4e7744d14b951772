package dev.drivetree.data;

import dev.drivetree.formula.Names;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.datasource.RowFilter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tech.tablesaw.selection.Selection;

/** A datasource at one moment: the rows of all its loads, one load after the other. */
public final class Loads {
    private static final int MOST_REMEMBERED = 8;

    private final DataTable table;
    private final List<Extent> extents;
    /** Each scenario with a start date of its own compiles its datasource nodes again, after every edit. */
    private final Map<List<?>, DataTable> selections = new LinkedHashMap<>();

    /** Several may have one id, where a file was appended to a load. */
    public record Extent(String id, int rows, LoadOrigin origin) {}

    public record Load(String id, DataTable table, LoadOrigin origin) {
        public Load(String id, DataTable table) {
            this(id, table, LoadOrigin.UNKNOWN);
        }
    }

    public Loads(DataTable table, List<Extent> extents) {
        this.table = table;
        this.extents = List.copyOf(extents);
    }

    /** @throws DataException where their columns do not agree */
    public static Loads of(List<Load> loads) {
        Schema schema = Schema.NONE;
        long rows = 0;
        for (Load load : loads) {
            schema = schema.joinedBy(Schema.of(load.table()));
            rows += load.table().rowCount();
        }
        DataLimits.require(rows, schema.columns().size());
        List<Extent> extents = loads.stream()
                .map(load -> new Extent(load.id(), load.table().rowCount(), load.origin()))
                .toList();
        if (loads.size() == 1) {
            return new Loads(loads.get(0).table(), extents);
        }
        List<DataColumn> columns = new ArrayList<>();
        for (Schema.Heading heading : schema.columns()) {
            ColumnBuilder column = new ColumnBuilder(heading.name(), heading.type());
            for (Load load : loads) {
                load.table()
                        .column(heading.name())
                        .ifPresentOrElse(
                                column::append,
                                () -> column.appendEmpty(load.table().rowCount()));
            }
            columns.add(column.build());
        }
        return new Loads(new DataTable(columns), extents);
    }

    public DataTable table() {
        return table;
    }

    public List<String> ids() {
        return extents.stream().map(Extent::id).distinct().toList();
    }

    /** Those of these loads, or of all where none is named. */
    public List<LoadOrigin> origins(List<String> loadIds) {
        return extents.stream()
                .filter(extent -> isAmong(extent, loadIds))
                .map(Extent::origin)
                .toList();
    }

    /** In the order of their rows. */
    public List<Load> separately() {
        List<Load> loads = new ArrayList<>();
        int first = 0;
        for (Extent extent : extents) {
            int[] rows = IntStream.range(first, first + extent.rows()).toArray();
            loads.add(new Load(extent.id(), extents.size() == 1 ? table : table.rows(rows), extent.origin()));
            first += extent.rows();
        }
        return loads;
    }

    /**
     * The rows of these loads, or of all where none is named, that pass every filter.
     *
     * @throws DataException for an unknown load or column, or a value that does not fit its column
     */
    public synchronized DataTable select(List<String> loadIds, List<RowFilter> filters) {
        if (loadIds.isEmpty() && filters.isEmpty()) {
            return table;
        }
        DataTable selected = selections.computeIfAbsent(List.of(loadIds, filters), key -> {
            Selection rows = rowsOf(loadIds);
            for (RowFilter filter : filters) {
                rows = rows.and(RowTests.selection(table.require(filter.column()), filter.test(), filter.value()));
            }
            return table.rows(rows.toArray());
        });
        if (selections.size() > MOST_REMEMBERED) {
            selections.remove(selections.keySet().iterator().next());
        }
        return selected;
    }

    private Selection rowsOf(List<String> loadIds) {
        for (String id : loadIds) {
            if (Names.indexOf(ids(), id) < 0) {
                throw new DataException("There is no load “" + id + "”. " + Spelling.wayOut(id, ids()));
            }
        }
        Selection rows = Selection.with();
        int first = 0;
        for (Extent extent : extents) {
            if (isAmong(extent, loadIds)) {
                rows.addRange(first, first + extent.rows());
            }
            first += extent.rows();
        }
        return rows;
    }

    private static boolean isAmong(Extent extent, List<String> loadIds) {
        return loadIds.isEmpty() || Names.indexOf(loadIds, extent.id()) >= 0;
    }
}
