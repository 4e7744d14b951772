package dev.drivetree.model;

import dev.drivetree.formula.Names;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.dimension.Addresses;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.LastActualDay;
import dev.drivetree.model.time.Timeline;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcollections.PSortedMap;
import org.pcollections.TreePMap;

/** An immutable model. It refuses any change that would leave it malformed or past a limit. */
public final class Model {
    private final Settings settings;
    private final PartTable<Page> pages;
    private final PartTable<Node> nodes;
    private final PartTable<Note> notes;
    private final Layers layers;
    private final Dimensions dimensions;
    private final PSortedMap<Long, TypedCell> cells;
    private final long nextId;
    private final @Nullable Model baseline;

    private Model(Copy parts) {
        this.settings = parts.settings;
        this.pages = parts.pages;
        this.nodes = parts.nodes;
        this.notes = parts.notes;
        this.layers = parts.layers;
        this.dimensions = parts.dimensions;
        this.cells = parts.cells;
        this.nextId = parts.nextId;
        this.baseline = parts.baseline;
        Limits.require(pages.size(), Limits.PAGES, "pages");
        Limits.require(notes.size(), Limits.NOTES, "notes");
        Limits.require(cells.size(), Limits.TYPED_CELLS, "typed cells");
        requireRoom(nodes.size(), timeline());
    }

    /** The parts of the next model, while they are being changed. */
    private static final class Copy {
        private Settings settings;
        private PartTable<Page> pages = PartTable.empty();
        private PartTable<Node> nodes = PartTable.empty();
        private PartTable<Note> notes = PartTable.empty();
        private Layers layers = Layers.NONE;
        private Dimensions dimensions = Dimensions.NONE;
        private PSortedMap<Long, TypedCell> cells = TreePMap.empty();
        private long nextId;
        private @Nullable Model baseline;

        Copy(Settings settings, long nextId) {
            this.settings = settings;
            this.nextId = nextId;
        }
    }

    private Model changed(Consumer<Copy> change) {
        Copy copy = new Copy(settings, nextId);
        copy.pages = pages;
        copy.nodes = nodes;
        copy.notes = notes;
        copy.layers = layers;
        copy.dimensions = dimensions;
        copy.cells = cells;
        copy.baseline = baseline;
        change.accept(copy);
        return new Model(copy);
    }

    public static Model blank(String name, Timeline timeline) {
        Settings settings = new Settings(Fields.named(name).with(Field.TIMELINE, timeline));
        return of(settings, List.of(new Page(1, Fields.named(Page.FIRST_NAME))), 2);
    }

    /** A model with only its pages, which may come in any order. */
    public static Model of(Settings settings, List<Page> pages, long nextId) {
        Copy parts = new Copy(settings, nextId);
        for (Page page : pages) {
            parts.pages = parts.pages.with(page);
        }
        Model model = new Model(parts);
        pages.forEach(model::requireRooted);
        return model;
    }

    public static void requireRoom(int nodes, Timeline timeline) {
        Limits.require(nodes, Limits.NODES, "nodes");
        Limits.require((long) nodes * timeline.periods(), Limits.VALUES, "nodes times periods");
    }

    public Settings settings() {
        return settings;
    }

    public String name() {
        return settings.get(Field.NAME);
    }

    public Timeline timeline() {
        return settings.get(Field.TIMELINE);
    }

    public long nextId() {
        return nextId;
    }

    /** In the order in which they were added, which is their order in the file. */
    public Collection<Node> nodes() {
        return nodes.all();
    }

    public Collection<Page> pages() {
        return pages.all();
    }

    public Collection<Note> notes() {
        return notes.all();
    }

    public Stream<Part> parts() {
        Stream<Part> drawn =
                Stream.of(List.of(settings), pages(), nodes(), notes()).flatMap(Collection::stream);
        return Stream.concat(
                Stream.concat(drawn, layers.parts()), Stream.concat(dimensions.parts(), cells.values().stream()));
    }

    public Dimensions dimensions() {
        return dimensions;
    }

    /** The whole model, without overrides, that this one was resolved or cut from. Totals are inferred from it. */
    public Model baseline() {
        return baseline == null ? this : baseline;
    }

    public Layers layers() {
        return layers;
    }

    /** A layer's own overrides of nodes and items that exist, in the nodes' order. */
    public List<NodeOverride> overridesIn(long layer) {
        return layers.overridesIn(layer).stream()
                .filter(override -> node(override.node()).isPresent()
                        && dimensions.hasAll(override.address().items()))
                .toList();
    }

    /** The model without the other layers, as if they had never been. */
    public Model withOnly(Predicate<Layer> kept) {
        return changed(copy -> copy.layers = layers.only(kept));
    }

    /** Just these nodes, with no notes and no layers. */
    public Model withOnlyNodes(Set<Long> kept) {
        return changed(copy -> {
            nodes().stream()
                    .filter(node -> !kept.contains(node.id()))
                    .forEach(node -> copy.nodes = copy.nodes.without(node.id()));
            copy.notes = PartTable.empty();
            copy.layers = Layers.NONE;
            copy.baseline = baseline();
        });
    }

    /** With a node in the place of the one that has its id, as an override would put it. */
    public Model withNode(Node node) {
        Model whole = baseline();
        return with(node).changed(copy -> copy.baseline = whole);
    }

    public Model withTimeline(Timeline other) {
        return with(new Settings(settings.fields().with(Field.TIMELINE, other)));
    }

    /** The model as a layer has it: its nodes overridden, and its timeline with the layer's start and actuals. */
    public Model resolved(long layer) {
        List<Layer> chain = layers.chain(layer);
        Timeline timeline = timeline();
        Set<Long> overridden = new HashSet<>();
        for (int index = chain.size() - 1; index >= 0; index--) {
            overridesIn(chain.get(index).id()).forEach(override -> overridden.add(override.node()));
            timeline = chain.get(index).start().map(timeline::startingAt).orElse(timeline);
            timeline = timeline.withActualsUntil(
                    chain.get(index).actualsUntil().map(LastActualDay::day).orElse(timeline.actualsUntil()));
        }
        return changed(copy -> {
                    for (long id : overridden) {
                        Node own = node(id).orElseThrow();
                        copy.nodes = copy.nodes.with(keepingDimensions(resolved(chain, own), own));
                    }
                    copy.baseline = chain.isEmpty() ? baseline : baseline();
                })
                .withTimeline(timeline);
    }

    /** One of its nodes as a {@link Layers#chain} has it. */
    public Node resolved(List<Layer> chain, Node own) {
        return resolved(
                chain, own, override -> dimensions.hasAll(override.address().items()));
    }

    /** The node as one of its cells has it there. It passes over other cells' overrides, so that it is quick to ask for many. */
    public Node resolvedCell(List<Layer> chain, Node own, ItemSet cell) {
        // How numbers are typed over a whole series depends on whether any of its cells differ.
        boolean typedOver = chain.stream()
                .flatMap(layer -> layers.own(layer.id(), own.address()).stream())
                .anyMatch(whole -> whole.replacement() instanceof Replacement.TypedOver);
        ItemSet around = dimensions.withAncestors(cell);
        Node node = typedOver
                ? resolved(chain, own)
                : resolved(
                        chain,
                        own,
                        override -> around.containsAll(override.address().items()));
        return node.inCell(cell, dimensions);
    }

    private Node resolved(List<Layer> chain, Node own, Predicate<NodeOverride> applies) {
        Node resolved = own;
        for (int index = chain.size() - 1; index >= 0; index--) {
            List<NodeOverride> overrides = layers.ownOfNode(chain.get(index).id(), own.id()).stream()
                    .filter(applies)
                    .toList();
            resolved = Overriding.apply(overrides, own, resolved, dimensions);
        }
        return resolved;
    }

    /** With one more override, which goes before all that the model is already resolved with. */
    public Model overridden(ResultAddress address, Replacement replacement) {
        return overridden(address.node(), new TreeMap<>(Map.of(address.items(), replacement)));
    }

    /** With several overrides of one node, as one more layer would put them in. */
    public Model overridden(long id, SortedMap<ItemSet, Replacement> overrides) {
        Node node = node(id).orElseThrow();
        List<NodeOverride> layer = overrides.entrySet().stream()
                .map(each -> NodeOverride.of(Layer.BASELINE, new ResultAddress(id, each.getKey()), each.getValue()))
                .toList();
        Node changed = Overriding.apply(layer, node.with(Field.INHERITED, Optional.empty()), node, dimensions);
        return withNode(keepingDimensions(changed, node.get(Field.ORIGINAL).orElse(node)));
    }

    private Node keepingDimensions(Node overridden, Node own) {
        return dimensions.isEmpty() || own.isInput()
                ? overridden
                : overridden.with(Field.ORIGINAL, Optional.of(own.uniform()));
    }

    public Page firstPage() {
        return pages().iterator().next();
    }

    public Optional<Node> node(long id) {
        return nodes.find(id);
    }

    public Optional<Node> node(String name) {
        return nodes.find(name);
    }

    /** @throws ModelException with the nearest name, where there is no such node */
    public Node requireNode(String name) {
        return node(name).orElseThrow(() -> {
            String hint = Spelling.closest(
                            name, nodes().stream().map(Node::name).toList())
                    .map(near -> " Did you mean " + Names.reference(near) + "?")
                    .orElse("");
            return new ModelException("There is no node " + Names.reference(Json.shortened(name)) + "." + hint);
        });
    }

    public Optional<NamedResult> result(ResultAddress address) {
        return node(address.node())
                .filter(node -> dimensions.hasAll(address.items()))
                .map(node -> Addresses.named(node, dimensions.itemsIn(address.items()), dimensions));
    }

    /** Reads an address as a person or a script writes it. */
    public Optional<NamedResult> result(String address) {
        if (address.indexOf('{') < 0) {
            return node(address).map(NamedResult::of);
        }
        try {
            return Optional.of(requireResult(address));
        } catch (ModelException unknown) {
            return Optional.empty();
        }
    }

    /** @throws ModelException with the nearest name, where there is no such result */
    public NamedResult requireResult(String address) {
        return Addresses.read(address, this);
    }

    public Optional<Page> page(long id) {
        return pages.find(id);
    }

    public Optional<Page> page(String name) {
        return pages.find(name);
    }

    public Optional<Part> part(long id) {
        return id == Settings.ID
                ? Optional.of(settings)
                : Optional.<Part>empty()
                        .or(() -> node(id))
                        .or(() -> page(id))
                        .or(() -> notes.find(id))
                        .or(() -> layers.part(id))
                        .or(() -> Optional.ofNullable(cells.get(id)))
                        .or(() -> dimensions.part(id));
    }

    /** @throws ConflictException where it has been deleted */
    public Part require(long id) {
        return part(id).orElseThrow(() -> new ConflictException("That has been deleted in the meantime."));
    }

    public Model apply(List<Change> changes) {
        Model model = this;
        for (Change change : changes) {
            model = model.apply(change);
        }
        return model;
    }

    public Model apply(Change change) {
        return change.accept(new Change.Visitor<>() {
            @Override
            public Model put(Change.Put put) {
                if (part(put.partId()).isPresent()) {
                    throw new ConflictException(
                            "The model already has " + put.part().label() + ".");
                }
                return with(put.part());
            }

            @Override
            public Model remove(Change.Remove remove) {
                Part current = require(remove.partId());
                if (!current.equals(remove.part())) {
                    throw new ConflictException("There has been another change to " + current.label() + ".");
                }
                return changed(copy -> current.accept(new WithoutPart(copy)));
            }

            @Override
            public Model set(Change.SetField<?> set) {
                return with(withField(require(set.partId()), set));
            }
        });
    }

    private static <V> Part withField(Part part, Change.SetField<V> set) {
        if (!part.schema().contains(set.field())) {
            throw new ModelException("There is no field \"" + set.field() + "\" on " + part.label() + ".");
        }
        if (!part.get(set.field()).equals(set.before())) {
            throw new ConflictException(
                    "There has been another change to the " + set.field() + " of " + part.label() + ".");
        }
        return part.copy(part.id(), part.fields().with(set.field(), set.after()));
    }

    private Model with(Part part) {
        Model model = changed(copy -> part.accept(new WithPart(copy)).nextId = Math.max(nextId, part.id() + 1));
        if (part instanceof Page page) {
            model.requireRooted(page);
        }
        return model;
    }

    /** Adds a part, or puts it in the place of the one that has its id. */
    private final class WithPart implements Part.Visitor<Copy> {
        private final Copy copy;

        WithPart(Copy copy) {
            this.copy = copy;
        }

        @Override
        public Copy settings(Settings changed) {
            copy.settings = changed;
            return copy;
        }

        @Override
        public Copy page(Page page) {
            copy.pages = pages.with(page);
            return copy;
        }

        @Override
        public Copy node(Node node) {
            requirePage(node.page());
            copy.nodes = nodes.with(node);
            return copy;
        }

        @Override
        public Copy note(Note note) {
            requirePage(note.page());
            copy.notes = notes.with(note);
            return copy;
        }

        @Override
        public Copy scenario(Scenario scenario) {
            copy.layers = layers.with(scenario);
            return copy;
        }

        @Override
        public Copy study(Study study) {
            copy.layers = layers.with(study);
            return copy;
        }

        @Override
        public Copy override(NodeOverride override) {
            copy.layers = layers.with(override);
            return copy;
        }

        @Override
        public Copy dimension(Dimension dimension) {
            copy.dimensions = dimensions.with(dimension);
            return copy;
        }

        @Override
        public Copy item(Item item) {
            copy.dimensions = dimensions.with(item);
            return copy;
        }

        @Override
        public Copy typedCell(TypedCell cell) {
            Node node = nodes.find(cell.node())
                    .orElseThrow(() -> new ConflictException("That node has been deleted in the meantime."));
            if (!node.typedCells()
                    .at(cell.at())
                    .map(rival -> rival.id() == cell.id())
                    .orElse(!cells.containsKey(cell.id()))) {
                throw new ConflictException(
                        "There has been another change to " + node.label() + dimensions.written(cell.at()) + ".");
            }
            copy.cells = cells.plus(cell.id(), cell);
            copy.nodes = nodes.with(node.with(Field.CELLS, node.typedCells().with(cell)));
            return copy;
        }
    }

    private final class WithoutPart implements Part.Visitor<Copy> {
        private static final String KEPT = "A model keeps its settings and at least one page.";

        private final Copy copy;

        WithoutPart(Copy copy) {
            this.copy = copy;
        }

        @Override
        public Copy settings(Settings removed) {
            throw new ModelException(KEPT);
        }

        @Override
        public Copy page(Page page) {
            long id = page.id();
            if (pages.size() == 1) {
                throw new ModelException(KEPT);
            }
            if (parts().anyMatch(other ->
                    other.get(Field.PAGE) == id || other.get(Field.PARENT).equals(Optional.of(id)))) {
                throw new ConflictException("There is now something on " + page.label() + ".");
            }
            copy.pages = pages.without(id);
            return copy;
        }

        @Override
        public Copy node(Node node) {
            copy.nodes = nodes.without(node.id());
            return copy;
        }

        @Override
        public Copy note(Note note) {
            copy.notes = notes.without(note.id());
            return copy;
        }

        @Override
        public Copy scenario(Scenario scenario) {
            copy.layers = layers.without(scenario);
            return copy;
        }

        @Override
        public Copy study(Study study) {
            copy.layers = layers.without(study);
            return copy;
        }

        @Override
        public Copy override(NodeOverride override) {
            copy.layers = layers.without(override);
            return copy;
        }

        @Override
        public Copy dimension(Dimension dimension) {
            copy.dimensions = dimensions.without(dimension);
            return copy;
        }

        @Override
        public Copy item(Item item) {
            copy.dimensions = dimensions.without(item);
            return copy;
        }

        @Override
        public Copy typedCell(TypedCell cell) {
            Node node = nodes.find(cell.node()).orElseThrow();
            copy.cells = cells.minus(cell.id());
            copy.nodes = nodes.with(node.with(Field.CELLS, node.typedCells().without(cell.at())));
            return copy;
        }
    }

    private Page requirePage(long id) {
        return page(id).orElseThrow(() -> new ConflictException("That page has been deleted in the meantime."));
    }

    private void requireRooted(Page page) {
        Page above = page;
        for (int steps = 0; above.parent().isPresent(); steps++) {
            if (steps == pages.size()) {
                throw new ModelException("The page " + page.name() + " cannot be inside itself.");
            }
            above = requirePage(above.parent().get());
        }
    }

    /** The next id is left out: undoing an addition restores the model, but does not hand its id out again. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Model model
                && settings.equals(model.settings)
                && pages.byId().equals(model.pages.byId())
                && nodes.byId().equals(model.nodes.byId())
                && notes.byId().equals(model.notes.byId())
                && layers.equals(model.layers)
                && dimensions.equals(model.dimensions);
    }

    @Override
    public int hashCode() {
        return Objects.hash(settings, pages.byId(), nodes.byId(), notes.byId(), layers, dimensions);
    }

    @Override
    public String toString() {
        return parts().toList().toString();
    }

    /** Every node's own result, in their order. */
    public List<NamedResult> results() {
        return nodes().stream().map(NamedResult::of).toList();
    }
}
