package dev.drivetree.engine.lanes;

import dev.drivetree.engine.function.Meaning;
import dev.drivetree.engine.value.Vector;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lanes times some shared numbers, plus some more, which most of a sweep is. A run of such operations is one
 * loop. It keeps their order, so it rounds as they would.
 */
record LinearOperation(LaneColumn lanes, List<Vector> factors, List<Vector> terms, LaneColumn result)
        implements IntConsumer {

    private static final int MOST_OF_EACH = 2;
    private static final Vector MINUS_ONE = new Vector(-1);

    static @Nullable LinearOperation of(Meaning meaning, List<LaneColumn> arguments, LaneColumn result) {
        LanesAndNumber pair = LanesAndNumber.of(arguments);
        if (pair == null) {
            return null;
        }
        List<Vector> number = List.of(pair.number());
        return switch (meaning) {
            case MULTIPLY -> new LinearOperation(pair.lanes(), number, List.of(), result);
            case ADD -> new LinearOperation(pair.lanes(), List.of(), number, result);
            case SUBTRACT ->
                pair.numberFirst()
                        ? new LinearOperation(pair.lanes(), List.of(MINUS_ONE), number, result)
                        : new LinearOperation(pair.lanes(), List.of(), List.of(negated(pair.number())), result);
            default -> null;
        };
    }

    /** Joins each to the one that follows it, where nothing else reads what lies between. */
    static List<Operation> joined(List<Operation> pass) {
        Map<LaneColumn, Integer> readers = new HashMap<>();
        pass.forEach(operation -> operation.reads().forEach(read -> readers.merge(read, 1, Integer::sum)));
        Map<LaneColumn, Operation> byResult = new LinkedHashMap<>();
        for (Operation operation : pass) {
            Operation joined = operation;
            if (operation.inPeriod() instanceof LinearOperation later
                    && later.lanes.isPassing()
                    && readers.getOrDefault(later.lanes, 0) == 1
                    && byResult.containsKey(later.lanes)
                    && byResult.get(later.lanes).inPeriod() instanceof LinearOperation earlier
                    && earlier.canPrecede(later)) {
                byResult.remove(later.lanes);
                joined = earlier.followedBy(later).operation();
            }
            byResult.put(joined.result(), joined);
        }
        return List.copyOf(byResult.values());
    }

    Operation operation() {
        return new Operation(List.of(lanes), result, this);
    }

    @Override
    public void accept(int period) {
        double a = numberOr(1, factors, 0, period);
        double b = numberOr(1, factors, 1, period);
        // Adding minus zero changes no number, not even a zero's sign.
        double c = numberOr(-0.0, terms, 0, period);
        double d = numberOr(-0.0, terms, 1, period);
        run(lanes.at(period), a, b, c, d, result.at(period));
        // Rounding never changes the order of two numbers, so the bounds hold exactly.
        result.bound(period, lanes.lowest(period) * a * b + c + d, lanes.highest(period) * a * b + c + d);
    }

    private boolean canPrecede(LinearOperation later) {
        return (terms.isEmpty() || later.factors.isEmpty())
                && factors.size() + later.factors.size() <= MOST_OF_EACH
                && terms.size() + later.terms.size() <= MOST_OF_EACH;
    }

    private LinearOperation followedBy(LinearOperation later) {
        return new LinearOperation(
                lanes,
                Stream.concat(factors.stream(), later.factors.stream()).toList(),
                Stream.concat(terms.stream(), later.terms.stream()).toList(),
                later.result);
    }

    private static void run(double[] x, double a, double b, double c, double d, double[] out) {
        for (int lane = 0; lane < out.length; lane++) {
            out[lane] = x[lane] * a * b + c + d;
        }
    }

    private static double numberOr(double neutral, List<Vector> numbers, int index, int period) {
        return index < numbers.size() ? numbers.get(index).number(period) : neutral;
    }

    private static Vector negated(Vector numbers) {
        return new Vector(Arrays.stream(numbers.cells()).map(number -> -number).toArray());
    }
}
