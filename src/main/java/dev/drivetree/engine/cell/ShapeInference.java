package dev.drivetree.engine.cell;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.bind.FormulaBinder;
import dev.drivetree.engine.bind.NameSuggestions;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.link.Mentions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the fewest dimensions that every node's formula allows, and which nodes would pass the limits. */
final class ShapeInference {
    private final Model model;
    private final Map<Long, Rule> rules = new LinkedHashMap<>();
    private final Map<Long, List<Long>> readers = new HashMap<>();
    private final Map<Long, Shape> shapes = new HashMap<>();
    private final Map<Long, String> refusals = new HashMap<>();

    /**
     * @param formulas those that give it dimensions
     * @param others its actuals and the overrides of its slices, which must make do with those
     */
    private record Rule(
            Shape declared,
            List<BoundExpression> formulas,
            List<Long> linked,
            List<BoundExpression> others,
            Set<Long> reads) {}

    /** @param parts the cells of the parts of its formulas that keep results of their own */
    private record Cost(long node, double cells, double parts, Shape largest) {}

    ShapeInference(Model model, Function<Node, @Nullable BoundFormula> bound) {
        this.model = model;
        NameSuggestions suggestions = new NameSuggestions(model);
        for (Node node : model.nodes()) {
            List<BoundFormula> formulas = new ArrayList<>();
            Optional.ofNullable(bound.apply(node)).ifPresent(formulas::add);
            node.get(Field.ORIGINAL)
                    .ifPresent(original -> formulas.add(FormulaBinder.bind(original, model, suggestions, Set.of())));
            Rule rule = ruleOf(node, formulas);
            rules.put(node.id(), rule);
            rule.reads.forEach(read ->
                    readers.computeIfAbsent(read, first -> new ArrayList<>()).add(node.id()));
        }
    }

    Shapes shapes() {
        do {
            infer();
        } while (refuseSome());
        return new Shapes(model.dimensions(), shapes, refusals);
    }

    private Rule ruleOf(Node node, List<BoundFormula> bound) {
        List<BoundExpression> formulas = bound.stream()
                .flatMap(formula -> formula.definitions().stream())
                .flatMap(definition -> Stream.ofNullable(definition.formula()))
                .toList();
        List<BoundExpression> others = bound.stream()
                .flatMap(BoundFormula::expressions)
                .filter(part -> formulas.stream().noneMatch(part::equals))
                .toList();
        List<Long> linked = Stream.concat(node.definitions().stream(), node.get(Field.ORIGINAL).stream())
                .filter(Node::isScript)
                .flatMap(script -> Mentions.inputsInOrder(model, script).stream())
                .map(Node::id)
                .toList();
        Set<Long> reads = new HashSet<>(linked);
        bound.forEach(formula -> reads.addAll(formula.bindings().values()));
        return new Rule(model.dimensions().shapeOf(node.get(Field.BY)), formulas, linked, others, reads);
    }

    /** A shape only ever grows, so loops settle. */
    private void infer() {
        shapes.clear();
        Set<Long> due = new LinkedHashSet<>(rules.keySet());
        while (!due.isEmpty()) {
            long id = due.iterator().next();
            due.remove(id);
            Rule rule = Objects.requireNonNull(rules.get(id));
            ExpressionShapes parts = partsOf(id);
            Shape shape = Stream.concat(
                            rule.formulas.stream().map(parts::of),
                            rule.linked.stream().map(this::of))
                    .reduce(of(id).union(rule.declared), Shape::union);
            if (!refusals.containsKey(id) && !shape.equals(of(id))) {
                shapes.put(id, shape);
                due.addAll(readers.getOrDefault(id, List.of()));
            }
        }
    }

    /** The cheapest nodes get their room first, and a node is refused before those that only take its size from it. */
    private boolean refuseSome() {
        int periods = model.timeline().periods();
        Map<Long, Cost> excess = new HashMap<>();
        double cells = 0;
        double parts = 0;
        List<Cost> costs = rules.keySet().stream()
                .filter(id -> !refusals.containsKey(id))
                .map(this::costOf)
                .sorted(Comparator.comparingDouble(cost -> cost.cells + cost.parts))
                .toList();
        for (Cost cost : costs) {
            double most = Math.max(cost.largest.size(), Math.max(cells + cost.cells, parts + cost.parts));
            if (!cost.largest.isSingle()
                    && (most * periods > Limits.VALUES
                            || Math.max(most, cells + parts + cost.cells + cost.parts) > Limits.CELLS)) {
                excess.put(cost.node, cost);
            } else {
                cells += cost.cells;
                parts += cost.parts;
            }
        }
        List<Cost> first = excess.values().stream()
                .filter(cost -> Objects.requireNonNull(rules.get(cost.node)).reads.stream()
                        .noneMatch(read -> read != cost.node && excess.containsKey(read)))
                .toList();
        (first.isEmpty() ? excess.values() : first)
                .forEach(cost -> refusals.put(
                        cost.node,
                        String.format(
                                Locale.ROOT,
                                "by %s, it has %,.0f cells in each period. That takes the model past the limit of %,d values or %,d cells. Add a dimension away sooner, with sumover.",
                                cost.largest.wordsWithSizes(),
                                cost.largest.size(),
                                Limits.VALUES,
                                Limits.CELLS)));
        return !excess.isEmpty();
    }

    private Cost costOf(long id) {
        Rule rule = Objects.requireNonNull(rules.get(id));
        ExpressionShapes shapesOfParts = partsOf(id);
        Shape largest = of(id);
        double parts = 0;
        for (BoundExpression formula :
                Stream.concat(rule.formulas.stream(), rule.others.stream()).toList()) {
            for (BoundExpression part : formula.allParts()) {
                Shape shape = part instanceof ByItems.Aggregate aggregate
                        ? shapesOfParts.combinedBy(aggregate)
                        : shapesOfParts.of(part);
                largest = shape.size() > largest.size() ? shape : largest;
                for (BoundExpression operand : part.operands()) {
                    boolean apart = standsApart(part)
                            || standsApart(operand)
                            || !shapesOfParts.of(operand).equals(shapesOfParts.of(part));
                    parts += apart && !operand.operands().isEmpty()
                            ? shapesOfParts.of(operand).size()
                            : 0;
                }
            }
        }
        return new Cost(id, of(id).size(), parts, largest);
    }

    private static boolean standsApart(BoundExpression part) {
        return part instanceof ByItems
                || (part instanceof BoundExpression.Call call
                        && call.function().timing().readsOtherPeriods());
    }

    private ExpressionShapes partsOf(long node) {
        return new ExpressionShapes(model.dimensions(), this::of, node);
    }

    private Shape of(long node) {
        return shapes.getOrDefault(node, Shape.SINGLE);
    }
}
