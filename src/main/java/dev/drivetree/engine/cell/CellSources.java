package dev.drivetree.engine.cell;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.cell.CellSource.Known;
import dev.drivetree.engine.cell.CellSource.Read;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.formula.Braces;
import dev.drivetree.formula.Span;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.CellLookup;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** What picks, aggregates and the other parts that name items mean, cell by cell. */
final class CellSources implements ByItems.Kinds<IntFunction<CellSource>> {
    private final Dimensions dimensions;
    private final ExpressionShapes shapes;
    private final CellLookups lookups;

    CellSources(Dimensions dimensions, ExpressionShapes shapes, CellLookups lookups) {
        this.dimensions = dimensions;
        this.shapes = shapes;
        this.lookups = lookups;
    }

    /** An operand, as each cell of a shape looks it up. */
    IntFunction<CellSource> read(Shape reader, BoundExpression operand) {
        CellLookup lookup = lookups.between(reader, shapes.of(operand)).orElse(null);
        if (lookup == null) {
            return always(lookups.unclear(reader, shapes.of(operand), operand.span()));
        }
        return cell -> lookup.at(cell) == Axis.NONE
                ? new Known(lookups.orphan(reader, cell, operand.span()))
                : new Read(operand, lookup.at(cell));
    }

    @Override
    public IntFunction<CellSource> itemValue(ByItems.ItemValue value) {
        return cell -> new Known(value.byPlace().apply(cell));
    }

    @Override
    public IntFunction<CellSource> cellTest(ByItems.CellTest test) {
        Shape shape = shapes.of(test);
        return cell -> new Known(new NumberValue(test.holds().test(shape.itemSetAt(cell)) ? 1 : 0));
    }

    @Override
    public IntFunction<CellSource> pick(ByItems.Pick pick) {
        Shape read = shapes.of(pick.operand());
        List<Axis> picked = pick.items().stream().map(dimensions::axisOf).toList();
        Shape left = read.without(axis -> picked.stream().anyMatch(one -> one.decides(axis)));
        for (Axis parent : picked) {
            if (left.decides(parent)) {
                return always(byChild(left, parent, pick.span()));
            }
        }
        CellLookup lookup = CellLookup.between(left, read, pick.items()).orElse(null);
        if (lookup == null) {
            return always(lookups.unclear(left, read, pick.span()));
        }
        return cell -> lookup.at(cell) == Axis.NONE
                ? new Known(lookups.orphan(pick.items(), picked, pick.span()))
                : new Read(pick.operand(), lookup.at(cell));
    }

    /** An item without a parent goes into no group. The node gets a warning for that. */
    @Override
    public IntFunction<CellSource> aggregate(ByItems.Aggregate aggregate) {
        Shape all = shapes.combinedBy(aggregate);
        Shape result = shapes.of(aggregate);
        for (Axis named : aggregate.axes()) {
            if (!aggregate.adds()
                    && !all.axes().contains(named)
                    && aggregate.axes().stream().noneMatch(other -> other.isIn(named))) {
                return always(byChild(all, named, aggregate.span()));
            }
        }
        CellLookup groupOf = lookups.between(all, result).orElse(null);
        if (groupOf == null) {
            return always(lookups.unclear(all, result, aggregate.span()));
        }
        IntFunction<CellSource> operand = read(all, aggregate.operand());
        List<List<Integer>> groups = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(result.cells())
                .toList();
        Map<Integer, CellSource> failures = new HashMap<>();
        for (int cell = 0; cell < all.cells(); cell++) {
            int group = groupOf.at(cell);
            CellSource source = operand.apply(cell);
            if (group != Axis.NONE && source instanceof Read read) {
                groups.get(group).add(read.cell());
            } else {
                failures.putIfAbsent(group, source);
            }
        }
        return cell -> failures.getOrDefault(
                cell, new CellSource.Combined(aggregate.site(), aggregate.operand(), groups.get(cell)));
    }

    @Override
    public IntFunction<CellSource> previousItem(ByItems.PreviousItem previous) {
        Shape shape = shapes.of(previous);
        Axis axis = previous.axis();
        if (!shape.axes().contains(axis)) {
            return always(byChild(shape, axis, previous.span()));
        }
        IntFunction<CellSource> operand = read(shape, previous.operand());
        IntFunction<CellSource> otherwise = read(shape, previous.otherwise());
        return cell ->
                shape.placeIn(axis, cell) == 0 ? otherwise.apply(cell) : operand.apply(cell - shape.stride(axis));
    }

    private ErrorValue byChild(Shape shape, Axis parent, Span span) {
        return lookups.mistake(
                "this is by " + shape.without(axis -> !axis.isIn(parent)).words() + ", and not by " + parent.name()
                        + ". Add it up first, with sumby(x, " + Braces.dimension(parent.name()) + ").",
                span);
    }

    private static IntFunction<CellSource> always(ErrorValue error) {
        Known known = new Known(error);
        return cell -> known;
    }
}
