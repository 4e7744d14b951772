package dev.drivetree.workspace.data;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataException;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.Ledger;
import dev.drivetree.data.Schema;
import dev.drivetree.data.read.ReadResult;
import dev.drivetree.data.read.ReadSettings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a datasource's loads say about the next file. The order of day and month is never among it: that is asked.
 *
 * @param schema of the loads that will stay
 * @param earlier how each of its files was read, oldest first
 */
public record EarlierLoads(Schema schema, List<ReadSettings> earlier) {
    public static final EarlierLoads NONE = new EarlierLoads(Schema.NONE, List.of());

    /**
     * The columns that the datasource would have with this table.
     *
     * @throws DataException where it does not match, or has no rows
     */
    public Schema admit(DataTable table) {
        if (table.rowCount() == 0) {
            throw new DataException("The file has no rows under its header. Check the sheet and the header row.");
        }
        return schema.joinedBy(Schema.of(table));
    }

    /** Reads a file, and again wherever the earlier loads settle something that the person has not. */
    ReadResult follow(ReadSettings chosen, Function<ReadSettings, ReadResult> read) {
        ReadSettings settings = chosen;
        ReadResult reading = read.apply(settings);
        String sheet = latest(earlier.stream().map(ReadSettings::sheet));
        if (chosen.sheet() == null
                && sheet != null
                && reading.sheets().contains(sheet)
                && !sheet.equals(reading.detected().sheet())) {
            settings = settings.withSheet(sheet);
            reading = read.apply(settings);
        }
        if (reading.offersPeriodsAcross() && hadPeriodsAcross()) {
            settings = settings.withPeriodsAcross(true);
            reading = read.apply(settings);
        }
        Character mark = markInPlaceOf(reading.detected());
        if (chosen.decimalMark() == null && chosen.locale() == null && mark != null) {
            ReadResult other = read.apply(settings.withDecimalMark(mark));
            if (textColumns(other).equals(textColumns(reading))
                    && !reading.notes().equals(other.notes())) {
                settings = settings.withDecimalMark(mark);
                reading = other.noting("Its numbers could be read either way, and are read like an earlier load's.");
            }
        }
        Map<String, ColumnType> types = new HashMap<>(chosen.types());
        reading.table()
                .columns()
                .forEach(column ->
                        schema.typeToImpose(column).ifPresent(type -> types.putIfAbsent(column.name(), type)));
        return types.equals(chosen.types()) ? reading : read.apply(settings.withTypes(types));
    }

    /** Loads that came in a zip show it only by their columns. */
    private boolean hadPeriodsAcross() {
        return (!earlier.isEmpty() && earlier.get(earlier.size() - 1).hasPeriodsAcross())
                || Ledger.isShapeOf(schema.names());
    }

    private @Nullable Character markInPlaceOf(ReadSettings detected) {
        Character mark = latest(earlier.stream()
                .filter(file -> file.separator() != null && file.separator().equals(detected.separator()))
                .map(ReadSettings::decimalMark));
        return Objects.equals(mark, detected.decimalMark()) ? null : mark;
    }

    private static <T> @Nullable T latest(Stream<T> values) {
        return values.filter(Objects::nonNull).reduce((older, newer) -> newer).orElse(null);
    }

    private static List<String> textColumns(ReadResult reading) {
        return reading.table().columns().stream()
                .filter(column -> column.type() == ColumnType.TEXT)
                .map(DataColumn::name)
                .toList();
    }
}
