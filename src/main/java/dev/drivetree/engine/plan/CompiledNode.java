package dev.drivetree.engine.plan;

import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.bind.Scope;
import dev.drivetree.engine.bind.UnknownName;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A compiled node.
 *
 * @param steps the last gives the node's value
 * @param formula what the steps were compiled from; null for plain typed numbers, data and Python
 * @param foundationStep where the node rests on typed numbers, data or Python, their step, before any actuals or adjustments
 * @param bindings the id that each name stood for, or {@link Scope#NO_NODE}
 * @param linkedInputs their ids in canvas order, where the formula takes them
 * @param perhapsColumns nodes that calculated columns name, and that a column of the same name may hide
 */
public record CompiledNode(
        Node node,
        List<Step> steps,
        @Nullable BoundFormula formula,
        int foundationStep,
        Map<String, Long> bindings,
        List<Long> linkedInputs,
        List<UnknownName> unknownNames,
        List<Assumption> assumptions,
        Set<Long> perhapsColumns) {

    static CompiledNode given(Node node, Vector vector, List<Assumption> assumptions) {
        return new CompiledNode(
                node, List.of(new Step.Given(vector)), null, 0, Map.of(), List.of(), List.of(), assumptions, Set.of());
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
        if (steps.size() != other.steps.size()
                || foundationStep != other.foundationStep
                || !linkedInputs.equals(other.linkedInputs)) {
            return false;
        }
        for (int step = 0; step < steps.size(); step++) {
            List<Step.Source> mine = steps.get(step).sources();
            List<Step.Source> theirs = other.steps.get(step).sources();
            if (mine.size() != theirs.size()) {
                return false;
            }
            for (int source = 0; source < mine.size(); source++) {
                if (!mine.get(source).isSameEdge(theirs.get(source))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean hasSameLogic(Node current) {
        if (node.kind() != current.kind()
                || !node.name().equals(current.name())
                || !node.get(Field.INHERITED).equals(current.get(Field.INHERITED))) {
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
