package dev.drivetree.ui.grid;

import dev.drivetree.formula.Names;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.TypedDate;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Reads the headings that spreadsheets give periods: Jan 2027, Jan-27, 2027-01-31, Q1 2027 or just January. */
final class PeriodNames {
    private static final Pattern SHORT_YEAR = Pattern.compile("(\\p{L}{3,})\\.?[- ]'?(\\d\\d|\\d{4})");
    private static final Pattern YEAR_AND_MONTH = Pattern.compile("(\\d{4})[-/](\\d\\d?)");
    private static final Pattern STRETCH =
            Pattern.compile("(?i)([qh][1-4]|fy|ytd|year|full year)?[- ]?((fy ?)?\\d\\d(\\d\\d)?)?( \\(part\\))?");

    private static final int NEAR_YEARS = 15;

    private final Timeline timeline;
    private final Locale locale;
    private final int from;
    private final Map<String, Integer> own = new HashMap<>();

    /** @param from where a month without a year is looked for first */
    PeriodNames(Timeline timeline, Locale locale, int from) {
        this.timeline = timeline;
        this.locale = locale;
        this.from = from;
        for (int period = 0; period < timeline.periods(); period++) {
            own.put(Names.key(PeriodLabels.of(timeline, period)), period);
        }
    }

    /** It may lie outside the timeline. */
    OptionalLong periodOf(String text) {
        Integer known = own.get(Names.key(text));
        if (known != null) {
            return OptionalLong.of(known);
        }
        Optional<LocalDate> day = date(text);
        if (day.isPresent()) {
            return OptionalLong.of(timeline.periodOf(day.get().atStartOfDay()));
        }
        return timeline.step() == Timeline.Step.MONTH ? month(text) : OptionalLong.empty();
    }

    /** Whether it names a quarter or a year that is longer than the model's own periods. */
    boolean isRolledUp(String text) {
        if (text.isEmpty() || !STRETCH.matcher(text).matches()) {
            return false;
        }
        // Any other plain number is a value.
        if (text.matches("[- ]?\\d+")
                && Math.abs(Integer.parseInt(text.strip()) - timeline.start().getYear()) > NEAR_YEARS) {
            return false;
        }
        return timeline.step().compareTo(text.matches("(?i)q.*") ? Timeline.Step.QUARTER : Timeline.Step.YEAR) < 0;
    }

    /** A day, or a month where periods are no shorter. */
    private Optional<LocalDate> date(String text) {
        Matcher named = SHORT_YEAR.matcher(text);
        Matcher digits = YEAR_AND_MONTH.matcher(text);
        if (named.matches() || digits.matches()) {
            return timeline.step().compareTo(Timeline.Step.MONTH) < 0
                    ? Optional.empty()
                    : parsed(
                                    named.matches()
                                            ? "1 " + named.group(1) + " " + named.group(2)
                                            : digits.group(1) + "-" + digits.group(2) + "-1")
                            .map(this::onFirstDayOfPeriods);
        }
        return parsed(text);
    }

    /** A timeline's months may start on any day. */
    private LocalDate onFirstDayOfPeriods(LocalDate day) {
        return day.withDayOfMonth(Math.min(timeline.start().getDayOfMonth(), day.lengthOfMonth()));
    }

    private OptionalLong month(String text) {
        return parsed("1 " + text + " 2000").stream()
                .flatMapToLong(day -> LongStream.concat(
                                LongStream.range(from, timeline.periods()), LongStream.range(0, from + 12L))
                        .filter(period -> timeline.startOf(period).getMonth() == day.getMonth()))
                .findFirst();
    }

    private Optional<LocalDate> parsed(String text) {
        try {
            return Optional.of(TypedDate.parse(text, locale));
        } catch (ModelException notADate) {
            return Optional.empty();
        }
    }
}
