package dev.drivetree.ui.inspector;

import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.ui.widget.LineStyle;
import dev.drivetree.ui.workbench.NodeChart.Trace;
import dev.drivetree.ui.workbench.Results;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A total's largest items through time: stacked where they add up to it, and else as lines. */
final class BreakdownChart {
    private static final int MOST_ITEMS = 5;

    private BreakdownChart() {}

    /** In the items' own order. What is left of a sum comes last, so that the stack is as high as the total. */
    static List<Trace> traces(Results results, ResultAddress whole, Axis axis) {
        double[] sizes = sizes(results, whole, axis);
        List<Integer> covered = IntStream.range(0, axis.size())
                .filter(place -> sizes[place] >= 0)
                .boxed()
                .toList();
        List<Trace> traces = new ArrayList<>();
        covered.stream()
                .sorted(Comparator.comparingDouble(place -> -sizes[place]))
                .limit(covered.size() > MOST_ITEMS + 1 ? MOST_ITEMS : covered.size())
                .sorted()
                .map(axis.items()::get)
                .forEachOrdered(item -> traces.add(new Trace(
                        item.name(),
                        results.values(results.narrowed(
                                results.node(whole), whole.items().plus(item.id()))),
                        LineStyle.solid(LineStyle.TONES.get(traces.size())))));
        if (traces.size() < covered.size() && results.totalRule(whole).adds()) {
            Vector total = results.values(whole);
            double[] rest = IntStream.range(0, results.model().timeline().periods())
                    .mapToDouble(period -> total.number(period)
                            - traces.stream()
                                    .mapToDouble(trace -> trace.values().number(period))
                                    .sum())
                    .toArray();
            Vector others = new Vector(rest);
            IntStream.range(0, rest.length)
                    .filter(period -> Double.isNaN(rest[period]))
                    .forEach(period -> others.set(period, total.get(period)));
            traces.add(new Trace(
                    Wording.count(covered.size() - traces.size(), "other"),
                    others,
                    LineStyle.solid(LineStyle.REFERENCE.tone())));
        }
        return traces;
    }

    /** By the first, the middle and the last period, which is enough to rank them. Negative for an item that is not covered. */
    private static double[] sizes(Results results, ResultAddress whole, Axis axis) {
        Shape shape = results.shape(whole.node());
        int last = results.model().timeline().periods() - 1;
        double[] sizes = new double[axis.size()];
        Arrays.fill(sizes, -1);
        for (int cell : shape.cellsIn(whole.items())) {
            Vector values = results.evaluation().at(whole.node(), cell);
            double size =
                    Math.abs(values.number(0)) + Math.abs(values.number(last / 2)) + Math.abs(values.number(last));
            int place = shape.placeIn(axis, cell);
            sizes[place] = Math.max(0, sizes[place]) + (Double.isNaN(size) ? 0 : size);
        }
        return sizes;
    }
}
