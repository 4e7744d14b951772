package dev.drivetree.model.time;

import java.time.LocalDate;

/** Dates as Excel numbers them. Its dates before March 1900 are a day out, so those are left out. */
public final class SerialDates {
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final double FIRST = serialOf(LocalDate.of(1900, 3, 1));
    private static final double END = serialOf(LocalDate.of(10_000, 1, 1));

    private SerialDates() {}

    public static boolean isDate(double serial) {
        return serial >= FIRST && serial < END;
    }

    /** Any time of day is dropped. */
    public static LocalDate dateOf(double serial) {
        return DAY_ZERO.plusDays((long) Math.floor(serial));
    }

    public static double serialOf(LocalDate date) {
        return (double) (date.toEpochDay() - DAY_ZERO.toEpochDay());
    }
}
