package dev.drivetree.ui.widget;

import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;

/**
 * How an axis writes its numbers.
 *
 * @param prefix such as a currency sign
 */
public record AxisUnit(String prefix, boolean percent, boolean date) {
    public static final AxisUnit PLAIN = new AxisUnit("", false, false);
    public static final AxisUnit PER_CENT = new AxisUnit("", true, false);

    public static AxisUnit of(Node node) {
        NumberStyle style = node.get(Field.FORMAT);
        return new AxisUnit(NumberDisplay.currency(node), style == NumberStyle.PERCENT, style == NumberStyle.DATE);
    }
}
