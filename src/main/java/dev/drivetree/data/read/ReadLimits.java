package dev.drivetree.data.read;

import dev.drivetree.data.DataException;
import dev.drivetree.data.DataLimits;
import dev.drivetree.model.Limits;
import dev.drivetree.model.ModelException;

/** The limits that keep a reading's memory bounded, as refusals of data. */
final class ReadLimits {
    static final int CELL_LENGTH = 100_000;
    /** As far right as Excel goes. Only the columns that hold something count towards the table's limit. */
    static final int POSITIONS = 16_384;

    private ReadLimits() {}

    static void requireTable(long rows, long columns) {
        try {
            DataLimits.require(rows, columns);
        } catch (ModelException refusal) {
            throw tooLarge(refusal);
        }
    }

    static void require(long count, long limit, String what) {
        try {
            Limits.require(count, limit, what);
        } catch (ModelException refusal) {
            throw tooLarge(refusal);
        }
    }

    private static DataException tooLarge(ModelException refusal) {
        return new DataException("The file is too large. " + refusal.getMessage() + " Leave out what is not needed.");
    }
}
