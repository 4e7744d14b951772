package dev.drivetree.data;

import java.util.List;

/** The columns that a file with periods across is given, after those of its labels. */
public final class Ledger {
    public static final String SECTION = "Section";
    public static final String DATE = "Date";
    public static final String VALUE = "Value";

    private Ledger() {}

    public static boolean isShapeOf(List<String> columns) {
        return columns.containsAll(List.of(SECTION, DATE, VALUE));
    }
}
