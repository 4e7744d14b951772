package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import dev.drivetree.analysis.AnalysisReport;
import dev.drivetree.analysis.ScenarioAndPeriod;
import dev.drivetree.analysis.seek.SeekReport;
import dev.drivetree.analysis.simulation.SimulationReport;
import dev.drivetree.analysis.study.StudyReport;
import dev.drivetree.analysis.sweep.SweepReport;
import dev.drivetree.analysis.tornado.TornadoReport;
import dev.drivetree.analysis.variance.VarianceReport;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Selects;
import dev.drivetree.ui.widget.Figure;
import dev.drivetree.ui.widget.FigureWidget;
import dev.drivetree.ui.widget.LineStyle;
import dev.drivetree.ui.workbench.ScenarioLines;
import dev.drivetree.ui.workbench.Workbench;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Each kind of report as it is shown, and the pieces that they share. */
final class Answers {

    private Answers() {}

    static List<Component> of(AnalysisReport report, Workbench workbench) {
        NumberDisplay display = workbench.display();
        ScenarioLines lines = new ScenarioLines(workbench.results().layers());
        if (report instanceof TornadoReport tornado) {
            return TornadoAnswer.of(tornado, display);
        }
        if (report instanceof SweepReport sweep) {
            return new SweepAnswer(sweep, display, new SaveDialogs(workbench)).parts();
        }
        if (report instanceof SeekReport seek) {
            return new SeekAnswer(seek, display, lineOf(seek.question().setting(), lines))
                    .parts(new SaveDialogs(workbench));
        }
        if (report instanceof SimulationReport simulation) {
            return new SimulationAnswer(
                            simulation,
                            workbench.locale(),
                            lineOf(simulation.question().setting(), lines))
                    .parts();
        }
        return report instanceof VarianceReport variance
                ? VarianceAnswer.of(variance, display)
                : new StudyAnswer((StudyReport) report, display, lines).parts();
    }

    private static LineStyle lineOf(ScenarioAndPeriod setting, ScenarioLines lines) {
        return lines.named(setting.scenario()).map(lines::of).orElse(LineStyle.REFERENCE);
    }

    /** Writes a node's numbers in its format. */
    static DoubleFunction<String> texts(NamedResult result, NumberDisplay display) {
        Node node = result.node();
        return number -> Double.isFinite(number) ? display.full(new NumberValue(number), node) : "none";
    }

    /** For an input, whose neighbouring values must not be rounded to look alike. */
    static DoubleFunction<String> inputTexts(NamedResult result, NumberDisplay display) {
        return number -> display.unrounded(number, result.node());
    }

    /** For how far apart two of a node's numbers are. */
    static DoubleFunction<String> differenceTexts(NamedResult result, NumberDisplay display) {
        return amount -> Double.isFinite(amount) ? display.difference(amount, result.node()) : "none";
    }

    static Component headline(String text) {
        return Html.span("dt-answer-headline", text);
    }

    static Component statistic(String name, String value) {
        return new Div(Html.span("dt-hint", name), Html.span("dt-statistic", value));
    }

    static FigureWidget widgetOf(Figure figure) {
        FigureWidget widget = new FigureWidget();
        widget.draw(figure);
        return widget;
    }

    /** At most so many of the indexes below a count, evenly apart, with both ends. */
    static int[] evenlySpaced(int count, int most) {
        return count <= most
                ? IntStream.range(0, count).toArray()
                : IntStream.range(0, most)
                        .map(index -> (int) ((long) index * (count - 1) / (most - 1)))
                        .toArray();
    }

    /** A choice of what to chart, hidden where there is only one. */
    static Select<Integer> choice(String label, List<String> names, Runnable onChange) {
        Select<Integer> select =
                Selects.of(label, IntStream.range(0, names.size()).boxed().toList(), names::get);
        select.setValue(0);
        select.setClassName("dt-of-addresses", names.stream().anyMatch(name -> name.endsWith("}")));
        select.setVisible(names.size() > 1);
        select.addValueChangeListener(change -> onChange.run());
        return select;
    }
}
