package dev.drivetree.engine.value;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataException;
import dev.drivetree.data.DataTable;
import dev.drivetree.model.json.Json;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Typed rows, the same in every period.
 *
 * @param dateColumn the column of dates that assigns rows to periods, or empty
 */
public record TableValue(DataTable table, String dateColumn) implements Value {
    public Optional<DataColumn> dates() {
        return dateColumn.isEmpty() ? Optional.empty() : table.column(dateColumn);
    }

    /** @throws DataException where the table has no such column of dates */
    public static TableValue dated(DataTable table, String dateColumn) {
        if (!dateColumn.isEmpty() && table.require(dateColumn).type() != ColumnType.DATETIME) {
            throw new DataException("The date column “" + dateColumn + "” holds "
                    + Json.word(table.require(dateColumn).type()) + " values, not dates.");
        }
        return new TableValue(table, dateColumn);
    }

    /** Dates a table, or those tables in a list or a dict that have the column. Any other value stays as it is. */
    public static Value datedWithin(Value value, String dateColumn) {
        if (dateColumn.isEmpty()) {
            return value;
        }
        UnaryOperator<Value> ifItHasOne = item -> item instanceof TableValue inner
                        && inner.table.column(dateColumn).isEmpty()
                ? item
                : datedWithin(item, dateColumn);
        if (value instanceof TablesValue list) {
            return new TablesValue(list.tables().stream()
                    .map(ifItHasOne)
                    .map(TableValue.class::cast)
                    .toList());
        }
        if (value instanceof DictValue dict) {
            return new DictValue(
                    dict.keys(), dict.values().stream().map(ifItHasOne).toList());
        }
        return value instanceof TableValue table ? dated(table.table, dateColumn) : value;
    }

    @Override
    public String describe() {
        return "a table";
    }
}
