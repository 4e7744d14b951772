package dev.drivetree.model.edit;

import dev.drivetree.formula.Names;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.TypedCell;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Inferred;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.dimension.TypedCells;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fill;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.field.Total;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.link.Renames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes overrides part of the model itself, so that each cell has the values that it had under them. */
final class OverridesIntoModel {
    private final ModelDraft draft;
    private final String scenario;
    private final Inferred shapes;
    private final Map<Long, Shape> kept = new LinkedHashMap<>();
    private final Map<Long, Total> totals = new LinkedHashMap<>();

    /** @param shapes with the overrides in force */
    OverridesIntoModel(ModelDraft draft, String scenario, Inferred shapes) {
        this.draft = draft;
        this.scenario = scenario;
        this.shapes = shapes;
    }

    void move(Node node, SortedMap<ItemSet, Replacement> overrides) {
        Shape shape = shapes.shapeOf(node.id());
        kept.put(node.id(), shape);
        if (!shape.isSingle()) {
            totals.put(node.id(), shapes.totalOf(node.id()));
        }
        if (overrides.keySet().stream().anyMatch(items -> !items.isEmpty()) && shapes.adjustsAChain(node.id())) {
            throw new ModelException(
                    "The cells of " + node.label()
                            + " read one another, so an adjustment of only some cannot be written into its formula. Adjust what drives it, or give those cells numbers.");
        }
        Replacement whole = overrides.get(ItemSet.NONE);
        if (whole != null && overrides.size() == 1 && !node.differsByCell()) {
            // In an override, a formula's mention of its own other cells would mean what it adjusts.
            boolean writable = node.isInput()
                    || (node.kind() == NodeKind.FORMULA
                            && (shape.isSingle() || !Replacement.of(node).isRelative(node.name())));
            write((writable ? OverrideComposition.of(whole, Replacement.of(node), node) : whole).applyTo(node), shape);
        } else {
            write(
                    asInput(node, shape, overrides)
                            .orElseGet(() -> draft.model()
                                    .overridden(node.id(), overrides)
                                    .node(node.id())
                                    .orElseThrow()),
                    shape);
        }
    }

    /** Once all have moved. A node whose formula has gone is told the dimensions and the total that it had from that. */
    void keepDimensions(Function<Model, Inferred> inference) {
        Inferred now = inference.apply(draft.model());
        kept.forEach((id, shape) -> {
            if (!now.shapeOf(id).equals(shape) && draft.node(id).schema().contains(Field.BY)) {
                draft.set(id, Field.BY, namesIn(shape));
            }
        });
        totals.forEach((id, total) -> {
            if (total != Total.RATIO && now.totalOf(id) != total) {
                draft.set(id, Field.TOTAL, total);
            }
        });
    }

    /** Empty unless every cell comes down to typed numbers. */
    private Optional<Node> asInput(Node node, Shape shape, SortedMap<ItemSet, Replacement> overrides) {
        Model model = draft.model();
        LayerCells layer = new LayerCells(node, node, shape, model, overrides);
        boolean typed =
                node.isInput() && model.dimensions().shapeOf(node.get(Field.BY)).equals(shape);
        Function<ItemSet, @Nullable Replacement> moved = items -> {
            Replacement own = typed ? Replacement.of(node.inCell(items, model.dimensions())) : null;
            Replacement override = layer.at(items);
            return override == null ? own : LayerCells.composed(override, own, node, model.timeline());
        };
        Replacement usual = moved.apply(ItemSet.NONE);
        boolean replaced = overrides.containsKey(ItemSet.NONE)
                && !overrides.get(ItemSet.NONE).isRelative(node.name());
        Map<ItemSet, Replacement> cells = new LinkedHashMap<>();
        for (int cell = 0; cell < shape.cells() && isTyped(usual); cell++) {
            ItemSet items = shape.itemSetAt(cell);
            Replacement own = Objects.requireNonNull(moved.apply(items));
            if (!own.equals(usual) || (!replaced && node.typedCells().at(items).isPresent())) {
                cells.put(items, own);
            }
        }
        if (usual == null || !isTyped(usual) || !cells.values().stream().allMatch(OverridesIntoModel::isTyped)) {
            return Optional.empty();
        }
        boolean varies = usual instanceof Replacement.BySeries
                || cells.values().stream().anyMatch(Replacement.BySeries.class::isInstance);
        Function<Replacement, Node> input = given -> varies ? asSeries(given, node) : given.applyTo(node);
        return Optional.of(input.apply(usual)
                .with(Field.BY, typed ? node.get(Field.BY) : namesIn(shape))
                .with(
                        Field.CELLS,
                        TypedCells.of(cells.entrySet().stream()
                                .map(cell -> TypedCell.like(input.apply(cell.getValue()), cell.getKey()))
                                .toList())));
    }

    /** A node that becomes a series fills forward, so that its numbers still hold on a longer timeline. */
    private Node asSeries(Replacement typed, Node node) {
        Fill fill = node.kind() == NodeKind.SERIES ? node.get(Field.FILL) : Fill.FORWARD;
        Series values = typed instanceof Replacement.BySeries series && node.kind() == NodeKind.SERIES
                ? series.values()
                : typed instanceof Replacement.ByNumber number && fill != Fill.ZERO
                        ? Series.of(number.value())
                        : SliceFormulas.inEveryPeriod(
                                typed, Fill.ZERO, draft.model().timeline());
        return new Replacement.BySeries(values).applyTo(node).with(Field.FILL, fill);
    }

    /** What one formula cannot hold moves to a new node, which that formula reads. */
    private void write(Node resolved, Shape shape) {
        List<Node> definitions = resolved.definitions();
        Optional<String> earlier = Optional.empty();
        for (int index = 0; index < definitions.size(); index++) {
            Node plain = SliceFormulas.folded(
                    definitions.get(index), earlier, shape, draft.model(), rest -> addAsOwnNode(rest, shape));
            if (index == definitions.size() - 1) {
                draft.replace(plain);
            } else {
                earlier = Optional.of(addAsOwnNode(plain, shape));
            }
        }
    }

    /** Its mentions of itself follow it, so that it goes on from its own unadjusted values. Returns its name. */
    private String addAsOwnNode(Node definition, Shape shape) {
        String name = FreeNames.like(
                Json.shortened(definition.name()) + " before " + Json.shortened(scenario),
                wanted -> draft.model().node(wanted).isPresent());
        Node renamed = definition
                .with(Field.NAME, name)
                .with(Field.PUBLISH, false)
                .with(Field.POSITION, definition.position().map(place -> place.plus(0, BlockPlacement.CLEARANCE)));
        if (!definition.isInput() || definition.typedCells().isEmpty()) {
            kept.put(draft.model().nextId(), shape);
        }
        draft.add(
                definition.kind() == NodeKind.PRIOR
                        ? renamed
                        : new Renames(Map.of(Names.key(definition.name()), name)).apply(renamed));
        return name;
    }

    private static boolean isTyped(@Nullable Replacement replacement) {
        return replacement instanceof Replacement.ByNumber || replacement instanceof Replacement.BySeries;
    }

    private static List<String> namesIn(Shape shape) {
        return shape.axes().stream().map(Axis::name).toList();
    }
}
