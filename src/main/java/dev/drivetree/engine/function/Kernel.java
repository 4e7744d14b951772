package dev.drivetree.engine.function;

import java.util.function.IntFunction;

/**
 * A function's arithmetic as one tight loop over plain numbers, which the JIT can vectorise. It need not check
 * anything: wherever it leaves a cell that is not finite, the function's body is asked for the reason.
 */
@FunctionalInterface
public interface Kernel {
    int LIVE_ARGUMENTS = 3;
    /** @param arguments gives the cells of an argument; only the last three that were asked for stay valid */
    void run(IntFunction<double[]> arguments, int count, double[] out);

    @FunctionalInterface
    interface Unary {
        void run(double[] x, double[] out);
    }

    @FunctionalInterface
    interface Binary {
        void run(double[] a, double[] b, double[] out);
    }

    /** 1 or 0 by arithmetic alone, because the JIT cannot vectorise a branch. The least positive double is past 1 once scaled. */
    static double isPositive(double x) {
        return Math.min(1, Math.max(0, x * 1e300 * 1e300));
    }

    static Kernel of(Unary loop) {
        return (arguments, count, out) -> loop.run(arguments.apply(0), out);
    }

    /** With more than two arguments, it folds them from the left. */
    static Kernel of(Binary loop) {
        return (arguments, count, out) -> {
            double[] soFar = arguments.apply(0);
            if (count == 1) {
                System.arraycopy(soFar, 0, out, 0, out.length);
            }
            for (int index = 1; index < count; index++) {
                loop.run(soFar, arguments.apply(index), out);
                soFar = out;
            }
        };
    }
}
