package dev.drivetree.engine.lanes;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** Computes one column for one period, in all lanes. */
record Operation(List<LaneColumn> reads, LaneColumn result, IntConsumer inPeriod) {
    static Operation input(int index, LaneColumn result, CaseBlock block) {
        return new Operation(List.of(), result, period -> {
            double[] out = result.at(period);
            double lowest = Double.POSITIVE_INFINITY;
            double highest = Double.NEGATIVE_INFINITY;
            for (int lane = 0; lane < out.length; lane++) {
                out[lane] = block.caseIn(lane).inputs().get(index).number(period);
                lowest = Math.min(lowest, out[lane]);
                highest = Math.max(highest, out[lane]);
            }
            result.bound(period, lowest, highest);
        });
    }

    /** @param carried what {@link #carry} saved at the end of the period before */
    static Operation prior(LaneColumn carried, LaneColumn initial, LaneColumn result, CaseBlock block) {
        return new Operation(
                List.of(initial),
                result,
                period -> copy(block.cells(period == 0 ? initial : carried, period, 0), result.at(period)));
    }

    static Operation carry(LaneColumn from, LaneColumn carried, CaseBlock block) {
        return new Operation(
                List.of(from), carried.pin(), period -> copy(block.cells(from, period, 0), carried.at(period)));
    }

    static Operation cumulative(LaneColumn x, LaneColumn result, CaseBlock block) {
        return new Operation(List.of(x), result.pin(), period -> {
            double[] out = result.at(period);
            if (period == 0) {
                Arrays.fill(out, 0);
            }
            double[] before = result.at(Math.max(0, period - 1));
            double[] added = block.cells(x, period, 0);
            for (int lane = 0; lane < out.length; lane++) {
                out[lane] = before[lane] + added[lane];
            }
        });
    }

    private static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, to.length);
    }
}
