package dev.drivetree.engine.display;

import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Timeline;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** What people call periods. */
public final class PeriodLabels {
    private static final DateTimeFormatter HOUR = pattern("d MMM uuuu HH:mm");
    private static final DateTimeFormatter DAY = pattern("d MMM uuuu");
    private static final DateTimeFormatter MONTH = pattern("MMM uuuu");
    private static final DateTimeFormatter QUARTER = pattern("'Q'Q uuuu");

    private PeriodLabels() {}

    public static String of(Timeline timeline, int period) {
        return of(timeline.startOf(period), timeline.step());
    }

    public static String of(LocalDateTime start, Timeline.Step step) {
        return switch (step) {
            case HOUR -> HOUR.format(start);
            case DAY, WEEK -> DAY.format(start);
            case MONTH -> MONTH.format(start);
            case QUARTER -> QUARTER.format(start);
            case YEAR -> String.valueOf(start.getYear());
        };
    }

    /** As in "24 months". */
    public static String length(Timeline timeline) {
        return Wording.count(timeline.periods(), Json.word(timeline.step()));
    }

    private static DateTimeFormatter pattern(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US);
    }
}
