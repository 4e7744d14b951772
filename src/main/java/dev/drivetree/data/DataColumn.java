package dev.drivetree.data;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.formula.Names;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.columns.Column;

/** A named, typed column over Tablesaw's storage. It never changes, so threads and tables can share it. */
public final class DataColumn {
    /** An empty cell among whole numbers. Among real numbers it is NaN, and among texts it is "". */
    public static final long EMPTY = Long.MIN_VALUE;

    static {
        // Tablesaw's column types initialise each other, so two threads that each start with another one deadlock.
        StringColumn.create("");
    }

    private final String name;
    private final ColumnType type;
    private final Column<?> cells;
    private final Map<String, JsonNode> attributes;
    private @Nullable DateIndex dateIndex;
    private @Nullable List<String> labels;

    private DataColumn(String name, ColumnType type, Column<?> cells, Map<String, JsonNode> attributes) {
        this.name = name;
        this.type = type;
        this.cells = cells;
        this.attributes = attributes;
    }

    /** Takes the cells over. */
    public static DataColumn of(String name, ColumnType type, Column<?> cells) {
        if (!cells.type().equals(blank(type).type())) {
            throw new IllegalArgumentException(type + " is not stored as " + cells.type());
        }
        return new DataColumn(name, type, cells, Map.of());
    }

    public static DataColumn ofWholes(String name, ColumnType type, long... cells) {
        return of(name, type, LongColumn.create("", cells));
    }

    public static DataColumn ofReals(String name, double... cells) {
        return of(name, ColumnType.FLOAT, DoubleColumn.create("", cells));
    }

    public static DataColumn ofTexts(String name, String... cells) {
        return of(name, ColumnType.TEXT, StringColumn.create("", cells));
    }

    /** Storage for a column of this type, to append to. */
    public static Column<?> blank(ColumnType type) {
        return switch (type.storage()) {
            case WHOLE -> LongColumn.create("");
            case REAL -> DoubleColumn.create("");
            case TEXT -> StringColumn.create("");
        };
    }

    public String name() {
        return name;
    }

    public ColumnType type() {
        return type;
    }

    public Map<String, JsonNode> attributes() {
        return attributes;
    }

    public int size() {
        return cells.size();
    }

    public boolean isEmpty(int row) {
        return cells.isMissing(row);
    }

    public long whole(int row) {
        return ((LongColumn) cells).getLong(row);
    }

    public String text(int row) {
        return ((StringColumn) cells).get(row);
    }

    /** Whether a formula can calculate with it. */
    public boolean hasNumbers() {
        return type.storage() != ColumnType.Storage.TEXT;
    }

    /** NaN where empty. As in Excel, a date is its serial number and a duration is in days. */
    public double number(int row) {
        if (cells instanceof DoubleColumn reals) {
            return reals.getDouble(row);
        }
        long whole = whole(row);
        if (whole == EMPTY) {
            return Double.NaN;
        }
        return switch (type) {
            case DATETIME -> Micros.serial(whole);
            case TIMEDELTA -> (double) whole / Micros.PER_DAY;
            default -> (double) whole;
        };
    }

    public DataColumn named(String newName) {
        return new DataColumn(newName, type, cells, attributes);
    }

    public DataColumn withAttributes(Map<String, JsonNode> newAttributes) {
        return new DataColumn(name, type, cells, Collections.unmodifiableMap(new LinkedHashMap<>(newAttributes)));
    }

    /** For a column of dates. Made once, because every formula that rolls the table up needs it. */
    public synchronized DateIndex dateIndex() {
        if (dateIndex == null) {
            dateIndex = DateIndex.of(this);
        }
        return dateIndex;
    }

    /** Its different values as text, in the order in which they first appear, and without the empty one. */
    public synchronized List<String> labels() {
        if (labels == null) {
            labels = IntStream.range(0, size())
                    .mapToObj(TypedValues.texts(this))
                    .distinct()
                    .filter(text -> !Names.trim(text).isEmpty())
                    .toList();
        }
        return labels;
    }

    /** Those rows, in that order. */
    public DataColumn rows(int[] rows) {
        return new DataColumn(name, type, cells.subset(rows), attributes);
    }

    /** Tablesaw's column, for reading only. */
    Column<?> cells() {
        return cells;
    }
}
