package dev.drivetree.engine.display;

import dev.drivetree.engine.value.Decimals;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** One number of decimals for a row of periods, so that its digits line up and 3.9 does not stand beside 4.02. */
public final class RowDecimals {
    private static final int MOST = 10;

    private RowDecimals() {}

    public static Node fixedFor(Node node, List<Value> row) {
        return fixedFor(
                node,
                row.stream()
                        .mapToDouble(value -> value instanceof NumberValue number ? number.number() : Double.NaN)
                        .toArray());
    }

    /**
     * The node with its decimals set: as many as any value needs, but no more than a typical one would show. So neither a
     * year's total nor a stray remainder decides for the months.
     */
    public static Node fixedFor(Node node, double... row) {
        NumberStyle style = node.get(Field.FORMAT);
        double[] sizes = DoubleStream.of(row)
                .map(number -> asShown(Math.abs(number), style))
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        if (sizes.length == 0
                || style == NumberStyle.DATE
                || node.get(Field.DECIMALS).isPresent()) {
            return node;
        }
        int digits = (int) Math.floor(Math.log10(sizes[sizes.length / 2])) + 1;
        if (digits < -5) {
            // These are shown with an exponent.
            return node;
        }
        int most = digits > 3 ? 0 : Math.min(MOST, Math.max(style == NumberStyle.COMPACT ? 0 : 2, 3 - digits));
        int needed = 0;
        for (int index = 0; index < sizes.length && needed < most; index++) {
            if (sizes[index] != Math.rint(sizes[index])) {
                needed = Math.max(
                        needed,
                        Decimals.seen(sizes[index])
                                .setScale(most, RoundingMode.HALF_UP)
                                .stripTrailingZeros()
                                .scale());
            }
        }
        boolean cents = needed == 1
                && style != NumberStyle.COMPACT
                && !NumberDisplay.currency(node).isEmpty();
        return node.with(Field.DECIMALS, Optional.of(cents ? 2L : needed));
    }

    private static double asShown(double size, NumberStyle style) {
        if (style == NumberStyle.COMPACT && size >= 1000) {
            return size / Math.pow(1000, Math.floor(Math.log10(size) / 3));
        }
        return style == NumberStyle.PERCENT ? size * 100 : size;
    }
}
