package dev.drivetree.ui.workbench;

import dev.drivetree.engine.value.Vector;
import java.util.List;

/** Chooses the periods to draw where there are more than a chart has room for. */
public final class PeriodSampling {
    private PeriodSampling() {}

    /** From each stretch of periods, the one that strays furthest from the last one chosen, so that no spike is missed. */
    public static int[] periods(List<Vector> lines, int periods, int most) {
        int[] chosen = new int[Math.min(periods, most)];
        for (int point = 1; point < chosen.length; point++) {
            double furthest = -1;
            for (int period = firstOf(point, periods, most); period < firstOf(point + 1, periods, most); period++) {
                double distance = distance(lines, chosen[point - 1], period);
                if (distance >= furthest) {
                    furthest = distance;
                    chosen[point] = period;
                }
            }
        }
        return chosen;
    }

    /** The point whose stretch holds a period. */
    public static int pointOf(int period, int periods, int most) {
        return periods <= most || period == 0 ? period : 1 + (int) ((period - 1L) * (most - 1) / (periods - 1));
    }

    /** Period 0 has a point to itself. */
    private static int firstOf(int point, int periods, int most) {
        return periods <= most ? point : 1 + (int) (((point - 1L) * (periods - 1) + most - 2) / (most - 1));
    }

    private static double distance(List<Vector> lines, int from, int to) {
        double distance = 0;
        for (Vector line : lines) {
            double gap = Math.abs(line.number(to) - line.number(from));
            // A gap in the line matters more than any spike.
            distance =
                    Math.max(distance, Double.isNaN(line.number(to)) ? Double.MAX_VALUE : Double.isNaN(gap) ? 0 : gap);
        }
        return distance;
    }
}
