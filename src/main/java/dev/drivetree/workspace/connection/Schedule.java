package dev.drivetree.workspace.connection;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * When a datasource is refreshed by itself.
 *
 * @param day counts only where it is weekly
 * @param time counts, like the zone, only where it is daily or weekly
 */
public record Schedule(Frequency frequency, DayOfWeek day, LocalTime time, ZoneId zone) {
    public static final Schedule NEVER =
            new Schedule(Frequency.NEVER, DayOfWeek.MONDAY, LocalTime.of(6, 0), ZoneId.of("UTC"));

    private static final Duration QUARTER_HOUR = Duration.ofMinutes(15);

    public enum Frequency {
        NEVER,
        QUARTER_HOURLY,
        HOURLY,
        DAILY,
        WEEKLY
    }

    public Schedule {
        time = time.truncatedTo(ChronoUnit.MINUTES);
    }

    public String describe() {
        return switch (frequency) {
            case NEVER -> "on demand";
            case QUARTER_HOURLY -> "every 15 minutes";
            case HOURLY -> "every hour";
            case DAILY -> "every day at " + time + " " + zone;
            case WEEKLY -> "every " + day.getDisplayName(TextStyle.FULL, Locale.ENGLISH) + " at " + time + " " + zone;
        };
    }

    Optional<Instant> nextAfter(Instant moment) {
        return switch (frequency) {
            case NEVER -> Optional.empty();
            case QUARTER_HOURLY -> Optional.of(nextMultiple(QUARTER_HOUR, moment));
            case HOURLY -> Optional.of(nextMultiple(Duration.ofHours(1), moment));
            case DAILY, WEEKLY ->
                Stream.iterate(LocalDate.ofInstant(moment, zone), date -> date.plusDays(1))
                        .filter(date -> frequency == Frequency.DAILY || date.getDayOfWeek() == day)
                        .map(date -> ZonedDateTime.of(date, time, zone).toInstant())
                        .filter(moment::isBefore)
                        .findFirst();
        };
    }

    private static Instant nextMultiple(Duration step, Instant moment) {
        return Instant.ofEpochSecond((moment.getEpochSecond() / step.toSeconds() + 1) * step.toSeconds());
    }
}
