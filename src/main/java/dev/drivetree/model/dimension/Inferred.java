package dev.drivetree.model.dimension;

import dev.drivetree.model.field.Total;

/** What follows from a model's formulas about its nodes' cells. Only the engine can tell. */
public interface Inferred {
    Shape shapeOf(long node);

    /** Never {@link Total#AUTO}. */
    Total totalOf(long node);

    /** Whether a formula that an override adjusts reads its own node's other cells, as a cohort does. */
    boolean adjustsAChain(long node);
}
