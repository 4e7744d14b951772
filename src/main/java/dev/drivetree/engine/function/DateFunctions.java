package dev.drivetree.engine.function;

import static dev.drivetree.engine.function.Definition.function;
import static dev.drivetree.engine.function.Parameter.optional;
import static dev.drivetree.engine.function.Parameter.required;

import dev.drivetree.engine.value.Decimals;
import dev.drivetree.model.time.SerialDates;
import java.time.LocalDateTime;
import java.util.List;

/** Functions of dates, which are the numbers by which Excel knows them. */
final class DateFunctions {
    private static final double SECONDS_IN_DAY = 86_400;

    /** Past this, Excel's DATE quietly takes another number. */
    private static final int MOST_MONTHS_OR_DAYS = Short.MAX_VALUE;

    static final List<Definition> ALL = List.of(
            ofDates("date", "A date. A month past 12, or a day past the month's end, runs on into the next.")
                    .excel(ExcelForm.DATE)
                    .parameters("year", "month", "day")
                    .example("date(2027, 12, 1)", 46722)
                    .example("perioddate() >= date(2028, 1, 1)", 0, 0, 1, 1)
                    .body(DateFunctions::date),
            ofDates("edate", "The same day some months later, or that month's last day where it is shorter.")
                    .excel(ExcelForm.WHOLE_TEMPLATE, "EDATE(@0,@1)")
                    .parameters("date", "months")
                    .example("day(edate(date(2028, 1, 31), 1))", 29)
                    .body((date, months) -> ExcelDate.of(date).plusMonths(truncated(months))),
            ofDates("eomonth", "The last day of the month that is some months after a date's.")
                    .excel(ExcelForm.WHOLE_TEMPLATE, "EOMONTH(@0,@1)")
                    .parameters("date", "months")
                    .example("day(eomonth(perioddate(), 0))", 30, 31, 31, 29)
                    .body((date, months) -> ExcelDate.of(date).endOfMonth(truncated(months))),
            ofDates(
                            "activeshare",
                            "The share of this period's days from start to end, both included, as for a hire or a"
                                    + " lease. Without an end, it runs on.")
                    .timing(Timing.BY_PERIOD)
                    .excel(ExcelForm.ACTIVE_SHARE)
                    .parameters(required("start"), optional("end", Double.POSITIVE_INFINITY))
                    .example("activeshare(date(2027, 11, 16))", 0.5, 1, 1, 1)
                    .example("activeshare(date(2027, 12, 1), date(2028, 1, 10))", 0, 1, 0.3226, 0)
                    .reading(DateFunctions::activeShare));

    private DateFunctions() {}

    private static Definition.Builder ofDates(String name, String summary) {
        return function(name).summary(summary).meaning(Meaning.CALENDAR);
    }

    private static double date(double year, double month, double day) {
        int whole = truncated(year);
        FunctionFailure.require(
                whole >= 0 && whole <= ExcelDate.LAST_YEAR, "date needs a year up to 9999, then a month and a day.");
        FunctionFailure.require(
                Math.abs(month) <= MOST_MONTHS_OR_DAYS && Math.abs(day) <= MOST_MONTHS_OR_DAYS,
                "date needs a month and a day from -32,767 to 32,767.");
        return ExcelDate.serial(
                whole < ExcelDate.FIRST_YEAR ? whole + ExcelDate.FIRST_YEAR : whole, truncated(month), truncated(day));
    }

    private static int truncated(double number) {
        return (int) Decimals.snapped(number);
    }

    /** Counted in seconds, so that an hour of an active day is exactly 1. */
    private static double activeShare(Call call) {
        double from = Math.floor(Decimals.snapped(call.number(0))) * SECONDS_IN_DAY;
        double until = (Math.floor(Decimals.snapped(call.number(1))) + 1) * SECONDS_IN_DAY;
        double begins = seconds(call.timeline().startOf(call.period()));
        double ends = seconds(call.timeline().startOf(call.period() + 1L));
        return Math.max(0, Math.min(ends, until) - Math.max(begins, from)) / (ends - begins);
    }

    private static double seconds(LocalDateTime moment) {
        return SerialDates.serialOf(moment.toLocalDate()) * SECONDS_IN_DAY
                + moment.toLocalTime().toSecondOfDay();
    }
}
