package dev.drivetree.excel.export;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.FormulaParts;
import dev.drivetree.engine.NodeParts;
import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.model.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The nodes that hold text for some inputs. Only formulas that use those need a check against it. */
final class TextNodes {
    private final Evaluation evaluation;
    private final FormulaParts parts;
    private final Set<Long> found = new HashSet<>();
    private final Map<Long, List<Long>> passedOnTo = new HashMap<>();

    private TextNodes(Evaluation evaluation, FormulaParts parts) {
        this.evaluation = evaluation;
        this.parts = parts;
    }

    static Set<Long> of(Evaluation evaluation, FormulaParts parts) {
        TextNodes nodes = new TextNodes(evaluation, parts);
        evaluation.model().nodes().forEach(nodes::inspect);
        Deque<Long> due = new ArrayDeque<>(nodes.found);
        while (!due.isEmpty()) {
            nodes.passedOnTo.getOrDefault(due.pop(), List.of()).stream()
                    .filter(nodes.found::add)
                    .forEach(due::push);
        }
        return nodes.found;
    }

    private void inspect(Node node) {
        if (evaluation.cells(node.address()).anyMatch(CellValues::hasText)) {
            found.add(node.id());
        } else if (parts.hasParts(node)) {
            List<BoundExpression> frozen = new ArrayList<>();
            BoundExpression whole = parts.formula(node).root();
            parts.formula(node).expressions().forEach(expression -> follow(node, expression, frozen));
            frozen.removeIf(part -> whole != null && part.span().equals(whole.span()));
            if (!frozen.isEmpty() && holdText(parts.of(node), frozen)) {
                found.add(node.id());
            }
        }
    }

    private static boolean holdText(NodeParts parts, List<BoundExpression> frozen) {
        return frozen.stream()
                .anyMatch(part -> IntStream.range(
                                0, parts.cells().shapes().of(part).cells())
                        .anyMatch(cell ->
                                CellValues.hasText(parts.values(parts.cells().at(part, cell)))));
    }

    /** Visits whatever can become the node's value unchanged. */
    private void follow(Node node, BoundExpression expression, List<BoundExpression> frozen) {
        if (expression instanceof BoundExpression.Constant constant && constant.value() instanceof TextValue) {
            found.add(node.id());
        } else if (expression instanceof ByItems.ItemValue item) {
            if (item.axis().size() > 0 && item.byPlace().apply(0) instanceof TextValue) {
                found.add(node.id());
            }
        } else if (expression instanceof ByItems.Pick || expression instanceof ByItems.PreviousItem) {
            expression.operands().forEach(operand -> follow(node, operand, frozen));
        } else if (expression instanceof BoundExpression.NodeValue value) {
            passedOnTo.computeIfAbsent(value.node(), id -> new ArrayList<>()).add(node.id());
        } else if (expression instanceof BoundExpression.Call call) {
            if (FreezeReasons.ofFunction(call.function()).isPresent()) {
                frozen.add(call);
            }
            for (int index = 0; index < call.arguments().size(); index++) {
                if (call.function().passedOn().test(index, call.arguments().size())) {
                    follow(node, call.arguments().get(index), frozen);
                }
            }
        }
    }
}
