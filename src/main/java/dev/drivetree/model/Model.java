package dev.drivetree.model;

import dev.drivetree.formula.Names;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.LastActualDay;
import dev.drivetree.model.time.Timeline;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An immutable model. It refuses any change that would leave it malformed or past a limit. */
public final class Model {
    private final Settings settings;
    private final PartTable<Page> pages;
    private final PartTable<Node> nodes;
    private final PartTable<Note> notes;
    private final Layers layers;
    private final long nextId;

    private Model(
            Settings settings,
            PartTable<Page> pages,
            PartTable<Node> nodes,
            PartTable<Note> notes,
            Layers layers,
            long nextId) {
        this.settings = settings;
        this.pages = pages;
        this.nodes = nodes;
        this.notes = notes;
        this.layers = layers;
        this.nextId = nextId;
        Limits.require(pages.size(), Limits.PAGES, "pages");
        Limits.require(notes.size(), Limits.NOTES, "notes");
        requireRoom(nodes.size(), timeline());
    }

    public static Model blank(String name, Timeline timeline) {
        Settings settings = new Settings(Fields.named(name).with(Field.TIMELINE, timeline));
        return of(settings, List.of(new Page(1, Fields.named(Page.FIRST_NAME))), 2);
    }

    /** A model with only its pages, which may come in any order. */
    public static Model of(Settings settings, List<Page> pages, long nextId) {
        PartTable<Page> table = PartTable.empty();
        for (Page page : pages) {
            table = table.with(page);
        }
        Model model = new Model(settings, table, PartTable.empty(), PartTable.empty(), Layers.NONE, nextId);
        pages.forEach(model::requireRooted);
        return model;
    }

    public static void requireRoom(int nodes, Timeline timeline) {
        Limits.require(nodes, Limits.NODES, "nodes");
        Limits.require((long) nodes * timeline.periods(), Limits.NODES_TIMES_PERIODS, "nodes times periods");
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
        return Stream.concat(
                Stream.of(List.of(settings), pages(), nodes(), notes()).flatMap(Collection::stream), layers.parts());
    }

    public Layers layers() {
        return layers;
    }

    /** A layer's own overrides of nodes that exist, in the nodes' order. */
    public List<NodeOverride> overridesIn(long layer) {
        return layers.overridesIn(layer).stream()
                .filter(override -> node(override.node()).isPresent())
                .toList();
    }

    /** The model without the other layers, as if they had never been. */
    public Model withOnly(Predicate<Layer> kept) {
        return new Model(settings, pages, nodes, notes, layers.only(kept), nextId);
    }

    /** Just these nodes, with no notes and no layers. */
    public Model withOnlyNodes(Set<Long> kept) {
        PartTable<Node> left = nodes;
        for (Node node : nodes()) {
            left = kept.contains(node.id()) ? left : left.without(node.id());
        }
        return new Model(settings, pages, left, PartTable.empty(), Layers.NONE, nextId);
    }

    /** With a node in the place of the one that has its id. */
    public Model withNode(Node node) {
        return with(node);
    }

    public Model withTimeline(Timeline other) {
        return with(new Settings(settings.fields().with(Field.TIMELINE, other)));
    }

    /** The model as a layer has it: its nodes overridden, and its timeline with the layer's start and actuals. */
    public Model resolved(long layer) {
        List<Layer> chain = layers.chain(layer);
        PartTable<Node> overridden = nodes;
        Timeline timeline = timeline();
        for (int index = chain.size() - 1; index >= 0; index--) {
            for (NodeOverride override : overridesIn(chain.get(index).id())) {
                overridden = overridden.with(override.replacement()
                        .applyTo(
                                node(override.node()).orElseThrow(),
                                overridden.find(override.node()).orElseThrow()));
            }
            timeline = chain.get(index).start().map(timeline::startingAt).orElse(timeline);
            timeline = timeline.withActualsUntil(
                    chain.get(index).actualsUntil().map(LastActualDay::day).orElse(timeline.actualsUntil()));
        }
        return new Model(settings, pages, overridden, notes, layers, nextId).withTimeline(timeline);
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
        return node(address.node()).map(NamedResult::of);
    }

    /** Reads an address as a person or a script writes it. */
    public Optional<NamedResult> result(String address) {
        return node(address).map(NamedResult::of);
    }

    /** @throws ModelException with the nearest name, where there is no such result */
    public NamedResult requireResult(String address) {
        return NamedResult.of(requireNode(address));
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
                        .or(() -> layers.part(id));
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
                return current.accept(new WithoutPart());
            }

            @Override
            public Model set(Change.SetField<?> set) {
                return with(changed(require(set.partId()), set));
            }
        });
    }

    private static <V> Part changed(Part part, Change.SetField<V> set) {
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
        return part.accept(new WithPart(Math.max(nextId, part.id() + 1)));
    }

    /** This model with a part added, or in the place of the one that has its id. */
    private final class WithPart implements Part.Visitor<Model> {
        private final long next;

        WithPart(long next) {
            this.next = next;
        }

        @Override
        public Model settings(Settings changed) {
            return new Model(changed, pages, nodes, notes, layers, next);
        }

        @Override
        public Model page(Page page) {
            Model model = new Model(settings, pages.with(page), nodes, notes, layers, next);
            model.requireRooted(page);
            return model;
        }

        @Override
        public Model node(Node node) {
            requirePage(node.page());
            return new Model(settings, pages, nodes.with(node), notes, layers, next);
        }

        @Override
        public Model note(Note note) {
            requirePage(note.page());
            return new Model(settings, pages, nodes, notes.with(note), layers, next);
        }

        @Override
        public Model scenario(Scenario scenario) {
            return withLayers(layers.with(scenario), next);
        }

        @Override
        public Model study(Study study) {
            return withLayers(layers.with(study), next);
        }

        @Override
        public Model override(NodeOverride override) {
            return withLayers(layers.with(override), next);
        }
    }

    private final class WithoutPart implements Part.Visitor<Model> {
        private static final String KEPT = "A model keeps its settings and at least one page.";

        @Override
        public Model settings(Settings removed) {
            throw new ModelException(KEPT);
        }

        @Override
        public Model page(Page page) {
            long id = page.id();
            if (pages.size() == 1) {
                throw new ModelException(KEPT);
            }
            if (parts().anyMatch(other ->
                    other.get(Field.PAGE) == id || other.get(Field.PARENT).equals(Optional.of(id)))) {
                throw new ConflictException("There is now something on " + page.label() + ".");
            }
            return new Model(settings, pages.without(id), nodes, notes, layers, nextId);
        }

        @Override
        public Model node(Node node) {
            return new Model(settings, pages, nodes.without(node.id()), notes, layers, nextId);
        }

        @Override
        public Model note(Note note) {
            return new Model(settings, pages, nodes, notes.without(note.id()), layers, nextId);
        }

        @Override
        public Model scenario(Scenario scenario) {
            return withLayers(layers.without(scenario), nextId);
        }

        @Override
        public Model study(Study study) {
            return withLayers(layers.without(study), nextId);
        }

        @Override
        public Model override(NodeOverride override) {
            return withLayers(layers.without(override), nextId);
        }
    }

    private Model withLayers(Layers others, long next) {
        return new Model(settings, pages, nodes, notes, others, next);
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
                && layers.equals(model.layers);
    }

    @Override
    public int hashCode() {
        return Objects.hash(settings, pages.byId(), nodes.byId(), notes.byId(), layers);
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
