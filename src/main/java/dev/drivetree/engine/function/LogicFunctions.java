package dev.drivetree.engine.function;

import static dev.drivetree.engine.function.Definition.function;
import static dev.drivetree.engine.function.Operators.truth;
import static dev.drivetree.engine.function.Parameter.more;
import static dev.drivetree.engine.function.Parameter.required;

import java.util.Arrays;
import java.util.List;

final class LogicFunctions {
    static final Definition IF = function("if")
            .meaning(Meaning.IF)
            .passingOn((index, count) -> index > 0)
            .excel(ExcelForm.IF)
            .summary("One value where the test is not 0, and another where it is. An error in the other is ignored.")
            .parameters("test", "yes", "no")
            .example("if([Sales] > 25, 1, -1)", -1, -1, 1, 1)
            .kernel((arguments, count, out) -> {
                double[] test = arguments.apply(0);
                double[] yes = arguments.apply(1);
                double[] no = arguments.apply(2);
                for (int i = 0; i < out.length; i++) {
                    out[i] = choose(test[i], yes[i], no[i]);
                }
            })
            .reading(call -> call.pass(call.number(0) != 0 ? 1 : 2));

    static final List<Definition> ALL = List.of(
            IF,
            function("iferror")
                    .passingOn((index, count) -> true)
                    .meaning(Meaning.IF_ERROR)
                    .excel(ExcelForm.IF_ERROR)
                    .summary("x, or another value in the periods where x is an error.")
                    .parameters("x", "otherwise")
                    .example("iferror(60 / ([Sales] - 10), -1)", -1, 6, 3, 2)
                    .reading(call -> call.pass(call.isError(0) ? 1 : 0)),
            function("and")
                    .excel(ExcelForm.ALL_OR_ANY)
                    .summary("1 where none of the tests is 0. Unlike &&, it fails if any of them is an error.")
                    .parameters(required("test"), more())
                    .example("and([Sales] > 10, [Sales] < 40)", 0, 1, 1, 0)
                    .bodyOfAll(tests -> truth(Arrays.stream(tests).allMatch(test -> test != 0))),
            function("or")
                    .excel(ExcelForm.ALL_OR_ANY)
                    .summary("1 where any of the tests is not 0. Unlike ||, it fails if any of them is an error.")
                    .parameters(required("test"), more())
                    .example("or([Sales] < 20, [Sales] > 30)", 1, 0, 0, 1)
                    .bodyOfAll(tests -> truth(Arrays.stream(tests).anyMatch(test -> test != 0))),
            function("not")
                    .excel(ExcelForm.NOT)
                    .summary("1 where the test is 0, otherwise 0.")
                    .parameters("test")
                    .example("not(2 > 3)", 1)
                    .body(test -> truth(test == 0)),
            function("switch")
                    .passingOn((index, count) -> index > 0 && (index % 2 == 0 || index == count - 1))
                    .excel(ExcelForm.SWITCH)
                    .summary(
                            "The result after the first case that equals x. More pairs may follow, and then a value for"
                                    + " when none matches.")
                    .parameters(required("x"), required("case"), required("result"), more())
                    .example("switch(month(), 12, 1.5, 1, 0.5, 1)", 1, 1.5, 0.5, 1)
                    .reading(LogicFunctions::firstMatch));

    private LogicFunctions() {}

    /** By a mask, since a processor cannot predict a branch on a model's numbers. */
    private static double choose(double test, double yes, double no) {
        long magnitude = Double.doubleToRawLongBits(test) << 1;
        long mask = (magnitude | -magnitude) >> 63;
        return Double.longBitsToDouble(
                (Double.doubleToRawLongBits(yes) & mask) | (Double.doubleToRawLongBits(no) & ~mask));
    }

    private static double firstMatch(Call call) {
        for (int option = 1; option + 1 < call.count(); option += 2) {
            if (call.areEqual(0, option) || call.failed()) {
                return call.pass(option + 1);
            }
        }
        FunctionFailure.require(
                call.count() % 2 == 0, "no case of switch matches. Add a last argument for when none does.");
        return call.pass(call.count() - 1);
    }
}
