package dev.drivetree.engine.function;

import static dev.drivetree.engine.function.Definition.function;
import static dev.drivetree.engine.function.Parameter.optional;
import static dev.drivetree.engine.function.Parameter.required;

import dev.drivetree.engine.function.Parameter.Reading;
import dev.drivetree.engine.value.ErrorKind;
import java.util.List;

final class TimeFunctions {
    static final List<Definition> ALL = List.of(
            across("prior", "x one period earlier, and the initial value in period 0. A loop may pass through it.")
                    .meaning(Meaning.PRIOR)
                    .passingOn((index, count) -> true)
                    .excel(ExcelForm.PRIOR)
                    .parameters(required("x").readIn(Reading.EARLIER_PERIODS), optional("initial", 0))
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
            across(
                            "at",
                            "x in one period, counted from 0. A loop may pass through it, to read a period already passed.")
                    .passingOn((index, count) -> index == 0)
                    .meaning(Meaning.FROM_OTHER_PERIODS)
                    .excel(ExcelForm.AT)
                    .parameters(required("x").readIn(Reading.PERIODS_KNOWN), required("period"))
                    .example("[Sales] / at([Sales], 1)", 0.5, 1, 1.5, 2)
                    .example("if(period() < 2, [Sales], at([Result], 1) + 1)", 10, 20, 21, 21)
                    .reading(TimeFunctions::at),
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
                    .reading(call -> movingSum(call) / lengthSoFar(call)),
            across("movingsum", "The sum of x over the last n periods, or over as many as there have been.")
                    .trait(Trait.RUNNING_TOTAL)
                    .excel(ExcelForm.MOVING_SUM)
                    .parameters("x", "n")
                    .example("movingsum([Sales], 3)", 10, 30, 60, 90)
                    .reading(TimeFunctions::movingSum),
            across(
                            "spread",
                            "Each period's x in n equal parts, from that period on, as for depreciation or a prepaid fee. Where n varies, each x keeps the n of its own period.")
                    .meaning(Meaning.AMOUNT_OF_PERIOD)
                    .excel(ExcelForm.SPREAD)
                    .parameters("x", "n")
                    .example("spread([Sales], 2)", 5, 15, 25, 35)
                    .reading(TimeFunctions::spread));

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

    private static double at(Call call) {
        int wanted = call.wholeNumber(1);
        int last = call.timeline().periods() - 1;
        return wanted < 0 || wanted > last
                ? call.fail(ErrorKind.VALUE, "at needs a period from 0 to " + last + ".")
                : call.passAt(0, wanted);
    }

    private static double movingSum(Call call) {
        return sum(call, call.period() - lengthSoFar(call) + 1, call.period());
    }

    /** As many of the last n periods as there have been. */
    private static int lengthSoFar(Call call) {
        int length = Math.min(call.wholeNumber(1), call.period() + 1);
        requireSome(call, length);
        return length;
    }

    private static void requireSome(Call call, double periods) {
        if (!(periods >= 1)) {
            throw new FunctionFailure(ErrorKind.VALUE, call.name() + " needs at least 1 period.");
        }
    }

    private static double spread(Call call) {
        int now = call.period();
        int first = call.isLevel(1) ? now - lengthSoFar(call) + 1 : 0;
        call.spend(now - first + 1L);
        double sum = 0;
        for (int period = first; period <= now && !call.failed(); period++) {
            double parts = call.wholeNumberAt(1, period);
            requireSome(call, parts);
            if (now - period < parts) {
                sum += call.numberAt(0, period) / parts;
            }
        }
        return sum;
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
