package dev.drivetree.model.time;

import dev.drivetree.model.Limits;
import dev.drivetree.model.ModelException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/**
 * The periods that every node has a value for. There are no time zones.
 *
 * @param yearStart the first month of the fiscal year, from 1 to 12
 * @param actualsUntil periods that start on or before this day take their nodes' actuals
 */
public record Timeline(LocalDateTime start, Step step, int periods, int yearStart, Optional<LocalDate> actualsUntil) {
    public static final Timeline DEFAULT = new Timeline(LocalDateTime.of(2000, 1, 1, 0, 0), Step.MONTH, 1);

    public enum Step {
        HOUR(1, ChronoUnit.HOURS),
        DAY(1, ChronoUnit.DAYS),
        WEEK(1, ChronoUnit.WEEKS),
        MONTH(1, ChronoUnit.MONTHS),
        QUARTER(3, ChronoUnit.MONTHS),
        YEAR(1, ChronoUnit.YEARS);

        private final long length;
        private final ChronoUnit unit;

        Step(long length, ChronoUnit unit) {
            this.length = length;
            this.unit = unit;
        }
    }

    public Timeline {
        if (periods < 1) {
            throw new ModelException("A timeline needs at least one period.");
        }
        Limits.require(periods, Limits.PERIODS, "periods");
        if (start.getYear() < 1 || start.getYear() > 9999) {
            throw new ModelException("A timeline must start in a year from 1 to 9999.");
        }
        if (yearStart < 1 || yearStart > 12) {
            throw new ModelException("A year starts in a month from 1 to 12.");
        }
        actualsUntil.ifPresent(LastActualDay::check);
    }

    /** On the calendar year, and without actuals. */
    public Timeline(LocalDateTime start, Step step, int periods) {
        this(start, step, periods, 1, Optional.empty());
    }

    /** Counted from the start each time, so that 31 January leads to 28 February and then 31 March. */
    public LocalDateTime startOf(long period) {
        return start.plus(period * step.length, step.unit);
    }

    /** The period that holds a moment, counted on past either end of the timeline. */
    public long periodOf(LocalDateTime moment) {
        long period = step.unit.between(start, moment) / step.length + 1;
        while (startOf(period).isAfter(moment)) {
            period--;
        }
        return period;
    }

    public Timeline startingAt(LocalDateTime otherStart) {
        return new Timeline(otherStart, step, periods, yearStart, actualsUntil);
    }

    public Timeline withYearStart(int month) {
        return new Timeline(start, step, periods, month, actualsUntil);
    }

    public Timeline withActualsUntil(Optional<LocalDate> day) {
        return new Timeline(start, step, periods, yearStart, day);
    }

    /** How many periods, from the first, are actual. */
    public int actualPeriods() {
        return actualsUntil
                .map(day -> (int) Math.max(0, Math.min(periods, periodOf(day.atTime(LocalTime.MAX)) + 1)))
                .orElse(0);
    }

    public boolean isActual(int period) {
        return period < actualPeriods();
    }

    /** A fiscal year is named for the calendar year in which it ends. */
    public int fiscalYear(LocalDateTime moment) {
        return moment.getYear() + (yearStart > 1 && moment.getMonthValue() >= yearStart ? 1 : 0);
    }

    /** From 1 to 4. */
    public int fiscalQuarter(LocalDateTime moment) {
        return Math.floorMod(moment.getMonthValue() - yearStart, 12) / 3 + 1;
    }

    public boolean startsFiscalYear(int period) {
        return period == 0 || fiscalYear(startOf(period)) != fiscalYear(startOf(period - 1));
    }

    public double hoursIn(int period) {
        return (double) ChronoUnit.HOURS.between(startOf(period), startOf(period + 1));
    }

    public boolean hasTimesOfDay() {
        return step == Step.HOUR || !start.toLocalTime().equals(LocalTime.MIDNIGHT);
    }

    /** A period's start as files and scripts see it. */
    public String isoStartOf(int period) {
        return startOf(period)
                .format(hasTimesOfDay() ? DateTimeFormatter.ISO_LOCAL_DATE_TIME : DateTimeFormatter.ISO_LOCAL_DATE);
    }

    /** Stored runs hold a digest of this text, so it never changes for a timeline that it could already describe. */
    public String fingerprint() {
        return "Timeline[start=" + start + ", step=" + step + ", periods=" + periods + "]"
                + (yearStart == 1 ? "" : " from month " + yearStart)
                + (actualPeriods() == 0 ? "" : " actual " + actualPeriods());
    }
}
