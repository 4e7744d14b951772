package dev.drivetree.engine.bind;

import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.Meaning;
import dev.drivetree.engine.function.Trait;
import dev.drivetree.engine.value.Value;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Item;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.workspace.account.Visitor;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** The parts of a bound formula that name dimensions or items. None is left once the formula is written out for one cell. */
public sealed interface ByItems extends BoundExpression {
    @Override
    default <R> R accept(Visitor<R> visitor) {
        return visitor.byItems(this);
    }

    <R> R acceptKind(Kinds<R> kinds);

    /** The dimensions in its own braces. */
    List<Axis> axesNamed(Dimensions dimensions);

    /** Has a method for each kind. */
    interface Kinds<R> {
        R itemValue(ItemValue value);

        R cellTest(CellTest test);

        R pick(Pick pick);

        R aggregate(Aggregate aggregate);

        R previousItem(PreviousItem previous);
    }

    /**
     * What follows from the item alone: its name, its place, or whether it is a certain one.
     *
     * @param byPlace gives it for each item of the axis
     */
    record ItemValue(Axis axis, IntFunction<Value> byPlace, Span span) implements ByItems {
        @Override
        public <R> R acceptKind(Kinds<R> kinds) {
            return kinds.itemValue(this);
        }

        @Override
        public List<Axis> axesNamed(Dimensions dimensions) {
            return List.of(axis);
        }
    }

    /** 1 in some of the node's own cells, and 0 in the others. Nobody writes it. */
    record CellTest(Predicate<ItemSet> holds, Span span) implements ByItems {
        @Override
        public <R> R acceptKind(Kinds<R> kinds) {
            return kinds.cellTest(this);
        }

        @Override
        public List<Axis> axesNamed(Dimensions dimensions) {
            return List.of();
        }
    }

    /** A value at some items. */
    record Pick(BoundExpression operand, List<Item> items, Span span) implements ByItems {
        @Override
        public List<BoundExpression> operands() {
            return List.of(operand);
        }

        @Override
        public <R> R acceptKind(Kinds<R> kinds) {
            return kinds.pick(this);
        }

        @Override
        public List<Axis> axesNamed(Dimensions dimensions) {
            return items.stream().map(dimensions::axisOf).toList();
        }
    }

    /** @param axes those to keep, or those to combine over, as the function has it */
    record Aggregate(CallSite site, BoundExpression operand, List<Axis> axes) implements ByItems {
        @Override
        public Span span() {
            return site.span();
        }

        public boolean keepsAxes() {
            return site.function().is(Trait.KEEPS_DIMENSIONS);
        }

        public boolean adds() {
            return site.function().meaning() == Meaning.ADD;
        }

        @Override
        public List<BoundExpression> operands() {
            return List.of(operand);
        }

        @Override
        public <R> R acceptKind(Kinds<R> kinds) {
            return kinds.aggregate(this);
        }

        @Override
        public List<Axis> axesNamed(Dimensions dimensions) {
            return axes;
        }
    }

    /** A value at the item before. */
    record PreviousItem(BoundExpression operand, Axis axis, BoundExpression otherwise, Span span) implements ByItems {
        @Override
        public List<BoundExpression> operands() {
            return List.of(operand, otherwise);
        }

        @Override
        public <R> R acceptKind(Kinds<R> kinds) {
            return kinds.previousItem(this);
        }

        @Override
        public List<Axis> axesNamed(Dimensions dimensions) {
            return List.of(axis);
        }
    }
}
