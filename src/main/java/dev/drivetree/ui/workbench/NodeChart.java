package dev.drivetree.ui.workbench;

import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Node;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.widget.AxisUnit;
import dev.drivetree.ui.widget.ChartWidget;
import dev.drivetree.ui.widget.ChartWidget.Line;
import dev.drivetree.ui.widget.Figure;
import dev.drivetree.ui.widget.LineStyle;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One node's values through time, in one or more versions. Clicking it chooses the period. */
public final class NodeChart {
    /** The chart is a few hundred pixels wide, and is sent again on every keystroke. */
    private static final int MOST_POINTS = 1_000;

    private final ScenarioResults results;
    private final Focus focus;
    private final ChartWidget chart = new ChartWidget();
    private @Nullable Plotted plotted;
    private int[] sampled = {0};
    private int marked;

    public record Trace(String name, Vector values, LineStyle style) {}

    private record Plotted(Node node, List<Trace> traces, boolean stacked, Timeline timeline) {}

    public NodeChart(ScenarioResults results, Focus focus) {
        this.results = results;
        this.focus = focus;
        chart.onPick(point -> focus.showPeriod(sampled[Math.min(point, sampled.length - 1)]));
    }

    public ChartWidget widget() {
        return chart;
    }

    public void show(Node node, List<Trace> traces) {
        show(node, traces, false);
    }

    /** @param stacked draws each on top of those before it, as parts of a total */
    public void show(Node node, List<Trace> traces, boolean stacked) {
        Plotted wanted =
                new Plotted(node, traces, stacked, results.shown().model().timeline());
        int current = PeriodSampling.pointOf(focus.period(), wanted.timeline().periods(), MOST_POINTS);
        if (!wanted.equals(plotted)) {
            sampled = PeriodSampling.periods(
                    traces.stream().map(Trace::values).toList(),
                    wanted.timeline().periods(),
                    MOST_POINTS);
            List<String> labels = periods()
                    .mapToObj(period -> PeriodLabels.of(wanted.timeline(), period))
                    .toList();
            List<Line> lines = traces.stream().map(trace -> line(node, trace)).toList();
            int firstForecast = wanted.timeline().actualPeriods();
            int actuals =
                    (int) periods().filter(period -> period < firstForecast).count();
            chart.plot(new ChartWidget.Plot(labels, lines, AxisUnit.of(node), actuals, current, stacked));
        } else if (current != marked) {
            chart.markCurrent(current);
        }
        plotted = wanted;
        marked = current;
    }

    private Line line(Node node, Trace trace) {
        List<@Nullable Double> numbers = Figure.values(periods().mapToDouble(trace.values()::number));
        List<String> texts = periods()
                .mapToObj(period -> results.display().full(trace.values().get(period), node))
                .toList();
        return new Line(trace.name(), numbers, texts, trace.style());
    }

    private IntStream periods() {
        return IntStream.of(sampled);
    }
}
