package dev.drivetree.engine;

import dev.drivetree.engine.bind.UnknownName;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds what goes wrong in a node itself. Cells that fail alike are one problem, which names the first of them. */
final class Problems {
    private Problems() {}

    private static final class Finding {
        private final ErrorValue error;
        private final int firstCell;
        private final BitSet periods = new BitSet();
        private final BitSet cells = new BitSet();

        Finding(ErrorValue error, int firstCell) {
            this.error = error;
            this.firstCell = firstCell;
        }
    }

    static List<Problem> of(Node node, List<UnknownName> unknownNames, Evaluation evaluation) {
        Shape shape = evaluation.shapes().of(node.id());
        int periods = evaluation.model().timeline().periods();
        int first = evaluation.plan().resultSlot(node.id());
        Map<ErrorValue, Finding> findings = new LinkedHashMap<>(0);
        for (int cell = 0; cell < shape.cells(); cell++) {
            Vector values = evaluation.valuesAt(first + cell);
            for (int period = 0; !values.isAllNumbers() && period < values.cells().length; period++) {
                if (values.get(period) instanceof ErrorValue error
                        && error.origin().id() == node.id()) {
                    int found = cell;
                    Finding finding = findings.computeIfAbsent(error.inCell(""), alike -> new Finding(error, found));
                    finding.periods.set(period, values.isConstant() ? periods : period + 1);
                    finding.cells.set(cell);
                }
            }
        }
        Map<ErrorValue, UnknownName> repairs = new HashMap<>(0);
        for (UnknownName unknownName : unknownNames) {
            findings.putIfAbsent(unknownName.error(), new Finding(unknownName.error(), 0));
            repairs.put(unknownName.error(), unknownName);
        }
        List<Problem> problems = new ArrayList<>(0);
        for (Finding finding : findings.values()) {
            UnknownName repair = repairs.getOrDefault(finding.error, new UnknownName(finding.error, null, null));
            problems.add(new Problem(
                    finding.error,
                    Math.max(0, finding.periods.nextSetBit(0)),
                    finding.periods.cardinality(),
                    finding.cells.isEmpty() ? ItemSet.NONE : shape.itemSetAt(finding.firstCell),
                    finding.cells.cardinality(),
                    repair.missingNode(),
                    repair.replacement()));
        }
        return problems;
    }
}
