package dev.drivetree.analysis;

import dev.drivetree.data.write.Rows;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A report's table, whose cells are worked out when they are asked for. */
public record ReportRows(List<String> header, int count, Cells cells) implements Rows {
    @FunctionalInterface
    public interface Cells {
        @Nullable
        Object at(int row, int column);
    }

    public static Rows of(List<String> header, List<List<Object>> rows) {
        return new ReportRows(
                header, rows.size(), (row, column) -> rows.get(row).get(column));
    }

    @Override
    public @Nullable Object cell(int row, int column) {
        return cells.at(row, column);
    }
}
