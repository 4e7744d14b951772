package dev.drivetree.engine.value;

/** A magnitude is a power of two that some numbers stay below. One that is carried through sums and products spares a look at each result. */
public final class Magnitudes {
    /** From here on, a number may be infinite or NaN. */
    public static final int UNSAFE = Double.MAX_EXPONENT;

    private Magnitudes() {}

    /** No term is larger than the sum of all sizes. Four sums keep the processor busy. */
    public static int of(double[] cells) {
        double first = 1;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int cell = 0;
        for (; cell + 3 < cells.length; cell += 4) {
            first += Math.abs(cells[cell]);
            second += Math.abs(cells[cell + 1]);
            third += Math.abs(cells[cell + 2]);
            fourth += Math.abs(cells[cell + 3]);
        }
        for (; cell < cells.length; cell++) {
            first += Math.abs(cells[cell]);
        }
        return Math.min(UNSAFE, Math.getExponent(first + second + third + fourth) + 1);
    }
}
