package dev.drivetree.model.time;

import dev.drivetree.model.json.Json;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** What people call periods. */
public final class PeriodLabels {
    private static final DateTimeFormatter HOUR = pattern("d MMM uuuu HH:mm");
    private static final DateTimeFormatter DAY = pattern("d MMM uuuu");
    private static final DateTimeFormatter MONTH = pattern("MMM uuuu");

    private PeriodLabels() {}

    public static String of(Timeline timeline, int period) {
        return of(timeline, period, timeline.step());
    }

    /** The month, quarter or year in which a period starts, as in "Q2 2027", or "Q2 FY27" where the year is fiscal. */
    public static String of(Timeline timeline, int period, Timeline.Step step) {
        LocalDateTime start = timeline.startOf(period);
        int year = timeline.fiscalYear(start);
        String yearName =
                timeline.yearStart() == 1 ? String.valueOf(year) : String.format(Locale.ROOT, "FY%02d", year % 100);
        return switch (step) {
            case HOUR -> HOUR.format(start);
            case DAY, WEEK -> DAY.format(start);
            case MONTH -> MONTH.format(start);
            case QUARTER -> "Q" + timeline.fiscalQuarter(start) + " " + yearName;
            case YEAR -> yearName;
        };
    }

    /** As in "24 months". */
    public static String length(Timeline timeline) {
        return String.format(
                Locale.ROOT,
                "%,d %s%s",
                timeline.periods(),
                Json.word(timeline.step()),
                timeline.periods() == 1 ? "" : "s");
    }

    private static DateTimeFormatter pattern(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US);
    }
}
