package dev.drivetree.data.write;

import dev.drivetree.data.DataTable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Anything that can be downloaded as a file. Cells are asked for one by one, so they need not all exist at once. */
public interface Rows {
    List<String> header();

    /** Without the header. */
    int count();

    /** A Long, Double, Boolean, String, LocalDate, LocalDateTime or Duration, or null where it is empty.  */
    @Nullable
    Object cell(int row, int column);

    /** Excel's code for how a cell's number is shown, where it has one. A CSV file does without. */
    default Optional<String> numberFormat(int row, int column) {
        return Optional.empty();
    }

    static Rows of(DataTable table) {
        return new TableRows(table);
    }
}
