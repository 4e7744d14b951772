package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.workbench.Adjustments;
import dev.drivetree.ui.workbench.CellOverrides;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Says that a node or some of its cells differ in this scenario, where from, and offers to reset them. */
final class OverrideNote extends Div {
    private static final int MOST_LISTED = 5;

    private final transient Workbench workbench;
    private transient List<Line> listed = List.of();

    /** @param resets none where the change is inherited, or the person may not make it */
    private record Line(String text, String action, List<Edit> resets) {}

    OverrideNote(Workbench workbench) {
        this.workbench = workbench;
    }

    void show(Node node) {
        ResultAddress address = workbench.focus().address(node);
        List<NodeOverride> overrides = CellOverrides.reaching(workbench.model(), workbench.layer(), address);
        boolean mayChange = workbench.mayChange(node, workbench.layer());
        List<Line> lines = new ArrayList<>();
        overrides.stream()
                .limit(MOST_LISTED)
                .forEach(override -> lines.add(new Line(
                        describe(node, address, override),
                        "Reset",
                        mayChange && override.layer() == workbench.layer()
                                ? List.of(new Edit.SetOverride(override.layer(), override.address(), Optional.empty()))
                                : List.of())));
        if (overrides.size() > MOST_LISTED) {
            lines.add(new Line(
                    "And " + Wording.count(overrides.size() - MOST_LISTED, "more change") + ".",
                    "Reset all",
                    mayChange ? CellOverrides.resets(workbench.model(), workbench.layer(), address) : List.of()));
        }
        if (!lines.equals(listed)) {
            listed = lines;
            removeAll();
            lines.forEach(this::addLine);
        }
    }

    private void addLine(Line line) {
        Div note = Html.div("dt-override-note", new Span(line.text()));
        if (!line.resets().isEmpty()) {
            note.add(Buttons.of(
                    line.action(),
                    "dt-text-button",
                    () -> workbench.edit(line.resets().toArray(Edit[]::new))));
        }
        add(note);
    }

    private String describe(Node node, ResultAddress shown, NodeOverride override) {
        Model model = workbench.model();
        Results baseline = workbench.results().baseline();
        ItemSet items = override.address().items();
        ResultAddress compared = CellOverrides.covers(override, shown, model.dimensions()) ? shown : override.address();
        int period = workbench.focus().period();
        return "Changed "
                + (override.layer() == workbench.layer()
                        ? "here"
                        : "in " + model.layers().nameOf(override.layer()))
                + (items.isEmpty() ? "" : " for " + model.dimensions().words(items))
                + adjustment(node, override)
                        .or(() -> everyCell(node, override))
                        .map(words -> ": " + words)
                        .orElse("")
                + ". Baseline has "
                + baseline.rangeText(compared, period)
                        .orElseGet(() -> workbench.display().brief(baseline.value(compared, period), node))
                + (compared.equals(override.address())
                        ? ""
                        : " for " + model.dimensions().words(compared.items())) + ".";
    }

    /** It could be taken for the total. */
    private Optional<String> everyCell(Node node, NodeOverride override) {
        if (!workbench.results().shown().isTotal(override.address())
                || override.replacement() instanceof Replacement.ByFormula) {
            return Optional.empty();
        }
        return Optional.of("every cell has "
                + (override.replacement() instanceof Replacement.ByNumber number
                        ? workbench.display().brief(new NumberValue(number.value()), node)
                        : "the same values"));
    }

    /** Such as "10% below Baseline", naming the nearest layer that gives what it adjusts. */
    private Optional<String> adjustment(Node node, NodeOverride override) {
        if (!(override.replacement() instanceof Replacement.ByFormula by)
                || by.of().isPresent()) {
            return Optional.empty();
        }
        Layers layers = workbench.model().layers();
        long adjusted = layers.chain(workbench.layer()).stream()
                .dropWhile(layer -> layer.id() != override.layer())
                .skip(1)
                .filter(layer -> layers.ownOfNode(layer.id(), node.id()).stream()
                        .anyMatch(other -> workbench
                                .model()
                                .dimensions()
                                .mayOverlap(
                                        other.address().items(),
                                        override.address().items())))
                .map(Layer::id)
                .findFirst()
                .orElse(Layer.BASELINE);
        return Adjustments.describe(by.applyTo(node), layers.nameOf(adjusted), workbench.display());
    }
}
