package dev.drivetree.ui.workbench;

import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.formula.Adjustment;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import java.math.BigDecimal;
import java.util.Optional;

/** The relative overrides that the screens show as a number, such as -10%, although each is stored as a formula. */
public final class Adjustments {
    private Adjustments() {}

    /** @param node as a scenario has it */
    public static Optional<Adjustment> of(Node node) {
        return node.get(Field.INHERITED).flatMap(inherited -> Adjustment.in(node.get(Field.FORMULA), node.name()));
    }

    /** The kind that a person types into: that of an input under nothing but adjustments, and else the node's own. */
    public static NodeKind typedAs(Node node) {
        return node.restsOnInput() && node.definitions().stream().skip(1).allMatch(step -> of(step).isPresent())
                ? node.definitions().get(0).kind()
                : node.kind();
    }

    /** The value of a node that is typed as a number, after its adjustments. */
    public static double number(Node node) {
        double value = node.definitions().get(0).get(Field.VALUE);
        for (Node step : node.definitions()) {
            Optional<Adjustment> adjustment = of(step);
            value = adjustment.isPresent() ? adjustment.get().applyTo(value) : value;
        }
        return value;
    }

    /** Where it is one, +10% is simply a number. */
    public static boolean isPerCent(Node node) {
        return node.get(Field.FORMAT) == NumberStyle.PERCENT
                || node.get(Field.UNIT).startsWith("%");
    }

    /** What to type to get this adjustment again. Empty where it takes a formula. */
    public static Optional<String> asTyped(Node node, NumberDisplay display) {
        return share(node)
                .filter(share -> !isPerCent(node))
                .map(share -> (share < 0 ? "" : "+") + display.exact(share, NumberStyle.PERCENT));
    }

    /** Such as "10% below Baseline". Empty for a node that is not adjusted. */
    public static Optional<String> describe(Node node, String inheritsFrom, NumberDisplay display) {
        return share(node)
                .map(share -> display.exact(Math.abs(share), NumberStyle.PERCENT)
                        + (share < 0 ? " below " : " above ")
                        + inheritsFrom);
    }

    private static Optional<Double> share(Node node) {
        return of(node).filter(Adjustment::isScaling)
                .map(adjustment -> adjustment.applyTo(1))
                .filter(Double::isFinite)
                .map(factor ->
                        BigDecimal.valueOf(factor).subtract(BigDecimal.ONE).doubleValue());
    }
}
