package dev.drivetree.engine.function;

import static dev.drivetree.engine.function.Definition.function;
import static dev.drivetree.engine.function.Parameter.optional;
import static dev.drivetree.engine.function.Parameter.required;
import static dev.drivetree.engine.function.TimeFunctions.across;

import java.util.List;

/** Finance functions that read a stretch of the timeline. A rate is per period, unless the function goes by dates. */
final class CashFlowFunctions {
    private static final String WINDOW = " It covers periods start to end, by default 0 to the current one.";

    static final List<Definition> ALL = List.of(
            across("npv", "The net present value of x. The first period is not discounted." + WINDOW)
                    .trait(Trait.RUNNING_TOTAL)
                    .excel(ExcelForm.NPV)
                    .parameters(required("rate"), required("x"), optional("start"), optional("end"))
                    .example("npv(10%, [Flow])", -100, -54.5455, -4.9587, 17.5808)
                    .example("npv(10%, [Flow], 1, 2)", 104.5455)
                    .reading(CashFlowFunctions::runningNpv),
            overAll("npvall", "The net present value of x over the whole timeline. Period 0 is not discounted.")
                    .trait(Trait.RUNNING_TOTAL)
                    .excel(ExcelForm.NPV_ALL)
                    .parameters("rate", "x")
                    .example("npvall(10%, [Flow])", 17.5808)
                    .reading(call -> npv(call, rate(call), Window.all(call))),
            across("irr", "The rate per period at which the net present value of x is 0." + WINDOW)
                    .trait(Trait.RUNNING_TOTAL)
                    .excel(ExcelForm.IRR)
                    .parameters(required("x"), optional("start"), optional("end"))
                    .example("irr([Flow], 0, 2)", 0.0639)
                    .example("iferror(irr([Flow]), 0)", 0, -0.5, 0.0639, 0.2047)
                    .reading(
                            call -> Window.isUnchanged(call, 1) ? call.earlierResult() : irr(call, Window.of(call, 1))),
            overAll("irrall", "The rate per period at which the net present value of x, over the whole timeline, is 0.")
                    .trait(Trait.RUNNING_TOTAL)
                    .excel(ExcelForm.IRR_ALL)
                    .parameters("x")
                    .example("irrall([Flow])", 0.2047)
                    .reading(call -> irr(call, Window.all(call))),
            overAll("xnpvall", "The net present value of x at a yearly rate, with each period's x on its first day.")
                    .trait(Trait.RUNNING_TOTAL)
                    .excel(ExcelForm.XNPV_ALL)
                    .parameters("rate", "x")
                    .example("xnpvall(10%, [Flow])", 37.9496)
                    .reading(call -> new DatedFlows(call, 1).presentValue(rate(call))),
            overAll("xirrall", "The yearly rate at which xnpvall of x is 0. Of several, it is the one nearest 10%.")
                    .trait(Trait.RUNNING_TOTAL)
                    .excel(ExcelForm.XIRR_ALL)
                    .parameters("x")
                    .example("xirrall([Flow] - 9)", 0.2683)
                    .reading(call -> new DatedFlows(call, 0).rateOfReturn()),
            across("pv", "The present value of the same payment in every period, the first not discounted." + WINDOW)
                    .trait(Trait.RUNNING_TOTAL)
                    .excel(ExcelForm.PV)
                    .parameters(required("rate"), required("payment"), optional("start"), optional("end"))
                    .example("pv(10%, 100)", 100, 190.9091, 273.5537, 348.6852)
                    .reading(call -> pv(rate(call), call.levelNumber(1), Window.of(call, 2))),
            overAll("pvall", "The present value of the same payment in every period of the timeline.")
                    .trait(Trait.RUNNING_TOTAL)
                    .excel(ExcelForm.PV_ALL)
                    .parameters("rate", "payment")
                    .example("pvall(10%, 100)", 348.6852)
                    .reading(call -> pv(rate(call), call.levelNumber(1), Window.all(call))));

    private CashFlowFunctions() {}

    private static Definition.Builder overAll(String name, String summary) {
        return function(name).summary(summary).timing(Timing.WHOLE_TIMELINE);
    }

    private static double rate(Call call) {
        return Annuity.requireRate(call.levelNumber(0));
    }

    /** Builds on the period before where it can, so that a long timeline is read once and not once per period. */
    private static double runningNpv(Call call) {
        double rate = rate(call);
        Window window = Window.of(call, 2);
        if (Window.isUnchanged(call, 2)) {
            return call.earlierResult();
        }
        boolean grewByOne = call.count() == 2 || (call.count() == 3 && call.isUnchanged(2));
        if (grewByOne && call.hadResult() && window.length() > 0) {
            return call.earlierResult() + discounted(call.number(1), rate, window.length() - 1);
        }
        return npv(call, rate, window);
    }

    private static double npv(Call call, double rate, Window window) {
        double[] flows = window.read(call, 1);
        double npv = 0;
        for (int index = flows.length - 1; index >= 0; index--) {
            npv = npv / (1 + rate) + flows[index];
        }
        return npv;
    }

    private static double discounted(double flow, double rate, int periods) {
        return flow == 0 ? 0 : flow / Math.pow(1 + rate, periods);
    }

    private static double irr(Call call, Window window) {
        double[] flows = window.read(call, 0);
        return call.failed() ? Double.NaN : RateOfReturn.of(flows, call::spend);
    }

    private static double pv(double rate, double payment, Window window) {
        return rate == 0
                ? payment * window.length()
                : -payment * (1 + rate) * Math.expm1(-window.length() * Math.log1p(rate)) / rate;
    }
}
