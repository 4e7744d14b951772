package dev.drivetree.model.time;

import dev.drivetree.model.Limits;
import dev.drivetree.model.ModelException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;

/** The periods that every node has a value for. There are no time zones. */
public record Timeline(LocalDateTime start, Step step, int periods) {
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
        return new Timeline(otherStart, step, periods);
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
}
