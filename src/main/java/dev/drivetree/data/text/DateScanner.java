package dev.drivetree.data.text;

import static dev.drivetree.data.DataColumn.EMPTY;

import dev.drivetree.data.DataColumn;
import dev.drivetree.data.Micros;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;

/**
 * Reads a date both day first and month first, so that its column can tell which is meant. It holds the last text that
 * it scanned; one thread uses it at a time.
 */
public final class DateScanner {
    /** Two-digit years from this one on are in the 1900s. */
    public static final int FIRST_YEAR_OF_LAST_CENTURY = 69;

    private static final int SHORTEST = 6;
    private static final int LONGEST = 80;
    private static final long PER_HOUR = 3_600 * Micros.PER_SECOND;

    private final int[] numbers = new int[3];
    private final int[] lengths = new int[3];
    private final char[] followers = new char[3];
    private int count;
    private int namedMonth;
    private long time;
    private long dayFirst;
    private long monthFirst;
    private boolean dotted;
    private boolean shortYear;
    private boolean zoned;
    private boolean timed;

    /** Whether all of the text is a date, in either order. */
    public boolean scan(String text) {
        count = namedMonth = 0;
        time = 0;
        dayFirst = monthFirst = EMPTY;
        dotted = shortYear = zoned = timed = false;
        if (takePlainIso(text)) {
            return dayFirst != EMPTY;
        }
        if (text.length() < SHORTEST || text.length() > LONGEST || !takeParts(new Cursor(text))) {
            return false;
        }
        if (namedMonth > 0) {
            settleNamed(text);
        } else if (count == 3) {
            settleNumeric();
        } else if (count == 2) {
            settleMonthOnly();
        }
        return dayFirst != EMPTY || monthFirst != EMPTY;
    }

    /** Microseconds, or {@link DataColumn#EMPTY} where there is no such date in that order. */
    public long micros(boolean dayComesFirst) {
        return dayComesFirst ? dayFirst : monthFirst;
    }

    /** Whether the two orders give two different dates. */
    public boolean isAmbiguous() {
        return dayFirst != monthFirst && dayFirst != EMPTY && monthFirst != EMPTY;
    }

    /** As in 03.04.2027, which is written day first wherever it is in use. */
    public boolean isDotted() {
        return dotted;
    }

    public boolean hasShortYear() {
        return shortYear;
    }

    /** Whether a time zone followed. It is dropped: the time stays as it is written. */
    public boolean hasZone() {
        return zoned;
    }

    public boolean hasTime() {
        return timed;
    }

    /** As in Jan 2027 and 2027-01. */
    public boolean isMonthOnly() {
        return count == (namedMonth > 0 ? 1 : 2);
    }

    /** The commonest spelling by far, read without the general steps. */
    private boolean takePlainIso(String text) {
        if (text.length() != 10 || text.charAt(4) != '-' || text.charAt(7) != '-') {
            return false;
        }
        int date = 0;
        for (int at = 0; at < 10; at += at == 3 || at == 6 ? 2 : 1) {
            int digit = text.charAt(at) - '0';
            if (digit < 0 || digit > 9) {
                return false;
            }
            date = date * 10 + digit;
        }
        add(date / 10_000, 4, '-');
        dayFirst = monthFirst = moment(0, date / 100 % 100, date % 100);
        return true;
    }

    private boolean takeParts(Cursor cursor) {
        while (!cursor.isAtEnd()) {
            int start = cursor.place();
            char c = cursor.peek();
            if (cursor.isAtDigit()) {
                long number = cursor.number();
                int length = cursor.place() - start;
                if (cursor.peek() == ':') {
                    if (timed || length > 2 || !takeTime(cursor, number)) {
                        return false;
                    }
                    timed = true;
                } else if (length == 8 && count == 0 && (cursor.isAtEnd() || cursor.take('T'))) {
                    return takeCompact(cursor, (int) number);
                } else if (length > 4 || !add((int) number, length, cursor.peek())) {
                    return false;
                }
            } else if (Character.isLetter(c)) {
                if (!takeWord(cursor.word())) {
                    return false;
                }
            } else if (Character.isSpaceChar(c) || c == ',' || (start > 0 && "-/.'".indexOf(c) >= 0)) {
                cursor.take(c);
            } else {
                return false;
            }
        }
        return true;
    }

    private boolean add(int number, int length, char follower) {
        if (count == numbers.length) {
            return false;
        }
        numbers[count] = number;
        lengths[count] = length;
        followers[count++] = follower;
        return true;
    }

    private boolean takeWord(String word) {
        int month = namedMonth == 0 ? DateWords.month(word) : 0;
        namedMonth += month;
        return month > 0 || DateWords.isFiller(word);
    }

    /** As in 20270131 and 20270131T083000. */
    private boolean takeCompact(Cursor cursor, int date) {
        add(date / 10_000, 4, '-');
        add(date / 100 % 100, 2, '-');
        add(date % 100, 2, 'T');
        if (cursor.isAtEnd()) {
            return true;
        }
        int start = cursor.place();
        long clock = cursor.number();
        timed = true;
        boolean sound = cursor.place() - start == 6 && clock < 240_000 && clock / 100 % 100 < 60 && clock % 100 < 60;
        time = (clock / 10_000 * 3_600 + clock / 100 % 100 * 60 + clock % 100) * Micros.PER_SECOND;
        return sound && takeZone(cursor) && cursor.isAtEnd();
    }

    private boolean takeTime(Cursor cursor, long writtenHour) {
        long rest = cursor.minutesAndSeconds();
        long hour = cursor.hourOfDay(writtenHour);
        time = hour * PER_HOUR + rest;
        return rest >= 0 && hour >= 0 && time <= Micros.PER_DAY && takeZone(cursor);
    }

    private boolean takeZone(Cursor cursor) {
        cursor.skipSpaces();
        int start = cursor.place();
        zoned = DateWords.isZone(cursor.word());
        if (!zoned) {
            cursor.moveTo(start);
        }
        if (cursor.take('+') || cursor.take('-') || cursor.take('−')) {
            zoned = true;
            long offset = cursor.number();
            return offset >= 0 && offset <= 1_400 && (!cursor.take(':') || cursor.number() >= 0);
        }
        return true;
    }

    private void settleNamed(String text) {
        if (count == 1) {
            // Excel shows a month as Jan-27. In capitals, such as DEC-10, it is more likely a code.
            boolean asExcel = lengths[0] == 2
                    && Character.isLowerCase(text.charAt(1))
                    && "-'".indexOf(text.charAt(text.length() - 3)) >= 0;
            dayFirst = lengths[0] == 4 || asExcel ? moment(0, namedMonth, 1) : EMPTY;
        } else if (count == 2) {
            int year = lengths[0] == 4 ? 0 : 1;
            dayFirst = lengths[1 - year] <= 2 ? moment(year, namedMonth, numbers[1 - year]) : EMPTY;
        }
        monthFirst = dayFirst;
    }

    private void settleNumeric() {
        char separator = followers[0];
        if (lengths[1] > 2 || (separator != '年' && (separator != followers[1] || "-/.".indexOf(separator) < 0))) {
            return;
        }
        if (lengths[0] == 4 && lengths[2] <= 2) {
            dayFirst = monthFirst = moment(0, numbers[1], numbers[2]);
            return;
        }
        dotted = separator == '.';
        boolean likeAVersion = dotted && lengths[2] == 2 && (lengths[0] < 2 || lengths[1] < 2);
        if (lengths[0] <= 2 && !likeAVersion) {
            dayFirst = moment(2, numbers[1], numbers[0]);
            monthFirst = moment(2, numbers[0], numbers[1]);
        }
    }

    /** As in 2027-01 and 01/2027. Years far from today are more likely account numbers. */
    private void settleMonthOnly() {
        int year = lengths[0] == 4 ? 0 : 1;
        boolean likely = numbers[year] >= 1900 && numbers[year] < 2200 && lengths[1 - year] == 2;
        if (likely && (followers[0] == '-' || followers[0] == '/') && followers[1] == 0) {
            dayFirst = monthFirst = moment(year, numbers[1 - year], 1);
        }
    }

    private long moment(int placeOfYear, int month, int day) {
        int year = numbers[placeOfYear];
        shortYear = lengths[placeOfYear] == 2;
        if (shortYear) {
            year += year < FIRST_YEAR_OF_LAST_CENTURY ? 2000 : 1900;
        }
        boolean exists = (shortYear || lengths[placeOfYear] == 4)
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year));
        return exists ? LocalDate.of(year, month, day).toEpochDay() * Micros.PER_DAY + time : EMPTY;
    }
}
