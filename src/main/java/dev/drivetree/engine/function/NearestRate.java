package dev.drivetree.engine.function;

import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Finds the rate nearest a guess at which something is 0, by trying ever further to either side. */
final class NearestRate {
    private static final int STEPS = 120;

    private NearestRate() {}

    /** @param ofLog takes ln(1 + rate) */
    static OptionalDouble to(double guess, UnivariateFunction ofLog) {
        double centre = Math.log1p(guess);
        double near = 0;
        for (int step = 1; step <= STEPS; step++) {
            double far = near + 0.001 * Math.pow(1.06, step);
            for (int side = 1; side >= -1; side -= 2) {
                double low = centre + Math.min(side * near, side * far);
                double high = centre + Math.max(side * near, side * far);
                if (Math.signum(ofLog.value(low)) * Math.signum(ofLog.value(high)) <= 0) {
                    return OptionalDouble.of(
                            Math.expm1(new BrentSolver(1e-15, 1e-16, 0).solve(Integer.MAX_VALUE, ofLog, low, high)));
                }
            }
            near = far;
        }
        return OptionalDouble.empty();
    }
}
