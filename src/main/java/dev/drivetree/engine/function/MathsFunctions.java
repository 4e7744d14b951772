package dev.drivetree.engine.function;

import static dev.drivetree.engine.function.Definition.function;
import static dev.drivetree.engine.function.Parameter.optional;
import static dev.drivetree.engine.function.Parameter.required;

import dev.drivetree.engine.value.Decimals;
import java.util.List;

final class MathsFunctions {
    static final List<Definition> ALL = List.of(
            ofX("abs", "The number without its sign.")
                    .meaning(Meaning.ROUNDING)
                    .excel(ExcelForm.SAME_NAME)
                    .example("abs(-3)", 3)
                    .body(x -> Math.abs(x)),
            ofX("sqrt", "The square root.")
                    .excel(ExcelForm.SAME_NAME)
                    .trait(Trait.KERNEL_KEEPS_ERRORS)
                    .example("sqrt(16)", 4)
                    .kernel(Kernel.of((x, out) -> {
                        for (int i = 0; i < out.length; i++) {
                            out[i] = Math.sqrt(x[i]);
                        }
                    }))
                    .body(x -> {
                        FunctionFailure.require(x >= 0, "sqrt needs a number that is not negative.");
                        return Math.sqrt(x);
                    }),
            ofX("exp", "e to the power of x.")
                    .excel(ExcelForm.SAME_NAME)
                    .example("exp(1)", 2.7183)
                    .body(Math::exp),
            ofX("ln", "The natural logarithm.")
                    .excel(ExcelForm.SAME_NAME)
                    .example("ln(e)", 1)
                    .body(x -> Math.log(positive(x))),
            ofX("log10", "The logarithm to base 10.")
                    .excel(ExcelForm.SAME_NAME)
                    .example("log10(1000)", 3)
                    .body(x -> Math.log10(positive(x))),
            function("log")
                    .excel(ExcelForm.SAME_NAME)
                    .summary("The logarithm to any base.")
                    .parameters("x", "base")
                    .example("log(8, 2)", 3)
                    .body(MathsFunctions::log),
            function("pow")
                    .excel(ExcelForm.POWER)
                    .summary("x to the power of y, the same as x ^ y.")
                    .parameters("x", "y")
                    .example("pow(2, 10)", 1024)
                    .body(Operators::power),
            ofX("floor", "The nearest whole number at or below x.")
                    .meaning(Meaning.ROUNDING)
                    .excel(ExcelForm.WHOLE_TEMPLATE, "INT(@0)")
                    .example("floor(-2.5)", -3)
                    .body(x -> Math.floor(Decimals.snapped(x))),
            ofX("ceiling", "The nearest whole number at or above x.")
                    .meaning(Meaning.ROUNDING)
                    .excel(ExcelForm.WHOLE_TEMPLATE, "_xlfn.CEILING.MATH(@0)")
                    .example("ceiling(2.1)", 3)
                    .body(x -> Math.ceil(Decimals.snapped(x))),
            ofX("trunc", "The number without its fraction.")
                    .meaning(Meaning.ROUNDING)
                    .excel(ExcelForm.SAME_NAME)
                    .example("trunc(-2.7)", -2)
                    .body(x -> Math.signum(x) * Math.floor(Decimals.snapped(Math.abs(x)))),
            ofX("sign", "1 for a positive number, -1 for a negative one, and 0 for zero.")
                    .excel(ExcelForm.SAME_NAME)
                    .example("sign(-8)", -1)
                    .body(x -> Math.signum(x)),
            function("round")
                    .meaning(Meaning.ROUNDING)
                    .excel(ExcelForm.ROUND)
                    .summary("Rounds to a number of decimals, with halves away from zero. Negative digits round to"
                            + " tens, hundreds and so on.")
                    .parameters(required("x"), optional("digits", 0))
                    .example("round(1.005, 2)", 1.01)
                    .example("round(1250, -2)", 1300)
                    .body(Decimals::round),
            function("roundup")
                    .meaning(Meaning.ROUNDING)
                    .excel(ExcelForm.SAME_NAME)
                    .summary("Rounds away from zero, to a number of decimals.")
                    .parameters(required("x"), optional("digits", 0))
                    .example("roundup(3.141, 2)", 3.15)
                    .example("roundup(-1201, -2)", -1300)
                    .body(Decimals::roundUp),
            function("rounddown")
                    .meaning(Meaning.ROUNDING)
                    .excel(ExcelForm.SAME_NAME)
                    .summary("Rounds towards zero, to a number of decimals.")
                    .parameters(required("x"), optional("digits", 0))
                    .example("rounddown(3.149, 2)", 3.14)
                    .example("rounddown(-1299, -2)", -1200)
                    .body(Decimals::roundDown),
            function("rangepart")
                    .excel(ExcelForm.RANGE_PART)
                    .summary(
                            "How much of x lies between two bounds, as in a tax band. Without to, the band has no top.")
                    .parameters(required("x"), required("from"), optional("to", Double.POSITIVE_INFINITY))
                    .example("rangepart(65, 40, 100)", 25)
                    .example("rangepart([Sales], 15)", 0, 5, 15, 25)
                    .body((x, from, to) -> Math.max(0, Math.min(x, to) - from)),
            function("isclose")
                    .excel(ExcelForm.IS_CLOSE)
                    .summary("1 where a and b differ by no more than the tolerance, otherwise 0.")
                    .parameters(required("a"), required("b"), optional("tolerance", 1e-9))
                    .example("isclose(0.1 + 0.2, 0.3)", 1)
                    .example("isclose(100, 103, 2)", 0)
                    .body(MathsFunctions::isClose),
            function("safedivide")
                    .meaning(Meaning.DIVIDE)
                    .passingOn((index, count) -> index == 2)
                    .excel(ExcelForm.SAFE_DIVIDE)
                    .summary("a divided by b, or another value where b is 0.")
                    .parameters(required("a"), required("b"), optional("otherwise", 0))
                    .example("safedivide(60, [Sales] - 10)", 0, 6, 3, 2)
                    .reading(call -> {
                        double a = call.number(0);
                        double b = call.number(1);
                        return b == 0 ? call.pass(2) : a / b;
                    }),
            ofX("sin", "The sine of an angle in radians.")
                    .excel(ExcelForm.SAME_NAME)
                    .example("sin(pi / 2)", 1)
                    .body(Math::sin),
            ofX("cos", "The cosine of an angle in radians.")
                    .excel(ExcelForm.SAME_NAME)
                    .example("cos(pi)", -1)
                    .body(Math::cos),
            ofX("tan", "The tangent of an angle in radians.")
                    .excel(ExcelForm.SAME_NAME)
                    .example("tan(pi / 4)", 1)
                    .body(Math::tan),
            ofX("asin", "The angle, in radians, whose sine is x.")
                    .excel(ExcelForm.SAME_NAME)
                    .example("asin(1)", 1.5708)
                    .body(x -> Math.asin(withinOne(x))),
            ofX("acos", "The angle, in radians, whose cosine is x.")
                    .excel(ExcelForm.SAME_NAME)
                    .example("acos(-1)", 3.1416)
                    .body(x -> Math.acos(withinOne(x))),
            ofX("atan", "The angle, in radians, whose tangent is x.")
                    .excel(ExcelForm.SAME_NAME)
                    .example("atan(1)", 0.7854)
                    .body(Math::atan),
            ofX("sinh", "The hyperbolic sine.")
                    .excel(ExcelForm.SAME_NAME)
                    .example("sinh(1)", 1.1752)
                    .body(Math::sinh),
            ofX("cosh", "The hyperbolic cosine.")
                    .excel(ExcelForm.SAME_NAME)
                    .example("cosh(1)", 1.5431)
                    .body(Math::cosh),
            ofX("tanh", "The hyperbolic tangent.")
                    .excel(ExcelForm.SAME_NAME)
                    .example("tanh(1)", 0.7616)
                    .body(Math::tanh));

    private MathsFunctions() {}

    private static Definition.Builder ofX(String name, String summary) {
        return function(name).summary(summary).parameters("x");
    }

    private static double log(double x, double base) {
        FunctionFailure.require(base > 0 && base != 1, "log needs a base above 0 that is not 1.");
        double log = Math.log(positive(x)) / Math.log(base);
        // The quotient for log(1000, 10) falls just short of 3.
        return Math.pow(base, Math.rint(log)) == x ? Math.rint(log) : log;
    }

    private static double isClose(double a, double b, double tolerance) {
        FunctionFailure.require(tolerance >= 0, "isclose needs a tolerance that is not negative.");
        // In binary, 1.1 - 1 is a hair more than 0.1.
        double slack = tolerance == 0 ? 0 : Math.ulp(Math.max(Math.abs(a), Math.abs(b)));
        return Operators.truth(Math.abs(a - b) <= tolerance + slack);
    }

    private static double positive(double x) {
        FunctionFailure.require(x > 0, "a logarithm needs a number above 0.");
        return x;
    }

    private static double withinOne(double x) {
        FunctionFailure.require(Math.abs(x) <= 1, "asin and acos need a number from -1 to 1.");
        return x;
    }
}
