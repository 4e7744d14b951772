package dev.drivetree.model;

import dev.drivetree.formula.Names;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pcollections.PSortedMap;
import org.pcollections.TreePMap;

/**
 * A model's scenarios and studies, and their overrides. Two layers may have one name, because each may have been named
 * by someone who could not see the other.
 *
 * @param overridesByLayer for each layer, its overrides by address
 */
public record Layers(
        PSortedMap<Long, Layer> byId,
        PSortedMap<Long, NodeOverride> overrides,
        PSortedMap<Long, PSortedMap<ResultAddress, NodeOverride>> overridesByLayer) {
    static final Layers NONE = new Layers(TreePMap.empty(), TreePMap.empty(), TreePMap.empty());

    public Layers {
        Limits.require(byId.size(), Limits.LAYERS, "scenarios and studies");
        Limits.require(overrides.size(), Limits.OVERRIDES, "overrides");
    }

    public Collection<Layer> all() {
        return byId.values();
    }

    public List<Scenario> scenarios() {
        return all().stream()
                .filter(Scenario.class::isInstance)
                .map(Scenario.class::cast)
                .toList();
    }

    public List<Study> studies() {
        return all().stream()
                .filter(Study.class::isInstance)
                .map(Study.class::cast)
                .toList();
    }

    public Optional<Layer> find(long id) {
        return Optional.ofNullable(byId.get(id));
    }

    public Layer require(long id) {
        return find(id).orElseThrow(() ->
                new ConflictException("That scenario has been deleted, or is no longer shared with you."));
    }

    public Optional<Scenario> parentOf(Layer layer) {
        return layer.get(Field.PARENT).flatMap(this::find).map(Scenario.class::cast);
    }

    /** Whether it, or a scenario that it inherits from, has a parent that is deleted or hidden. */
    public boolean hasLostParent(Layer layer) {
        return lineage(layer).stream()
                .anyMatch(member ->
                        member.get(Field.PARENT).isPresent() && parentOf(member).isEmpty());
    }

    /** Its own, or else that of its nearest ancestor that has one. */
    public Optional<Study> studyOf(Layer layer) {
        return lineage(layer).stream()
                .flatMap(member -> member.get(Field.STUDY).flatMap(this::find).stream())
                .map(Study.class::cast)
                .findFirst();
    }

    /** Where a value is looked for, in order: the layer, its ancestors, then its study. Empty for Baseline. */
    public List<Layer> chain(long id) {
        if (id == Layer.BASELINE) {
            return List.of();
        }
        Layer layer = require(id);
        return Stream.concat(lineage(layer).stream(), studyOf(layer).stream()).toList();
    }

    /** Dormant ones included. */
    public Collection<NodeOverride> overridesIn(long layer) {
        return byAddress(layer).values();
    }

    /** The override that the layer itself has, whatever it inherits. */
    public Optional<NodeOverride> own(long layer, ResultAddress address) {
        return Optional.ofNullable(byAddress(layer).get(address));
    }

    /** Those of the whole node and of its cells, dormant ones included. */
    public List<NodeOverride> ownOfNode(long layer, long node) {
        return List.copyOf(byAddress(layer)
                .subMap(new ResultAddress(node), new ResultAddress(node + 1))
                .values());
    }

    /** The override that gives a node its value in a layer. */
    public Optional<NodeOverride> effective(long layer, ResultAddress address) {
        return chain(layer).stream()
                .flatMap(member -> own(member.id(), address).stream())
                .findFirst();
    }

    /** Its name, with its id where another of its type has the same. */
    public String nameOf(long id) {
        if (id == Layer.BASELINE) {
            return Layer.BASELINE_NAME;
        }
        Layer layer = require(id);
        return layer.get(Field.NAME) + (hasNamesake(layer) ? " (#" + id + ")" : "");
    }

    public boolean hasNamesake(Layer layer) {
        String key = Names.key(layer.get(Field.NAME));
        return all().stream()
                .anyMatch(other -> other.id() != layer.id()
                        && other.getClass() == layer.getClass()
                        && Names.key(other.get(Field.NAME)).equals(key));
    }

    /** The id of the scenario with this name, or Baseline's. */
    public long scenarioNamed(String name) {
        List<Long> ids = Stream.concat(
                        Stream.of(Layer.BASELINE), scenarios().stream().map(Scenario::id))
                .toList();
        return named("scenario", name, ids);
    }

    public long studyNamed(String name) {
        return named("study", name, studies().stream().map(Study::id).toList());
    }

    Stream<Part> parts() {
        return Stream.concat(all().stream(), overrides.values().stream());
    }

    Optional<Part> part(long id) {
        return Optional.<Part>ofNullable(byId.get(id)).or(() -> Optional.ofNullable(overrides.get(id)));
    }

    Layers only(Predicate<Layer> kept) {
        Layers layers = this;
        for (Layer layer : all()) {
            if (!kept.test(layer)) {
                List<Long> itsOverrides =
                        overridesIn(layer.id()).stream().map(NodeOverride::id).toList();
                layers = new Layers(
                        layers.byId.minus(layer.id()),
                        layers.overrides.minusAll(itsOverrides),
                        layers.overridesByLayer.minus(layer.id()));
            }
        }
        return layers;
    }

    Layers with(Layer layer) {
        if (Names.key(Field.NAME.check(layer.get(Field.NAME))).equals(Names.key(Layer.BASELINE_NAME))) {
            throw new ModelException("The name Baseline belongs to the model itself. Choose another.");
        }
        Layers layers = new Layers(byId.plus(layer.id(), layer), overrides, overridesByLayer);
        if (layer.get(Field.PARENT)
                        .flatMap(layers::find)
                        .filter(Study.class::isInstance)
                        .isPresent()
                || layer.get(Field.STUDY)
                        .flatMap(layers::find)
                        .filter(Scenario.class::isInstance)
                        .isPresent()) {
            throw new ModelException("A parent must be a scenario, and a study must be a study.");
        }
        if (layers.lineage(layer).size() > layers.byId.size()) {
            throw new ModelException("The scenario " + layer.get(Field.NAME) + " cannot inherit from itself.");
        }
        return layers;
    }

    Layers with(NodeOverride override) {
        long layer = require(override.layer()).id();
        NodeOverride rival = byAddress(layer).get(override.address());
        if (rival != null && rival.id() != override.id()) {
            throw new ConflictException("That node has been given another override in "
                    + require(layer).label() + ".");
        }

        return new Layers(
                byId,
                overrides.plus(override.id(), override),
                overridesByLayer.plus(layer, byAddress(layer).plus(override.address(), override)));
    }

    Layers without(Layer layer) {
        if (!overridesIn(layer.id()).isEmpty()) {
            throw new ConflictException("There are now changes in " + layer.label() + ".");
        }
        return new Layers(byId.minus(layer.id()), overrides, overridesByLayer);
    }

    Layers without(NodeOverride override) {
        long layer = override.layer();
        PSortedMap<ResultAddress, NodeOverride> left = byAddress(layer).minus(override.address());
        return new Layers(
                byId,
                overrides.minus(override.id()),
                left.isEmpty() ? overridesByLayer.minus(layer) : overridesByLayer.plus(layer, left));
    }

    private PSortedMap<ResultAddress, NodeOverride> byAddress(long layer) {
        return overridesByLayer.getOrDefault(layer, TreePMap.empty());
    }

    /** The layer and its ancestors. It stops one past the number of layers, which only a circle reaches. */
    private List<Layer> lineage(Layer layer) {
        List<Layer> lineage = new ArrayList<>();
        for (Layer next = layer;
                next != null && lineage.size() <= byId.size();
                next = parentOf(next).orElse(null)) {
            lineage.add(next);
        }
        return lineage;
    }

    private long named(String what, String name, List<Long> ids) {
        List<String> names = ids.stream().map(this::nameOf).toList();
        int index = names.stream().map(Names::key).toList().indexOf(Names.key(name));
        if (index < 0) {
            throw Json.unknown(what, name, names);
        }
        return ids.get(index);
    }
}
