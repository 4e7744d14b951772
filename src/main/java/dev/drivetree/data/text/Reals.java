package dev.drivetree.data.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

/** Doubles as text. */
public final class Reals {
    private Reals() {}

    /** The fewest digits that read back as the same double, with an exponent only for extreme sizes. */
    public static String text(double number) {
        double size = Math.abs(number);
        if (size < 1e15 && number == Math.rint(number)) {
            return Long.toString((long) number);
        }
        String shortest = NumberOutput.toString(number, true);
        return shortest.indexOf('E') >= 0 && size >= 1e-6 && size < 1e15
                ? new BigDecimal(shortest).stripTrailingZeros().toPlainString()
                : shortest;
    }
}
