package dev.drivetree.engine.rollup;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.function.Trait;
import dev.drivetree.engine.plan.CompiledNode;
import dev.drivetree.engine.plan.Step;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.model.link.Links;

/** Chooses how to roll up a node that does not say. Adding up a balance or a price would be nonsense. */
public final class RollUps {

    private RollUps() {}

    public static RollUp of(Node node, Evaluation evaluation, Links links) {
        if (node.get(Field.ROLL_UP) != RollUp.AUTO) {
            return node.get(Field.ROLL_UP);
        }
        if (node.kind() == NodeKind.PRIOR) {
            return RollUp.FIRST;
        }
        if (isBalance(node, evaluation, links)) {
            return RollUp.LAST;
        }
        boolean isRate = node.get(Field.FORMAT) == NumberStyle.PERCENT
                || node.get(Field.UNIT).contains("/");
        return isRate || node.kind() == NodeKind.NUMBER ? RollUp.AVERAGE : RollUp.SUM;
    }

    /** It is carried into the next period, or is a running total. */
    private static boolean isBalance(Node node, Evaluation evaluation, Links links) {
        Model model = evaluation.model();
        String key = Names.key(node.name());
        return hasRunningTotal(evaluation.plan().program(node.id()).orElseThrow())
                || links.outOf(node).stream()
                        .anyMatch(link -> link.to() == node.id()
                                || Names.key(model.require(link.to()).get(Field.OF))
                                        .equals(key));
    }

    private static boolean hasRunningTotal(CompiledNode node) {
        return node.steps().stream()
                .anyMatch(step -> step instanceof Step.Computed computed
                        && computed.last().site().function().is(Trait.RUNNING_TOTAL));
    }
}
