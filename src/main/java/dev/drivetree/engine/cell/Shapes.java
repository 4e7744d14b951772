package dev.drivetree.engine.cell;

import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.bind.FormulaBinder;
import dev.drivetree.engine.bind.LargeStack;
import dev.drivetree.engine.bind.NameSuggestions;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Addresses;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What each of a model's nodes is by.
 *
 * @param byNode without the nodes that are by nothing
 * @param refusals why a node has too many cells to be worked out. It then counts as one cell
 */
public record Shapes(Dimensions dimensions, Map<Long, Shape> byNode, Map<Long, String> refusals) {
    /** @param bound the node's formulas, or null where it has none */
    public static Shapes of(Model model, Function<Node, @Nullable BoundFormula> bound) {
        return model.dimensions().isEmpty()
                ? new Shapes(model.dimensions(), Map.of(), Map.of())
                : LargeStack.ifNeeded(() -> new ShapeInference(model, bound).shapes());
    }

    /** For a model that has no evaluation. It binds every formula. */
    public static Shapes of(Model model) {
        NameSuggestions suggestions = new NameSuggestions(model);
        return of(model, node -> FormulaBinder.bind(node, model, suggestions, Set.of()));
    }

    public Shape of(long node) {
        return byNode.isEmpty() ? Shape.SINGLE : byNode.getOrDefault(node, Shape.SINGLE);
    }

    /** The numbers of the cells that an address covers. */
    public int[] cellsIn(ResultAddress address) {
        return of(address.node()).cellsIn(address.items());
    }

    /** The address of each of them. */
    public List<ResultAddress> addressesIn(ResultAddress address) {
        return IntStream.of(cellsIn(address))
                .mapToObj(cell ->
                        new ResultAddress(address.node(), of(address.node()).itemSetAt(cell)))
                .toList();
    }

    /** @throws ModelException where it names an item of a dimension that the node is not by */
    public NamedResult requireFit(NamedResult result) {
        Shape shape = of(result.address().node());
        if (!shape.fits(result.address().items())
                && !refusals.containsKey(result.address().node())) {
            throw new ModelException("There is no " + result.label() + ", because "
                    + result.node().label()
                    + (shape.isSingle() ? " has no dimensions." : " is by " + shape.words() + "."));
        }
        return result;
    }

    /** Each result, and after it its {@link #split parts}. They must {@link #requireFit fit}. */
    public List<NamedResult> withParts(List<NamedResult> results, List<Dimension> by) {
        return results.stream()
                .map(this::requireFit)
                .flatMap(result -> Stream.concat(Stream.of(result), split(result, by).stream()))
                .distinct()
                .toList();
    }

    /** A result's parts: one for each combination of the items of those dimensions that split it. Empty where none does. */
    public List<NamedResult> split(NamedResult result, List<Dimension> by) {
        Shape shape = of(result.address().node());
        List<Item> fixed = dimensions.itemsIn(result.address().items());
        List<Axis> wanted = by.stream()
                .distinct()
                .map(dimension -> dimensions.axis(dimension.id()))
                .filter(axis -> shape.decides(axis)
                        && fixed.stream()
                                .noneMatch(item -> dimensions.axisOf(item).decides(axis)))
                .toList();
        List<List<Item>> parts = wanted.isEmpty() ? List.of() : List.of(fixed);
        for (Axis axis : wanted) {
            parts = parts.stream()
                    .flatMap(part -> axis.items().stream().flatMap(item -> narrowed(part, item).stream()))
                    .toList();
        }
        return parts.stream()
                .map(items -> Addresses.named(result.node(), items, dimensions))
                .toList();
    }

    /** Whether a node is by the same in both. */
    public boolean agree(Shapes other, long node) {
        return of(node).equals(other.of(node)) && Objects.equals(refusals.get(node), other.refusals.get(node));
    }

    /** A child takes its parent's place. Empty where the item and one of those exclude each other. */
    private Optional<List<Item>> narrowed(List<Item> items, Item added) {
        List<Item> kept = new ArrayList<>();
        Axis axis = dimensions.axisOf(added);
        for (Item item : items) {
            Axis other = dimensions.axisOf(item);
            if (other.isIn(axis)) {
                return other.ancestorOf(item, axis).filter(added::equals).map(parent -> items);
            }
            if (!axis.isIn(other)) {
                kept.add(item);
            } else if (!axis.ancestorOf(added, other).equals(Optional.of(item))) {
                return Optional.empty();
            }
        }
        kept.add(added);
        return Optional.of(kept);
    }
}
