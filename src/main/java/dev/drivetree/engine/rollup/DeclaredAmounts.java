package dev.drivetree.engine.rollup;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Total;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Carries "its cells add up" from a node that says so to those made from it, as from Units to {@code [Units] * [Price]}. */
final class DeclaredAmounts {
    private final Set<Long> nodes = new HashSet<>();

    DeclaredAmounts(Formulas formulas, List<Node> driversFirst) {
        for (Node node : driversFirst) {
            BoundExpression root = formulas.of(node.id());
            Total declared = node.get(Field.TOTAL);
            if (declared == Total.SUM || (declared == Total.AUTO && root != null && !nodes.isEmpty() && addsUp(root))) {
                nodes.add(node.id());
            }
        }
    }

    boolean contains(long node) {
        return nodes.contains(node);
    }

    boolean addsUp(BoundExpression part) {
        if (part instanceof BoundExpression.NodeValue value) {
            return nodes.contains(value.node());
        }
        if (!(part instanceof BoundExpression.Chain chain)) {
            return part instanceof ByItems.Aggregate aggregate
                    ? aggregate.adds() && addsUp(aggregate.operand())
                    : part instanceof ByItems.Pick pick && addsUp(pick.operand());
        }
        boolean adds = addsUp(chain.first());
        for (BoundExpression.Operation next : chain.rest()) {
            adds = switch (next.site().function().meaning()) {
                case ADD, SUBTRACT, MULTIPLY -> adds || addsUp(next.operand());
                case DIVIDE -> adds && !addsUp(next.operand());
                default -> false;
            };
        }
        return adds;
    }
}
