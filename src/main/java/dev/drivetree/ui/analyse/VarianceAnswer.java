package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.Component;
import dev.drivetree.analysis.variance.VarianceReport;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.ui.widget.Figure;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

final class VarianceAnswer {
    private static final int MOST_STEPS = 12;

    private VarianceAnswer() {}

    static List<Component> of(VarianceReport report, NumberDisplay display) {
        if (!report.failures().isEmpty()) {
            return List.of();
        }
        DoubleFunction<String> text = Answers.texts(report.result(), display);
        DoubleFunction<String> shareText = Answers.differenceTexts(report.result(), display);
        int lastRow = report.rows().count() - 1;
        double difference = report.to() - report.from();
        String headline = report.result().name() + " is "
                + (difference == 0
                        ? "the same"
                        : shareText.apply(Math.abs(difference)) + (difference > 0 ? " higher" : " lower"))
                + " in " + report.question().to() + "." + (report.orders() > 0 ? " The shares are sampled." : "");
        return List.of(
                Answers.headline(headline),
                Answers.widgetOf(figure(report, text, shareText)),
                new ReportSheet(
                        report.rows(), (row, column) -> row == 0 || row == lastRow ? text : shareText, display));
    }

    private static Figure figure(VarianceReport report, DoubleFunction<String> text, DoubleFunction<String> shareText) {
        List<VarianceReport.Share> steps = steps(report);
        double[] levels = new double[steps.size() + 1];
        levels[0] = report.from();
        IntStream.range(0, steps.size())
                .forEach(step ->
                        levels[step + 1] = levels[step] + steps.get(step).amount());
        double axisStart = axisStart(DoubleStream.of(levels).summaryStatistics());
        List<String> labels = new ArrayList<>(List.of(report.question().from()));
        steps.forEach(step -> labels.add(step.shortName()));
        labels.add(report.question().to());
        String name = report.result().name();
        Figure figure = new Figure(
                "Waterfall chart of " + name,
                Figure.Axis.of("", labels),
                Figure.Axis.of(
                        name + (axisStart == 0 ? "" : " (the axis is cut)"),
                        report.result().node()),
                null);
        for (int column = 0; column < labels.size(); column++) {
            boolean isTotal = column == 0 || column == labels.size() - 1;
            double from = isTotal ? axisStart : levels[column - 1];
            double to = column < levels.length ? levels[column] : report.to();
            String shown = isTotal
                    ? text.apply(to)
                    : (to > from ? "+" : "")
                            + shareText.apply(steps.get(column - 1).amount());
            figure.bars()
                    .add(new Figure.Bar(
                            column,
                            column,
                            from,
                            to,
                            isTotal ? "border-strong" : to > from ? "accent" : "python",
                            shown,
                            Figure.Tip.of(labels.get(column), name, shown)));
        }
        return figure;
    }

    private static List<VarianceReport.Share> steps(VarianceReport report) {
        List<VarianceReport.Share> moving =
                report.shares().stream().filter(share -> share.amount() != 0).toList();
        if (moving.size() <= MOST_STEPS) {
            return moving;
        }
        List<VarianceReport.Share> rest = moving.subList(MOST_STEPS - 1, moving.size());
        return Stream.concat(
                        moving.stream().limit(MOST_STEPS - 1),
                        Stream.of(new VarianceReport.Share(
                                rest.size() + " others",
                                rest.stream()
                                        .mapToDouble(VarianceReport.Share::amount)
                                        .sum())))
                .toList();
    }

    /** Where the totals start: at 0, unless they would then dwarf the steps. */
    private static double axisStart(DoubleSummaryStatistics levels) {
        double range = levels.getMax() - levels.getMin();
        if (range == 0 || (levels.getMin() < 3 * range && levels.getMax() > -3 * range)) {
            return 0;
        }
        double unit = Math.pow(10, Math.floor(Math.log10(range)));
        return levels.getMin() > 0
                ? (Math.floor(levels.getMin() / unit) - 1) * unit
                : (Math.ceil(levels.getMax() / unit) + 1) * unit;
    }
}
