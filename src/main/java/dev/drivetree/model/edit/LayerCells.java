package dev.drivetree.model.edit;

import dev.drivetree.formula.FormulaText;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.CellDefinition;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fill;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.time.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One layer's overrides of one node, read as the single override that each cell comes down to. */
public final class LayerCells {
    private final Node node;
    private final Node inherited;
    private final Shape shape;
    private final Model model;
    private final SortedMap<ItemSet, Replacement> overrides = new TreeMap<>();
    /** The addresses that cover several cells, the widest first. */
    private final List<ItemSet> slices = new ArrayList<>();

    /**
     * @param node as the model itself has it
     * @param inherited as it would be without this layer
     */
    LayerCells(Node node, Node inherited, Shape shape, Model model, SortedMap<ItemSet, Replacement> overrides) {
        this.node = node;
        this.inherited = inherited;
        this.shape = shape;
        this.model = model;
        widestFirst(overrides.keySet()).forEach(items -> put(items, Objects.requireNonNull(overrides.get(items))));
    }

    /** An override that makes one cell, or all where they are alike, what it is in a scenario, whatever it would inherit. */
    public static Replacement pinned(Model model, Node resolved, ItemSet cell) {
        Node own = model.node(resolved.id()).orElseThrow();
        CellDefinition definition = CellDefinition.of(own, resolved, cell, model.dimensions());
        Replacement pinned = definition
                .foundation()
                .filter(given -> !given.isRelative(own.name()))
                .orElseGet(() -> Replacement.of(own.inCell(cell, model.dimensions())));
        for (Replacement next : definition.all().toList()) {
            pinned = composed(next, pinned, own, model.timeline());
        }
        if (!(cell.isEmpty() || fitsASlice(pinned)) || pinned.isRelative(own.name())) {
            throw new ModelException(
                    "The changes to " + own.label() + model.dimensions().written(cell)
                            + " cannot be kept as one override. Make them in a scenario, and not in a study.");
        }
        return pinned;
    }

    /** In a cell, a series' fill does not carry on what is typed over it. */
    static Replacement composed(Replacement outer, @Nullable Replacement inner, Node node, Timeline timeline) {
        if (outer instanceof Replacement.TypedOver typed && inner instanceof Replacement.ByNumber number) {
            return new Replacement.BySeries(
                    Series.mapped(timeline.periods(), period -> number.value()).under(typed.values()));
        }
        if (outer instanceof Replacement.TypedOver typed
                && inner instanceof Replacement.BySeries series
                && node.get(Field.FILL) != Fill.ZERO) {
            int length = Math.max(timeline.periods(), series.values().length());
            return new Replacement.BySeries(Series.of(series.values().filled(node.get(Field.FILL), length))
                    .under(typed.values()));
        }
        return inner == null ? outer : OverrideComposition.of(outer, inner, node);
    }

    /** Null where the layer leaves all of these cells' wider slices alone too. */
    @Nullable
    Replacement at(ItemSet items) {
        Replacement given = overrides.get(ItemSet.NONE);
        Replacement result = given instanceof Replacement.TypedOver
                        && inherited.kind() == NodeKind.SERIES
                        && !inherited.differsByCell()
                ? Replacement.of(given.applyTo(node, inherited))
                : given;
        Replacement adjusted = given instanceof Replacement.TypedOver
                ? result
                : given instanceof Replacement.ByFormula by && by.mentionsItself(node.name())
                        ? by.of().orElse(null)
                        : null;
        List<ItemSet> covering = Stream.concat(
                        slices.stream().filter(slice -> model.dimensions().isWithin(items, slice)),
                        Stream.of(items).filter(cell -> isCell(cell) && overrides.containsKey(cell)))
                .toList();
        for (ItemSet address : covering) {
            Replacement next = Objects.requireNonNull(overrides.get(address));
            result = composed(next, next instanceof Replacement.TypedOver ? result : adjusted, node, model.timeline());
        }
        return result;
    }

    /** The overrides with which this layer would give what its child gives. */
    SortedMap<ItemSet, Replacement> under(LayerCells child) {
        if (overrides.isEmpty()) {
            return child.overrides;
        }
        LayerCells both = new LayerCells(node, inherited, shape, model, new TreeMap<>());
        Function<ItemSet, @Nullable Replacement> wanted = items -> {
            Replacement outer = child.at(items);
            return outer == null ? at(items) : composed(outer, at(items), node, model.timeline());
        };
        Set<ItemSet> addresses = new TreeSet<>(overrides.keySet());
        addresses.addAll(child.overrides.keySet());
        widestFirst(addresses).forEach(items -> both.mend(items, wanted.apply(items)));
        // Where two slices cross, their common cells may need overrides of their own.
        for (int cell = 0; cell < shape.cells(); cell++) {
            ItemSet items = shape.itemSetAt(cell);
            Replacement needed = wanted.apply(items);
            both.mend(items, needed);
            if (!Objects.equals(needed, both.at(items))) {
                throw new ModelException(
                        "The changes to " + node.label() + shape.writtenAt(cell)
                                + " here and in the parent cannot be written as one formula. Apply the parent's changes first, or reset one of them.");
            }
        }
        return both.overrides;
    }

    private void mend(ItemSet items, @Nullable Replacement needed) {
        if (needed != null && !needed.equals(at(items)) && (items.isEmpty() || fitsASlice(needed))) {
            put(items, needed);
        }
    }

    private void put(ItemSet items, Replacement replacement) {
        if (overrides.put(items, replacement) == null && !items.isEmpty() && !isCell(items)) {
            slices.add(items);
        }
    }

    private boolean isCell(ItemSet items) {
        return !items.isEmpty() && shape.cellOf(items) != Axis.NONE;
    }

    private List<ItemSet> widestFirst(Set<ItemSet> sorted) {
        return sorted.stream()
                .sorted(Comparator.comparingInt(model.dimensions()::narrowness))
                .toList();
    }

    private static boolean fitsASlice(Replacement replacement) {
        return !(replacement instanceof Replacement.ByFormula by)
                || (by.of().isEmpty() && !FormulaText.isPython(by.formula()));
    }
}
