package dev.drivetree.analysis.simulation;

import dev.drivetree.engine.value.Decimals;
import dev.drivetree.engine.value.Percentiles;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/** The samples of one value that did not fail. With none, every statistic is NaN. */
public final class SampleStatistics {
    private static final int MOST_BINS = 60;

    private final double[] sorted;
    private final double mean;
    private final double sd;

    /** From its low edge, which is in it, to its high one, which is in only the last. */
    public record Bin(double low, double high, int count) {}

    SampleStatistics(DoubleStream samples) {
        sorted = samples.filter(sample -> !Double.isNaN(sample)).toArray();
        Arrays.sort(sorted);
        mean = new Mean().evaluate(sorted);
        sd = new StandardDeviation().evaluate(sorted, mean);
    }

    public int count() {
        return sorted.length;
    }

    public double mean() {
        return mean;
    }

    /** Of the sample, as Excel's STDEV.S. */
    public double sd() {
        return sd;
    }

    public double percentile(double perCent) {
        return sorted.length == 0 ? Double.NaN : Percentiles.of(sorted, perCent);
    }

    public double chanceAbove(double threshold) {
        return (double) (sorted.length - countBelow(Math.nextUp(threshold))) / sorted.length;
    }

    public double chanceBelow(double threshold) {
        return (double) countBelow(threshold) / sorted.length;
    }

    /** Bins of one round width. The first and the last also hold the far tails, which would flatten the rest. */
    public List<Bin> histogram() {
        if (sorted.length == 0) {
            return List.of();
        }
        double least = sorted[0];
        double most = sorted[sorted.length - 1];
        boolean trimmed = sorted.length > 1_000 && percentile(0.2) < percentile(99.8);
        double low = trimmed ? percentile(0.2) : least;
        double high = trimmed ? percentile(99.8) : most;
        double rough = (high - low) / Math.min(MOST_BINS, Math.max(5, Math.sqrt(sorted.length)));
        if (!Double.isFinite(rough)
                || rough <= 4 * Math.ulp(Math.max(Math.abs(low), Math.abs(high)))
                || rough < 1e-300) {
            return List.of(new Bin(least, most, sorted.length));
        }
        double unit = Math.pow(10, Math.floor(Math.log10(rough)));
        BigDecimal width = Decimals.seen(DoubleStream.of(1, 2, 5, 10)
                .map(times -> times * unit)
                .filter(each -> each >= rough)
                .findFirst()
                .orElse(rough));
        long first = (long) Math.floor(low / width.doubleValue());
        long last = (long) Math.floor(high / width.doubleValue());
        return LongStream.rangeClosed(first, last)
                .mapToObj(bin -> {
                    double from = width.multiply(BigDecimal.valueOf(bin)).doubleValue();
                    double to = width.multiply(BigDecimal.valueOf(bin + 1)).doubleValue();
                    int count = (bin == last ? sorted.length : countBelow(to)) - (bin == first ? 0 : countBelow(from));
                    return new Bin(
                            bin == first ? Math.min(from, least) : from, bin == last ? Math.max(to, most) : to, count);
                })
                .toList();
    }

    private int countBelow(double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
