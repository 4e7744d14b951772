package dev.drivetree.engine.function;

import static dev.drivetree.engine.function.Definition.function;
import static dev.drivetree.engine.function.Parameter.optional;
import static dev.drivetree.engine.function.Parameter.required;

import dev.drivetree.engine.value.ErrorKind;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;

/**
 * Excel's loan, savings and depreciation functions. Most solve one equation for another unknown:
 * {@code pv * (1 + rate)^nper + pmt * growthOfPayments + fv = 0}.
 */
final class Annuity {
    private static final String SIGNS = " Money paid out is negative. A type of 1 pays at the start of each period.";

    static final List<Definition> ALL = List.of(
            function("pmt")
                    .excel(ExcelForm.ANNUITY)
                    .summary("The payment per period on a loan." + SIGNS)
                    .parameters(
                            required("rate"), required("nper"), required("pv"), optional("fv", 0), optional("type", 0))
                    .example("pmt(6% / 12, 36, 10000)", -304.2194)
                    .bodyOfAll(a -> payment(requireRate(a[0]), a[1], a[2], a[3], a[4])),
            partOfPayment("ipmt", "The interest in payment number per of a loan, counted from 1.")
                    .example("ipmt(1%, period() + 1, 4, 1000)", -10, -7.5372, -5.0498, -2.5374)
                    .bodyOfAll(a -> interest(requireRate(a[0]), a[1], a[2], a[3], a[4], a[5])),
            partOfPayment("ppmt", "The principal in payment number per of a loan, counted from 1.")
                    .example("ppmt(1%, period() + 1, 4, 1000)", -246.2811, -248.7439, -251.2313, -253.7437)
                    .bodyOfAll(a -> -interest(requireRate(a[0]), a[1], a[2], a[3], a[4], a[5])
                            + payment(a[0], a[2], a[3], a[4], a[5])),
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
                    .bodyOfAll(a -> rate(a[0], a[1], a[2], a[3], a[4], requireRate(a[5]))),
            function("sln")
                    .meaning(Meaning.AMOUNT_OF_PERIOD)
                    .excel(ExcelForm.SAME_NAME)
                    .summary("Straight-line depreciation for one period of an asset's life.")
                    .parameters("cost", "salvage", "life")
                    .example("sln(30000, 6000, 48)", 500)
                    .body(Annuity::straightLine));

    private Annuity() {}

    private static Definition.Builder partOfPayment(String name, String summary) {
        return function(name)
                .meaning(Meaning.AMOUNT_OF_PERIOD)
                .excel(ExcelForm.ANNUITY)
                .summary(summary + SIGNS)
                .parameters(
                        required("rate"),
                        required("per"),
                        required("nper"),
                        required("pv"),
                        optional("fv", 0),
                        optional("type", 0));
    }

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

    private static double interest(
            double rate, double number, double periods, double present, double future, double type) {
        FunctionFailure.require(
                number >= 1 && number <= periods,
                "a payment's number must be from 1 to nper. Outside the loan, use if() to give 0.");
        if (number == 1) {
            return type == 0 ? -present * rate : 0;
        }
        double payment = payment(rate, periods, present, future, type);
        // What is owed is what the remaining payments are worth. Carried forward instead, a long loan loses its digits.
        double owed = futureValue(rate, number - 1 - periods, payment, -future, type);
        return owed * rate / timing(rate, type);
    }

    private static double straightLine(double cost, double salvage, double life) {
        if (life == 0) {
            throw new FunctionFailure(ErrorKind.DIV0, "sln needs a life that is not 0.");
        }
        return (cost - salvage) / life;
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
        return NearestRate.to(guess, balance)
                .orElseThrow(() -> new FunctionFailure(
                        ErrorKind.VALUE, "no rate fits these payments. Money paid out must be negative."));
    }
}
