package dev.drivetree.data.text;

import static dev.drivetree.data.DataColumn.EMPTY;

import dev.drivetree.data.DataColumn;
import dev.drivetree.data.Micros;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Lengths of time as text: 2 days 2 h 44 seconds, 1:30:00 or PT90M. */
public final class Durations {
    private static final int LONGEST = 120;
    private static final long PER_MINUTE = 60 * Micros.PER_SECOND;
    private static final long PER_HOUR = 60 * PER_MINUTE;
    private static final Pattern DOUBTFUL = Pattern.compile("(?i)[-+]?[\\d.]+(\\h*[mw]|[a-z])|P\\d+[DW]");
    private static final Pattern ISO = Pattern.compile("P([\\d.]+[WD])*(T([\\d.]+[HMS])+)?");

    private Durations() {}

    /** Microseconds, or {@link DataColumn#EMPTY} where the text is no duration. */
    public static long parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return EMPTY;
        }
        boolean negative = text.charAt(0) == '-' || text.charAt(0) == '−';
        String terms = negative || text.charAt(0) == '+' ? text.substring(1) : text;
        if (terms.startsWith("P") && ISO.matcher(terms).matches()) {
            terms = terms.substring(1).replace("T", "");
        }
        try {
            return sum(terms, negative);
        } catch (ArithmeticException tooLong) {
            return EMPTY;
        }
    }

    /** Whether a text that parses may well be something else, as 5 m, 3D and 1990s are. */
    public static boolean isDoubtful(String text) {
        return DOUBTFUL.matcher(text).matches();
    }

    /** Hours, minutes and seconds, which spreadsheets read too: 50:00:44.5. */
    public static String text(long micros) {
        long size = Math.abs(micros);
        long minutes = size / PER_MINUTE % 60;
        long rest = size % PER_MINUTE;
        return (micros < 0 ? "-" : "")
                + size / PER_HOUR
                + (minutes < 10 ? ":0" : ":")
                + minutes
                + (rest < 10 * Micros.PER_SECOND ? ":0" : ":")
                + seconds(rest).toPlainString();
    }

    public static BigDecimal seconds(long micros) {
        return BigDecimal.valueOf(micros, 6).stripTrailingZeros();
    }

    private static long sum(String terms, boolean negative) {
        Cursor cursor = new Cursor(terms);
        long total = 0;
        boolean joined = false;
        do {
            int start = cursor.place();
            long number = cursor.number();
            if (number < 0) {
                return EMPTY;
            }
            if (cursor.peek() == ':') {
                long clock = clock(cursor, number);
                // Python writes minus two hours as "-1 day, 22:00:00", and pandas as "-1 days +22:00:00".
                long signedClock = negative && !joined ? -clock : clock;
                return clock < 0 ? EMPTY : Math.addExact(negative ? -total : total, signedClock);
            }
            if (cursor.take('.') && cursor.number() < 0) {
                return EMPTY;
            }
            BigDecimal amount = new BigDecimal(terms.substring(start, cursor.place()));
            cursor.skipSpaces();
            long unit = unit(cursor.word());
            if (unit == 0) {
                return EMPTY;
            }
            BigDecimal micros = amount.multiply(BigDecimal.valueOf(unit)).setScale(0, RoundingMode.HALF_UP);
            total = Math.addExact(total, micros.longValueExact());
            cursor.skipSpaces();
            joined = cursor.take(',') || cursor.take('+');
            cursor.skipSpaces();
        } while (!cursor.isAtEnd());
        return negative ? -total : total;
    }

    /** Negative unless the rest of the text is a clock's reading. */
    private static long clock(Cursor cursor, long writtenHours) {
        long rest = cursor.minutesAndSeconds();
        long hours = cursor.hourOfDay(writtenHours);
        return rest < 0 || hours < 0 || !cursor.isAtEnd()
                ? -1
                : Math.addExact(Math.multiplyExact(hours, PER_HOUR), rest);
    }

    private static long unit(String word) {
        return switch (word) {
            case "w", "week", "weeks" -> 7 * Micros.PER_DAY;
            case "d", "day", "days" -> Micros.PER_DAY;
            case "h", "hr", "hrs", "hour", "hours" -> PER_HOUR;
            case "m", "min", "mins", "minute", "minutes" -> PER_MINUTE;
            case "s", "sec", "secs", "second", "seconds" -> Micros.PER_SECOND;
            case "ms", "millisecond", "milliseconds" -> 1_000;
            case "us", "µs", "μs", "microsecond", "microseconds" -> 1;
            default -> 0;
        };
    }
}
