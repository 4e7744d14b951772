package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.workbench.Adjustments;
import dev.drivetree.ui.workbench.Workbench;
import java.util.Optional;

/** Says that a node differs in this scenario, where from, and offers to reset it. */
final class OverrideNote extends Div {
    private final transient Workbench workbench;
    private final Span text = new Span();
    private final NativeButton reset;

    OverrideNote(Workbench workbench) {
        this.workbench = workbench;
        reset = Buttons.of(
                "Reset",
                "dt-text-button",
                () -> workbench
                        .focus()
                        .node()
                        .ifPresent(node -> workbench.edit(
                                new Edit.SetOverride(workbench.layer(), node.address(), Optional.empty()))));
        setClassName("dt-override-note");
        add(text, reset);
    }

    void show(Node node) {
        Layers layers = workbench.model().layers();
        NodeOverride override =
                layers.effective(workbench.layer(), node.address()).orElse(null);
        setVisible(override != null);
        if (override != null) {
            boolean own = override.layer() == workbench.layer();
            String baseline = workbench
                    .display()
                    .brief(
                            workbench
                                    .results()
                                    .baseline()
                                    .value(node.address(), workbench.focus().period()),
                            node);
            text.setText("Changed " + (own ? "here" : "in " + layers.nameOf(override.layer()))
                    + adjustment(node, override).map(words -> ": " + words).orElse("") + ". Baseline has " + baseline
                    + ".");
            reset.setVisible(own && workbench.mayChange(node, workbench.layer()));
        }
    }

    /** Such as "10% below Baseline", naming the nearest layer that gives what it adjusts. */
    private Optional<String> adjustment(Node node, NodeOverride override) {
        if (!(override.replacement() instanceof Replacement.ByFormula by)
                || by.of().isPresent()) {
            return Optional.empty();
        }
        Layers layers = workbench.model().layers();
        long adjusted = layers.chain(workbench.layer()).stream()
                .flatMap(layer -> layers.own(layer.id(), node.address()).stream())
                .skip(1)
                .map(NodeOverride::layer)
                .findFirst()
                .orElse(Layer.BASELINE);
        return Adjustments.describe(node, layers.nameOf(adjusted), workbench.display());
    }
}
