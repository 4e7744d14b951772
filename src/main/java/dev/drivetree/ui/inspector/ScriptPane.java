package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.engine.script.Transcript;
import dev.drivetree.formula.PythonText;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.link.Mentions;
import dev.drivetree.model.script.OnFailure;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.workbench.Results;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** For a node that runs Python: which input feeds which parameter, what it printed, and what runs it. */
final class ScriptPane extends Div {
    private final transient Supplier<String> runtimeName;
    private final Div parameters = Html.div("dt-parameters");
    private final H2 printedHeading = Html.heading("");
    private final Span printed = Html.span("dt-code dt-printed", "");
    private final Div remarks = Html.div("dt-remarks");
    private final Span runtime = Html.span("dt-hint dt-runtime", "");

    ScriptPane(Supplier<String> runtimeName) {
        this.runtimeName = runtimeName;
        printed.getElement().setAttribute("tabindex", "0").setAttribute("role", "log");
        add(remarks, printedHeading, printed, parameters, runtime);
    }

    /** @param node as the results have it, which may be a draft */
    void show(Node node, Results results, int period) {
        Optional<Transcript> transcript = results.transcript(node);
        setVisible(transcript.isPresent());
        transcript.ifPresent(output -> {
            showPrinted(output, results.model().timeline(), period);
            remarks.removeAll();
            output.remarks().stream()
                    .filter(remark -> !remark.failed() || node.get(Field.ON_FAILURE) == OnFailure.SKIP)
                    .forEach(remark -> remarks.add(new Span(
                            "⚠ " + remark.about() + (remark.failed() ? " is left out: " : ": ") + remark.text())));
            showParameters(node, results.model());
            runtime.setText(runtimeName.get());
        });
    }

    /** This period's, or else the nearest that printed anything. */
    private void showPrinted(Transcript output, Timeline timeline, int now) {
        Optional<Integer> period =
                output.printed().keySet().stream().min(Comparator.comparingInt(other -> Math.abs(other - now)));
        printedHeading.setVisible(period.isPresent());
        printed.setVisible(period.isPresent());
        period.ifPresent(shown -> {
            printedHeading.setText("Printed · " + PeriodLabels.of(timeline, shown));
            printed.setText(output.printed().get(shown));
        });
    }

    private void showParameters(Node node, Model model) {
        List<String> names = PythonText.parameters(node.get(Field.FORMULA));
        List<Node> inputs = Mentions.inputsInOrder(model, node);
        boolean takesMore = !names.isEmpty() && names.get(names.size() - 1).startsWith("*");
        int rows = node.kind() != NodeKind.FORMULA ? 0 : Math.max(names.size() - (takesMore ? 1 : 0), inputs.size());
        parameters.removeAll();
        if (rows > 0) {
            parameters.add(Html.heading("Parameters, by the order of the cards"));
        }
        for (int index = 0; index < rows; index++) {
            boolean named = index < names.size() || takesMore;
            String name = named ? names.get(Math.min(index, names.size() - 1)) : "no parameter";
            parameters.add(new InputRow(Html.span("dt-parameter-name", name), named, inputs, index));
        }
    }
}
