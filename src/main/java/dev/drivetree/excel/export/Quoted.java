package dev.drivetree.excel.export;

import dev.drivetree.engine.function.CallSite;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;

/**
 * The formula that a helper row is a part of.
 *
 * @param node with that formula as its own
 * @param cell the items that the part is for, as in {@code {Shop: Leeds}}
 */
record Quoted(Node node, String cell) {
    private static final int LONGEST = 200;

    String label() {
        return node.name() + cell;
    }

    Quoted at(CallSite site) {
        return new Quoted(node, site.node().cell());
    }

    /** A stretch of the formula, on one line. */
    String text(Span span) {
        int end = Math.min(span.end(), span.start() + LONGEST);
        return node.get(Field.FORMULA).substring(span.start(), end).replaceAll("\\s+", " ")
                + (end < span.end() ? "…" : "");
    }
}
