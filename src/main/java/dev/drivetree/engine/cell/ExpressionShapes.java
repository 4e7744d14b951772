package dev.drivetree.engine.cell;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.Shape;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.LongFunction;

/** What each part of one node's formulas is by. */
public final class ExpressionShapes {
    private final Dimensions dimensions;
    private final LongFunction<Shape> nodes;
    private final long node;
    private final IdentityHashMap<BoundExpression, Shape> known = new IdentityHashMap<>(0);

    ExpressionShapes(Dimensions dimensions, LongFunction<Shape> nodes, long node) {
        this.dimensions = dimensions;
        this.nodes = nodes;
        this.node = node;
    }

    public Shape of(BoundExpression expression) {
        if (dimensions.isEmpty()) {
            return Shape.SINGLE;
        }
        Shape shape = known.get(expression);
        if (shape == null) {
            shape = infer(expression);
            known.put(expression, shape);
        }
        return shape;
    }

    /** The cells that an aggregate goes through. An operand that lacks a dimension counts once for each item. */
    public Shape combinedBy(ByItems.Aggregate aggregate) {
        return of(aggregate.operand()).union(Shape.of(aggregate.axes()));
    }

    private Shape infer(BoundExpression expression) {
        if (expression instanceof BoundExpression.NodeValue value) {
            return nodes.apply(value.node());
        }
        if (expression instanceof BoundExpression.InheritedValue) {
            return nodes.apply(node);
        }
        // A name in a calculated column may well mean a column, and must not bring a node's dimensions in.
        if (expression instanceof BoundExpression.NewColumns columns) {
            return of(columns.array());
        }
        return expression instanceof ByItems byItems ? ofItems(byItems) : ofOperands(expression);
    }

    private Shape ofOperands(BoundExpression expression) {
        Shape shape = Shape.SINGLE;
        for (BoundExpression operand : expression.operands()) {
            shape = shape.union(of(operand));
        }
        return shape;
    }

    private Shape ofItems(ByItems expression) {
        return expression.acceptKind(new ByItems.Kinds<>() {
            @Override
            public Shape itemValue(ByItems.ItemValue value) {
                return Shape.of(List.of(value.axis()));
            }

            @Override
            public Shape cellTest(ByItems.CellTest test) {
                return nodes.apply(node);
            }

            @Override
            public Shape pick(ByItems.Pick pick) {
                return of(pick.operand())
                        .without(axis -> pick.items().stream()
                                .map(dimensions::axisOf)
                                .anyMatch(picked -> picked.decides(axis) || axis.isIn(picked)));
            }

            @Override
            public Shape aggregate(ByItems.Aggregate aggregate) {
                return aggregate.keepsAxes() || aggregate.axes().isEmpty()
                        ? Shape.of(aggregate.axes())
                        : combinedBy(aggregate)
                                .without(axis -> aggregate.axes().stream().anyMatch(axis::decides));
            }

            @Override
            public Shape previousItem(ByItems.PreviousItem previous) {
                return ofOperands(previous).union(Shape.of(List.of(previous.axis())));
            }
        });
    }
}
