package dev.drivetree.engine.function;

import static dev.drivetree.engine.function.Definition.function;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

final class AggregateFunctions {
    static final List<Definition> ALL = List.of(
            aggregate("sum", "Adds the values up.")
                    .meaning(Meaning.ADD)
                    .trait(Trait.KERNEL_KEEPS_ERRORS)
                    .excel(ExcelForm.SUM)
                    .example("sum([Sales], 5, 1)", 16, 26, 36, 46)
                    .kernel(Operators.ADDITION)
                    .bodyOfAll(AggregateFunctions::sum),
            aggregate("product", "Multiplies the values together.")
                    .meaning(Meaning.MULTIPLY)
                    .trait(Trait.KERNEL_KEEPS_ERRORS)
                    .excel(ExcelForm.PRODUCT)
                    .example("product(2, 3, 4)", 24)
                    .kernel(Operators.MULTIPLICATION)
                    .bodyOfAll(values -> fold(values, 1, (a, b) -> a * b)),
            aggregate("average", "The mean of the values.")
                    .meaning(Meaning.AMONG_ARGUMENTS)
                    .excel(ExcelForm.STATISTIC)
                    .example("average(2, 3, 10)", 5)
                    .bodyOfAll(values -> sum(some(values)) / values.length),
            aggregate("min", "The smallest of the values.")
                    .trait(Trait.SMALLEST)
                    .meaning(Meaning.AMONG_ARGUMENTS)
                    .excel(ExcelForm.STATISTIC)
                    .example("min([Sales], 25)", 10, 20, 25, 25)
                    .kernel(Kernel.of((a, b, out) -> {
                        for (int i = 0; i < out.length; i++) {
                            out[i] = Math.min(a[i], b[i]);
                        }
                    }))
                    .bodyOfAll(values -> fold(some(values), Double.POSITIVE_INFINITY, Math::min)),
            aggregate("max", "The largest of the values.")
                    .trait(Trait.LARGEST)
                    .meaning(Meaning.AMONG_ARGUMENTS)
                    .excel(ExcelForm.STATISTIC)
                    .example("max([Flow], 0)", 0, 50, 60, 30)
                    .kernel(Kernel.of((a, b, out) -> {
                        for (int i = 0; i < out.length; i++) {
                            out[i] = Math.max(a[i], b[i]);
                        }
                    }))
                    .bodyOfAll(values -> fold(some(values), Double.NEGATIVE_INFINITY, Math::max)),
            aggregate("median", "The middle value, or the mean of the middle two.")
                    .meaning(Meaning.AMONG_ARGUMENTS)
                    .excel(ExcelForm.STATISTIC)
                    .example("median(9, 1, 4, 2)", 3)
                    .bodyOfAll(AggregateFunctions::median),
            aggregate("count", "How many values there are.")
                    .excel(ExcelForm.COUNT)
                    .example("count(7, 0, 7)", 3)
                    .bodyOfAll(values -> values.length));

    private AggregateFunctions() {}

    private static Definition.Builder aggregate(String name, String summary) {
        return function(name)
                .summary(summary + " With no arguments, it takes the linked inputs.")
                .refusingArrays()
                .parameters(Parameter.valuesOrLinkedInputs());
    }

    static double sum(double[] values) {
        return fold(values, 0, Double::sum);
    }

    private static double median(double[] values) {
        Arrays.sort(some(values));
        return values[(values.length - 1) / 2] / 2 + values[values.length / 2] / 2;
    }

    private static double fold(double[] values, double start, DoubleBinaryOperator combine) {
        double result = start;
        for (double value : values) {
            result = combine.applyAsDouble(result, value);
        }
        return result;
    }

    private static double[] some(double[] values) {
        FunctionFailure.require(
                values.length > 0, "there are no values to work on. Give arguments, or link nodes to this one.");
        return values;
    }
}
