package dev.drivetree.workspace.data;

import dev.drivetree.data.ColumnBuilder;
import dev.drivetree.data.ColumnBytes;
import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataTable;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** The rows of uploads, a run of one column at a time. Every method needs a transaction. */
@Component
class ColumnBlocks {
    private static final int ROWS = 65_536;

    private final JdbcTemplate jdbc;

    ColumnBlocks(DataSource database) {
        this.jdbc = new JdbcTemplate(database);
        // Otherwise the driver holds a whole column's bytes, twice.
        jdbc.setFetchSize(4);
    }

    void write(UUID upload, DataTable table, DoubleConsumer progress) {
        for (int first = 0; first < table.rowCount(); first += ROWS) {
            progress.accept((double) first / table.rowCount());
            int end = Math.min(first + ROWS, table.rowCount());
            for (int column = 0; column < table.columns().size(); column++) {
                jdbc.update(
                        "insert into datasource_block (upload_id, column_index, first_row, row_count, cells) values (?, ?, ?, ?, ?)",
                        upload,
                        column,
                        first,
                        end - first,
                        ColumnBytes.of(table.columns().get(column), first, end));
            }
        }
    }

    void read(UUID upload, int column, ColumnType type, ColumnBuilder into) {
        jdbc.query(
                "select row_count, cells from datasource_block where upload_id = ? and column_index = ? order by first_row",
                block -> {
                    into.append(block.getBytes("cells"), type, block.getInt("row_count"));
                },
                upload,
                column);
    }

    void delete(UUID upload) {
        jdbc.update("delete from datasource_block where upload_id = ?", upload);
    }
}
