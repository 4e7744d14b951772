package dev.drivetree.model.edit;

import dev.drivetree.model.Change;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.Settings;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.Inferred;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.time.Timeline;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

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
        String label = node.label() + draft.model().dimensions().written(address.items());
        if (replacement.isPresent()) {
            address.items().ids().forEach(draft.model()::require);
            NodeOverride.requireFit(address, replacement.get());
            Shape shape = draft.model().dimensions().shapeOf(node.get(Field.BY));
            if (node.isInput() && !shape.fits(address.items())) {
                throw new ModelException("There is no " + label + ", because " + node.label()
                        + (shape.isSingle() ? " has no dimensions." : " is by " + shape.words() + "."));
            }
        }
        if (replacement.isEmpty() || isRepeat(layer, node, address, replacement.get())) {
            if (existing != null) {
                draft.remove(existing.id());
            }
            return "Reset " + label + " in " + layer.label();
        }
        store(layerId, address, replacement.get());
        return "Change " + label + " in " + layer.label();
    }

    /** An override of some cells may be there to spare them the layer's own wider one. */
    private boolean isRepeat(Layer layer, Node node, ResultAddress address, Replacement replacement) {
        if (!address.items().isEmpty()) {
            Dimensions dimensions = draft.model().dimensions();
            boolean isCell =
                    node.isInput() && dimensions.shapeOf(node.get(Field.BY)).cellOf(address.items()) != Axis.NONE;
            if (replacement instanceof Replacement.TypedOver typed
                    && typed.values().length() == 0) {
                return true;
            }
            List<Layer> chain = layers().chain(layer.id());
            ItemSet around = dimensions.withAncestors(address.items());
            // The layer's other overrides come last, or a paste of many cells would read them all for each.
            return isCell
                    && changesNothing(
                            replacement,
                            node,
                            draft.model().resolvedCell(chain.subList(1, chain.size()), node, address.items()))
                    && layers().ownOfNode(layer.id(), node.id()).stream()
                            .map(NodeOverride::address)
                            .noneMatch(other -> !other.equals(address) && around.containsAll(other.items()));
        }
        return changesNothing(replacement, node, inherited(layer, node));
    }

    private static boolean changesNothing(Replacement replacement, Node node, Node inherited) {
        return replacement.applyTo(node, inherited).equals(inherited)
                || replacement.equals(new Replacement.ByFormula(node.label()));
    }

    /** The periods that are not typed go on as they were. */
    private String enterInCell(long layer, Edit.EnterCellValues edit) {
        Node node = draft.node(edit.cell().node());
        Replacement own =
                layers().own(layer, edit.cell()).map(NodeOverride::replacement).orElse(null);
        Node cell = draft.model()
                .resolvedCell(layers().chain(layer), node, edit.cell().items());
        UnaryOperator<Series> entered = series -> EditTranslator.entered(series, edit.firstPeriod(), edit.values());
        Replacement next;
        if (own instanceof Replacement.ByFormula by) {
            next = new Replacement.ByFormula(by.formula(), entered.apply(by.typedOver()), by.of());
        } else if (own instanceof Replacement.ByNumber number) {
            next = new Replacement.BySeries(
                    entered.apply(Series.mapped(draft.model().timeline().periods(), period -> number.value())));
        } else if (cell.kind() == NodeKind.SERIES && !(own instanceof Replacement.TypedOver)) {
            next = new Replacement.BySeries(entered.apply(cell.get(Field.VALUES)));
        } else {
            next = new Replacement.TypedOver(
                    entered.apply(own instanceof Replacement.TypedOver typed ? typed.values() : Series.EMPTY));
        }
        return override(layer, edit.cell(), Optional.of(next));
    }

    /** Makes the edit on the model as the layer has it, and keeps each node that it changed as an override. */
    String within(long layer, Edit edit) {
        if (edit instanceof Edit.SetCell set) {
            return override(
                    layer,
                    set.cell(),
                    set.value().stream()
                            .<Replacement>mapToObj(Replacement.ByNumber::new)
                            .findFirst());
        }
        if (edit instanceof Edit.EnterCellValues enter) {
            return enterInCell(layer, enter);
        }
        Model resolved = draft.model().resolved(layer);
        TranslatedEdit inside = EditTranslator.translate(resolved, List.of(edit));
        if (inside.changes().stream()
                .anyMatch(change -> change instanceof Change.SetField<?> set && !Replacement.covers(set.field()))) {
            throw new ModelException("A scenario can change a node's number, series or formula, and nothing else.");
        }
        String summary = "";
        for (long id : inside.changes().stream()
                .map(Change::partId)
                .filter(id ->
                        resolved.node(id).isPresent() || inside.model().node(id).isPresent())
                .distinct()
                .toList()) {
            summary = override(
                    layer,
                    new ResultAddress(id),
                    inside.model()
                            .node(id)
                            .map(edited ->
                                    replacementFor(layer, resolved.node(id).orElse(edited), edited)));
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
    String applyToParent(long id, Function<Model, Inferred> inference) {
        if (!(layers().require(id) instanceof Scenario scenario)) {
            throw new ModelException("Only a scenario has a parent to apply its changes to.");
        }
        long parent = layers().parentOf(scenario).map(Scenario::id).orElse(Layer.BASELINE);
        Inferred shapes = inference.apply(draft.model().resolved(id));
        OverridesIntoModel intoModel = new OverridesIntoModel(draft, scenario.get(Field.NAME), shapes);
        for (long node : draft.model().overridesIn(id).stream()
                .map(NodeOverride::node)
                .distinct()
                .toList()) {
            moveToParent(draft.node(node), shapes.shapeOf(node), scenario, parent, intoModel);
        }
        intoModel.keepDimensions(inference);
        Timeline own = draft.model().resolved(id).timeline();
        moveToParent(Field.START, scenario, parent, timeline -> timeline.startingAt(own.start()));
        moveToParent(Field.ACTUALS_UNTIL, scenario, parent, timeline -> timeline.withActualsUntil(own.actualsUntil()));
        return "Apply " + scenario.label() + " to " + (parent == Layer.BASELINE ? Layer.BASELINE_NAME : "its parent");
    }

    /** Scenarios that inherit from it stay, and inherit from Baseline until it is brought back. */
    void delete(Layer layer) {
        layers().overridesIn(layer.id()).forEach(override -> draft.remove(override.id()));
        draft.remove(layer.id());
    }

    private void moveToParent(Node node, Shape shape, Scenario scenario, long parent, OverridesIntoModel intoModel) {
        SortedMap<ItemSet, Replacement> moving = ownOverrides(scenario.id(), node);
        moving.keySet().stream().filter(items -> !shape.fits(items)).findFirst().ifPresent(items -> {
            throw new ModelException(node.label() + " no longer has the cells "
                    + draft.model().dimensions().written(items) + ". Reset that change first.");
        });
        Node inParent = resolved(layers().chain(parent), node);
        boolean relative = moving.values().stream().anyMatch(replacement -> replacement.isRelative(node.name()));
        if (relative && !inherited(scenario, node).equals(inParent)) {
            throw new ModelException("The change to " + node.label()
                    + " builds on one in a study that the parent is not in. Apply or reset the study's change first.");
        }
        if (parent == Layer.BASELINE) {
            intoModel.move(node, moving);
        } else {
            Layer above = layers().require(parent);
            setOverrides(
                    above,
                    node,
                    shape.isSingle()
                            ? composed(moving, ownOverrides(parent, node), node)
                            : new LayerCells(
                                            node,
                                            inherited(above, node),
                                            shape,
                                            draft.model(),
                                            ownOverrides(parent, node))
                                    .under(new LayerCells(node, inParent, shape, draft.model(), moving)));
        }
        // An override is still needed where a study would otherwise change the node.
        Node now = draft.node(node.id());
        boolean repeated = relative || inherited(scenario, now).equals(resolved(layers().chain(parent), now));
        setOverrides(scenario, now, repeated ? new TreeMap<>() : moving);
    }

    /** For a node with one cell. */
    private static SortedMap<ItemSet, Replacement> composed(
            SortedMap<ItemSet, Replacement> outer, SortedMap<ItemSet, Replacement> inner, Node node) {
        SortedMap<ItemSet, Replacement> both = new TreeMap<>(inner);
        outer.forEach((items, next) ->
                both.merge(items, next, (earlier, later) -> OverrideComposition.of(later, earlier, node)));
        return both;
    }

    /** Without the dormant ones. */
    private SortedMap<ItemSet, Replacement> ownOverrides(long layer, Node node) {
        SortedMap<ItemSet, Replacement> own = new TreeMap<>();
        layers().ownOfNode(layer, node.id()).stream()
                .filter(override ->
                        draft.model().dimensions().hasAll(override.address().items()))
                .forEach(override -> own.put(override.address().items(), override.replacement()));
        return own;
    }

    private void setOverrides(Layer layer, Node node, SortedMap<ItemSet, Replacement> wanted) {
        ownOverrides(layer.id(), node).keySet().stream()
                .filter(items -> !wanted.containsKey(items))
                .forEach(items -> override(layer.id(), new ResultAddress(node.id(), items), Optional.empty()));
        wanted.forEach((items, replacement) -> {
            ResultAddress address = new ResultAddress(node.id(), items);
            if (items.isEmpty()) {
                override(layer.id(), address, Optional.of(replacement));
            } else {
                store(layer.id(), address, replacement);
            }
        });
    }

    private void store(long layer, ResultAddress address, Replacement replacement) {
        layers().own(layer, address)
                .ifPresentOrElse(
                        existing -> draft.set(existing.id(), Field.OVERRIDE, replacement),
                        () -> draft.add(NodeOverride.of(layer, address, replacement)));
    }

    private <V> void moveToParent(
            Field<Optional<V>> field, Scenario scenario, long parent, UnaryOperator<Timeline> inModel) {
        if (scenario.get(field).isEmpty()) {
            return;
        }
        if (parent == Layer.BASELINE) {
            draft.set(Settings.ID, Field.TIMELINE, inModel.apply(draft.model().timeline()));
        } else {
            draft.set(parent, field, scenario.get(field));
        }
        if (layers().studyOf(scenario).flatMap(study -> study.get(field)).isEmpty()) {
            draft.set(scenario.id(), field, Optional.empty());
        }
    }

    /** Keeps only what the layer itself changes, so that the rest goes on following what it inherits. */
    private Replacement replacementFor(long layer, Node before, Node edited) {
        if (before.kind() != NodeKind.FORMULA || edited.kind() != NodeKind.FORMULA) {
            return Replacement.of(edited);
        }
        Replacement own = layers().own(layer, edited.address())
                .map(NodeOverride::replacement)
                .orElse(null);
        if (own instanceof Replacement.ByFormula by) {
            return new Replacement.ByFormula(edited.get(Field.FORMULA), edited.typedOver(), by.of());
        }
        Series ownValues = own instanceof Replacement.TypedOver typed ? typed.values() : Series.EMPTY;
        Series now = edited.typedOver();
        Series typed = Series.mapped(
                now.length(),
                period -> now.at(period) == before.typedOver().at(period) ? ownValues.at(period) : now.at(period));
        return edited.get(Field.FORMULA).equals(before.get(Field.FORMULA))
                ? new Replacement.TypedOver(typed)
                : new Replacement.ByFormula(edited.get(Field.FORMULA), typed, Optional.empty());
    }

    private Node inherited(Layer layer, Node node) {
        List<Layer> chain = layers().chain(layer.id());
        return resolved(chain.subList(1, chain.size()), node);
    }

    private Node resolved(List<Layer> chain, Node node) {
        return draft.model().resolved(chain, node);
    }

    private Layers layers() {
        return draft.model().layers();
    }
}
