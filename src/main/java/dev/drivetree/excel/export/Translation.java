package dev.drivetree.excel.export;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.FormulaParts;
import java.util.Set;

/** What the translation of every node of one workbook draws on, and adds to. */
record Translation(
        Evaluation evaluation, FormulaParts parts, WorkbookLayout layout, Set<Long> textNodes, FrozenParts frozen) {
    static Translation of(Evaluation evaluation) {
        FormulaParts parts = new FormulaParts(evaluation);
        return new Translation(
                evaluation,
                parts,
                new WorkbookLayout(evaluation),
                TextNodes.of(evaluation, parts),
                new FrozenParts(parts));
    }

    boolean canBeText(long node) {
        return textNodes.contains(node);
    }
}
