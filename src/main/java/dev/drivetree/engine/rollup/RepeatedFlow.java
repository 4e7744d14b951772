package dev.drivetree.engine.rollup;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.model.dimension.Shape;

/** A flow that is added to something with more dimensions, and so is counted once for each of their items. */
public record RepeatedFlow(BoundExpression term, Shape lacking) {}
