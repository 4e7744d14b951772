package dev.drivetree.engine.rollup;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.bind.Scope;
import dev.drivetree.engine.function.Meaning;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bound formulas of Baseline's nodes, as the inference asks about them. */
final class Formulas {
    private final Model model;
    private final Map<Long, BoundExpression> roots = new HashMap<>();

    Formulas(Model model, Function<Node, Optional<BoundFormula>> bound) {
        this.model = model;
        for (Node node : model.nodes()) {
            bound.apply(node).map(BoundFormula::root).ifPresent(root -> roots.put(node.id(), root));
        }
    }

    Model model() {
        return model;
    }

    Node node(long id) {
        return model.node(id).orElseThrow();
    }

    /** Null for typed numbers, data and Python. */
    @Nullable
    BoundExpression of(long node) {
        return roots.get(node);
    }

    /** The node whose previous value it is, in so many words or through a prior value; else {@link Scope#NO_NODE}. */
    long previousOf(BoundExpression expression) {
        BoundExpression call = expression instanceof BoundExpression.NodeValue value ? of(value.node()) : expression;
        return call instanceof BoundExpression.Call prior
                        && prior.function().meaning() == Meaning.PRIOR
                        && prior.arguments().get(0) instanceof BoundExpression.NodeValue earlier
                ? earlier.node()
                : Scope.NO_NODE;
    }

    /** Each node after those that it reads, as far as loops allow. */
    List<Node> driversFirst() {
        Map<Long, Node> ordered = new LinkedHashMap<>();
        Set<Long> begun = new HashSet<>();
        Deque<Long> path = new ArrayDeque<>();
        for (Node start : model.nodes()) {
            path.push(start.id());
            while (!path.isEmpty()) {
                long id = path.peek();
                if (begun.add(id)) {
                    reads(id).filter(read -> !begun.contains(read)).forEach(path::push);
                } else {
                    ordered.putIfAbsent(path.pop(), node(id));
                }
            }
        }
        return List.copyOf(ordered.values());
    }

    private Stream<Long> reads(long node) {
        return Stream.ofNullable(of(node))
                .flatMap(root -> root.allParts().stream())
                .filter(BoundExpression.NodeValue.class::isInstance)
                .map(part -> ((BoundExpression.NodeValue) part).node());
    }
}
