package dev.drivetree.workspace.connection;

import dev.drivetree.data.ColumnBytes;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataException;
import dev.drivetree.data.DataTable;
import dev.drivetree.model.json.Digests;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.List;

/** All of a query's rows, with a digest that tells whether they are those of last time. */
record QueryResult(DataTable table, String digest, Instant startedAt) {
    private static final int ROWS_AT_ONCE = 65_536;

    static QueryResult of(DataTable table, Instant startedAt) {
        if (table.rowCount() == 0) {
            throw new DataException("The query gave no rows, and a load needs some. Check its conditions.");
        }
        MessageDigest digest = Digests.sha256();
        for (DataColumn column : table.columns()) {
            digest.update(
                    ColumnBytes.ofTexts(List.of(column.name(), column.type().name(), String.valueOf(column.size()))));
            for (int first = 0; first < column.size(); first += ROWS_AT_ONCE) {
                digest.update(ColumnBytes.of(column, first, Math.min(first + ROWS_AT_ONCE, column.size())));
            }
        }
        return new QueryResult(table, Digests.hex(digest), startedAt);
    }
}
