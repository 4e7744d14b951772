package dev.drivetree.excel.export;

import dev.drivetree.engine.NodeParts;
import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.formula.FormulaText;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import java.util.Optional;

/** Tells which parts of one node's formula are written as values, and why. */
final class FreezeReasons {
    static final String ARRAYS = "arrays and tables have no Excel form";
    static final String DATA = "it reads a datasource";
    static final String PYTHON = "it comes from Python";
    static final String TOTAL_OF_TEXT = "a total of text or arrays has no Excel form";
    static final String DRAWS = "Excel cannot repeat its random draws";

    private final NodeParts parts;

    FreezeReasons(NodeParts parts) {
        this.parts = parts;
    }

    /** Empty where it has a formula in Excel. */
    static Optional<String> ofFunction(Definition function) {
        return Optional.ofNullable(
                switch (function.excelForm()) {
                    case FROZEN_ARRAYS -> ARRAYS;
                    case FROZEN_DATA -> DATA;
                    case FROZEN_DRAWS -> DRAWS;
                    case FROZEN_PYTHON -> PYTHON;
                    default -> null;
                });
    }

    /** For a node that has no formula to translate. */
    static String ofNode(Node node) {
        if (node.kind() == NodeKind.DATASOURCE) {
            return DATA;
        }
        if (node.kind() == NodeKind.FORMULA && FormulaText.isPython(node.get(Field.FORMULA))) {
            return PYTHON;
        }
        return node.kind() == NodeKind.FORMULA || node.kind() == NodeKind.PRIOR || node.isInput()
                ? "it has an error that keeps it from running"
                : PYTHON;
    }

    /** Why all of it is frozen. Where it is empty, smaller parts may still be. */
    Optional<String> reasonFor(BoundExpression expression) {
        boolean fits = fitsCells(expression);
        if (expression instanceof BoundExpression.Call call) {
            Optional<String> own = ofFunction(call.function());
            if (own.isPresent()) {
                return own;
            }
            fits &= call.arguments().stream().allMatch(this::fitsCells);
        } else if (expression instanceof BoundExpression.Chain chain) {
            fits &= operationsToFreeze(chain) < chain.rest().size();
        }
        return fits ? Optional.empty() : Optional.of(ARRAYS);
    }

    /** Up to the last operator that meets an array or a table. */
    int operationsToFreeze(BoundExpression.Chain chain) {
        int count = 0;
        boolean leftFits = fitsCells(chain.first());
        for (int index = 0; index < chain.rest().size(); index++) {
            BoundExpression.Operation next = chain.rest().get(index);
            count = leftFits && fitsCells(next.operand()) ? count : index + 1;
            leftFits = fitsCells(next.site());
        }
        return count;
    }

    private boolean fitsCells(CallSite site) {
        return CellValues.fitCells(parts.resultAt(site).values());
    }

    private boolean fitsCells(BoundExpression expression) {
        return !(expression instanceof BoundExpression.NewColumns) && CellValues.fitCells(parts.values(expression));
    }
}
