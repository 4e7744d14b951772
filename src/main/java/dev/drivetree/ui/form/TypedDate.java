package dev.drivetree.ui.form;

import dev.drivetree.formula.Names;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.SerialDates;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A date as people type it or spreadsheets copy it: 2026-10-01, 1 Oct 2026, Oct 2026, or 1/10/2026 in the locale's order. */
public final class TypedDate {
    private static final Pattern DIGITS = Pattern.compile("(\\d{1,4})([-/.]) ?(\\d{1,2})\\2 ?(\\d{1,4})\\.?");
    private static final Pattern DAY_FIRST = Pattern.compile(
            "(?<day>\\d{1,2})(?:st|nd|rd|th|\\.)?[- ]?(?<month>\\p{L}{3,})\\.?,?[- ](?<year>\\d{4}|\\d\\d)");
    private static final Pattern MONTH_FIRST =
            Pattern.compile("(?<month>\\p{L}{3,})\\.? (?:(?<day>\\d{1,2})(?:st|nd|rd|th)?,? )?(?<year>\\d{4})");
    /** Plans look further ahead than back, so 45 is 2045. */
    private static final int FIRST_SHORT_YEAR = 1970;

    /** As they were typed, which may be no day of the calendar. */
    private record Parts(String year, int month, int day) {}

    private TypedDate() {}

    /** Whether it can only be meant as a date, although there may be no such day. */
    public static boolean looksLikeOne(String typed, Locale locale) {
        return partsOf(typed, locale)
                .filter(parts -> parts.year().length() == 4)
                .isPresent();
    }

    public static LocalDate parse(String typed, Locale locale) {
        String text = Names.trim(typed);
        String quoted = "“" + Json.shortened(text) + "”";
        String wayOut = " Type one like 2026-10-01 or 1 Oct 2026.";
        Parts parts = partsOf(text, locale)
                .orElseThrow(() -> new ModelException(
                        (text.isEmpty() ? "A date is needed." : quoted + " is not a date.") + wayOut));
        int year = Integer.parseInt(parts.year());
        if (parts.year().length() == 2) {
            year = FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100);
        }
        LocalDate date;
        try {
            date = LocalDate.of(year, parts.month(), parts.day());
        } catch (DateTimeException noSuchDay) {
            String cause = parts.month() < 1 || parts.month() > 12
                    ? "there is no month " + parts.month()
                    : Month.of(parts.month()).getDisplayName(TextStyle.FULL, Locale.US) + " " + year + " has no day "
                            + parts.day();
            throw new ModelException(quoted + " is not a date, because " + cause + "." + wayOut);
        }
        if (!SerialDates.isDate(SerialDates.serialOf(date))) {
            throw new ModelException(quoted + " is too early. Dates start on 1 Mar 1900.");
        }
        return date;
    }

    private static Optional<Parts> partsOf(String typed, Locale locale) {
        String text = Names.trim(typed).replaceAll("\\h+", " ").toLowerCase(Locale.ROOT);
        Matcher digits = DIGITS.matcher(text);
        if (digits.matches()) {
            return inOrder(List.of(digits.group(1), digits.group(3), digits.group(4)), locale);
        }
        return Stream.of(DAY_FIRST.matcher(text), MONTH_FIRST.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(named -> monthNamed(named.group("month"), locale)
                        .map(month -> new Parts(
                                named.group("year"),
                                month.getValue(),
                                named.group("day") == null ? 1 : Integer.parseInt(named.group("day")))));
    }

    private static Optional<Parts> inOrder(List<String> numbers, Locale locale) {
        String pattern = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale);
        boolean localeYearFirst = pattern.indexOf('y') < pattern.indexOf('d');
        boolean yearFirst = numbers.get(0).length() == 4
                || (localeYearFirst && numbers.get(2).length() < 4);
        if (!yearFirst && localeYearFirst) {
            // Nothing says which of the other two is the month.
            return Optional.empty();
        }
        boolean monthFirst = pattern.indexOf('M') < pattern.indexOf('d');
        String year = numbers.get(yearFirst ? 0 : 2);
        String month = numbers.get(!yearFirst && monthFirst ? 0 : 1);
        String day = numbers.get(yearFirst ? 2 : monthFirst ? 1 : 0);
        return year.length() % 2 == 0
                ? Optional.of(new Parts(year, Integer.parseInt(month), Integer.parseInt(day)))
                : Optional.empty();
    }

    /** By the start of its name, in English or in the locale's language, where only one month starts so. */
    private static Optional<Month> monthNamed(String start, Locale locale) {
        return Stream.of(Locale.US, locale)
                .map(language -> Arrays.stream(Month.values())
                        .filter(month -> month.getDisplayName(TextStyle.FULL, language)
                                .toLowerCase(Locale.ROOT)
                                .startsWith(start))
                        .toList())
                .filter(months -> months.size() == 1)
                .map(months -> months.get(0))
                .findFirst();
    }
}
