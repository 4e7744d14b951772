package dev.drivetree.model;

import java.util.Locale;

/** The sizes past which a model is refused. They keep one model from taking the server's memory. */
public final class Limits {
    public static final int NODES = 200_000;
    public static final int PERIODS = 100_000;
    /** The cells of all nodes, times the periods. A node without dimensions is one cell. */
    public static final long VALUES = 100_000_000;
    /** Each costs some memory, however short the timeline is. */
    public static final int CELLS = 5_000_000;

    public static final int DIMENSIONS = 100;
    public static final int ITEMS = 500_000;
    public static final int TYPED_CELLS = 1_000_000;
    public static final int PAGES = 1_000;
    public static final int NOTES = 10_000;
    public static final int LAYERS = 1_000;
    public static final int OVERRIDES = 500_000;
    public static final int NAME_LENGTH = 500;
    public static final int PROSE_LENGTH = 100_000;
    public static final int FORMULA_LENGTH = 2_000_000;
    public static final int FILE_BYTES = 256 * 1024 * 1024;

    private Limits() {}

    /** @param what plural, as in "periods" */
    public static void require(long count, long limit, String what) {
        if (count > limit) {
            throw new ModelException(
                    String.format(Locale.ROOT, "The limit is %,d %s, and this would be %,d.", limit, what, count));
        }
    }
}
