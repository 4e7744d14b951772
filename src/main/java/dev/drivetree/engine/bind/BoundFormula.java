package dev.drivetree.engine.bind;

import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * A node's formula with its names resolved, and what that resolution rests on.
 *
 * @param bindings the id that each name stood for, or {@link Scope#NO_NODE}
 * @param linkedInputs their ids in canvas order, where the formula takes them
 * @param assumptions what else must stay true of the node and the model for the tree to hold
 * @param perhapsColumns nodes that calculated columns name, and that a column of the same name may hide
 */
public record BoundFormula(
        BoundExpression root,
        Map<String, Long> bindings,
        List<Long> linkedInputs,
        List<UnknownName> unknownNames,
        List<BiPredicate<Node, Model>> assumptions,
        Set<Long> perhapsColumns) {}
