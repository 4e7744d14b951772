package dev.drivetree.engine.lanes;

import dev.drivetree.engine.function.Kernel;
import dev.drivetree.engine.function.Meaning;
import dev.drivetree.engine.value.Vector;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lanes against one shared number, in one loop that also passes errors on, or by their bounds alone. */
record LaneComparison(LaneColumn lanes, Vector number, boolean lanesGreater, boolean orEqual) {
    static @Nullable LaneComparison of(Meaning meaning, List<LaneColumn> arguments) {
        LanesAndNumber pair = LanesAndNumber.of(arguments);
        if (pair == null) {
            return null;
        }
        boolean orEqual = meaning == Meaning.LESS_OR_EQUAL || meaning == Meaning.GREATER_OR_EQUAL;
        return switch (meaning) {
            case LESS, LESS_OR_EQUAL -> new LaneComparison(pair.lanes(), pair.number(), pair.numberFirst(), orEqual);
            case GREATER, GREATER_OR_EQUAL ->
                new LaneComparison(pair.lanes(), pair.number(), !pair.numberFirst(), orEqual);
            default -> null;
        };
    }

    /** At least means not less, so it is 1 minus the opposite test. */
    void run(int period, LaneColumn result) {
        double shared = number.number(period);
        double sign = lanesGreater != orEqual ? 1 : -1;
        double otherwise = orEqual ? 1 : 0;
        double step = orEqual ? -1 : 1;
        double atLowest = otherwise + step * Kernel.isPositive((lanes.lowest(period) - shared) * sign);
        double atHighest = otherwise + step * Kernel.isPositive((lanes.highest(period) - shared) * sign);
        result.bound(period, atLowest, atHighest);

        double[] out = result.at(period);
        if (atLowest == atHighest) {
            Arrays.fill(out, atLowest);
            return;
        }
        double[] cells = lanes.at(period);
        for (int lane = 0; lane < out.length; lane++) {
            double passes = Kernel.isPositive((cells[lane] - shared) * sign);
            out[lane] = cells[lane] * 0 + otherwise + step * passes;
        }
    }
}
