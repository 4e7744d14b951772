package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import dev.drivetree.analysis.ReportRows;
import dev.drivetree.analysis.study.StudyReport;
import dev.drivetree.data.write.Rows;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Per;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.widget.Figure;
import dev.drivetree.ui.widget.FigureWidget;
import dev.drivetree.ui.widget.LineStyle;
import dev.drivetree.ui.workbench.ScenarioLines;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

final class StudyAnswer {
    private static final int MOST_POINTS = 400;
    private static final int PERIOD_COLUMN = 1;

    private final StudyReport report;
    private final NumberDisplay display;

    /** Of the scenarios that are charted, which are the first. */
    private final List<LineStyle> styles;

    private final List<List<PeriodRange>> rangesByScenario;

    StudyAnswer(StudyReport report, NumberDisplay display, ScenarioLines lines) {
        this.report = report;
        this.display = display;
        this.rangesByScenario = IntStream.range(0, report.scenarios().size())
                .mapToObj(report::ranges)
                .toList();
        this.styles = IntStream.range(0, Math.min(report.scenarios().size(), ScenarioLines.MOST_ON_A_CHART))
                .mapToObj(scenario -> lines.named(report.scenarios().get(scenario))
                        .map(lines::amongOthers)
                        .orElse(LineStyle.REFERENCE))
                .toList();
    }

    List<Component> parts() {
        FigureWidget chart = Answers.widgetOf(figure(0));
        Select<Integer> node = Answers.choice(
                "Chart of", report.nodes().stream().map(NamedResult::name).toList(), () -> {});
        node.addValueChangeListener(change -> chart.draw(figure(change.getValue())));
        Span more = Html.span(
                "dt-hint",
                report.scenarios().size() > styles.size()
                        ? "The chart shows the first " + styles.size() + " scenarios."
                        : "");
        return List.of(
                Html.div("dt-answer-bar", node, more),
                chart,
                new ReportSheet(
                        labelledRows(),
                        (row, column) -> Answers.texts(report.nodes().get(column - PERIOD_COLUMN - 1), display),
                        row -> report.timelines()
                                .get(row / report.periods())
                                .isActual(rangeOf(row).end() - 1),
                        display));
    }

    /** A download dates its rows, but a person looks for FY27. */
    private Rows labelledRows() {
        Rows dated = report.rows();

        return new ReportRows(
                dated.header(),
                dated.count(),
                (row, column) -> column == PERIOD_COLUMN ? rangeOf(row).label() : dated.cell(row, column));
    }

    private PeriodRange rangeOf(int row) {
        return rangesByScenario.get(row / report.periods()).get(row % report.periods());
    }

    private Figure figure(int index) {
        NamedResult node = report.nodes().get(index);
        DoubleFunction<String> text = Answers.texts(node, display);
        int[] periods = Answers.evenlySpaced(report.periods(), MOST_POINTS);
        List<PeriodRange> ranges = rangesByScenario.get(0);
        List<Timeline> timelines = report.timelines().subList(0, styles.size());
        boolean oneCalendar = timelines.stream().map(Timeline::start).distinct().count() == 1;
        // Scenarios can close on different days. One that shows the plan alone has no say.
        int actualPeriods = timelines.stream()
                .mapToInt(Timeline::actualPeriods)
                .filter(count -> count > 0)
                .min()
                .orElse(0);
        List<String> labels = IntStream.of(periods)
                .mapToObj(period -> oneCalendar ? ranges.get(period).label() : unnamed(period))
                .toList();
        Figure figure = new Figure(
                "Chart of " + node.name() + " by scenario",
                Figure.Axis.of("", labels),
                Figure.Axis.of(node.name(), node.node()),
                null);
        for (int stop = 0; stop < periods.length; stop++) {
            int period = periods[stop];
            List<List<String>> values = IntStream.range(0, styles.size())
                    .mapToObj(scenario -> List.of(
                            report.scenarios().get(scenario), text.apply(report.number(scenario, index, period))))
                    .toList();
            figure.stops()
                    .add(new Figure.Stop(
                            stop,
                            new Figure.Tip(labels.get(stop), values),
                            ranges.get(period).end() <= actualPeriods));
        }
        IntStream.range(0, styles.size()).forEach(scenario -> {
            figure.key().add(new Figure.Key(report.scenarios().get(scenario), styles.get(scenario)));
            figure.curves()
                    .add(new Figure.Curve(
                            styles.get(scenario),
                            Figure.values(IntStream.of(periods)
                                    .mapToDouble(period -> report.number(scenario, index, period)))));
        });
        return figure;
    }

    private String unnamed(int period) {
        return report.per() == Per.ALL ? "Whole timeline" : Wording.sentence(Json.word(report.per())) + " " + period;
    }
}
