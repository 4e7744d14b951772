package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.analysis.simulation.SampleStatistics;
import dev.drivetree.analysis.simulation.SimulationReport;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.widget.AxisUnit;
import dev.drivetree.ui.widget.Figure;
import dev.drivetree.ui.widget.FigureWidget;
import dev.drivetree.ui.widget.LineStyle;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

final class SimulationAnswer {
    private final SimulationReport report;
    private final SampleStatistics spread;
    private final Locale locale;
    private final NumberDisplay display;
    private final LineStyle line;
    private final DoubleFunction<String> text;
    private final FigureWidget histogram = new FigureWidget();
    private final Span chance = Html.span("dt-answer-headline", "");

    SimulationAnswer(SimulationReport report, Locale locale, LineStyle line) {
        this.report = report;
        this.spread = report.spread();
        this.locale = locale;
        this.display = new NumberDisplay(locale);
        this.line = line;
        this.text = Answers.texts(report.result(), display);
    }

    List<Component> parts() {
        if (spread.count() == 0) {
            return List.of();
        }
        Div statistics = Html.div(
                "dt-statistics",
                Answers.statistic("Mean", text.apply(spread.mean())),
                Answers.statistic(
                        "Std deviation",
                        Answers.differenceTexts(report.result(), display).apply(spread.sd())));
        IntStream.of(10, 50, 90)
                .forEach(perCent ->
                        statistics.add(Answers.statistic("P" + perCent, text.apply(spread.percentile(perCent)))));
        statistics.add(Answers.statistic(
                "Failed samples",
                display.size((int) report.failed()) + " of "
                        + display.size((int) report.question().samples())));
        if (spread.percentile(0) == spread.percentile(100)) {
            return List.of(statistics, Answers.headline("Every sample is " + text.apply(spread.percentile(0)) + "."));
        }
        NumberBox threshold =
                new NumberBox("", locale).like(Optional.of(report.result().node()));
        threshold.setAriaLabel("Chance of passing");
        threshold.showing(
                report.question().threshold().orElse(threshold.isDate() ? spread.percentile(50) : usualThreshold()));
        threshold.addValueChangeListener(change -> showChance(threshold));
        showChance(threshold);
        chance.getElement().setAttribute("role", "status");
        List<Component> parts = new ArrayList<>(List.of(
                statistics,
                Html.div("dt-answer-bar", new Span("The chance of passing"), threshold, chance),
                histogram));
        if (report.fan().size() > 1) {
            parts.add(Answers.widgetOf(fan()));
        }
        return parts;
    }

    private double usualThreshold() {
        return spread.percentile(0) < 0 && spread.percentile(100) > 0
                ? 0
                : BigDecimal.valueOf(spread.percentile(50))
                        .round(new MathContext(2))
                        .doubleValue();
    }

    private void showChance(NumberBox threshold) {
        try {
            double level = threshold.number();
            chance.setText("is " + perCent(spread.chanceAbove(level)) + ", and of falling short "
                    + perCent(spread.chanceBelow(level)) + ".");
            histogram.draw(histogram(level));
        } catch (ModelException unfinished) {
            chance.setText(threshold.isDate() ? "needs a date." : "needs a number.");
        }
    }

    /** Never 0% or 100% for what only nearly is. */
    private String perCent(double share) {
        double rounded = Math.round(share * 1_000) / 1_000.0;
        String bound = rounded == share ? "" : rounded == 0 ? "under " : rounded == 1 ? "over " : "";
        return bound
                + display.exact(
                        bound.isEmpty() ? rounded : Math.max(0.001, Math.min(0.999, rounded)), NumberStyle.PERCENT);
    }

    private Figure histogram(double threshold) {
        Figure figure = new Figure(
                "Histogram of " + report.result().name(),
                Figure.Axis.of("", report.result().node()),
                new Figure.Axis("Share of samples", null, AxisUnit.PER_CENT),
                null);
        List<SampleStatistics.Bin> bins = spread.histogram();
        double width = bins.size() > 2 ? bins.get(1).high() - bins.get(1).low() : Double.POSITIVE_INFINITY;
        double pad = bins.get(0).low() == bins.get(0).high()
                ? Math.max(1, Math.abs(bins.get(0).low())) / 100
                : 0;
        for (int index = 0; index < bins.size(); index++) {
            SampleStatistics.Bin bin = bins.get(index);
            // The outer bins hold the far tails, and are drawn as wide as the rest.
            double low = index == 0 ? Math.max(bin.low(), bin.high() - width) - pad : bin.low();
            double high = Math.min(bin.high(), low + width) + pad;
            double share = (double) bin.count() / spread.count();
            figure.bars()
                    .add(new Figure.Bar(
                            low,
                            high,
                            0,
                            share,
                            low / 2 + high / 2 > threshold ? line.tone() : "border-strong",
                            "",
                            Figure.Tip.of(
                                    text.apply(bin.low()) + " to " + text.apply(bin.high()),
                                    Wording.count(bin.count(), "sample"),
                                    perCent(share))));
        }
        if (threshold >= figure.bars().get(0).x0()
                && threshold <= figure.bars().get(bins.size() - 1).x1()) {
            figure.marks().add(new Figure.Mark("x", threshold, text.apply(threshold)));
        }
        return figure;
    }

    private Figure fan() {
        List<SimulationReport.Slice> slices = report.fan();
        List<Integer> percentiles = SimulationReport.PERCENTILES;
        Figure figure = new Figure(
                "Fan chart of " + report.result().name(),
                Figure.Axis.of(
                        "", slices.stream().map(SimulationReport.Slice::label).toList()),
                Figure.Axis.of(report.result().name(), report.result().node()),
                null);
        IntFunction<List<@Nullable Double>> valuesAt = place -> Figure.values(
                slices.stream().mapToDouble(slice -> slice.percentiles().get(place)));
        int middle = percentiles.size() / 2;
        figure.curves().add(new Figure.Curve(line, valuesAt.apply(middle)));
        IntStream.range(0, middle)
                .forEach(place -> figure.bands()
                        .add(new Figure.Band(
                                line.tone(), valuesAt.apply(place), valuesAt.apply(percentiles.size() - 1 - place))));
        String source = report.inFan() < report.question().samples()
                ? ", of the first " + Wording.count(report.inFan(), "sample")
                : "";
        figure.key().add(new Figure.Key("The median, within P25–P75, P10–P90 and P5–P95" + source, line));
        for (int index = 0; index < slices.size(); index++) {
            SimulationReport.Slice slice = slices.get(index);
            List<List<String>> lines = IntStream.range(0, percentiles.size())
                    .map(place -> percentiles.size() - 1 - place)
                    .mapToObj(place -> List.of(
                            "P" + percentiles.get(place),
                            text.apply(slice.percentiles().get(place))))
                    .toList();
            figure.stops().add(new Figure.Stop(index, new Figure.Tip(slice.label(), lines), slice.actual()));
        }
        return figure;
    }
}
