package dev.drivetree.engine.lanes;

import dev.drivetree.engine.function.Kernel;
import dev.drivetree.engine.value.Vector;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lanes against one shared number, in one loop that also passes errors on, or by their bounds alone. */
record LaneComparison(LaneColumn lanes, Vector number, boolean lanesGreater, boolean orEqual) {
    static @Nullable LaneComparison of(String name, List<LaneColumn> arguments) {
        if (!List.of("<", "<=", ">", ">=").contains(name)
                || arguments.get(0).isShared() == arguments.get(1).isShared()
                || !arguments.get(arguments.get(0).isShared() ? 0 : 1).shared().isAllNumbers()) {
            return null;
        }
        boolean numberFirst = arguments.get(0).isShared();
        return new LaneComparison(
                arguments.get(numberFirst ? 1 : 0),
                arguments.get(numberFirst ? 0 : 1).shared(),
                name.startsWith(">") != numberFirst,
                name.endsWith("="));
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
