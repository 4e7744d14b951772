package dev.drivetree.engine.value;

/** Percentiles as Excel's PERCENTILE.INC gives them: on a straight line between the nearest two numbers. */
public final class Percentiles {
    private Percentiles() {}

    /** @param sorted at least one number, in rising order */
    public static double of(double[] sorted, double perCent) {
        double place = (sorted.length - 1) * perCent / 100;
        double below = sorted[(int) place];
        return below + (sorted[(int) Math.ceil(place)] - below) * (place - Math.floor(place));
    }
}
