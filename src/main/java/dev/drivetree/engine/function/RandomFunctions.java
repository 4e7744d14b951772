package dev.drivetree.engine.function;

import static dev.drivetree.engine.function.Definition.function;
import static dev.drivetree.engine.function.Parameter.required;
import static dev.drivetree.engine.function.Parameter.seed;

import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.Labels;
import dev.drivetree.engine.value.Value;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BetaDistribution;

final class RandomFunctions {
    static final List<Definition> ALL = List.of(
            random("rand", "A random number between 0 and 1.")
                    .example("rand()", 0.5534, 0.6546, 0.8272, 0.3246)
                    .example("arraycount(rand(7, 100))", 100)
                    .reading(drawn((draws, a) -> draws.nextDouble())),
            random("normal", "A draw from the normal distribution.", "mean", "sigma")
                    .example("round(normal(100, 10))", 101, 104, 109, 95)
                    .reading(drawn(RandomFunctions::normal)),
            random("lognormal", "A draw whose natural logarithm is normal, with this mean and sigma.", "mean", "sigma")
                    .example("round(lognormal(ln(100), 0.5))", 107, 122, 160, 80)
                    .reading(drawn((draws, a) -> StrictMath.exp(normal(draws, a)))),
            random("continuousuniform", "A draw that is equally likely anywhere between two bounds.", "low", "high")
                    .example("round(continuousuniform(50, 100))", 78, 83, 91, 66)
                    .reading(drawn((draws, a) -> {
                        FunctionFailure.require(
                                a[0] <= a[1], "continuousuniform needs a low that is not above its high.");
                        return a[0] + (a[1] - a[0]) * draws.nextDouble();
                    })),
            random("triangular", "A draw between two bounds that is most likely at the mode.", "low", "mode", "high")
                    .example("round(triangular(50, 60, 100))", 70, 74, 81, 63)
                    .reading(threePoint(RandomFunctions::triangular)),
            random("pert", "Like triangular, but smooth, and with less weight near the bounds.", "low", "mode", "high")
                    .example("round(pert(50, 60, 100))", 67, 70, 77, 60)
                    .reading(threePoint(
                            (draws, mode) -> new BetaDistribution(draws, 1 + 4 * mode, 5 - 4 * mode).sample())),
            function("once")
                    .passingOn((index, count) -> true)
                    .excel(ExcelForm.ONCE)
                    .summary("Period 0's value of x, in every period: one draw for the whole timeline.")
                    .timing(Timing.WHOLE_TIMELINE)
                    .parameters("x")
                    .example("once([Sales])", 10)
                    .reading(call -> call.passAt(0, 0)));

    private interface Distribution {
        double draw(RandomDraws draws, double[] arguments);
    }

    /** A distribution over 0 to 1. */
    private interface Shape {
        double draw(RandomDraws draws, double mode);
    }

    private RandomFunctions() {}

    private static Definition.Builder random(String name, String summary, String... parameters) {
        Stream<Parameter> own = Stream.of(parameters).map(parameter -> required(parameter));
        return function(name)
                .summary(summary)
                .timing(Timing.BY_PERIOD)
                .excel(ExcelForm.FROZEN_DRAWS)
                .parameters(Stream.concat(own, Stream.of(seed(), Parameter.optional("size")))
                        .toArray(Parameter[]::new));
    }

    private static Definition.Body drawn(Distribution distribution) {
        return call -> {
            double[] arguments = call.numbers();
            if (call.failed()) {
                return Double.NaN;
            }
            int sizeAt = call.site().function().parameters().size() - 1;
            RandomDraws draws = new RandomDraws(arguments[sizeAt - 1], call.site(), call.period(), call.sample());
            return arguments.length > sizeAt
                    ? call.give(several(call, call.index(sizeAt), () -> distribution.draw(draws, arguments)))
                    : distribution.draw(draws, arguments);
        };
    }

    private static Value several(Call call, int size, DoubleSupplier draw) {
        FunctionFailure.require(size >= 0, "size cannot be negative.");
        ArrayLimits.requireRoom(size, 1);
        double[] cells = DoubleStream.generate(draw)
                .limit(size)
                .map(cell -> call.finite(cell).number())
                .toArray();
        return ArrayValue.ofNode(call.site().node().name(), Labels.numbered("Row", size), cells);
    }

    private static Definition.Body threePoint(Shape shape) {
        return drawn((draws, a) -> {
            FunctionFailure.require(
                    a[0] <= a[1] && a[1] <= a[2], "low, mode and high must come in that order of size.");
            double width = a[2] - a[0];
            return width == 0 || Double.isInfinite(width)
                    ? a[0] + width
                    : a[0] + width * shape.draw(draws, (a[1] - a[0]) / width);
        });
    }

    private static double normal(RandomDraws draws, double[] arguments) {
        FunctionFailure.require(arguments[1] >= 0, "sigma cannot be negative.");
        return arguments[0] + arguments[1] * draws.nextGaussian();
    }

    private static double triangular(RandomDraws draws, double mode) {
        double chance = draws.nextDouble();
        return chance < mode ? Math.sqrt(chance * mode) : 1 - Math.sqrt((1 - chance) * (1 - mode));
    }
}
