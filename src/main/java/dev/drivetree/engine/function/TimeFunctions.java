package dev.drivetree.engine.function;

import static dev.drivetree.engine.function.Definition.function;
import static dev.drivetree.engine.function.Parameter.optional;
import static dev.drivetree.engine.function.Parameter.required;

import java.util.List;

final class TimeFunctions {
    static final List<Definition> ALL = List.of(
            across("prior", "x one period earlier, and the initial value in period 0. A loop may pass through it.")
                    .meaning(Meaning.PRIOR)
                    .passingOn((index, count) -> true)
                    .excel(ExcelForm.PRIOR)
                    .parameters(required("x").fromEarlierPeriods(), optional("initial", 0))
                    .example("prior([Sales])", 0, 10, 20, 30)
                    .example("prior([Result], 100) + [Sales]", 110, 130, 160, 200)
                    .reading(call -> call.period() == 0 ? call.pass(1) : call.passAt(0, call.period() - 1)),
            across(
                            "offset",
                            "x in the period n later, or earlier for a negative n. Beyond the timeline, another value.")
                    .passingOn((index, count) -> index != 1)
                    .meaning(Meaning.FROM_OTHER_PERIODS)
                    .excel(ExcelForm.OFFSET)
                    .parameters(required("x"), required("n"), optional("otherwise", 0))
                    .example("offset([Sales], -2, 5)", 5, 5, 10, 20)
                    .example("offset([Sales], 1)", 20, 30, 40, 0)
                    .reading(TimeFunctions::offset),
            across("cumulative", "The running total of x since period 0.")
                    .meaning(Meaning.CUMULATIVE)
                    .trait(Trait.RUNNING_TOTAL)
                    .excel(ExcelForm.CUMULATIVE)
                    .parameters("x")
                    .example("cumulative([Sales])", 10, 30, 60, 100)
                    .reading(call -> runningTotal(call, call.period() == 0)),
            across("yeartodate", "The running total of x, which starts again in each fiscal year.")
                    .trait(Trait.RUNNING_TOTAL)
                    .excel(ExcelForm.YEAR_TO_DATE)
                    .parameters("x")
                    .example("yeartodate([Sales])", 10, 30, 30, 70)
                    .reading(call -> runningTotal(call, call.timeline().startsFiscalYear(call.period()))),
            function("total")
                    .trait(Trait.RUNNING_TOTAL)
                    .excel(ExcelForm.TOTAL)
                    .summary("The sum of x over the whole timeline.")
                    .timing(Timing.WHOLE_TIMELINE)
                    .parameters("x")
                    .example("total([Sales])", 100)
                    .reading(call -> sum(call, 0, call.timeline().periods() - 1)),
            across("movingaverage", "The mean of x over the last n periods, or over as many as there have been.")
                    .meaning(Meaning.FROM_OTHER_PERIODS)
                    .excel(ExcelForm.MOVING_AVERAGE)
                    .parameters("x", "n")
                    .example("movingaverage([Sales], 3)", 10, 15, 20, 30)
                    .reading(TimeFunctions::movingAverage));

    private TimeFunctions() {}

    static Definition.Builder across(String name, String summary) {
        return function(name).summary(summary).timing(Timing.ACROSS_PERIODS);
    }

    private static double offset(Call call) {
        long wanted = (long) call.period() + call.wholeNumber(1);
        return wanted < 0 || wanted >= call.timeline().periods() ? call.pass(2) : call.passAt(0, (int) wanted);
    }

    private static double runningTotal(Call call, boolean restarts) {
        return (restarts ? 0 : call.earlierResult()) + call.number(0);
    }

    private static double movingAverage(Call call) {
        int length = Math.min(call.wholeNumber(1), call.period() + 1);
        FunctionFailure.require(length >= 1, "movingaverage needs at least 1 period.");
        return sum(call, call.period() - length + 1, call.period()) / length;
    }

    private static double sum(Call call, int first, int last) {
        call.spend(last - first + 1L);
        double sum = 0;
        for (int period = first; period <= last && !call.failed(); period++) {
            sum += call.numberAt(0, period);
        }
        return sum;
    }
}
