package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.select.Select;
import dev.drivetree.analysis.NewScenarios;
import dev.drivetree.analysis.seek.SeekQuestion;
import dev.drivetree.analysis.seek.SeekReport;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.model.NamedResult;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.widget.Figure;
import dev.drivetree.ui.widget.FigureWidget;
import dev.drivetree.ui.widget.LineStyle;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

final class SeekAnswer {
    private static final MathContext ALONG_THE_CURVE = new MathContext(7);

    private final SeekReport report;
    private final NumberDisplay display;
    private final LineStyle line;

    SeekAnswer(SeekReport report, NumberDisplay display, LineStyle line) {
        this.report = report;
        this.display = display;
        this.line = line;
    }

    List<Component> parts(SaveDialogs saving) {
        if (Double.isNaN(report.value())) {
            return List.of();
        }
        List<String> names = report.inputs().stream().map(NamedResult::name).toList();
        Div answer = Html.div("dt-statistics");
        IntStream.range(0, names.size())
                .forEach(input -> answer.add(Answers.statistic(names.get(input), report.inputText(input, display))));
        answer.add(Answers.statistic(
                report.result().name() + (report.isReached() ? "" : ", at its nearest"), report.valueText(display)));
        FigureWidget chart = Answers.widgetOf(figure(0));
        Select<Integer> along = Answers.choice("Chart along", names, () -> {});
        along.addValueChangeListener(change -> chart.draw(figure(change.getValue())));
        List<Double> values =
                IntStream.range(0, names.size()).mapToObj(report::input).toList();
        NativeButton save = Buttons.plain(
                "Save as a scenario",
                () -> saving.answer(
                        new NewScenarios(report.question().setting().scenario(), report.inputs()),
                        report.title(display),
                        values));
        save.setVisible(saving.areOffered());
        return List.of(answer, Html.div("dt-answer-bar", save, along), chart);
    }

    private Figure figure(int input) {
        NamedResult varied = report.inputs().get(input);
        NamedResult result = report.result();
        DoubleFunction<String> text = Answers.texts(result, display);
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
                                    varied.name() + " "
                                            + display.unrounded(
                                                    BigDecimal.valueOf(x)
                                                            .round(ALONG_THE_CURVE)
                                                            .doubleValue(),
                                                    varied.node()),
                                    result.name(),
                                    text.apply(report.curve(input, step)))));
        }
        figure.curves()
                .add(new Figure.Curve(
                        line,
                        Figure.values(IntStream.range(0, SeekReport.CURVE_POINTS)
                                .mapToDouble(step -> report.curve(input, step)))));
        figure.marks().add(new Figure.Mark("x", report.input(input), report.isReached() ? "Answer" : "Nearest"));
        if (report.question().goal() == SeekQuestion.Goal.TARGET) {
            figure.marks()
                    .add(new Figure.Mark(
                            "y",
                            report.question().target(),
                            "Target " + display.unrounded(report.question().target(), result.node())));
        }
        return figure;
    }
}
