package dev.drivetree.engine.function;

import dev.drivetree.engine.value.Decimals;
import dev.drivetree.model.time.SerialDates;
import java.time.LocalDate;
import java.time.YearMonth;

/** A day in Excel's calendar, which starts on 0 January 1900 and takes that year for a leap year. */
record ExcelDate(int year, int month, int day) {
    static final int FIRST_YEAR = 1900;
    static final int LAST_YEAR = 9999;

    private static final YearMonth FIRST_TRUE_MONTH = YearMonth.of(FIRST_YEAR, 3);
    private static final double LAST = SerialDates.serialOf(LocalDate.of(LAST_YEAR, 12, 31));
    private static final int DAYS_IN_JANUARY = 31;

    /** Any time of day is dropped. */
    static ExcelDate of(double serial) {
        double whole = checked(Math.floor(Decimals.snapped(serial)));
        if (SerialDates.isDate(whole)) {
            LocalDate date = SerialDates.dateOf(whole);
            return new ExcelDate(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
        }
        return whole <= DAYS_IN_JANUARY
                ? new ExcelDate(FIRST_YEAR, 1, (int) whole)
                : new ExcelDate(FIRST_YEAR, 2, (int) whole - DAYS_IN_JANUARY);
    }

    /** A month past 12, or a day past the month's end, runs on into the next. One below 1 runs back. */
    static double serial(int year, long month, long day) {
        return checked(firstOf(year, month) + day - 1);
    }

    /** The same day in another month, or that month's last day where it is shorter. */
    double plusMonths(long months) {
        long length = (long) (firstOf(year, month + months + 1) - firstOf(year, month + months));
        return serial(year, month + months, Math.min(day, length));
    }

    double endOfMonth(long monthsLater) {
        return serial(year, month + monthsLater + 1, 0);
    }

    private static double firstOf(int year, long month) {
        YearMonth wanted = YearMonth.of(year, 1).plusMonths(month - 1);
        return SerialDates.serialOf(wanted.atDay(1)) - (wanted.isBefore(FIRST_TRUE_MONTH) ? 1 : 0);
    }

    private static double checked(double serial) {
        FunctionFailure.require(
                serial >= 0 && serial <= LAST,
                "a date must lie in the years 1900 to 9999. Write one as date(2027, 3, 15).");
        return serial;
    }
}
