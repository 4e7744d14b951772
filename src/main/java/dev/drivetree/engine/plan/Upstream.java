package dev.drivetree.engine.plan;

import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.library.Library;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Field;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The nodes that some results depend on, found by compiling only those. */
public final class Upstream {

    /** By node, with a program for each of the models. */
    private final SortedMap<Long, List<CompiledNode>> programs = new TreeMap<>();

    private final List<Model> models;
    private final List<Shapes> shapes;

    /** @param models variants of one model. What reaches a result in any mixture of them is included */
    public Upstream(List<Model> models, Collection<Node> results) {
        this.models = models;
        List<NodeCompiler> compilers = models.stream()
                .map(model -> new NodeCompiler(model, EvaluationContext.NONE, node -> null))
                .toList();
        this.shapes = compilers.stream().map(NodeCompiler::shapes).toList();
        Deque<Long> waiting = results.stream().map(Node::id).collect(Collectors.toCollection(ArrayDeque::new));
        while (!waiting.isEmpty()) {
            programs.computeIfAbsent(waiting.pop(), id -> {
                List<CompiledNode> compiled = compile(id, compilers);
                stepsOf(compiled)
                        .flatMap(step -> step.sources().stream())
                        .forEach(source -> waiting.push(source.node()));
                return compiled;
            });
        }
    }

    /** The results themselves are among them. */
    public Set<Long> nodes() {
        return programs.keySet();
    }

    public Shapes shapes(int variant) {
        return shapes.get(variant);
    }

    /** How many cells they have in all. */
    public long cells() {
        return nodes().stream().mapToLong(id -> shapes.get(0).of(id).cells()).sum();
    }

    /** A library node counts, since its code is not known here. */
    public boolean mayDraw() {
        return programs.values().stream().flatMap(Upstream::stepsOf).anyMatch(Step::draws);
    }

    public boolean mayDraw(long node) {
        return stepsOf(programs.getOrDefault(node, List.of())).anyMatch(Step::draws);
    }

    public boolean draws() {
        return programs.values().stream()
                .flatMap(List::stream)
                .filter(program -> program.node().kind() != NodeKind.LIBRARY)
                .flatMap(program -> program.steps().stream())
                .anyMatch(Step::draws);
    }

    /** Those of the libraries whose code they run. */
    public List<Library> librariesUsed(Libraries libraries) {
        return programs.values().stream()
                .flatMap(List::stream)
                .flatMap(program -> libraries.usedBy(program.node()).stream())
                .distinct()
                .toList();
    }

    /** The {@link Names#key} of each datasource that they read. */
    public List<String> datasources() {
        return programs.values().stream()
                .flatMap(List::stream)
                .map(CompiledNode::node)
                .filter(node -> node.kind() == NodeKind.DATASOURCE)
                .map(node -> Names.key(node.get(Field.DATASOURCE)))
                .distinct()
                .sorted()
                .toList();
    }

    /** How many of their cells run Python. */
    public long scripts() {
        return programs.values().stream()
                .filter(each -> stepsOf(each)
                        .anyMatch(step -> step.shape().cells() > 0 && step.inCell(0) instanceof Step.Scripted))
                .mapToLong(each -> shapes.get(0).of(each.get(0).node().id()).cells())
                .sum();
    }

    /** All that the results depend on, apart from data. It leaves out units, places, sliders and the like. */
    public Stream<String> logic() {
        Set<Long> used = dimensionsUsed();
        return Stream.of(
                        models.stream().map(model -> model.timeline().fingerprint()),
                        models.get(0)
                                .dimensions()
                                .parts()
                                .filter(part -> used.contains(part instanceof Item item ? item.dimension() : part.id()))
                                .map(part -> part.id()
                                        + part.fields().toJson(part.schema()).toString()),
                        // An overridden node has its dimensions from a formula that is not among these.
                        shapesOfNodes().map(Shape::words),
                        programs.values().stream().flatMap(List::stream).map(Upstream::logicOf))
                .flatMap(lines -> lines);
    }

    private Stream<Shape> shapesOfNodes() {
        return shapes.stream()
                .flatMap(variant -> nodes().stream().map(variant::of))
                .filter(shape -> !shape.isSingle());
    }

    /** Those that the nodes are by or name, and those that these are in. */
    private Set<Long> dimensionsUsed() {
        Dimensions dimensions = models.get(0).dimensions();
        if (dimensions.isEmpty()) {
            return Set.of();
        }
        Stream<Axis> named = programs.values().stream()
                .flatMap(List::stream)
                .flatMap(program -> Stream.ofNullable(program.formula()))
                .flatMap(BoundFormula::expressions)
                .flatMap(formula -> formula.allParts().stream())
                .flatMap(part -> part instanceof ByItems by ? by.axesNamed(dimensions).stream() : Stream.empty());
        return Stream.concat(named, shapesOfNodes().flatMap(shape -> shape.axes().stream()))
                .distinct()
                .flatMap(axis ->
                        Stream.concat(Stream.of(axis.dimension()), dimensions.ancestorsOf(axis.dimension()).stream()))
                .map(Dimension::id)
                .collect(Collectors.toSet());
    }

    private List<CompiledNode> compile(long id, List<NodeCompiler> compilers) {
        IdentityHashMap<Node, CompiledNode> alike = new IdentityHashMap<>();
        return IntStream.range(0, models.size())
                .mapToObj(index ->
                        alike.computeIfAbsent(models.get(index).node(id).orElseThrow(), compilers.get(index)::compile))
                .toList();
    }

    private static Stream<Step> stepsOf(List<CompiledNode> programs) {
        return programs.stream().flatMap(program -> program.steps().stream());
    }

    private static String logicOf(CompiledNode program) {
        return program.node().label()
                + program.node().logic()
                + program.linkedInputs()
                + program.unknownNames().size();
    }
}
