package dev.drivetree.engine.plan;

import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.bind.Scope;
import dev.drivetree.engine.bind.UnknownName;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A compiled node.
 *
 * @param steps the last gives the node's value
 * @param formula what the steps were compiled from; null for plain typed numbers, data and Python
 * @param bindings the id that each name stood for, or {@link Scope#NO_NODE}
 * @param linkedInputs their ids in canvas order, where the formula takes them
 * @param perhapsColumns nodes that calculated columns name, and that a column of the same name may hide
 */
public record CompiledNode(
        Node node,
        List<Step> steps,
        @Nullable BoundFormula formula,
        TypedSteps typedSteps,
        Map<String, Long> bindings,
        List<Long> linkedInputs,
        List<UnknownName> unknownNames,
        List<Assumption> assumptions,
        Set<Long> perhapsColumns) {

    static CompiledNode given(Node node, Step step, List<Assumption> assumptions) {
        return new CompiledNode(
                node, List.of(step), null, TypedSteps.FIRST, Map.of(), List.of(), List.of(), assumptions, Set.of());
    }

    /** For a node that is one step. */
    CompiledNode with(Node current, Step step) {
        return new CompiledNode(
                current,
                List.of(step),
                formula,
                typedSteps,
                bindings,
                linkedInputs,
                unknownNames,
                assumptions,
                perhapsColumns);
    }

    /** Whether it and all that it reads are by the same in both. */
    boolean agrees(Shapes earlier, Shapes now) {
        return now.agree(earlier, node.id())
                && Stream.concat(bindings.values().stream(), linkedInputs.stream())
                        .allMatch(id -> now.agree(earlier, id));
    }

    /** Whether compiling the node again, in this model, would give the same. */
    boolean holdsFor(Node current, Model model, EvaluationContext context) {
        if (!unknownNames.isEmpty() || !hasSameLogic(current)) {
            return false;
        }
        for (Map.Entry<String, Long> binding : bindings.entrySet()) {
            if (model.node(binding.getKey()).map(Node::id).orElse(Scope.NO_NODE).longValue() != binding.getValue()) {
                return false;
            }
        }
        for (Assumption assumption : assumptions) {
            if (!assumption.holds(current, model, context)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the other could take this one's place without a change to the graph. */
    boolean hasSameEdges(CompiledNode other) {
        if (steps.size() != other.steps.size() || !linkedInputs.equals(other.linkedInputs)) {
            return false;
        }
        for (int step = 0; step < steps.size(); step++) {
            Step mine = steps.get(step);
            Step theirs = other.steps.get(step);
            if (!mine.shape().equals(theirs.shape())) {
                return false;
            }
            for (int cell = 0; cell < mine.shape().cells(); cell++) {
                if (!areSameEdges(
                        mine.inCell(cell).sources(), theirs.inCell(cell).sources(), cell)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean areSameEdges(List<Step.Source> mine, List<Step.Source> theirs, int cell) {
        boolean same = mine.size() == theirs.size();
        for (int source = 0; same && source < mine.size(); source++) {
            same = mine.get(source).isSameEdge(theirs.get(source), cell);
        }
        return same;
    }

    private boolean hasSameLogic(Node current) {
        if (node.kind() != current.kind()
                || !node.name().equals(current.name())
                || !node.get(Field.INHERITED).equals(current.get(Field.INHERITED))
                || !node.get(Field.SLICES).equals(current.get(Field.SLICES))
                || !node.typedCells().equals(current.typedCells())) {
            return false;
        }
        for (Field<?> field : node.kind().own()) {
            if (!node.get(field).equals(current.get(field))) {
                return false;
            }
        }
        return true;
    }
}
