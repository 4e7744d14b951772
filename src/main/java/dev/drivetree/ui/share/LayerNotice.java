package dev.drivetree.ui.share;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;

/** A line above the canvas or the Grid, for what the person must know before they change anything. */
public final class LayerNotice extends Div {
    public static final String LOST_PARENT =
            "⚠ A scenario that this one inherited from was deleted or is no longer shared with you, so its changes no longer apply.";

    private final transient Workbench workbench;
    private final Span text = new Span();
    private final NativeButton newScenario;

    public LayerNotice(Workbench workbench) {
        this.workbench = workbench;
        newScenario =
                Buttons.of("New scenario", "dt-text-button", () -> LayerDialog.newScenario(workbench, Layer.BASELINE));
        setClassName("dt-notice");
        add(text, newScenario);
        workbench.onChange(this::refresh, Topic.MODEL, Topic.ACCESS);
    }

    private void refresh() {
        boolean plannerOnBaseline =
                workbench.layer() == Layer.BASELINE && workbench.collaborators().role() == Role.PLANNER;
        text.setText(plannerOnBaseline ? "As a planner, you change inputs in a scenario." : aboutLayer());
        newScenario.setVisible(plannerOnBaseline);
        setVisible(!text.getText().isEmpty());
    }

    private String aboutLayer() {
        Layers layers = workbench.model().layers();
        Layer layer = layers.find(workbench.layer()).orElse(null);
        if (layer == null) {
            return "";
        }
        if (layers.hasLostParent(layer)) {
            return LOST_PARENT;
        }
        return workbench.isAtLeast(Role.EDITOR)
                ? "Values and formulas change only in " + layer.label() + ". Anything else changes the model."
                : "";
    }
}
