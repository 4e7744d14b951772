package dev.drivetree.engine.bind;

import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.formula.Expression;
import dev.drivetree.formula.Span;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds dates that were typed into a formula, where they are arithmetic: 2026-10-01 is 2015. */
final class TypedDates {
    private static final Pattern YEAR_FIRST = Pattern.compile("((?:19|20|21)\\d\\d)([-/])(\\d\\d?)\\2(\\d\\d?)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/])(\\d\\d?)\\2((?:19|20|21)\\d\\d)");

    /** With two digits for the year it could as well be a sum, so only a leading zero or a comparison gives it away. */
    private static final Pattern SHORT_YEAR = Pattern.compile("(\\d\\d?)(/)(\\d\\d?)/([2-5]\\d)");

    private TypedDates() {}

    static void in(Expression.Chain chain, String source, ErrorValue.Origin origin, List<Warning> found) {
        for (int last = 1; last < chain.rest().size(); last++) {
            Expression first =
                    last == 1 ? chain.first() : chain.rest().get(last - 2).operand();
            Expression end = chain.rest().get(last).operand();
            if (first instanceof Expression.NumberLiteral && end instanceof Expression.NumberLiteral) {
                Span span = first.span().through(end.span());
                String text = span.in(source);
                List<LocalDate> readings = readings(
                        text,
                        source.substring(Math.max(0, span.start() - 3), span.start())
                                        .matches("(?s).*[<>=]\\s*")
                                && span.start() > 2);
                if (!readings.isEmpty()) {
                    found.add(warning(text, readings, span, origin));
                }
            }
        }
    }

    private static List<LocalDate> readings(String typed, boolean compared) {
        String text = typed.replace('–', '-').replace('−', '-');
        Matcher yearFirst = YEAR_FIRST.matcher(text.replaceAll("\\s*-\\s*(?=0\\d|\\d\\d\\s*-\\s*0\\d)", "-"));
        if (yearFirst.matches()) {
            return date(yearFirst.group(1), yearFirst.group(3), yearFirst.group(4))
                    .toList();
        }
        Matcher yearLast = YEAR_LAST.matcher(text);
        boolean isShort = !yearLast.matches();
        if (isShort && !(yearLast.usePattern(SHORT_YEAR).matches() && (compared || text.matches("(.*/)?0\\d/.*")))) {
            return List.of();
        }
        String year = (isShort ? "20" : "") + yearLast.group(4);
        return Stream.concat(
                        date(year, yearLast.group(3), yearLast.group(1)),
                        date(year, yearLast.group(1), yearLast.group(3)))
                .distinct()
                .toList();
    }

    private static Stream<LocalDate> date(String year, String month, String day) {
        try {
            return Stream.of(LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day)));
        } catch (DateTimeException noSuchDay) {
            return Stream.empty();
        }
    }

    /** The mend names its date in full, so whoever meant the other order sees that before clicking. */
    private static Warning warning(String text, List<LocalDate> readings, Span span, ErrorValue.Origin origin) {
        String other = readings.size() == 1 ? "" : ", or " + call(readings.get(1)) + " if the month comes first";
        return new Warning(
                origin,
                text + " is arithmetic, not a date. Write " + call(readings.get(0)) + other + ".",
                span,
                call(readings.get(0)));
    }

    private static String call(LocalDate date) {
        return "date(" + date.getYear() + ", " + date.getMonthValue() + ", " + date.getDayOfMonth() + ")";
    }
}
