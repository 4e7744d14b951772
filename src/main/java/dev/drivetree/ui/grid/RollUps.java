package dev.drivetree.ui.grid;

import dev.drivetree.formula.FormulaText;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.model.link.Links;
import java.util.List;

/** Chooses how to roll up a node that does not say. Adding up a balance or a price would be nonsense. */
final class RollUps {
    private static final List<String> RUNNING_TOTALS =
            List.of("cumulative", "yeartodate", "total", "npv", "npvall", "irr", "irrall", "pv", "pvall");

    private RollUps() {}

    static RollUp of(Node node, Model model, Links links) {
        if (node.get(Field.ROLL_UP) != RollUp.AUTO) {
            return node.get(Field.ROLL_UP);
        }
        if (node.kind() == NodeKind.PRIOR) {
            return RollUp.FIRST;
        }
        if (isBalance(node, model, links)) {
            return RollUp.LAST;
        }
        boolean isRate = node.get(Field.FORMAT) == NumberStyle.PERCENT
                || node.get(Field.UNIT).contains("/");
        return isRate || node.kind() == NodeKind.NUMBER ? RollUp.AVERAGE : RollUp.SUM;
    }

    /** It is carried into the next period, or is a running total. */
    private static boolean isBalance(Node node, Model model, Links links) {
        String key = Names.key(node.name());
        return FormulaText.calls(node.get(Field.FORMULA), RUNNING_TOTALS)
                || links.outOf(node).stream()
                        .anyMatch(link -> link.to() == node.id()
                                || Names.key(model.require(link.to()).get(Field.OF))
                                        .equals(key));
    }
}
