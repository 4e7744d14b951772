package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import dev.drivetree.analysis.NewScenarios;
import dev.drivetree.analysis.sweep.Sweep;
import dev.drivetree.analysis.sweep.SweepReport;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.Limits;
import dev.drivetree.model.NamedResult;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.widget.Figure;
import dev.drivetree.ui.widget.FigureWidget;
import dev.drivetree.ui.widget.LineStyle;
import dev.drivetree.ui.widget.SheetWidget;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first input runs along the chart, and the second across it. Any others are held at a chosen value. */
final class SweepAnswer {
    private static final List<String> TONES = Stream.concat(
                    LineStyle.TONES.stream(), Stream.of(LineStyle.REFERENCE.tone()))
            .toList();
    private static final int MOST_POINTS = 400;
    private static final int MOST_CELLS_ALONG = 50;
    private static final int MOST_HELD_VALUES = 200;

    private final SweepReport report;
    private final Sweep sweep;
    private final NumberDisplay display;
    private final SaveDialogs saving;
    private final FigureWidget chart = new FigureWidget();
    private final Select<Integer> result;
    private final Select<Integer> style;
    private final List<Select<Integer>> held;

    SweepAnswer(SweepReport report, NumberDisplay display, SaveDialogs saving) {
        this.saving = saving;
        this.report = report;
        this.sweep = report.sweep();
        this.display = display;
        this.result = Answers.choice(
                "Chart of", sweep.outputs().stream().map(NamedResult::name).toList(), this::draw);
        this.style = Answers.choice(
                "Draw as", sweep.inputs().size() == 1 ? List.of("Lines") : List.of("Lines", "Heat map"), this::draw);
        this.held = IntStream.range(2, Math.max(2, sweep.inputs().size()))
                .mapToObj(input ->
                        Answers.choice(sweep.inputs().get(input).name(), labels(input, MOST_HELD_VALUES), this::draw))
                .toList();
    }

    List<Component> parts() {
        style.setValue(across() > TONES.size() ? 1 : 0);
        draw();
        int inputs = sweep.inputs().size();
        ReportSheet sheet = new ReportSheet(
                report.rows(),
                (row, column) -> column < inputs
                        ? Answers.inputTexts(sweep.inputs().get(column), display)
                        : Answers.texts(sweep.outputs().get(column - inputs), display),
                display);
        Div choices = Html.div("dt-answer-bar", result, style);
        held.forEach(choices::add);
        NativeButton save = Buttons.plain("Save rows as scenarios", () -> sheet.withSelection(this::save));
        save.setVisible(saving.areOffered());
        Span hint = Html.span(
                "dt-hint",
                Wording.count(sweep.cases(), "scenario")
                        + (save.isVisible() ? ". Drag over rows, or Shift-click, to choose them." : ""));
        return List.of(choices, chart, Html.div("dt-answer-bar", hint, save), sheet);
    }

    private void save(SheetWidget.Range chosen) {
        Limits.require(chosen.bottom() - chosen.top() + 1L, NewScenarios.MOST, "scenarios saved at once");
        List<List<Double>> rows = IntStream.rangeClosed(chosen.top(), chosen.bottom())
                .mapToObj(row -> IntStream.range(0, sweep.inputs().size())
                        .mapToObj(input -> sweep.inputAt(row, input))
                        .toList())
                .toList();
        saving.rows(new NewScenarios(sweep.question().setting().scenario(), sweep.inputs()), rows);
    }

    private int across() {
        return sweep.inputs().size() == 1 ? 1 : sweep.countOf(1);
    }

    private void draw() {
        chart.draw(style.getValue() == 0 ? lines() : heatMap());
    }

    private Figure lines() {
        NamedResult along = sweep.inputs().get(0);
        NamedResult output = output();
        DoubleFunction<String> text = Answers.texts(output, display);
        int[] steps = Answers.evenlySpaced(sweep.countOf(0), MOST_POINTS);
        int[] lines = Answers.evenlySpaced(across(), TONES.size());
        List<String> names = IntStream.of(lines)
                .mapToObj(line -> sweep.inputs().size() == 1 ? output.name() : named(1, line))
                .toList();
        Figure figure = new Figure(
                "Line chart of " + output.name(),
                Figure.Axis.of(along.name() + omittedNote(steps, 0), along.node()),
                Figure.Axis.of(output.name(), output.node()),
                null);
        for (int step : steps) {
            List<List<String>> values = IntStream.range(0, lines.length)
                    .mapToObj(line -> List.of(names.get(line), text.apply(resultAt(step, lines[line]))))
                    .toList();
            figure.stops().add(new Figure.Stop(valueOf(0, step), new Figure.Tip(named(0, step), values)));
        }
        for (int line = 0; line < lines.length; line++) {
            int second = lines[line];
            figure.curves()
                    .add(new Figure.Curve(
                            LineStyle.solid(TONES.get(line)),
                            Figure.values(IntStream.of(steps).mapToDouble(step -> resultAt(step, second)))));
            if (sweep.inputs().size() > 1) {
                figure.key().add(new Figure.Key(names.get(line), TONES.get(line)));
            }
        }
        return figure;
    }

    private Figure heatMap() {
        NamedResult output = output();
        int[] columns = Answers.evenlySpaced(sweep.countOf(0), MOST_CELLS_ALONG);
        int[] rows = Answers.evenlySpaced(across(), MOST_CELLS_ALONG);
        Figure figure = new Figure(
                "Heat map of " + output.name(),
                Figure.Axis.of(sweep.inputs().get(0).name() + omittedNote(columns, 0), labels(0, MOST_CELLS_ALONG)),
                Figure.Axis.of(sweep.inputs().get(1).name() + omittedNote(rows, 1), labels(1, MOST_CELLS_ALONG)),
                Figure.Axis.of(output.name(), output.node()));
        for (int x = 0; x < columns.length; x++) {
            for (int y = 0; y < rows.length; y++) {
                double value = resultAt(columns[x], rows[y]);
                if (!Double.isNaN(value)) {
                    figure.cells()
                            .add(new Figure.Cell(
                                    x,
                                    y,
                                    value,
                                    Figure.Tip.of(
                                            named(0, columns[x]) + ", " + named(1, rows[y]),
                                            output.name(),
                                            Answers.texts(output, display).apply(value))));
                }
            }
        }
        return figure;
    }

    private NamedResult output() {
        return sweep.outputs().get(result.getValue());
    }

    private double resultAt(int first, int second) {
        int row = first * sweep.strideOf(0) + (sweep.inputs().size() == 1 ? 0 : second * sweep.strideOf(1));
        for (int input = 2; input < sweep.inputs().size(); input++) {
            row += Answers.evenlySpaced(sweep.countOf(input), MOST_HELD_VALUES)[
                            held.get(input - 2).getValue()]
                    * sweep.strideOf(input);
        }
        return report.result(row, result.getValue());
    }

    private double valueOf(int input, int step) {
        return sweep.inputAt(step * sweep.strideOf(input), input);
    }

    private String label(int input, int step) {
        return Answers.inputTexts(sweep.inputs().get(input), display).apply(valueOf(input, step));
    }

    private String named(int input, int step) {
        return sweep.inputs().get(input).name() + " " + label(input, step);
    }

    private List<String> labels(int input, int most) {
        return IntStream.of(Answers.evenlySpaced(sweep.countOf(input), most))
                .mapToObj(step -> label(input, step))
                .toList();
    }

    private String omittedNote(int[] shown, int input) {
        return shown.length < sweep.countOf(input)
                ? " (" + shown.length + " of its " + Wording.count(sweep.countOf(input), "value") + ")"
                : "";
    }
}
