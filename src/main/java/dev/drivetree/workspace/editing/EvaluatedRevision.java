package dev.drivetree.workspace.editing;

import dev.drivetree.engine.Evaluation;
import java.util.Set;

/**
 * The newest results of an open model.
 *
 * @param revision the one that was evaluated
 * @param pending the parts that stored edits have changed since then
 * @param failed whether evaluating those edits went wrong, so that nothing is on its way
 */
record EvaluatedRevision(long revision, Evaluation evaluation, Set<Long> pending, boolean failed) {}
