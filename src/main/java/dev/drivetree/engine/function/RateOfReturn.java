package dev.drivetree.engine.function;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.LongConsumer;

/**
 * The internal rate of return: the smallest root that is not negative, else the negative one nearest 0.
 *
 * <p>A solver that starts from a guess may land on any root. This walks away from a rate of 0 in steps that are
 * provably too short to cross one, so the first that it meets is the right one.
 */
final class RateOfReturn {
    static final String NO_RATE = "no rate brings the net present value of these cash flows to 0.";

    private static final double ROUNDING = 4 * Math.ulp(1.0);

    private RateOfReturn() {}

    /** @param spend is told the work done, and ends the search by throwing */
    static double of(double[] flows, LongConsumer spend) {
        requireBothSigns(flows);
        double[] forwards = significant(flows);
        // The present value is a polynomial in 1 / (1 + rate), and the future value one in 1 + rate.
        OptionalDouble discount = largestRootUpToOne(forwards, spend);
        if (discount.isPresent()) {
            return 1 / discount.getAsDouble() - 1;
        }
        double[] backwards = new double[forwards.length];
        Arrays.setAll(backwards, index -> forwards[forwards.length - 1 - index]);
        OptionalDouble growth = largestRootUpToOne(backwards, spend);
        FunctionFailure.require(growth.isPresent(), NO_RATE);
        return growth.getAsDouble() - 1;
    }

    static void requireBothSigns(double[] flows) {
        FunctionFailure.require(
                Arrays.stream(flows).anyMatch(flow -> flow > 0)
                        && Arrays.stream(flows).anyMatch(flow -> flow < 0),
                "a rate of return needs both a negative and a positive cash flow.");
    }

    /** Without the zeros at either end, and scaled exactly so that squares cannot overflow. */
    private static double[] significant(double[] flows) {
        int first = 0;
        int end = flows.length;
        while (flows[first] == 0) {
            first++;
        }
        while (flows[end - 1] == 0) {
            end--;
        }
        int exponent =
                Math.getExponent(Arrays.stream(flows).map(Math::abs).max().orElseThrow());
        return Arrays.stream(flows, first, end)
                .map(flow -> Math.scalb(flow, -exponent))
                .toArray();
    }

    private static OptionalDouble largestRootUpToOne(double[] coefficients, LongConsumer spend) {
        double sign = Math.signum(Arrays.stream(coefficients).sum());
        double x = 1;
        while (x > 0) {
            spend.accept(2L * coefficients.length);
            double value = 0;
            double slope = 0;
            // The terms that pull towards zero, and their derivatives. They bend the curve most at the current x.
            double pull = 0;
            double pullSlope = 0;
            double pullBend = 0;
            for (int power = coefficients.length - 1; power >= 0; power--) {
                double coefficient = sign * coefficients[power];
                slope = slope * x + value;
                value = value * x + coefficient;
                pullBend = pullBend * x + 2 * pullSlope;
                pullSlope = pullSlope * x + pull;
                pull = pull * x + Math.max(0, -coefficient);
            }
            if (value <= ROUNDING * pull) {
                return OptionalDouble.of(x);
            }
            // The polynomial stays above value - slope * step - pullBend * step² / 2.
            double root = Math.sqrt(slope * slope + 2 * pullBend * value);
            double step = slope >= 0 ? 2 * value / (slope + root) : (root - slope) / pullBend;
            if (x - step == x) {
                return OptionalDouble.of(x);
            }
            x -= step;
        }
        return OptionalDouble.empty();
    }
}
