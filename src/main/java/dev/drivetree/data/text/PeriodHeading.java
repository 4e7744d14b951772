package dev.drivetree.data.text;

import dev.drivetree.data.DataColumn;
import dev.drivetree.data.Micros;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's heading that names a period, such as Jan-27, Q1 2027 or 31/01/2027.
 *
 * @param date the period's first day, or the one day that is named
 * @param months how long it is, or 0 for a day or a few days
 */
public record PeriodHeading(LocalDate date, int months, Year year) {
    private static final int LONGEST = 80;
    /** A leap year, in which a month stands until its own is known. */
    private static final int NO_YEAR = 2000;

    private static final Pattern TOKEN = Pattern.compile("\\p{L}+|\\d+");
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\d\\h\\s.,/'’–—-]+");
    private static final Pattern RANGE = Pattern.compile("\\h+(?:-|to|bis|au)\\h+|\\h*[–—]\\h*");
    private static final Set<String> QUARTERS =
            Set.of("q", "qtr", "quarter", "quartal", "t", "trim", "trimestre", "k", "kwartaal", "kvartal", "kv");

    public enum Year {
        FULL,
        TWO_DIGITS,
        MISSING
    }

    /** @param dayFirst how a date such as 03/04/2027 is meant */
    public static Optional<PeriodHeading> of(String text, boolean dayFirst) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Optional.empty();
        }
        try {
            return day(text, dayFirst).or(() -> between(text, dayFirst)).or(() -> byShape(text));
        } catch (DateTimeException noSuchDate) {
            return Optional.empty();
        }
    }

    /** From 1, or 0 where the word is no month in any of the languages. */
    public static int monthNamed(String word) {
        return DateWords.month(word.toLowerCase(Locale.ROOT));
    }

    public PeriodHeading inYear(int given) {
        return new PeriodHeading(date.withYear(given), months, Year.FULL);
    }

    private static Optional<PeriodHeading> day(String text, boolean dayFirst) {
        DateScanner scanner = new DateScanner();
        if (!scanner.scan(text) || scanner.isMonthOnly() || scanner.micros(dayFirst) == DataColumn.EMPTY) {
            return Optional.empty();
        }
        LocalDate day = Micros.moment(scanner.micros(dayFirst)).toLocalDate();
        return Optional.of(new PeriodHeading(day, 0, scanner.hasShortYear() ? Year.TWO_DIGITS : Year.FULL))
                .filter(found -> isLikely(day.getYear()));
    }

    private static Optional<PeriodHeading> between(String text, boolean dayFirst) {
        String[] ends = RANGE.split(text, -1);
        return ends.length != 2
                ? Optional.empty()
                : day(ends[0], dayFirst)
                        .flatMap(first -> day(ends[1], dayFirst).map(last -> range(first.date, last.date, last.year)));
    }

    /** The shape has M for a month's name, Q and P for the words for quarter and month, Y for a year and n for 1 to 99. */
    private static Optional<PeriodHeading> byShape(String text) {
        if (!PLAIN.matcher(text).matches()) {
            return Optional.empty();
        }
        StringBuilder shape = new StringBuilder();
        List<Integer> parts = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(text.toLowerCase(Locale.ROOT)); token.find(); ) {
            String word = token.group();
            if (word.matches("(19|20|21)\\d\\d(\\d\\d)?")) {
                shape.append(word.length() == 4 ? "Y" : "Yn");
                parts.add(Integer.valueOf(word.substring(0, 4)));
                if (word.length() > 4) {
                    parts.add(Integer.valueOf(word.substring(4)));
                }
            } else if (word.matches("\\d\\d?") || DateWords.month(word) > 0) {
                boolean named = DateWords.month(word) > 0;
                shape.append(named ? 'M' : 'n');
                parts.add(named ? DateWords.month(word) : Integer.parseInt(word));
            } else if (QUARTERS.contains(word) || word.equals("m")) {
                shape.append(word.equals("m") ? 'P' : 'Q');
            } else if (!DateWords.isFiller(word) && !word.equals("to")) {
                return Optional.empty();
            }
        }
        int[] at = parts.stream().mapToInt(Integer::intValue).toArray();
        return switch (shape.toString()) {
            case "Y" -> Optional.of(whole(at[0], 1, 12));
            case "M" -> Optional.of(new PeriodHeading(LocalDate.of(NO_YEAR, at[0], 1), 1, Year.MISSING));
            case "MY", "Mn", "nY", "PnY" -> Optional.of(whole(at[1], at[0], 1));
            case "YM", "nM", "Yn", "YPn" -> Optional.of(whole(at[0], at[1], 1));
            case "QnY", "Qnn", "nQY", "nQn" -> Optional.of(whole(at[1], at[0] * 3 - 2, 3));
            case "YQn" -> Optional.of(whole(at[0], at[1] * 3 - 2, 3));
            case "MMY", "MMn" -> Optional.of(months(at[2], at[0], at[1]));
            case "MYMY", "MnMn" -> Optional.of(months(at[3], at[0], at[2]));
            case "MnnY", "Mnnn" -> Optional.of(days(at[3], at[0], at[1], at[0], at[2]));
            case "nnMY" -> Optional.of(days(at[3], at[2], at[0], at[2], at[1]));
            case "MnMnY" -> Optional.of(days(at[4], at[0], at[1], at[2], at[3]));
            case "nMnMY" -> Optional.of(days(at[4], at[1], at[0], at[3], at[2]));
            default -> Optional.empty();
        };
    }

    private static PeriodHeading whole(int year, int month, int months) {
        int century = year < DateScanner.FIRST_YEAR_OF_LAST_CENTURY ? 2000 : 1900;
        return year < 100
                ? new PeriodHeading(LocalDate.of(century + year, month, 1), months, Year.TWO_DIGITS)
                : new PeriodHeading(LocalDate.of(year, month, 1), months, Year.FULL);
    }

    private static PeriodHeading months(int lastYear, int firstMonth, int lastMonth) {
        PeriodHeading last = whole(lastYear, lastMonth, 1);
        int before = Math.floorMod(lastMonth - firstMonth, 12);
        return new PeriodHeading(last.date.minusMonths(before), before + 1, last.year);
    }

    private static PeriodHeading days(int lastYear, int firstMonth, int firstDay, int lastMonth, int lastDay) {
        PeriodHeading months = months(lastYear, firstMonth, lastMonth);
        return range(
                months.date.withDayOfMonth(firstDay),
                months.date.plusMonths(months.months - 1L).withDayOfMonth(lastDay),
                months.year);
    }

    private static PeriodHeading range(LocalDate first, LocalDate last, Year year) {
        long days = ChronoUnit.DAYS.between(first, last) + 1;
        return new PeriodHeading(first, days < 28 ? 0 : (int) Math.round(days / 30.44), year);
    }

    private static boolean isLikely(int year) {
        return year >= 1900 && year < 2200;
    }
}
