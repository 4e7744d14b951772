package dev.drivetree.data.write;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.Micros;
import dev.drivetree.data.text.Dates;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table, row by row. */
final class TableRows implements Rows {
    private final DataTable table;
    private final BitSet withTimes = new BitSet();

    TableRows(DataTable table) {
        this.table = table;
        for (int index = 0; index < table.columns().size(); index++) {
            DataColumn column = table.columns().get(index);
            withTimes.set(index, column.type() == ColumnType.DATETIME && Dates.hasTimes(column));
        }
    }

    @Override
    public List<String> header() {
        return table.names();
    }

    @Override
    public int count() {
        return table.rowCount();
    }

    @Override
    public @Nullable Object cell(int row, int column) {
        DataColumn cells = table.columns().get(column);
        if (cells.isEmpty(row)) {
            return null;
        }
        return switch (cells.type()) {
            case INTEGER -> cells.whole(row);
            case FLOAT -> cells.number(row);
            case BOOL -> cells.whole(row) != 0;
            case DATETIME -> {
                LocalDateTime moment = Micros.moment(cells.whole(row));
                yield withTimes.get(column) ? moment : moment.toLocalDate();
            }
            case TIMEDELTA -> Duration.of(cells.whole(row), ChronoUnit.MICROS);
            case TEXT, COMPLEX -> cells.text(row);
        };
    }
}
