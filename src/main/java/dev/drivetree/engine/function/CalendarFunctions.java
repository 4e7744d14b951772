package dev.drivetree.engine.function;

import static dev.drivetree.engine.function.Definition.function;

import dev.drivetree.data.Micros;
import java.time.LocalDateTime;
import java.time.temporal.IsoFields;
import java.util.List;

final class CalendarFunctions {

    static final List<Definition> ALL = List.of(
            byPeriod("period", "The number of this period, from 0.")
                    .excel(ExcelForm.PERIOD)
                    .example("period()", 0, 1, 2, 3)
                    .reading(Call::period),
            function("periods")
                    .excel(ExcelForm.PERIODS)
                    .summary("How many periods the timeline has.")
                    .example("periods()", 4)
                    .reading(call -> call.timeline().periods()),
            byPeriod("year", "The year of the period's first day.")
                    .excel(ExcelForm.OF_PERIOD_START, "YEAR(@0)")
                    .example("year()", 2027, 2027, 2028, 2028)
                    .reading(call -> start(call).getYear()),
            byPeriod("quarter", "The calendar quarter of the period's first day, from 1 to 4.")
                    .excel(ExcelForm.OF_PERIOD_START, "ROUNDUP(MONTH(@0)/3,0)")
                    .example("quarter()", 4, 4, 1, 1)
                    .reading(call -> start(call).get(IsoFields.QUARTER_OF_YEAR)),
            byPeriod("month", "The month of the period's first day, from 1 to 12.")
                    .excel(ExcelForm.OF_PERIOD_START, "MONTH(@0)")
                    .example("month()", 11, 12, 1, 2)
                    .reading(call -> start(call).getMonthValue()),
            byPeriod("day", "The day of the month on which the period starts.")
                    .excel(ExcelForm.OF_PERIOD_START, "DAY(@0)")
                    .example("day()", 1)
                    .reading(call -> start(call).getDayOfMonth()),
            byPeriod("hour", "The hour at which the period starts, from 0 to 23.")
                    .excel(ExcelForm.OF_PERIOD_START, "HOUR(@0)")
                    .example("hour()", 0)
                    .reading(call -> start(call).getHour()),
            byPeriod("perioddate", "The period's first day, as the number by which Excel knows that date.")
                    .excel(ExcelForm.OF_PERIOD_START, "INT(@0)")
                    .example("perioddate()", 46692, 46722, 46753, 46784)
                    .reading(call ->
                            Micros.serial(Micros.of(start(call).toLocalDate().atStartOfDay()))),
            byPeriod("daysinperiod", "The length of the period in days.")
                    .meaning(Meaning.AMOUNT_OF_PERIOD)
                    .excel(ExcelForm.DAYS_IN_PERIOD)
                    .example("daysinperiod()", 30, 31, 31, 29)
                    .reading(call -> call.timeline().hoursIn(call.period()) / 24),
            byPeriod("hoursinperiod", "The length of the period in hours. Every day has 24.")
                    .meaning(Meaning.AMOUNT_OF_PERIOD)
                    .excel(ExcelForm.HOURS_IN_PERIOD)
                    .example("hoursinperiod()", 720, 744, 744, 696)
                    .reading(call -> call.timeline().hoursIn(call.period())));

    private CalendarFunctions() {}

    private static Definition.Builder byPeriod(String name, String summary) {
        return function(name).summary(summary).timing(Timing.BY_PERIOD);
    }

    private static LocalDateTime start(Call call) {
        return call.timeline().startOf(call.period());
    }
}
