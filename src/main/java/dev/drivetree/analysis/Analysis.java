package dev.drivetree.analysis;

import dev.drivetree.engine.plan.Surroundings;

/**
 * A question as numbered cases. They can be computed in any pieces, on any threads or machines, and their figures, put
 * in order, always make the same report.
 */
public interface Analysis {
    Cone cone();

    int cases();

    /** Evaluates what all cases share. */
    Solver begin(Surroundings surroundings, Watch watch);

    /** It evaluates nothing. */
    Report report(Figures all);

    /** Several threads may use one. */
    @FunctionalInterface
    interface Solver {
        /** Appends the figures of the next few cases, at least one, and returns the number of the case after them. */
        int advance(int from, int end, Figures into, Watch watch);
    }
}
