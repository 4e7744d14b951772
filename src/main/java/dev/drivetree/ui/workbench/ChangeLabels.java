package dev.drivetree.ui.workbench;

import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import java.util.Optional;

/** How a value differs from Baseline's, in a few characters. */
public final class ChangeLabels {
    /** Less than this share of a value is rounding, and no change. */
    private static final double NOISE = 1e-12;

    private ChangeLabels() {}

    /** Empty where it is the same. A share is given only where it means something: not from zero, or across it. */
    public static String between(Value baseline, Value now, Node node, NumberDisplay display) {
        if (!(baseline instanceof NumberValue from && now instanceof NumberValue to)) {
            return baseline.equals(now) ? "" : "≠ Baseline";
        }
        double change = to.number() - from.number();
        double share = Math.abs(change / from.number());
        if (change == 0 || share < NOISE) {
            return "";
        }
        String arrow = change > 0 ? "▲ " : "▼ ";
        Node perCent = node.with(Field.FORMAT, NumberStyle.PERCENT);
        if (!Double.isFinite(change)) {
            return arrow.strip();
        }
        if (node.get(Field.FORMAT) == NumberStyle.DATE) {
            return arrow + display.difference(Math.abs(change), node);
        }
        if (node.get(Field.FORMAT) == NumberStyle.PERCENT) {
            return arrow
                    + display.brief(new NumberValue(Math.abs(change)), node).replace("%", " pt");
        }
        if (from.number() <= 0 || to.number() < 0 || share >= 100) {
            return arrow + display.brief(new NumberValue(Math.abs(change)), node);
        }
        Optional<Long> decimals = share < 0.001 ? Optional.empty() : Optional.of(share < 0.1 ? 1L : 0L);
        return arrow + display.brief(new NumberValue(share), perCent.with(Field.DECIMALS, decimals));
    }
}
