package dev.drivetree.engine.function;

import static dev.drivetree.engine.function.Definition.function;
import static dev.drivetree.engine.function.Parameter.optional;
import static dev.drivetree.engine.function.Parameter.required;

import dev.drivetree.engine.value.ErrorKind;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Excel's loan and savings functions. Each solves one equation for another unknown:
 * {@code pv * (1 + rate)^nper + pmt * growthOfPayments + fv = 0}.
 */
final class Annuity {
    private static final String SIGNS = " Money paid out is negative. A type of 1 pays at the start of each period.";
    private static final int SEARCH_STEPS = 120;

    static final List<Definition> ALL = List.of(
            function("pmt")
                    .excel(ExcelForm.ANNUITY)
                    .summary("The payment per period on a loan." + SIGNS)
                    .parameters(
                            required("rate"), required("nper"), required("pv"), optional("fv", 0), optional("type", 0))
                    .example("pmt(6% / 12, 36, 10000)", -304.2194)
                    .bodyOfAll(a -> payment(requireRate(a[0]), a[1], a[2], a[3], a[4])),
            function("fv")
                    .excel(ExcelForm.ANNUITY)
                    .summary("What an investment is worth after nper periods." + SIGNS)
                    .parameters(
                            required("rate"), required("nper"), required("pmt"), optional("pv", 0), optional("type", 0))
                    .example("fv(5%, 10, -100)", 1257.7893)
                    .bodyOfAll(a -> futureValue(requireRate(a[0]), a[1], a[2], a[3], a[4])),
            function("nper")
                    .excel(ExcelForm.ANNUITY)
                    .summary("How many periods it takes to pay off a loan." + SIGNS)
                    .parameters(
                            required("rate"), required("pmt"), required("pv"), optional("fv", 0), optional("type", 0))
                    .example("nper(1%, -100, 1000)", 10.5886)
                    .bodyOfAll(a -> periods(requireRate(a[0]), a[1], a[2], a[3], a[4])),
            function("rate")
                    .excel(ExcelForm.RATE)
                    .summary("The interest rate per period of a loan: the one nearest the guess." + SIGNS)
                    .parameters(
                            required("nper"),
                            required("pmt"),
                            required("pv"),
                            optional("fv", 0),
                            optional("type", 0),
                            optional("guess", 0.1))
                    .example("rate(10, -150, 1000)", 0.0814)
                    .bodyOfAll(a -> rate(a[0], a[1], a[2], a[3], a[4], requireRate(a[5]))));

    private Annuity() {}

    static double requireRate(double rate) {
        FunctionFailure.require(rate > -1, "a rate must be above -100%.");
        return rate;
    }

    private static double growthOfPayments(double rate, double periods, double type) {
        return rate == 0 ? periods : timing(rate, type) * Math.expm1(periods * Math.log1p(rate)) / rate;
    }

    private static double timing(double rate, double type) {
        return type == 0 ? 1 : 1 + rate;
    }

    private static double futureValue(double rate, double periods, double payment, double present, double type) {
        return -(present * Math.pow(1 + rate, periods) + payment * growthOfPayments(rate, periods, type));
    }

    private static double payment(double rate, double periods, double present, double future, double type) {
        FunctionFailure.require(periods != 0, "pmt needs a number of periods that is not 0.");
        // Each amount is carried in its own direction, so that a very long loan does not overflow.
        return present / growthOfPayments(rate, -periods, type) - future / growthOfPayments(rate, periods, type);
    }

    private static double periods(double rate, double payment, double present, double future, double type) {
        double periods = rate == 0
                ? -(present + future) / payment
                : Math.log1p(-rate * (present + future) / (payment * timing(rate, type) + rate * present))
                        / Math.log1p(rate);
        FunctionFailure.require(
                Double.isFinite(periods), "these payments never reach that amount. Check their size and signs.");
        return periods;
    }

    private static double rate(
            double periods, double payment, double present, double future, double type, double guess) {
        FunctionFailure.require(periods > 0, "rate needs a number of periods above 0.");
        // Searched as ln(1 + rate), and valued at whichever end keeps the powers below 1.
        UnivariateFunction balance = log -> log > 0
                ? present - futureValue(Math.expm1(log), -periods, -payment, future, type)
                : future - futureValue(Math.expm1(log), periods, payment, present, type);
        double centre = Math.log1p(guess);
        double near = 0;
        for (int step = 1; step <= SEARCH_STEPS; step++) {
            double far = near + 0.001 * Math.pow(1.06, step);
            for (int side = 1; side >= -1; side -= 2) {
                double low = centre + Math.min(side * near, side * far);
                double high = centre + Math.max(side * near, side * far);
                if (Math.signum(balance.value(low)) * Math.signum(balance.value(high)) <= 0) {
                    return Math.expm1(new BrentSolver(1e-15, 1e-16, 0).solve(Integer.MAX_VALUE, balance, low, high));
                }
            }
            near = far;
        }
        throw new FunctionFailure(ErrorKind.VALUE, "no rate fits these payments. Money paid out must be negative.");
    }
}
