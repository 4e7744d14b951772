package dev.drivetree.ui.frame;

import com.vaadin.flow.component.select.Select;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.Study;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.share.LayerDialog;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.ArrayList;
import java.util.List;

/** Chooses the scenario that the screens show, or starts a new one. */
final class ScenarioPicker extends Select<ScenarioPicker.Choice> {
    private static final Choice NEW = new Choice(-1, "New scenario…");

    private transient List<Choice> offered = List.of();

    record Choice(long layer, String label) {}

    ScenarioPicker(Workbench workbench) {
        setAriaLabel("Scenario");
        setClassName("dt-scenario-picker");
        setPrefixComponent(Html.span("dt-hint", "Scenario"));
        setItemLabelGenerator(Choice::label);
        addValueChangeListener(change -> {
            if (change.isFromClient() && NEW.equals(change.getValue())) {
                setValue(change.getOldValue());
                LayerDialog.newScenario(workbench, Layer.BASELINE);
            } else if (change.isFromClient() && change.getValue() != null) {
                workbench.showLayer(change.getValue().layer());
            }
        });
        workbench.onChange(() -> refresh(workbench), Topic.MODEL, Topic.ACCESS);
    }

    private void refresh(Workbench workbench) {
        List<Choice> choices = choices(workbench);
        if (!choices.equals(offered)) {
            offered = choices;
            setItems(choices);
        }
        choices.stream().filter(choice -> choice.layer() == workbench.layer()).forEach(this::setValue);
    }

    private static List<Choice> choices(Workbench workbench) {
        Layers layers = workbench.model().layers();
        List<Choice> choices = new ArrayList<>(List.of(new Choice(Layer.BASELINE, Layer.BASELINE_NAME)));
        layers.all()
                .forEach(layer -> choices.add(new Choice(
                        layer.id(), layers.nameOf(layer.id()) + (layer instanceof Study ? " (study)" : ""))));
        if (workbench.isAtLeast(Role.PLANNER)) {
            choices.add(NEW);
        }
        return choices;
    }
}
