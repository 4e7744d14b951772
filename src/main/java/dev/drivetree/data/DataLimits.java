package dev.drivetree.data;

import dev.drivetree.model.Limits;

/** The sizes past which data is refused. They keep one table from taking the server's memory. */
public final class DataLimits {
    public static final long FILE_BYTES = 256L * 1024 * 1024;
    public static final int ROWS = 5_000_000;
    public static final int COLUMNS = 1_000;
    /** Of one file, and of all the loads of a datasource together. */
    public static final long CELLS = 20_000_000;

    private DataLimits() {}

    public static void require(long rows, long columns) {
        Limits.require(columns, COLUMNS, "columns");
        Limits.require(rows, ROWS, "rows");
        Limits.require(rows * columns, CELLS, "cells");
    }
}
