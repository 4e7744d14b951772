package dev.drivetree.data;

/** What a column holds. Scripts see these names in lower case. */
public enum ColumnType {
    INTEGER(Storage.WHOLE),
    FLOAT(Storage.REAL),
    TEXT(Storage.TEXT),
    /** 1 or 0. */
    BOOL(Storage.WHOLE),
    /** Microseconds since 1970, with no time zone. */
    DATETIME(Storage.WHOLE),
    /** Microseconds. */
    TIMEDELTA(Storage.WHOLE),
    /** Spelt as in {@code 1.5-2j}. */
    COMPLEX(Storage.TEXT);

    /** Dates are whole numbers because Tablesaw's own date columns drop microseconds. */
    public enum Storage {
        WHOLE,
        REAL,
        TEXT
    }

    private final Storage storage;

    ColumnType(Storage storage) {
        this.storage = storage;
    }

    public Storage storage() {
        return storage;
    }
}
