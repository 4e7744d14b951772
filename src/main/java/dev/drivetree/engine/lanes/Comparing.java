package dev.drivetree.engine.lanes;

import dev.drivetree.engine.function.Kernel;
import dev.drivetree.engine.value.Vector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lanes against one shared number, in one loop that also passes errors on. */
record Comparing(Column lanes, Vector number, boolean lanesGreater, boolean orEqual) {
    static @Nullable Comparing of(String name, List<Column> arguments) {
        if (!List.of("<", "<=", ">", ">=").contains(name)
                || arguments.get(0).isShared() == arguments.get(1).isShared()) {
            return null;
        }
        boolean numberFirst = arguments.get(0).isShared();
        return new Comparing(
                arguments.get(numberFirst ? 1 : 0),
                arguments.get(numberFirst ? 0 : 1).shared(),
                name.startsWith(">") != numberFirst,
                name.endsWith("="));
    }

    /** At least means not less, so it is 1 minus the opposite test. */
    void run(int period, double[] out) {
        double[] cells = lanes.at(period);
        double shared = number.number(period);
        double sign = lanesGreater != orEqual ? 1 : -1;
        double otherwise = orEqual ? 1 : 0;
        double step = orEqual ? -1 : 1;
        for (int lane = 0; lane < out.length; lane++) {
            double passes = Kernel.isPositive((cells[lane] - shared) * sign);
            out[lane] = cells[lane] * 0 + otherwise + step * passes;
        }
    }
}
