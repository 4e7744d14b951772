package dev.drivetree.data.read;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.read.ReadSettings.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * How a column's cells are to be read. The mark and the order are null where no cell depends on them.
 *
 * @param doubtful it is text only until a question has been answered
 */
record ColumnPlan(
        ColumnType type,
        @Nullable Character decimalMark,
        @Nullable DateOrder dateOrder,
        boolean doubtful) {
    static final ColumnPlan DOUBTFUL = new ColumnPlan(ColumnType.TEXT, null, null, true);

    static ColumnPlan of(ColumnType type) {
        return new ColumnPlan(type, null, null, false);
    }
}
