package dev.drivetree.ui.calculator;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.script.CalculationMessage;
import dev.drivetree.engine.script.Transcript;
import dev.drivetree.model.Node;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.script.OnFailure;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.values.ValueView;
import dev.drivetree.ui.workbench.DraftResults;
import dev.drivetree.ui.workbench.NodePicker;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A calculator's editor: its list, the selected expression with what can go into it, and the table that results. */
public final class CalculatorDialog extends Dialog {
    private final transient Workbench workbench;
    private final transient Calculations calculations;
    private final transient DraftResults draftResults;
    private final transient ValueView preview;
    private final CalculationList list;
    private final ExpressionPane expression;
    private final Span start = Html.span(
            "dt-empty",
            "Choose New. Each calculation is a Python expression that gives a column, such as arg['km'] / arg['hours'].");
    private final NodePicker link;
    private final Span inputs = Html.span("dt-hint", "");
    private final Span status = Html.span("dt-hint", "");

    private CalculatorDialog(Workbench workbench, Node node) {
        this.workbench = workbench;
        this.calculations = new Calculations(workbench, node);
        this.draftResults = new DraftResults(workbench.results());
        this.preview = new ValueView(workbench.display());
        this.expression = new ExpressionPane(calculations, this::refresh);
        this.list = new CalculationList(calculations, this::refresh, expression::focusName);
        this.link = new NodePicker(workbench);
        link.setPlaceholder("Link an input…");
        link.setAriaLabel("Link an input to the calculator");
        link.onPick(from -> workbench.edit(new Edit.Link(from.id(), node.id())));
        addClassName("dt-wide");
        setCloseOnOutsideClick(false);
        status.getElement().setAttribute("role", "status");
        Div output = Html.div(
                "dt-values",
                Html.div("dt-values-bar", Html.heading("Output"), preview.controls(), status),
                preview.rows());
        add(Html.div("dt-calculator", list, expression, start, output));
        getFooter()
                .add(
                        Html.div("dt-values-bar dt-calculator-inputs", link, inputs),
                        Buttons.primary("Close", this::close));
    }

    public static void open(Workbench workbench, Node node) {
        CalculatorDialog dialog = new CalculatorDialog(workbench, node);
        dialog.open();
        Runnable stop = workbench.onChange(dialog::refresh, Topic.MODEL, Topic.RESULTS, Topic.FOCUS, Topic.ACCESS);
        dialog.addDetachListener(detach -> {
            stop.run();
            dialog.draftResults.drop();
        });
    }

    private void refresh() {
        if (!calculations.catchUp()) {
            if (isOpened()) {
                close();
                Toasts.error(calculations.node().label() + " was deleted, or is no longer a calculator.");
            }
            return;
        }
        Node node = calculations.node();
        setHeaderTitle(node.name());
        Results results = evaluate(node);
        boolean pending = results.isPending(node.address());
        List<CalculationMessage> remarks = pending
                ? List.of()
                : results.transcript(node).map(Transcript::remarks).orElse(List.of());
        list.show(remarks);
        calculations.selected().ifPresent(selected -> expression.show(selected, remarks));
        expression.setClassName("dt-hidden", calculations.all().isEmpty());
        start.setVisible(calculations.all().isEmpty());
        preview.show(
                results.value(
                        results.narrowed(node, workbench.focus().items()),
                        workbench.focus().period()),
                node);
        preview.rows().setClassName("dt-stale", pending);
        showStatus(
                pending,
                remarks.stream()
                        .filter(CalculationMessage::failed)
                        .map(CalculationMessage::about)
                        .distinct()
                        .count());
        link.setVisible(calculations.isEditable());
        List<String> names =
                Snippets.inputsOf(calculations).stream().map(Node::name).toList();
        inputs.setText(
                names.isEmpty()
                        ? "Nothing is linked to it yet."
                        : "arg is " + String.join(node.get(Field.EACH_INPUT) ? ", then " : ", ", names) + ".");
    }

    /** Failures are skipped here whatever the node does, so that the other columns stay in view. */
    private Results evaluate(Node node) {
        Optional<Edit> draft = expression.draft();
        boolean fails = workbench.results().shown().transcript(node).stream()
                .flatMap(transcript -> transcript.remarks().stream())
                .anyMatch(CalculationMessage::failed);
        if (draft.isEmpty() && !fails) {
            draftResults.drop();
            return workbench.results().shown();
        }
        Edit skipping = new Edit.SetField<>(node.id(), Field.ON_FAILURE, OnFailure.SKIP);
        return draftResults.of(
                Stream.concat(draft.stream(), Stream.of(skipping)).toArray(Edit[]::new));
    }

    private void showStatus(boolean pending, long failures) {
        String effect = calculations.node().get(Field.ON_FAILURE) == OnFailure.SKIP
                ? " left out."
                : " failing, so the node fails too.";
        status.setText(
                pending ? "Calculating…" : failures == 0 ? "" : "⚠ " + Wording.count(failures, "calculation") + effect);
        status.setClassName("dt-alarm", !pending && failures > 0);
    }
}
