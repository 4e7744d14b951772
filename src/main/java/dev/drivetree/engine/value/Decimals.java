package dev.drivetree.engine.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounding on the decimal that a person sees, rather than on the binary number behind it. */
public final class Decimals {
    /** Digits past the fifteenth are the noise of binary arithmetic. */
    private static final MathContext SEEN = new MathContext(15, RoundingMode.HALF_UP);

    private static final int MOST_DIGITS = 400;

    private Decimals() {}

    public static BigDecimal seen(double number) {
        return BigDecimal.valueOf(number).round(SEEN);
    }

    /** Halves go away from zero. Negative digits round to tens, hundreds and so on. */
    public static double round(double number, double digits) {
        int places = places(digits);
        if (places >= 0 && places <= SEEN.getPrecision()) {
            double scale = Math.pow(10, places);
            double scaled = number * scale;
            double nearest = Math.rint(scaled);
            boolean clearOfAHalf = Math.abs(scaled) < 1e11 && Math.abs(scaled - nearest) < 0.49;
            if (clearOfAHalf) {
                return nearest / scale;
            }
        }
        BigDecimal exact = BigDecimal.valueOf(number);
        boolean keepsAllSeenDigits = exact.precision() - exact.scale() + places >= SEEN.getPrecision();
        return (keepsAllSeenDigits ? exact : seen(number))
                .setScale(places, RoundingMode.HALF_UP)
                .doubleValue();
    }

    /** Away from zero. What a person sees as 0.3 stays 0.3, whatever lies past its fifteenth digit. */
    public static double roundUp(double number, double digits) {
        return directed(number, places(digits), RoundingMode.UP);
    }

    public static double roundDown(double number, double digits) {
        return directed(number, places(digits), RoundingMode.DOWN);
    }

    private static double directed(double number, int places, RoundingMode direction) {
        BigDecimal exact = BigDecimal.valueOf(number);
        boolean pastSeenDigits = exact.precision() - exact.scale() + places > SEEN.getPrecision();
        return (pastSeenDigits ? exact : exact.round(SEEN))
                .setScale(places, direction)
                .doubleValue();
    }

    private static int places(double digits) {
        return (int) Math.max(-MOST_DIGITS, Math.min(MOST_DIGITS, digits));
    }

    /** The whole number that a person would see here, if any, so that 1.1 * 100 does not round up to 111. */
    public static double snapped(double number) {
        double whole = Math.rint(number);
        boolean near = whole != number && Math.abs(number - whole) < Math.abs(whole) * 1e-14 && Math.abs(whole) < 1e14;
        return near && seen(number).doubleValue() == whole ? whole : number;
    }

    /** For messages and input fields: no trailing zeros, and an exponent only at the extremes. */
    public static String plain(double number) {
        BigDecimal decimal = seen(number).stripTrailingZeros();
        int magnitude = decimal.precision() - decimal.scale();
        return magnitude > 15 || magnitude < -9 ? decimal.toString() : decimal.toPlainString();
    }
}
