package dev.drivetree.data.read;

import static dev.drivetree.data.read.ReadNotes.quoted;

import dev.drivetree.data.read.PeriodColumns.Column;
import dev.drivetree.data.text.PeriodHeading;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the years of headings such as Jan and Feb: in the row above, in a neighbouring heading or in the title. */
final class MissingYears {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(?:19|20|21)\\d\\d(?!\\d)");
    private static final Pattern MONTH_AND_YEAR =
            Pattern.compile("(?<!\\p{L})(\\p{L}{3,12})\\.? (?:\\d\\d?,? )?(" + YEAR + ")");

    private final PeriodHeader header;
    private final ReadNotes findings;

    MissingYears(PeriodHeader header, ReadNotes findings) {
        this.header = header;
        this.findings = findings;
    }

    List<Column> filledIn(List<Column> written) {
        List<Column> columns = written.stream().map(this::withYearAbove).toList();
        Column first =
                columns.stream().filter(MissingYears::lacksYear).findFirst().orElse(null);
        if (first == null) {
            return columns;
        }
        int[] later = yearsAfterTheFirst(columns);
        OptionalInt start = firstYear(columns, later);
        if (start.isEmpty()) {
            findings.obstruct(
                    Obstacle.Kind.PERIODS,
                    "The heading " + quoted(first.heading()) + " has no year, and no title settles it."
                            + " Write the headings with their years, as in Jan 2027.");
            return columns;
        }
        List<Column> dated = new ArrayList<>();
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            dated.add(
                    lacksYear(column) ? column.with(column.period().inYear(start.getAsInt() + later[index])) : column);
        }
        findings.note("The heading " + quoted(first.heading()) + " has no year, and is taken to be in "
                + dated.get(columns.indexOf(first)).date().getYear() + ".");
        return dated;
    }

    private Column withYearAbove(Column column) {
        Matcher year = YEAR.matcher(header.above(column.position()));
        return lacksYear(column) && year.find()
                ? column.with(column.period().inYear(Integer.parseInt(year.group())))
                : column;
    }

    /** The year turns between December and January, whether the newest month is on the right or on the left. */
    private static int[] yearsAfterTheFirst(List<Column> columns) {
        int[] later = new int[columns.size()];
        for (int index = 1; index < later.length; index++) {
            int step = month(columns.get(index)) - month(columns.get(index - 1));
            later[index] = later[index - 1] + (step < -6 ? 1 : step > 6 ? -1 : 0);
        }
        return later;
    }

    private OptionalInt firstYear(List<Column> columns, int[] later) {
        for (int index = 0; index < later.length; index++) {
            if (!lacksYear(columns.get(index))) {
                return OptionalInt.of(columns.get(index).date().getYear() - later[index]);
            }
        }
        String titles = String.join("\n", header.titles());
        int last = later.length - 1;
        for (Matcher named = MONTH_AND_YEAR.matcher(titles); named.find(); ) {
            for (int index : new int[] {last, 0}) {
                if (PeriodHeading.monthNamed(named.group(1)) == month(columns.get(index))) {
                    return OptionalInt.of(Integer.parseInt(named.group(2)) - later[index]);
                }
            }
        }
        int[] years = YEAR.matcher(titles)
                .results()
                .map(MatchResult::group)
                .mapToInt(Integer::parseInt)
                .distinct()
                .sorted()
                .toArray();
        boolean settled =
                years.length == Math.abs(later[last]) + 1 && years[years.length - 1] - years[0] < years.length;
        return settled ? OptionalInt.of(years[later[last] < 0 ? years.length - 1 : 0]) : OptionalInt.empty();
    }

    private static int month(Column column) {
        return column.date().getMonthValue();
    }

    private static boolean lacksYear(Column column) {
        return column.period().year() == PeriodHeading.Year.MISSING;
    }
}
