package dev.drivetree.excel.export;

import dev.drivetree.engine.value.Decimals;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Lists of numbers that a formula tries in order, to start Excel's solvers beside the root that the model picks. */
enum SolverGuesses {
    /** From just above 0 upwards, and then from just below it downwards. */
    RATES("Trial rates"),
    /** Changes to ln(1 + rate), ever larger and to alternate sides. */
    STEPS("Trial steps"),
    /** For each of those, the upper end of the stretch that it crossed. From the lower, RATE can fail to settle. */
    STARTS("Trial starts");

    private static final double NEAREST = 1e-5;
    private static final double FURTHEST = 8;
    private static final double GROWTH = 0.13;
    private static final double LONGEST_STRIDE = 0.15;

    private final String label;

    SolverGuesses(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** As an array constant of one row. */
    String asConstant() {
        double[] far = distances().toArray();
        DoubleStream numbers = switch (this) {
            case RATES ->
                DoubleStream.concat(distances(), distances().map(distance -> -distance))
                        .map(Math::expm1);
            case STEPS -> distances().flatMap(distance -> DoubleStream.of(distance, -distance));
            case STARTS ->
                IntStream.range(0, far.length)
                        .boxed()
                        .flatMapToDouble(index -> DoubleStream.of(far[index], index == 0 ? 0 : -far[index - 1]));
        };
        return numbers.mapToObj(number -> Decimals.plain(Decimals.round(number, 6)))
                .collect(Collectors.joining(",", "{", "}"));
    }

    private static DoubleStream distances() {
        return DoubleStream.iterate(
                NEAREST,
                distance -> distance < FURTHEST,
                distance -> distance + Math.min(distance * GROWTH, LONGEST_STRIDE));
    }
}
