package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import dev.drivetree.analysis.study.StudyReport;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.widget.Figure;
import dev.drivetree.ui.widget.FigureWidget;
import dev.drivetree.ui.workbench.Workbench;
import java.util.List;
import java.util.stream.IntStream;

final class StudyAnswer {
    private static final int MOST_POINTS = 400;

    private StudyAnswer() {}

    static List<Component> of(StudyReport report, Workbench workbench) {
        FigureWidget chart = Answers.widgetOf(figure(report, 0, workbench));
        Select<Integer> node = Answers.choice(
                "Chart of", report.nodes().stream().map(NamedResult::name).toList(), () -> {});
        node.addValueChangeListener(change -> chart.draw(figure(report, change.getValue(), workbench)));
        Span more = Html.span(
                "dt-hint",
                report.scenarios().size() > Answers.TONES.size()
                        ? "The chart shows the first " + Answers.TONES.size() + " scenarios."
                        : "");
        return List.of(
                Html.div("dt-answer-bar", node, more),
                chart,
                new ReportSheet(
                        report.rows(), column -> Answers.texts(report.nodes().get(column - 2), workbench), workbench));
    }

    private static Figure figure(StudyReport report, int index, Workbench workbench) {
        NamedResult node = report.nodes().get(index);
        int[] periods = Answers.evenlySpaced(report.periods(), MOST_POINTS);
        int lines = Math.min(report.scenarios().size(), Answers.TONES.size());
        boolean oneCalendar = report.timelines().stream().distinct().count() == 1;
        List<String> labels = IntStream.of(periods)
                .mapToObj(period ->
                        oneCalendar ? PeriodLabels.of(report.timelines().get(0), period) : "Period " + period)
                .toList();
        Figure figure = new Figure(
                "Chart of " + node.name() + " by scenario",
                Figure.Axis.of("", labels),
                Figure.Axis.of(node.name(), node.node()),
                null);
        for (int stop = 0; stop < periods.length; stop++) {
            int period = periods[stop];
            List<List<String>> values = IntStream.range(0, lines)
                    .mapToObj(scenario -> List.of(
                            report.scenarios().get(scenario),
                            Answers.texts(node, workbench).apply(report.number(scenario, index, period))))
                    .toList();
            figure.stops().add(new Figure.Stop(stop, new Figure.Tip(labels.get(stop), values)));
        }
        IntStream.range(0, lines).forEach(scenario -> {
            figure.key().add(new Figure.Key(report.scenarios().get(scenario), Answers.TONES.get(scenario)));
            figure.curves()
                    .add(new Figure.Curve(
                            Answers.TONES.get(scenario),
                            Figure.values(IntStream.of(periods)
                                    .mapToDouble(period -> report.number(scenario, index, period)))));
        });
        return figure;
    }
}
