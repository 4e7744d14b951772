package dev.drivetree.engine.value;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataException;
import dev.drivetree.data.DataTable;
import dev.drivetree.model.Json;
import java.util.Optional;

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

    @Override
    public String describe() {
        return "a table";
    }
}
