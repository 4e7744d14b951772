package dev.drivetree.ui.grid;

import dev.drivetree.formula.Adjustment;
import dev.drivetree.formula.Operator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How a fill goes on from some numbers, as in Excel: one is repeated, and several continue along their straight line. */
final class Continuation {
    private Continuation() {}

    /** By the distance from the first. With a blank among them, they are repeated in turn. */
    static IntToDoubleFunction of(double... numbers) {
        if (numbers.length == 1 || DoubleStream.of(numbers).anyMatch(Double::isNaN)) {
            return index -> numbers[index % numbers.length];
        }
        double middle = (numbers.length - 1) / 2.0;
        double mean = DoubleStream.of(numbers).average().orElseThrow();
        double slope = IntStream.range(0, numbers.length)
                        .mapToDouble(index -> (index - middle) * (numbers[index] - mean))
                        .sum()
                / IntStream.range(0, numbers.length)
                        .mapToDouble(index -> (index - middle) * (index - middle))
                        .sum();
        // Adding as a scenario's adjustment does keeps the 15 digits that could have been typed.
        return index -> new Adjustment(Operator.ADD, slope * (index - middle)).applyTo(mean);
    }
}
