package dev.drivetree.data;

/** The columns that a file with periods across is given, after those of its labels. */
public final class Ledger {
    public static final String SECTION = "Section";
    public static final String DATE = "Date";
    public static final String VALUE = "Value";

    private Ledger() {}
}
