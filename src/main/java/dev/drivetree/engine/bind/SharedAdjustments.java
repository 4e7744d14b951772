package dev.drivetree.engine.bind;

import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.Catalogue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.dimension.SliceOverride;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Replacement;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What a formula sees of its node's other cells, where a scenario adjusts only some of them. It reads a cell as it is just
 * before the first adjustment that they both get. So 10% more for every cohort does not compound, and 10% more for the
 * youngest is handed on to the older ones.
 */
final class SharedAdjustments {
    private static final int NONE = -2;
    private static final int WHOLE = -1;

    private final List<Node> later;
    private final int definition;
    private final Dimensions dimensions;
    private final CallSite choice;

    /** @param definition the one that holds the formula */
    SharedAdjustments(List<Node> definitions, int definition, Dimensions dimensions, Origin origin) {
        this.later = definitions.subList(definition + 1, definitions.size());
        this.definition = definition;
        this.dimensions = dimensions;
        this.choice = new CallSite(Catalogue.function("if").orElseThrow(), origin, Span.NONE, 0, List.of());
    }

    boolean matterTo(BoundExpression formula) {
        return later.stream().anyMatch(node -> node.fields().has(Field.SLICES))
                && formula.allParts().stream()
                        .filter(ByItems.class::isInstance)
                        .flatMap(part -> part.allParts().stream())
                        .anyMatch(part ->
                                part instanceof BoundExpression.InheritedValue own && own.definition() == definition);
    }

    /** @param binder binds the formula again, given what the node's own name is to mean */
    BoundExpression choose(Function<Function<Span, BoundExpression>, BoundExpression> binder) {
        Shape sliced = Shape.of(later.stream()
                .flatMap(node -> node.get(Field.SLICES).stream())
                .flatMap(slice -> dimensions.itemsIn(slice.items()).stream())
                .map(dimensions::axisOf)
                .toList());
        List<List<Integer>> groups = IntStream.range(0, (int) Math.min(sliced.size(), Limits.CELLS))
                .mapToObj(cell -> adjustmentsOf(sliced.itemSetAt(cell)))
                .distinct()
                .toList();
        BoundExpression chosen = binder.apply(span -> itself(Collections.nCopies(later.size(), NONE), span));
        for (List<Integer> group : groups) {
            if (group.stream().anyMatch(adjustment -> adjustment != NONE)) {
                chosen = where(
                        cell -> adjustmentsOf(cell).equals(group), binder.apply(span -> itself(group, span)), chosen);
            }
        }
        return chosen;
    }

    private BoundExpression itself(List<Integer> reader, Span span) {
        BoundExpression value = new BoundExpression.NodeValue(later.get(0).id(), span);
        for (int index = later.size() - 1; index >= 0; index--) {
            Node adjusting = later.get(index);
            int own = reader.get(index);
            if (own != NONE) {
                value = where(
                        cell -> adjustmentOf(adjusting, cell) == own,
                        new BoundExpression.InheritedValue(definition + index, span),
                        value);
            }
        }
        return value;
    }

    private BoundExpression where(Predicate<ItemSet> test, BoundExpression there, BoundExpression elsewhere) {
        return new BoundExpression.Call(choice, List.of(new ByItems.CellTest(test, Span.NONE), there, elsewhere));
    }

    private List<Integer> adjustmentsOf(ItemSet cell) {
        return later.stream().map(node -> adjustmentOf(node, cell)).toList();
    }

    /** The index of the slice that adjusts the cell, or else {@link #WHOLE} or {@link #NONE}. */
    private int adjustmentOf(Node node, ItemSet cell) {
        List<SliceOverride> slices = node.get(Field.SLICES);
        for (int index = slices.size() - 1; index >= 0; index--) {
            Replacement replacement = slices.get(index).replacement();
            if (!(replacement instanceof Replacement.TypedOver)
                    && dimensions.isWithin(cell, slices.get(index).items())) {
                return replacement.isRelative(node.name()) ? index : NONE;
            }
        }
        return node.kind() == NodeKind.FORMULA && !node.get(Field.FORMULA).equals(node.label()) ? WHOLE : NONE;
    }
}
