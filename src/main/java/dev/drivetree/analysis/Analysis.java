package dev.drivetree.analysis;

import dev.drivetree.engine.plan.EvaluationContext;

/**
 * A question as numbered cases. They can be computed in any pieces, on any threads or machines, and their figures, put
 * in order, always make the same report.
 */
public interface Analysis {
    Submodel submodel();

    int cases();

    /** Evaluates what all cases share. */
    Solver begin(EvaluationContext context, ProgressListener watch);

    /** It evaluates nothing. */
    AnalysisReport report(ResultValues all);

    /** Several threads may use one. */
    @FunctionalInterface
    interface Solver {
        /** Appends the figures of the next few cases, at least one, and returns the number of the case after them. */
        int advance(int from, int end, ResultValues into, ProgressListener watch);
    }
}
