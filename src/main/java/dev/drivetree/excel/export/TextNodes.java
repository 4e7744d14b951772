package dev.drivetree.excel.export;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.FormulaParts;
import dev.drivetree.formula.Expression;
import dev.drivetree.formula.Expression.FunctionCall;
import dev.drivetree.formula.Expression.Prefix;
import dev.drivetree.formula.Expression.Prefixed;
import dev.drivetree.formula.Expression.Reference;
import dev.drivetree.formula.Expression.TextLiteral;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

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
        if (CellValues.hasText(evaluation.values(node))) {
            found.add(node.id());
        } else if (parts.hasParts(node)) {
            List<Span> frozen = new ArrayList<>();
            Expression whole = Translator.expressionOf(node);
            follow(node, whole, frozen);
            frozen.remove(whole.span());
            Map<Span, FormulaParts.Result> results = frozen.isEmpty() ? Map.of() : parts.resultsIn(node);
            if (frozen.stream().map(results::get).anyMatch(part -> part != null && CellValues.hasText(part.values()))) {
                found.add(node.id());
            }
        }
    }

    /** Visits whatever can become the node's value unchanged. */
    private void follow(Node node, Expression expression, List<Span> frozen) {
        if (expression instanceof TextLiteral) {
            found.add(node.id());
        } else if (expression instanceof Reference reference) {
            evaluation
                    .model()
                    .node(reference.name())
                    .ifPresent(source -> passedOnTo
                            .computeIfAbsent(source.id(), id -> new ArrayList<>())
                            .add(node.id()));
        } else if (expression instanceof Prefixed prefixed && prefixed.prefix() == Prefix.PLUS) {
            follow(node, prefixed.operand(), frozen);
        } else if (expression instanceof FunctionCall call) {
            String name = call.function().text().toLowerCase(Locale.ROOT);
            if (FunctionForms.find(name).isEmpty()) {
                frozen.add(call.span());
            }
            for (int index = 0; index < call.arguments().size(); index++) {
                if (passesOn(name, index, call.arguments().size())) {
                    follow(node, call.arguments().get(index), frozen);
                }
            }
        }
    }

    private static boolean passesOn(String function, int index, int count) {
        return switch (function) {
            case "iferror", "prior", "once" -> true;
            case "if" -> index > 0;
            case "offset" -> index != 1;
            case "safedivide" -> index == 2;
            case "switch" -> index > 0 && (index % 2 == 0 || index == count - 1);
            default -> false;
        };
    }
}
