package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.display.Tabular;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.values.CellTexts;
import dev.drivetree.ui.values.TablePreview;
import dev.drivetree.ui.values.ValuesDialog;
import dev.drivetree.ui.widget.LineStyle;
import dev.drivetree.ui.workbench.ChangeLabels;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.KindLabels;
import dev.drivetree.ui.workbench.NodeChart;
import dev.drivetree.ui.workbench.NodeChart.Trace;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.ScenarioLines;
import dev.drivetree.ui.workbench.ScenarioResults;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A node's value in the current period, and its chart. A draft is drawn over the stored values, and a scenario over Baseline. */
public final class PreviewPane extends Div implements FormulaPreview {
    private final transient ScenarioResults results;
    private final transient Focus focus;
    private final H2 heading = Html.heading("");
    private final Span value = Html.span("dt-preview-value", "");
    private final Span unit = Html.span("dt-hint", "");
    private final Span change = Html.span("dt-change", "");
    private final Div explanation = Html.div("dt-preview-error");
    private final TablePreview tablePreview = new TablePreview();
    private final NativeButton openValues = Buttons.of("Open values", "dt-text-button dt-small", this::openValues);
    private final ScriptPane script;
    private final transient NodeChart chart;
    private long shownNode = -1;

    public PreviewPane(Workbench workbench) {
        this(workbench.results(), workbench.focus(), new ScriptPane(workbench.session()::python));
    }

    PreviewPane(ScenarioResults results, Focus focus, ScriptPane script) {
        this.results = results;
        this.focus = focus;
        this.chart = new NodeChart(results, focus);
        this.script = script;
        setClassName("dt-preview");
        add(
                heading,
                Html.div("dt-preview-figure", value, unit, change, openValues),
                explanation,
                tablePreview,
                chart.widget(),
                script);
    }

    @Override
    public void show(Node node, Results previewed) {
        shownNode = node.id();
        Timeline timeline = results.shown().model().timeline();
        int period = focus.period();
        ResultAddress address = previewed.narrowed(node, focus.items());
        Vector values = previewed.values(address);
        Vector baseline = results.baseline().values(results.baseline().narrowed(node, focus.items()));
        Value now = values.get(period);
        boolean isDraft = !previewed.model().require(node.id()).equals(node);
        boolean pending = previewed.isPending(node.address());
        boolean inScenario = results.shownLayer() != Layer.BASELINE;
        heading.setText((isDraft ? "Preview" : "Result") + " · " + PeriodLabels.of(timeline, period)
                + previewed.headingSuffix(address)
                + source(node.inCell(address.items(), previewed.model().dimensions()), timeline, period)
                + (pending ? " · calculating…" : ""));
        setClassName("dt-pending", pending);
        script.show(previewed.model().node(node.id()).orElse(node), previewed, period);
        value.setClassName("dt-alarm", now instanceof ErrorValue && !pending);
        unit.setText(now instanceof NumberValue ? NumberDisplay.unitAfter(node) : "");
        String difference = inScenario ? ChangeLabels.between(baseline.get(period), now, node, results.display()) : "";
        change.setText(difference.matches("[▲▼].*") ? difference + " against Baseline" : difference);
        explanation.removeAll();
        if (now instanceof ErrorValue && pending) {
            value.setText("…");
        } else if (now instanceof ErrorValue error) {
            value.setText("⚠ " + Wording.title(error.kind()));
            explain(node, error);
        } else {
            value.setText(results.display().full(now, node));
        }
        Optional<CellTexts> cells = CellTexts.of(Tabular.pieces(now).get(0).value(), node, results.display());
        cells.ifPresent(tablePreview::show);
        Panes.show(tablePreview, cells.isPresent());
        Panes.show(openValues, cells.isPresent());
        boolean untouched = !isDraft && KindLabels.isUnfilled(node);
        Panes.show(this, (isDraft || node.kind() != NodeKind.NUMBER || node.hasActuals()) && !untouched);
        Panes.show(chart.widget(), timeline.periods() > 1 && hasNumbers(values));

        ScenarioLines lines = new ScenarioLines(results.layers());
        List<Trace> traces = new ArrayList<>(List.of(new Trace(node.name(), values, lines.of(results.shownLayer()))));
        Trace behind = isDraft
                ? new Trace("Before this edit", results.shown().values(focus.address(node)), LineStyle.REFERENCE)
                : new Trace(Layer.BASELINE_NAME, baseline, lines.amongOthers(Layer.BASELINE));
        if ((isDraft || inScenario) && !behind.values().sameAs(values) && hasNumbers(behind.values())) {
            traces.add(behind);
        }
        setClassName("dt-compares", isDraft || traces.size() > 1);
        chart.show(node, traces);
    }

    @Override
    public void setStale(boolean stale) {
        setClassName("dt-stale", stale);
    }

    @Override
    public boolean isOf(Node node) {
        return shownNode == node.id();
    }

    /** Says why a change to the formula makes no difference in this period. */
    private static String source(Node node, Timeline timeline, int period) {
        if (node.hasActuals() && timeline.isActual(period)) {
            return " · actual";
        }
        return node.typedOver().isBlank(period) ? "" : " · typed over";
    }

    private void openValues() {
        focus.node().ifPresent(node -> ValuesDialog.open(results, focus.address(node), focus.period()));
    }

    private void explain(Node node, ErrorValue error) {
        if (error.origin().id() != node.id()) {
            explanation.add(
                    new Span(error.message()),
                    Buttons.of(
                            "Go to " + error.origin().name(),
                            "dt-text-button",
                            () -> focus.jumpTo(
                                    results.shown()
                                            .model()
                                            .require(error.origin().id()),
                                    Focus.Request.EDIT_VALUE)));
        } else if (node.kind() != NodeKind.FORMULA) {
            // A formula's own errors stand under its editor.
            explanation.add(new Span(Wording.sentence(error.cause())));
        }
    }

    private static boolean hasNumbers(Vector values) {
        return Arrays.stream(values.cells()).anyMatch(Double::isFinite);
    }
}
