package dev.drivetree.engine.function;

import dev.drivetree.engine.value.ErrorKind;
import java.util.Locale;

/** The size past which one array is refused, before its memory is taken. */
public final class ArrayLimits {
    public static final int MOST_ROWS = 2_000_000;
    public static final int MOST_COLUMNS = 10_000;
    public static final int MOST_CELLS = 10_000_000;

    private ArrayLimits() {}

    public static boolean allow(long rows, long columns) {
        return rows <= MOST_ROWS && columns <= MOST_COLUMNS && rows * columns <= MOST_CELLS;
    }

    public static void requireRoom(long rows, long columns) {
        if (!allow(rows, columns)) {
            throw new FunctionFailure(
                    ErrorKind.LIMIT,
                    String.format(
                            Locale.ROOT,
                            "an array of %,d × %,d is past the limit of %,d rows, %,d columns or %,d cells.",
                            rows,
                            columns,
                            MOST_ROWS,
                            MOST_COLUMNS,
                            MOST_CELLS));
        }
    }
}
