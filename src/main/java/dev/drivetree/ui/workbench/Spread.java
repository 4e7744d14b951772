package dev.drivetree.ui.workbench;

import dev.drivetree.model.ModelException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Totals shared out among cells, in the proportions that they have in each period.
 *
 * @param shares for each cell, its part of each total
 * @param even whether all the cells were zero, so that there were no proportions to keep
 */
record Spread(List<List<Double>> shares, boolean even) {
    /**
     * @param totals one for each period. A blank one blanks every cell
     * @param present each cell's numbers in those periods
     */
    static Spread of(String label, List<Double> totals, int cells, IntFunction<double[]> present) {
        double[][] numbers = IntStream.range(0, cells).mapToObj(present).toArray(double[][]::new);
        boolean even = true;
        for (int period = 0; period < totals.size(); period++) {
            double total = totals.get(period);
            double sum = 0;
            double size = 0;
            for (double[] cell : numbers) {
                sum += cell[period];
                size += Math.abs(cell[period]);
            }
            if (!Double.isNaN(total) && size != 0 && !(Math.abs(sum) > size * 1e-9)) {
                throw new ModelException("A number cannot be spread over " + label + ", because "
                        + (Double.isNaN(sum) ? "one of its cells holds no number" : "its cells cancel out")
                        + ". Type in the cells themselves.");
            }
            even &= size == 0 || Double.isNaN(total);
            for (double[] cell : numbers) {
                // Adding zero turns -0 into 0.
                cell[period] =
                        (size == 0 ? total / cells : total == sum ? cell[period] : cell[period] * total / sum) + 0.0;
            }
        }
        return new Spread(
                Stream.of(numbers)
                        .map(cell -> DoubleStream.of(cell).boxed().toList())
                        .toList(),
                even);
    }
}
