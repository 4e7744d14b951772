package dev.drivetree.data;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;

/** Dates and times as the microseconds that a column holds. */
public final class Micros {
    public static final long PER_SECOND = 1_000_000;
    public static final long PER_DAY = 86_400 * PER_SECOND;
    /** Excel's serial number for 1 January 1970. */
    private static final double EPOCH_SERIAL = 25_569;

    private Micros() {}

    public static long of(LocalDateTime moment) {
        return moment.toEpochSecond(ZoneOffset.UTC) * PER_SECOND + moment.getLong(ChronoField.MICRO_OF_SECOND);
    }

    public static LocalDateTime moment(long micros) {
        return LocalDateTime.ofEpochSecond(
                Math.floorDiv(micros, PER_SECOND), (int) Math.floorMod(micros, PER_SECOND) * 1_000, ZoneOffset.UTC);
    }

    public static double serial(long micros) {
        return EPOCH_SERIAL + (double) micros / PER_DAY;
    }
}
