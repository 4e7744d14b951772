package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.select.Select;
import dev.drivetree.analysis.NewScenarios;
import dev.drivetree.analysis.seek.SeekQuestion;
import dev.drivetree.analysis.seek.SeekReport;
import dev.drivetree.model.NamedResult;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.widget.Figure;
import dev.drivetree.ui.widget.FigureWidget;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

final class SeekAnswer {
    private static final MathContext SHOWN = new MathContext(7);

    private SeekAnswer() {}

    static List<Component> of(SeekReport report, Workbench workbench) {
        if (Double.isNaN(report.value())) {
            return List.of();
        }
        List<String> names = report.inputs().stream().map(NamedResult::name).toList();
        Div answer = Html.div("dt-statistics");
        IntStream.range(0, names.size())
                .forEach(input -> answer.add(
                        Answers.statistic(names.get(input), inputText(report, input, report.input(input), workbench))));
        answer.add(Answers.statistic(
                report.result().name() + (report.isReached() ? "" : ", at its nearest"),
                Answers.texts(report.result(), workbench).apply(report.shownValue())));
        FigureWidget chart = Answers.widgetOf(figure(report, 0, workbench));
        Select<Integer> along = Answers.choice("Chart along", names, () -> {});
        along.addValueChangeListener(change -> chart.draw(figure(report, change.getValue(), workbench)));
        List<Double> values =
                IntStream.range(0, names.size()).mapToObj(report::input).toList();
        NativeButton save = Buttons.plain(
                "Save as a scenario",
                () -> SaveDialogs.answer(
                        workbench,
                        new NewScenarios(report.question().setting().scenario(), report.inputs()),
                        report.question().title(),
                        values));
        save.setVisible(workbench.isAtLeast(Role.PLANNER));
        return List.of(answer, Html.div("dt-answer-bar", save, along), chart);
    }

    private static String inputText(SeekReport report, int input, double value, Workbench workbench) {
        return Answers.inputTexts(report.inputs().get(input), workbench)
                .apply(BigDecimal.valueOf(value).round(SHOWN).doubleValue());
    }

    private static Figure figure(SeekReport report, int input, Workbench workbench) {
        NamedResult varied = report.inputs().get(input);
        NamedResult result = report.result();
        DoubleFunction<String> text = Answers.texts(result, workbench);
        Figure figure = new Figure(
                "Chart of " + result.name() + " by " + varied.name(),
                Figure.Axis.of(varied.name(), varied.node()),
                Figure.Axis.of(result.name(), result.node()),
                null);
        for (int step = 0; step < SeekReport.CURVE_POINTS; step++) {
            double x = SeekReport.onCurve(report.question().bounds().get(input), step);
            figure.stops()
                    .add(new Figure.Stop(
                            x,
                            Figure.Tip.of(
                                    varied.name() + " " + inputText(report, input, x, workbench),
                                    result.name(),
                                    text.apply(report.curve(input, step)))));
        }
        figure.curves()
                .add(new Figure.Curve(
                        "accent",
                        Figure.values(IntStream.range(0, SeekReport.CURVE_POINTS)
                                .mapToDouble(step -> report.curve(input, step)))));
        figure.marks().add(new Figure.Mark("x", report.input(input), report.isReached() ? "Answer" : "Nearest"));
        if (report.question().goal() == SeekQuestion.Goal.TARGET) {
            figure.marks()
                    .add(new Figure.Mark(
                            "y",
                            report.question().target(),
                            "Target " + text.apply(report.question().target())));
        }
        return figure;
    }
}
