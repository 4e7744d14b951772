package dev.drivetree.model.field;

import dev.drivetree.model.Limits;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The numbers typed into a series. It may be longer or shorter than the timeline. */
public final class Series {
    public static final double BLANK = Double.NaN;
    public static final Series EMPTY = of();

    private final double[] values;

    private final boolean hasBlanks;

    private Series(double[] values) {
        this.values = values;
        this.hasBlanks = Arrays.stream(values).anyMatch(Double::isNaN);
    }

    public static Series of(double... values) {
        int length = values.length;
        while (length > 0 && Double.isNaN(values[length - 1])) {
            length--;
        }
        Limits.require(length, Limits.PERIODS, "periods");
        double[] kept = new double[length];
        for (int period = 0; period < length; period++) {
            kept[period] = Double.isNaN(values[period]) ? BLANK : Codecs.finite(values[period]);
        }
        return new Series(kept);
    }

    /** Up to the last period that is not blank. */
    public int length() {
        return values.length;
    }

    public boolean isBlank(int period) {
        return Double.isNaN(at(period));
    }

    public double at(int period) {
        return period < values.length ? values[period] : BLANK;
    }

    public Series with(int firstPeriod, double... entered) {
        double[] merged = new double[Math.max(values.length, firstPeriod + entered.length)];
        Arrays.setAll(merged, this::at);
        System.arraycopy(entered, 0, merged, firstPeriod, entered.length);
        return of(merged);
    }

    /** With each number of the other in place of this one's. The other's blanks change nothing. */
    public Series under(Series other) {
        return mapped(
                Math.max(length(), other.length()), period -> other.isBlank(period) ? at(period) : other.at(period));
    }

    public static Series mapped(int length, IntToDoubleFunction value) {
        return of(IntStream.range(0, length).mapToDouble(value).toArray());
    }

    /** Like {@link #filled}, but it may be the series' own array, which must not be written to. */
    public double[] filledToRead(Fill fill, int periods) {
        return values.length == periods && !hasBlanks ? values : filled(fill, periods);
    }

    /** Values past the last period count too, so that shortening the timeline changes no period that is left. */
    public double[] filled(Fill fill, int periods) {
        double[] filled = new double[periods];
        int before = -1;
        int after = -1;
        for (int period = 0; period < periods; period++) {
            if (!isBlank(period)) {
                before = period;
                filled[period] = values[period];
            } else if (fill == Fill.FORWARD && before >= 0) {
                filled[period] = values[before];
            } else if (fill == Fill.LINEAR && values.length > 0) {
                after = Math.min(Math.max(after, period), values.length - 1);
                while (isBlank(after)) {
                    after++;
                }
                filled[period] = before < 0 || before == after ? values[after] : between(before, after, period);
            }
        }
        return filled;
    }

    private double between(int before, int after, int period) {
        double share = (double) (period - before) / (after - before);
        double rise = values[after] - values[before];
        return Double.isFinite(rise)
                ? values[before] + rise * share
                : values[before] * (1 - share) + values[after] * share;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Series series && Arrays.equals(values, series.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
