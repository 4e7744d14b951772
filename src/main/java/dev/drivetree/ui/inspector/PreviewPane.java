package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.display.PeriodLabels;
import dev.drivetree.engine.display.Tabular;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.values.CellTexts;
import dev.drivetree.ui.values.TablePreview;
import dev.drivetree.ui.values.ValuesDialog;
import dev.drivetree.ui.workbench.ChangeLabels;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.KindLabels;
import dev.drivetree.ui.workbench.NodeChart;
import dev.drivetree.ui.workbench.NodeChart.Trace;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A node's value in the current period, and its chart. A draft is drawn over the stored values, and a scenario over Baseline. */
final class PreviewPane extends Div {
    private final transient Workbench workbench;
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

    PreviewPane(Workbench workbench) {
        this.workbench = workbench;
        this.chart = new NodeChart(workbench);
        this.script = new ScriptPane(workbench);
        setClassName("dt-preview");
        add(
                heading,
                Html.div("dt-preview-figure", value, unit, change, openValues),
                explanation,
                tablePreview,
                chart.widget(),
                script);
    }

    /** @param evaluation the workbench's own, or one with a draft of this node */
    void show(Node node, Evaluation evaluation) {
        shownNode = node.id();
        Timeline timeline = workbench.model().timeline();
        int period = workbench.focus().period();
        Vector values = evaluation.values(node);
        Vector baseline = workbench.view().evaluation(Layer.BASELINE).values(node);
        Value now = values.get(period);
        boolean isDraft = !evaluation.model().require(node.id()).equals(node);
        boolean pending = evaluation.isPending(node);
        boolean inScenario = workbench.layer() != Layer.BASELINE;
        heading.setText((isDraft ? "Preview" : "Result") + " · " + PeriodLabels.of(timeline, period)
                + (pending ? " · calculating…" : ""));
        setClassName("dt-pending", pending);
        script.show(evaluation.model().node(node.id()).orElse(node), evaluation);
        value.setClassName("dt-alarm", now instanceof ErrorValue && !pending);
        unit.setText(now instanceof NumberValue ? NumberDisplay.unitAfter(node) : "");
        String difference =
                inScenario ? ChangeLabels.between(baseline.get(period), now, node, workbench.display()) : "";
        change.setText(difference.matches("[▲▼].*") ? difference + " against Baseline" : difference);
        explanation.removeAll();
        if (now instanceof ErrorValue && pending) {
            value.setText("…");
        } else if (now instanceof ErrorValue error) {
            value.setText("⚠ " + Wording.title(error.kind()));
            explain(node, error);
        } else {
            value.setText(workbench.display().full(now, node));
        }
        Optional<CellTexts> cells = CellTexts.of(Tabular.pieces(now).get(0).value(), node, workbench.display());
        cells.ifPresent(tablePreview::show);
        Panes.show(tablePreview, cells.isPresent());
        Panes.show(openValues, cells.isPresent());
        boolean untouched = !isDraft && KindLabels.isUnfilled(node);
        Panes.show(this, node.kind() != NodeKind.NUMBER && !untouched);
        Panes.show(chart.widget(), timeline.periods() > 1 && hasNumbers(values));

        List<Trace> traces = new ArrayList<>(List.of(new Trace(node.name(), values, false)));
        Trace behind = isDraft
                ? new Trace("Before this edit", workbench.evaluation().values(node), true)
                : new Trace(Layer.BASELINE_NAME, baseline, true);
        if ((isDraft || inScenario) && !behind.values().sameAs(values) && hasNumbers(behind.values())) {
            traces.add(behind);
        }
        chart.show(node, traces);
    }

    boolean isOf(Node node) {
        return shownNode == node.id();
    }

    private void openValues() {
        workbench.focus().node().ifPresent(node -> ValuesDialog.open(workbench, node.id()));
    }

    private void explain(Node node, ErrorValue error) {
        if (error.origin().id() != node.id()) {
            explanation.add(
                    new Span(error.message()),
                    Buttons.of(
                            "Go to " + error.origin().name(),
                            "dt-text-button",
                            () -> workbench
                                    .focus()
                                    .jumpTo(
                                            workbench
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
