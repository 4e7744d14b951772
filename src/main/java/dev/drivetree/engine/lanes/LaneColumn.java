package dev.drivetree.engine.lanes;

import dev.drivetree.engine.value.Vector;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One value of the model in every lane. A cell that is not finite stands for an error, whichever it is. */
final class LaneColumn {
    private final @Nullable Vector shared;
    private final int pass;
    private boolean kept;
    private boolean pinned;
    private double[][] rows = {};
    /** Zero where only the current period is held. */
    private int periodMask;

    private int boundedPeriod = -1;
    private double lowest;
    private double highest;

    private LaneColumn(@Nullable Vector shared, int pass) {
        this.shared = shared;
        this.pass = pass;
    }

    /** The same in all lanes, so it is computed once. It may hold text and arrays. */
    static LaneColumn shared(Vector values) {
        return new LaneColumn(values, 0);
    }

    static LaneColumn computedIn(int pass) {
        return new LaneColumn(null, pass);
    }

    boolean isShared() {
        return shared != null;
    }

    Vector shared() {
        return Objects.requireNonNull(shared);
    }

    int pass() {
        return pass;
    }

    /** Every period stays readable after its pass. */
    void keep() {
        kept = shared == null;
    }

    boolean isKept() {
        return kept;
    }

    /** Its cells last from one period to the next. */
    LaneColumn pin() {
        pinned = true;
        return this;
    }

    /** Whether its cells may be lent to another column after its last use in a period. */
    boolean isPassing() {
        return shared == null && !kept && !pinned;
    }

    /** @param cells a row for each period, or one for all */
    void holdIn(double[]... cells) {
        rows = cells;
        periodMask = cells.length == 1 ? 0 : -1;
    }

    double[] at(int period) {
        return rows[period & periodMask];
    }

    /** Says that every lane lies between two numbers, in either order. Whoever says so once must in every period. */
    void bound(int period, double one, double other) {
        boundedPeriod = Double.isFinite(one) && Double.isFinite(other) ? period : -1;
        lowest = Math.min(one, other);
        highest = Math.max(one, other);
    }

    /** NaN where it is not known, or a lane may have failed. */
    double lowest(int period) {
        return period == boundedPeriod ? lowest : Double.NaN;
    }

    double highest(int period) {
        return period == boundedPeriod ? highest : Double.NaN;
    }
}
