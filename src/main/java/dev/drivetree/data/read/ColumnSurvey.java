package dev.drivetree.data.read;

import dev.drivetree.data.DataColumn;
import dev.drivetree.data.text.ComplexNumbers;
import dev.drivetree.data.text.DateScanner;
import dev.drivetree.data.text.Durations;
import dev.drivetree.data.text.NumberScanner;
import java.util.Arrays;

/** What all the cells of a column show: how often each kind and each trait occurs, and where first. */
final class ColumnSurvey {
    /** A column is plainly text once this many of its cells are, and they are most of those seen. */
    private static final int PLAINLY_TEXT = 1_000;

    private static final int LONGEST_PLAIN_WHOLE = 18;
    private static final int LONGEST_PLAIN_REAL = 40;

    enum Trait {
        DECIMAL_POINT,
        DECIMAL_COMMA,
        /** As in 1.234. */
        LONE_POINT,
        /** As in 1,234. */
        LONE_COMMA,
        FRACTION,
        BARE_WHOLE,
        LEADING_ZERO,
        TOO_MANY_DIGITS,
        OTHER_CURRENCY,
        DAY_FIRST,
        MONTH_FIRST,
        EITHER_ORDER,
        EITHER_ORDER_DOTTED,
        DOTTED,
        SHORT_YEAR,
        ZONE,
        PLAIN_DURATION,
        BOTH_COMPLEX_PARTS,
        ERROR
    }

    private final WrittenColumn column;
    private final Tally<CellKind> kinds = new Tally<>(CellKind.values().length);
    private final Tally<Trait> traits = new Tally<>(Trait.values().length);
    private final NumberScanner number = new NumberScanner();
    private final DateScanner date = new DateScanner();
    private String currency = "";

    /** @param typeIsGiven then even a column of mostly text is surveyed to its end */
    ColumnSurvey(WrittenColumn column, boolean typeIsGiven) {
        this.column = column;
        for (int row = 0; row < column.size() && (typeIsGiven || !isPlainlyText(row)); row++) {
            survey(row);
        }
    }

    WrittenColumn column() {
        return column;
    }

    int count(CellKind kind) {
        return kinds.count(kind);
    }

    int count(Trait trait) {
        return traits.count(trait);
    }

    boolean has(Trait trait) {
        return count(trait) > 0;
    }

    /** The first cell with that trait, and its row. */
    String cite(Trait trait) {
        return column.cite(traits.first(trait));
    }

    /** The cells that are neither empty nor placeholders. */
    int valueCount() {
        return Arrays.stream(CellKind.values())
                .filter(ColumnSurvey::counts)
                .mapToInt(this::count)
                .sum();
    }

    /** The first such cell that is of another kind, and its row. */
    String citeOtherThan(CellKind usual) {
        return column.cite(Arrays.stream(CellKind.values())
                .filter(kind -> kind != usual && counts(kind) && count(kind) > 0)
                .mapToInt(kinds::first)
                .min()
                .orElseThrow());
    }

    private static boolean counts(CellKind kind) {
        return kind != CellKind.EMPTY && kind != CellKind.PLACEHOLDER;
    }

    private boolean isPlainlyText(int rowsSeen) {
        return count(CellKind.TEXT) >= PLAINLY_TEXT && count(CellKind.TEXT) > rowsSeen / 2;
    }

    private void survey(int row) {
        String cell = column.cell(row);
        if (surveyPlainNumber(cell, row)) {
            return;
        }
        CellKind kind = CellKind.of(cell, number, date);
        kinds.add(kind, row);
        switch (kind) {
            case NUMBER -> surveyNumber(row);
            case DATE -> surveyDate(row);
            case DURATION -> mark(Trait.PLAIN_DURATION, row, !has(Trait.PLAIN_DURATION) && !Durations.isDoubtful(cell));
            case COMPLEX ->
                mark(
                        Trait.BOTH_COMPLEX_PARTS,
                        row,
                        !has(Trait.BOTH_COMPLEX_PARTS) && ComplexNumbers.hasBothParts(cell));
            case PLACEHOLDER -> mark(Trait.ERROR, row, CellKind.isError(cell));
            case EMPTY, BOOL, TEXT -> {}
        }
    }

    /** Most cells of a large file are short runs of digits with at most a point, and need no scanner. */
    private boolean surveyPlainNumber(String cell, int row) {
        int first = cell.startsWith("-") ? 1 : 0;
        int point = -1;
        for (int at = first; at < cell.length(); at++) {
            char c = cell.charAt(at);
            if (c == '.' && point < 0) {
                point = at;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        int wholeDigits = (point < 0 ? cell.length() : point) - first;
        if (wholeDigits < 1 || cell.length() > (point < 0 ? LONGEST_PLAIN_WHOLE : LONGEST_PLAIN_REAL)) {
            return false;
        }
        boolean zeroFirst = cell.charAt(first) == '0';
        if (zeroFirst ? wholeDigits > 1 : wholeDigits <= 3 && point >= 0 && cell.length() - point == 4) {
            return false;
        }
        kinds.add(CellKind.NUMBER, row);
        traits.add(point < 0 ? Trait.BARE_WHOLE : Trait.FRACTION, row);
        mark(Trait.DECIMAL_POINT, row, point >= 0 && !column.isStoredNumber(row));
        return true;
    }

    private void surveyNumber(int row) {
        char mark = number.mark();
        boolean stored = column.isStoredNumber(row);
        if (number.isAmbiguous() && !stored) {
            traits.add(mark == '.' ? Trait.LONE_POINT : Trait.LONE_COMMA, row);
            mark(Trait.FRACTION, row, number.isPerCent());
        } else {
            boolean whole = number.looksWhole(mark);
            mark(
                    mark == '.' ? Trait.DECIMAL_POINT : Trait.DECIMAL_COMMA,
                    row,
                    mark != NumberScanner.NO_MARK && !stored);
            mark(Trait.FRACTION, row, !whole);
            mark(Trait.BARE_WHOLE, row, whole && mark == NumberScanner.NO_MARK);
            mark(Trait.LEADING_ZERO, row, number.hasLeadingZero());
            mark(Trait.TOO_MANY_DIGITS, row, whole && number.whole(mark) == DataColumn.EMPTY);
        }
        if (!number.currency().isEmpty()) {
            currency = currency.isEmpty() ? number.currency() : currency;
            mark(Trait.OTHER_CURRENCY, row, !currency.equals(number.currency()));
        }
    }

    private void surveyDate(int row) {
        mark(Trait.DAY_FIRST, row, date.micros(false) == DataColumn.EMPTY);
        mark(Trait.MONTH_FIRST, row, date.micros(true) == DataColumn.EMPTY);
        mark(date.isDotted() ? Trait.EITHER_ORDER_DOTTED : Trait.EITHER_ORDER, row, date.isAmbiguous());
        mark(Trait.DOTTED, row, date.isDotted());
        mark(Trait.SHORT_YEAR, row, date.hasShortYear());
        mark(Trait.ZONE, row, date.hasZone());
    }

    private void mark(Trait trait, int row, boolean shown) {
        if (shown) {
            traits.add(trait, row);
        }
    }

    private static final class Tally<E extends Enum<E>> {
        private final int[] counts;
        private final int[] firstRows;

        Tally(int size) {
            counts = new int[size];
            firstRows = new int[size];
        }

        void add(E constant, int row) {
            if (counts[place(constant)]++ == 0) {
                firstRows[place(constant)] = row;
            }
        }

        int count(E constant) {
            return counts[place(constant)];
        }

        int first(E constant) {
            return firstRows[place(constant)];
        }

        @SuppressWarnings("EnumOrdinal") // An EnumMap would box a count for every cell.
        private int place(E constant) {
            return constant.ordinal();
        }
    }
}
