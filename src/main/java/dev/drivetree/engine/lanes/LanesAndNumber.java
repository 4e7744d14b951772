package dev.drivetree.engine.lanes;

import dev.drivetree.engine.value.Vector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The two arguments of an operation, where one differs from lane to lane and the other is a number that all share. */
record LanesAndNumber(LaneColumn lanes, Vector number, boolean numberFirst) {
    /** Null for any other arguments. */
    static @Nullable LanesAndNumber of(List<LaneColumn> arguments) {
        if (arguments.size() != 2
                || arguments.get(0).isShared() == arguments.get(1).isShared()) {
            return null;
        }
        boolean numberFirst = arguments.get(0).isShared();
        Vector number = arguments.get(numberFirst ? 0 : 1).shared();
        return number.isAllNumbers()
                ? new LanesAndNumber(arguments.get(numberFirst ? 1 : 0), number, numberFirst)
                : null;
    }
}
