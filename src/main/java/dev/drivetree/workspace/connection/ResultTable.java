package dev.drivetree.workspace.connection;

import dev.drivetree.data.DataException;
import dev.drivetree.data.DataLimits;
import dev.drivetree.data.DataTable;
import dev.drivetree.formula.Names;
import dev.drivetree.model.ModelException;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gathers a query's rows into a table, and refuses them as soon as they pass a limit. */
final class ResultTable {
    private final List<ResultColumn> columns = new ArrayList<>();
    private int rows;
    private long characters;

    static DataException tooManyBytes() {
        return tooLarge("The limit is " + DataLimits.FILE_BYTES / (1024 * 1024) + " MiB, as text.");
    }

    int rows() {
        return rows;
    }

    /** Returns how many there were. */
    int append(ResultSet batch) throws SQLException {
        if (columns.isEmpty()) {
            describe(batch.getMetaData());
        }
        int before = rows;
        while (batch.next()) {
            rows++;
            requireWithinLimits(columns.size());
            for (ResultColumn column : columns) {
                characters += column.append(batch, rows);
            }
            if (characters > DataLimits.FILE_BYTES) {
                throw tooManyBytes();
            }
        }
        return rows - before;
    }

    DataTable build() {
        return new DataTable(columns.stream().map(ResultColumn::build).toList());
    }

    private void describe(ResultSetMetaData result) throws SQLException {
        if (result.getColumnCount() == 0) {
            throw new DataException("The query gives no columns. Name some after SELECT.");
        }
        requireWithinLimits(result.getColumnCount());
        Set<String> taken = new HashSet<>();
        for (int index = 1; index <= result.getColumnCount(); index++) {
            String name = Names.trim(result.getColumnLabel(index).replaceAll("\\p{Cc}", " "));
            if (name.isEmpty()) {
                throw new DataException("Column " + index + " of the query has no name. Give it one with AS.");
            }
            if (!taken.add(Names.key(name))) {
                throw new DataException("The query gives two columns called “" + name + "”. Rename one with AS.");
            }
            columns.add(new ResultColumn(name, index, result));
        }
    }

    private void requireWithinLimits(int width) {
        try {
            DataLimits.require(rows, width);
        } catch (ModelException refusal) {
            throw tooLarge(String.valueOf(refusal.getMessage()));
        }
    }

    private static DataException tooLarge(String limit) {
        return new DataException(
                "The query gives too much. " + limit + " Filter or group its rows, or leave out columns.");
    }
}
