package dev.drivetree.excel.export;

import dev.drivetree.engine.FormulaParts;
import dev.drivetree.engine.plan.Step;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects what is written as values. The cells of one part of a formula are one entry. */
final class FrozenParts {
    private final FormulaParts parts;
    private final Map<List<Object>, FrozenPart> found = new LinkedHashMap<>();

    FrozenParts(FormulaParts parts) {
        this.parts = parts;
    }

    List<FrozenPart> all() {
        return List.copyOf(found.values());
    }

    void addWhole(Node node, String reason, Row row) {
        addPart(node, new Span(0, Integer.MAX_VALUE), "", reason, row);
    }

    void addPart(Node node, Span span, String text, String reason, Row row) {
        found.computeIfAbsent(
                        List.of(node.id(), span, text, reason),
                        first -> new FrozenPart(node, text, reason, new ArrayList<>(), readsIn(node, span)))
                .rows()
                .add(row);
    }

    private List<Long> readsIn(Node node, Span span) {
        return parts.reads(node)
                .filter(read ->
                        read.span().start() >= span.start() && read.span().end() <= span.end())
                .map(Step.Source::node)
                .toList();
    }
}
