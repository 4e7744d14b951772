package dev.drivetree.model.edit;

import dev.drivetree.model.Change;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.Settings;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Replacement;
import java.util.List;
import java.util.Optional;

/** Translates the edits that concern scenarios and studies. Each returns a few words on what it did. */
final class ScenarioEdits {
    private final ModelDraft draft;

    ScenarioEdits(ModelDraft draft) {
        this.draft = draft;
    }

    /** An override that only repeats what the layer inherits is dropped, so that the layer follows its parent again. */
    String override(long layerId, ResultAddress address, Optional<Replacement> replacement) {
        Layer layer = layers().require(layerId);
        Node node = draft.node(address.node());
        NodeOverride existing = layers().own(layerId, address).orElse(null);
        Node inherited = inherited(layer, node);
        if (replacement.isEmpty() || replacement.get().applyTo(node).equals(inherited)) {
            if (existing != null) {
                draft.remove(existing.id());
            }
            return "Reset " + node.label() + " in " + layer.label();
        }
        if (existing == null) {
            draft.add(NodeOverride.of(layerId, address, replacement.get()));
        } else {
            draft.set(existing.id(), Field.OVERRIDE, replacement.get());
        }
        return "Change " + node.label() + " in " + layer.label();
    }

    /** Makes the edit on the model as the layer has it, and keeps each node that it changed as an override. */
    String within(long layer, Edit edit) {
        TranslatedEdit inside = EditTranslator.translate(draft.model().resolved(layer), List.of(edit));
        if (inside.changes().stream()
                .anyMatch(change -> change instanceof Change.SetField<?> set && !Replacement.covers(set.field()))) {
            throw new ModelException("A scenario can change a node's number, series or formula, and nothing else.");
        }
        String summary = "";
        for (long id : inside.changes().stream().map(Change::partId).distinct().toList()) {
            summary = override(
                    layer, new ResultAddress(id), inside.model().node(id).map(Replacement::of));
        }
        return summary;
    }

    String copy(long id, String name) {
        Layer original = layers().require(id);
        long copy = draft.model().nextId();
        Layer named = (Layer) original.copy(0, original.fields().with(Field.NAME, name));
        // A parent that the person cannot see must not come back into the copy later.
        draft.add(named.copy(
                0,
                named.fields()
                        .with(Field.PARENT, layers().parentOf(original).map(Scenario::id))
                        .with(
                                Field.STUDY,
                                original.get(Field.STUDY)
                                        .filter(study -> layers().find(study).isPresent()))));
        for (NodeOverride override : draft.model().overridesIn(id)) {
            draft.add(NodeOverride.of(copy, override.address(), override.replacement()));
        }
        return "Add " + named.label() + ", a copy of another";
    }

    /** The scenario's own results stay as they were. */
    String applyToParent(long id) {
        if (!(layers().require(id) instanceof Scenario scenario)) {
            throw new ModelException("Only a scenario has a parent to apply its changes to.");
        }
        long parent = layers().parentOf(scenario).map(Scenario::id).orElse(Layer.BASELINE);
        for (NodeOverride override : draft.model().overridesIn(id)) {
            if (parent == Layer.BASELINE) {
                draft.replace(override.replacement().applyTo(draft.node(override.node())));
            } else {
                override(parent, override.address(), Optional.of(override.replacement()));
            }
            override(id, override.address(), Optional.of(override.replacement()));
        }
        scenario.start().ifPresent(start -> {
            if (parent == Layer.BASELINE) {
                draft.set(Settings.ID, Field.TIMELINE, draft.model().timeline().startingAt(start));
            } else {
                draft.set(parent, Field.START, scenario.start());
            }
            if (layers().studyOf(scenario).flatMap(Layer::start).isEmpty()) {
                draft.set(id, Field.START, Optional.empty());
            }
        });
        return "Apply " + scenario.label() + " to " + (parent == Layer.BASELINE ? Layer.BASELINE_NAME : "its parent");
    }

    /** Scenarios that inherit from it stay, and inherit from Baseline until it is brought back. */
    void delete(Layer layer) {
        layers().overridesIn(layer.id()).forEach(override -> draft.remove(override.id()));
        draft.remove(layer.id());
    }

    private Node inherited(Layer layer, Node node) {
        return layers().chain(layer.id()).stream()
                .skip(1)
                .flatMap(above -> layers().own(above.id(), node.address()).stream())
                .findFirst()
                .map(override -> override.replacement().applyTo(node))
                .orElse(node);
    }

    private Layers layers() {
        return draft.model().layers();
    }
}
