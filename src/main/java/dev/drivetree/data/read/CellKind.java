package dev.drivetree.data.read;

import dev.drivetree.data.DataColumn;
import dev.drivetree.data.text.Bools;
import dev.drivetree.data.text.ComplexNumbers;
import dev.drivetree.data.text.DateScanner;
import dev.drivetree.data.text.Durations;
import dev.drivetree.data.text.NumberScanner;
import java.util.Locale;
import java.util.Set;

/** What one cell looks like on its own. */
enum CellKind {
    EMPTY,
    /** Stands for no value among numbers or dates, but is itself among texts. */
    PLACEHOLDER,
    NUMBER,
    DATE,
    BOOL,
    DURATION,
    COMPLEX,
    TEXT;

    private static final int LONGEST_PLACEHOLDER = 12;
    private static final Set<String> PLACEHOLDERS = Set.of(
            "na", "n/a", "n.a.", "<na>", "nan", "-nan", "nat", "null", "(null)", "none", "\\n", "-", "--", "–", "—",
            "−", ".", "..", "#n/a", "#na", "#nv");
    private static final Set<String> ERRORS = Set.of(
            "#div/0!",
            "#value!",
            "#ref!",
            "#name?",
            "#num!",
            "#null!",
            "#spill!",
            "#calc!",
            "#wert!",
            "#bezug!",
            "inf",
            "+inf",
            "-inf",
            "infinity",
            "-infinity");

    /** Leaves the details of a number or a date in its scanner. */
    static CellKind of(String cell, NumberScanner number, DateScanner date) {
        if (cell.isEmpty()) {
            return EMPTY;
        }
        if (number.scan(cell)) {
            return NUMBER;
        }
        if (date.scan(cell)) {
            return DATE;
        }
        if (isPlaceholder(cell)) {
            return PLACEHOLDER;
        }
        if (Bools.parseStrictly(cell) != DataColumn.EMPTY) {
            return BOOL;
        }
        if (Durations.parse(cell) != DataColumn.EMPTY) {
            return DURATION;
        }
        boolean imaginary = cell.endsWith("j") || cell.endsWith("j)") || cell.endsWith("i");
        return imaginary && ComplexNumbers.canonical(cell) != null ? COMPLEX : TEXT;
    }

    static CellKind of(String cell) {
        return of(cell, new NumberScanner(), new DateScanner());
    }

    static boolean isPlaceholder(String cell) {
        return cell.length() <= LONGEST_PLACEHOLDER
                && (PLACEHOLDERS.contains(cell.toLowerCase(Locale.ROOT)) || isError(cell));
    }

    /** A calculation that failed, as opposed to a value that was never there. */
    static boolean isError(String cell) {
        return ERRORS.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Whether a heading would hardly look like this. */
    boolean isValue() {
        return this == NUMBER || this == DATE || this == BOOL;
    }
}
