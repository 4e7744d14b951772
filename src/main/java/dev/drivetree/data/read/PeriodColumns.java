package dev.drivetree.data.read;

import static dev.drivetree.data.read.ReadNotes.quoted;

import dev.drivetree.data.read.ReadSettings.DateOrder;
import dev.drivetree.data.text.DateScanner;
import dev.drivetree.data.text.PeriodHeading;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Picks the one column of each period from among a report's totals, budgets and variances, and gives it a date. */
final class PeriodColumns {
    private final PeriodHeader header;
    private final ReadNotes findings;
    private final List<Column> columns;
    private final int months;

    record Column(int position, String heading, PeriodHeading period) {
        LocalDate date() {
            return period.date();
        }

        Column with(PeriodHeading other) {
            return new Column(position, heading, other);
        }
    }

    PeriodColumns(RawTable source, PeriodHeader header, ReadNotes findings) {
        this.header = header;
        this.findings = findings;
        List<Column> named = preferring(ordered(source), column -> !ReportWords.saysComparison(column.heading()));
        List<Column> days = named.stream().filter(column -> length(column) == 0).toList();
        int dayLength = standForMonths(days, named.size()) ? 1 : 0;
        months = named.stream()
                .mapToInt(column -> Math.max(length(column), dayLength))
                .min()
                .orElse(1);
        List<Column> finest = named.stream()
                .filter(column -> Math.max(length(column), dayLength) == months)
                .toList();
        columns = oneEach(new MissingYears(header, findings).filledIn(finest));
        columns.stream()
                .filter(column -> column.period().year() == PeriodHeading.Year.TWO_DIGITS)
                .findFirst()
                .ifPresent(column -> findings.note("The heading " + quoted(column.heading()) + " is taken to be in "
                        + column.date().getYear() + "."));
    }

    List<Column> columns() {
        return columns;
    }

    /** How long each period is, or 0 where they are days or weeks. */
    int months() {
        return months;
    }

    /** With day and month in the order that the headings or the settings show. */
    private List<Column> ordered(RawTable source) {
        List<Column> dayFirst = named(source.grid(), true);
        List<Column> monthFirst = named(source.grid(), false);
        if (dayFirst.equals(monthFirst) || dayFirst.size() != monthFirst.size()) {
            return dayFirst.size() >= monthFirst.size() ? dayFirst : monthFirst;
        }
        Column doubtful = dayFirst.stream()
                .filter(column -> !monthFirst.contains(column))
                .findFirst()
                .orElseThrow();
        ReadSettings settings = source.settings();
        DateOrder order = settings.dateOrder();
        DateScanner date = new DateScanner();
        if (order == null && date.scan(header.period(doubtful.position())) && date.isDotted()) {
            order = DateOrder.DAY_FIRST;
        } else if (order == null && startMonths(dayFirst) != startMonths(monthFirst) && dayFirst.size() > 1) {
            order = startMonths(dayFirst) ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
            findings.note("Headings such as " + quoted(doubtful.heading())
                    + " are taken as the first days of months. If that is wrong, choose the date order.");
        } else if (order == null && settings.locale() != null) {
            order = Locales.dateOrder(settings.locale());
        }
        if (order == null) {
            findings.obstruct(
                    Obstacle.Kind.DATE_ORDER,
                    "The heading " + quoted(doubtful.heading())
                            + " could have its day or its month first, and no other tells. Choose the date order.");
        }
        return order == DateOrder.MONTH_FIRST ? monthFirst : dayFirst;
    }

    private List<Column> named(CellGrid grid, boolean dayFirst) {
        return IntStream.range(header.firstPosition(), grid.width())
                .mapToObj(position -> PeriodHeader.periodIn(header.period(position), dayFirst)
                        .map(period -> new Column(position, header.heading(position), period)))
                .flatMap(Optional::stream)
                .toList();
    }

    private List<Column> oneEach(List<Column> candidates) {
        Map<LocalDate, Column> byDate = new HashMap<>();
        List<Column> kept = new ArrayList<>();
        List<LocalDate> actual = candidates.stream()
                .filter(column -> ReportWords.saysActual(column.heading()))
                .map(Column::date)
                .toList();
        for (Column column : candidates) {
            if (ReportWords.saysActual(column.heading()) || !actual.contains(column.date())) {
                Column earlier = byDate.putIfAbsent(column.date(), column);
                if (earlier == null) {
                    kept.add(column);
                } else {
                    findings.obstruct(
                            Obstacle.Kind.PERIODS,
                            "The columns " + quoted(earlier.heading()) + " and " + quoted(column.heading())
                                    + " are for the same period. Leave one out, or put “Actual” in the heading of"
                                    + " the one to read.");
                }
            }
        }
        return kept;
    }

    /** As 31 Jan 2027 does beside 28 Feb 2027. */
    private static boolean standForMonths(List<Column> days, int allColumns) {
        List<LocalDate> dates = days.stream().map(Column::date).distinct().toList();
        if (dates.stream().map(YearMonth::from).distinct().count() < dates.size()) {
            return false;
        }
        return dates.size() > 2
                || days.size() < allColumns
                || dates.stream()
                        .allMatch(day -> day.getDayOfMonth() == 1 || day.getDayOfMonth() == day.lengthOfMonth());
    }

    private static boolean startMonths(List<Column> columns) {
        return columns.stream().allMatch(column -> column.date().getDayOfMonth() == 1);
    }

    private static int length(Column column) {
        return column.period().months();
    }

    private static List<Column> preferring(List<Column> columns, Predicate<Column> wanted) {
        return columns.stream().anyMatch(wanted)
                ? columns.stream().filter(wanted).toList()
                : columns;
    }
}
