package dev.drivetree.excel.export;

import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.value.Decimals;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.time.SerialDates;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * How a row shows its numbers. Excel's formats cannot adapt their digits, so the row's largest value decides them.
 *
 * @param width about how many characters that value takes
 */
public record NumberFormat(String code, int width) {
    private static final String[] THOUSANDS = {"", "k", "M", "B", "T"};
    private static final int MOST_DECIMALS = 10;
    private static final NumberFormat GENERAL = new NumberFormat("General", 11);

    private static final NumberFormat DATE = new NumberFormat("d mmm yyyy", 12);

    /** As on the screens, a number that is no date stays a number. */
    private static final NumberFormat DATE_OR_NUMBER =
            new NumberFormat("[<61]General;[<2958466]d mmm yyyy;General", 12);

    public static NumberFormat of(Node node, Vector values) {
        if (node.get(Field.FORMAT) == NumberStyle.DATE) {
            return DoubleStream.of(values.cells()).filter(Double::isFinite).allMatch(SerialDates::isDate)
                    ? DATE
                    : DATE_OR_NUMBER;
        }
        return of(
                values,
                node.get(Field.FORMAT),
                node.get(Field.DECIMALS).map(Long::intValue),
                NumberDisplay.currency(node),
                node.kind() == NodeKind.NUMBER);
    }

    static NumberFormat plain(@Nullable Vector values) {
        return values == null ? GENERAL : of(values, NumberStyle.AUTO, Optional.empty(), "", false);
    }

    private static NumberFormat of(
            Vector values, NumberStyle style, Optional<Integer> decimals, String currency, boolean typed) {
        double scale = style == NumberStyle.PERCENT ? 100 : 1;
        double[] sizes = DoubleStream.of(values.cells())
                .map(number -> Math.abs(number * scale))
                .filter(Double::isFinite)
                .toArray();
        double largest = DoubleStream.of(sizes).max().orElse(0);
        int digits = largest == 0 ? 1 : (int) Math.floor(Math.log10(largest)) + 1;
        String sign = currency.isEmpty() ? "" : '"' + currency + '"';
        String suffix = style == NumberStyle.PERCENT ? "%" : "";
        if (digits > 15 || (digits < -5 && decimals.isEmpty())) {
            return new NumberFormat(sign + "0.00E+00" + suffix, 12);
        }
        if (style == NumberStyle.COMPACT && digits > 3) {
            int thousands = (digits - 1) / 3;
            int places = decimals.orElse(3 * thousands + 3 - digits);
            return new NumberFormat(
                    sign + grouped(places) + ",".repeat(thousands) + '"' + THOUSANDS[thousands] + '"', 8 + places);
        }
        int shown = typed ? MOST_DECIMALS : digits > 3 ? 0 : Math.max(2, 3 - digits);
        int needed = 0;
        for (int index = 0; index < sizes.length && needed < shown; index++) {
            needed = Math.max(
                    needed, Decimals.seen(sizes[index]).stripTrailingZeros().scale());
        }
        if (decimals.isEmpty() && digits <= 3 && (typed || needed == 0) && (sign + suffix).isEmpty()) {
            // It shows the fraction that a changed input may bring.
            return GENERAL;
        }
        int least = digits > 3 && needed == 0 ? 0 : !sign.isEmpty() ? 2 : suffix.isEmpty() ? 0 : 1;
        int places = decimals.orElse(Math.min(shown, Math.max(least, needed)));
        return new NumberFormat(sign + grouped(places) + suffix, Math.max(1, digits) * 4 / 3 + places + 3);
    }

    private static String grouped(int places) {
        return places == 0 ? "#,##0" : "#,##0." + "0".repeat(places);
    }
}
