package dev.drivetree.engine.function;

import static dev.drivetree.engine.function.Definition.function;
import static dev.drivetree.engine.function.Parameter.optional;

import dev.drivetree.data.Micros;
import java.time.LocalDateTime;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.function.ToIntFunction;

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
            ofDate("year", "The year of a date, or else of the period's first day.")
                    .excel(ExcelForm.OF_PERIOD_START, "YEAR(@0)")
                    .example("year()", 2027, 2027, 2028, 2028)
                    .example("year(date(2030, 6, 15))", 2030)
                    .reading(part(ExcelDate::year, LocalDateTime::getYear)),
            byPeriod("quarter", "The calendar quarter of the period's first day, from 1 to 4.")
                    .excel(ExcelForm.OF_PERIOD_START, "ROUNDUP(MONTH(@0)/3,0)")
                    .example("quarter()", 4, 4, 1, 1)
                    .reading(call -> start(call).get(IsoFields.QUARTER_OF_YEAR)),
            ofDate("month", "The month of a date, or else of the period's first day, from 1 to 12.")
                    .excel(ExcelForm.OF_PERIOD_START, "MONTH(@0)")
                    .example("month()", 11, 12, 1, 2)
                    .example("month(date(2030, 6, 15))", 6)
                    .reading(part(ExcelDate::month, LocalDateTime::getMonthValue)),
            ofDate("day", "The day of the month of a date, or else that on which the period starts.")
                    .excel(ExcelForm.OF_PERIOD_START, "DAY(@0)")
                    .example("day()", 1)
                    .example("day(date(2030, 6, 15))", 15)
                    .reading(part(ExcelDate::day, LocalDateTime::getDayOfMonth)),
            byPeriod("hour", "The hour at which the period starts, from 0 to 23.")
                    .excel(ExcelForm.OF_PERIOD_START, "HOUR(@0)")
                    .example("hour()", 0)
                    .reading(call -> start(call).getHour()),
            byPeriod("fiscalyear", "The fiscal year of the period's first day: the calendar year in which that ends.")
                    .excel(ExcelForm.FISCAL_YEAR)
                    .example("fiscalyear()", 2027, 2027, 2028, 2028)
                    .reading(call -> call.timeline().fiscalYear(start(call))),
            byPeriod("fiscalquarter", "The quarter of the fiscal year in which the period starts, from 1 to 4.")
                    .excel(ExcelForm.FISCAL_QUARTER)
                    .example("fiscalquarter()", 4, 4, 1, 1)
                    .reading(call -> call.timeline().fiscalQuarter(start(call))),
            byPeriod("isactual", "1 in the periods that are closed and take their actuals, otherwise 0.")
                    .excel(ExcelForm.IS_ACTUAL)
                    .example("isactual()", 0)
                    .reading(call -> Operators.truth(call.timeline().isActual(call.period()))),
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
        return function(name).summary(summary).timing(Timing.BY_PERIOD).meaning(Meaning.CALENDAR);
    }

    private static Definition.Builder ofDate(String name, String summary) {
        return byPeriod(name, summary).trait(Trait.PERIOD_BY_DEFAULT).parameters(optional("date"));
    }

    private static Definition.Body part(ToIntFunction<ExcelDate> ofDate, ToIntFunction<LocalDateTime> ofStart) {
        return call ->
                call.count() == 0 ? ofStart.applyAsInt(start(call)) : ofDate.applyAsInt(ExcelDate.of(call.number(0)));
    }

    private static LocalDateTime start(Call call) {
        return call.timeline().startOf(call.period());
    }
}
