package dev.drivetree.model;

import dev.drivetree.formula.FormulaText;
import dev.drivetree.formula.Names;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.SliceOverride;
import dev.drivetree.model.dimension.TypedCells;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Series;
import dev.drivetree.workspace.account.Visitor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A named value over the timeline. Nodes refer to each other by name, so a reference can outlive its node. */
public record Node(long id, NodeKind kind, Fields fields) implements Part {
    /** The order of linked inputs: page by page, top to bottom, then left to right, then those not yet placed. */
    public static final Comparator<Node> CANVAS_ORDER = Comparator.comparingLong(Node::page)
            .thenComparingDouble(node -> node.position().map(Position::y).orElse(Double.MAX_VALUE))
            .thenComparingDouble(node -> node.position().map(Position::x).orElse(0.0))
            .thenComparingLong(Node::id);

    /** Whether it holds typed numbers. */
    public boolean isInput() {
        return kind == NodeKind.NUMBER || kind == NodeKind.SERIES;
    }

    /** Whether it holds typed numbers, perhaps under a scenario's relative overrides. */
    public boolean restsOnInput() {
        return definitions().get(0).isInput();
    }

    /** What its relative overrides adjust, then each of those, ending with the node itself. Most nodes have only that. */
    public List<Node> definitions() {
        if (!fields.has(Field.INHERITED) && !fields.has(Field.SLICES)) {
            return List.of(this);
        }
        List<Node> definitions = new ArrayList<>();
        for (Optional<Node> next = Optional.of(this);
                next.isPresent();
                next = next.get().get(Field.INHERITED)) {
            definitions.addAll(0, next.get().splitAtAdjustedSlices());
        }
        return definitions;
    }

    /** Where a scenario adjusts some cells, a further definition passes the others on as they are. */
    private List<Node> splitAtAdjustedSlices() {
        List<SliceOverride> slices = get(Field.SLICES);
        List<Node> split = new ArrayList<>();
        Node current = this;
        int first = 0;
        for (int index = 0; index < slices.size(); index++) {
            if (slices.get(index).startsAdjusting()) {
                split.add(current.with(Field.SLICES, slices.subList(first, index)));
                current = new Replacement.ByFormula(label()).applyTo(this).with(Field.FILL, get(Field.FILL));
                first = index;
            }
        }
        split.add(split.isEmpty() ? this : current.with(Field.SLICES, slices.subList(first, slices.size())));
        return split;
    }

    public TypedCells typedCells() {
        return get(Field.CELLS);
    }

    /** Whether some of its cells are typed or overridden by themselves. */
    public boolean differsByCell() {
        return fields.has(Field.CELLS) || fields.has(Field.SLICES);
    }

    /** With the same definition in every cell. */
    public Node uniform() {
        return differsByCell() ? with(Field.CELLS, TypedCells.NONE).with(Field.SLICES, List.of()) : this;
    }

    /** The node as one of its cells has it: with that cell's own number, values or formula. */
    public Node inCell(ItemSet items, Dimensions dimensions) {
        Node cell = typedCells()
                .at(items)
                .map(typed ->
                        uniform().with(Field.VALUE, typed.get(Field.VALUE)).with(Field.VALUES, typed.get(Field.VALUES)))
                .orElseGet(this::uniform);
        if (fields.has(Field.INHERITED)) {
            cell = cell.with(Field.INHERITED, get(Field.INHERITED).map(earlier -> earlier.inCell(items, dimensions)));
        }
        Node adjusted = cell.get(Field.INHERITED).orElse(cell);
        if (fields.has(Field.SLICES)
                && fields.has(Field.INHERITED)
                && FormulaText.samePeriodReferences(get(Field.FORMULA), name()).isEmpty()) {
            // Only the overrides of its slices build on that.
            cell = cell.with(Field.INHERITED, Optional.empty());
        }
        ItemSet around = fields.has(Field.SLICES) ? dimensions.withAncestors(items) : items;
        for (SliceOverride slice : get(Field.SLICES)) {
            adjusted = slice.startsAdjusting() ? cell : adjusted;
            if (around.containsAll(slice.items())) {
                // A series' fill does not carry on what is typed over a slice.
                Replacement replacement =
                        slice.replacement() instanceof Replacement.TypedOver over && cell.kind() == NodeKind.SERIES
                                ? new Replacement.ByFormula(label(), over.values(), Optional.empty())
                                : slice.replacement();
                cell = replacement.applyTo(
                        uniform().with(Field.INHERITED, Optional.empty()),
                        slice.replacement() instanceof Replacement.TypedOver ? cell : adjusted);
            }
        }
        return cell;
    }

    /** Whether it runs Python: its own, a calculator's or a library's. */
    public boolean isScript() {
        return kind == NodeKind.CALCULATOR
                || kind == NodeKind.LIBRARY
                || (kind == NodeKind.FORMULA && FormulaText.isPython(get(Field.FORMULA)));
    }

    public boolean hasActuals() {
        return !get(Field.ACTUALS).isBlank();
    }

    /** The numbers that stand in for its formula in some periods. */
    public Series typedOver() {
        return kind == NodeKind.FORMULA ? get(Field.VALUES) : Series.EMPTY;
    }

    /** All that its values depend on within the node itself, as text. Stored runs hold a digest of it. */
    public String logic() {
        List<Field<?>> deciding = Stream.concat(
                        kind.own().stream(), Stream.of(Field.INHERITED, Field.CELLS, Field.SLICES, Field.ORIGINAL))
                .filter(field -> !field.equals(Field.SLIDER) && !field.equals(Field.INPUTS))
                .toList();
        return kind.toString() + fields.toJson(deciding);
    }

    /** As another kind, with the fields that both have. A series' values are not typed over a formula, nor the reverse. */
    public Node as(NodeKind other) {
        return other == kind
                ? this
                : new Node(id, other, fields.only(other.schema()).with(Field.VALUES, Series.EMPTY));
    }

    /** The address of its own result. */
    public ResultAddress address() {
        return new ResultAddress(id);
    }

    public String name() {
        return get(Field.NAME);
    }

    public long page() {
        return get(Field.PAGE);
    }

    public Optional<Position> position() {
        return get(Field.POSITION);
    }

    public <V> Node with(Field<V> field, V value) {
        return copy(id, fields.with(field, value));
    }

    @Override
    public List<Field<?>> schema() {
        return kind.schema();
    }

    @Override
    public String label() {
        return Names.reference(name());
    }

    @Override
    public Node copy(long id, Fields fields) {
        return new Node(id, kind, fields);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.node(this);
    }
}
