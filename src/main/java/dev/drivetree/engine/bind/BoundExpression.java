package dev.drivetree.engine.bind;

import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.value.Value;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A formula, or a part of one, with every name resolved: nodes to their ids, and functions and operators to their
 * definitions. Defaults and linked inputs stand among the arguments, so no reader has to know the syntax.
 */
public sealed interface BoundExpression
        permits BoundExpression.Constant,
                BoundExpression.NodeValue,
                BoundExpression.InheritedValue,
                BoundExpression.Call,
                BoundExpression.Chain,
                BoundExpression.NewColumns,
                BoundExpression.ColumnValue,
                ByItems {
    Span span();

    <R> R accept(Visitor<R> visitor);

    /** The parts whose values it is worked out from. */
    default List<BoundExpression> operands() {
        return List.of();
    }

    /** It and every part within it, without recursion. */
    default List<BoundExpression> allParts() {
        List<BoundExpression> parts = new ArrayList<>(List.of(this));
        for (int index = 0; index < parts.size(); index++) {
            parts.addAll(parts.get(index).operands());
        }
        return parts;
    }

    /** A new kind of expression adds a method here, so the build fails until every reader handles it. */
    interface Visitor<R> {
        R constant(Constant constant);

        R nodeValue(NodeValue value);

        R inherited(InheritedValue value);

        R call(Call call);

        R chain(Chain chain);

        R newColumns(NewColumns columns);

        R columnValue(ColumnValue value);

        R byItems(ByItems expression);
    }

    /**
     * A number, a text, or the error that a meaningless name gives.
     *
     * @param word such as pi, where it was written as one
     */
    record Constant(Value value, String word, Span span) implements BoundExpression {
        public Constant(Value value, Span span) {
            this(value, "", span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.constant(this);
        }
    }

    /** @param cell 0, except in a formula that is written out for one cell */
    record NodeValue(long node, int cell, Span span) implements BoundExpression {
        public NodeValue(long node, Span span) {
            this(node, 0, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.nodeValue(this);
        }
    }

    /**
     * The node's own value at a stage before its last relative override.
     *
     * @param definition an index among {@link BoundFormula#definitions}
     */
    record InheritedValue(int definition, int cell, Span span) implements BoundExpression {
        public InheritedValue(int definition, Span span) {
            this(definition, 0, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.inherited(this);
        }
    }

    /** A function, or a sign before a value. */
    record Call(CallSite site, List<BoundExpression> arguments) implements BoundExpression {
        public Definition function() {
            return site.function();
        }

        @Override
        public List<BoundExpression> operands() {
            return arguments;
        }

        @Override
        public Span span() {
            return site.span();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }
    }

    /** Operators applied from left to right. It is flat, so that a sum of any length needs no recursion. */
    record Chain(BoundExpression first, List<Operation> rest) implements BoundExpression {
        @Override
        public List<BoundExpression> operands() {
            return Stream.concat(Stream.of(first), rest.stream().map(Operation::operand))
                    .toList();
        }

        @Override
        public Span span() {
            return rest.get(rest.size() - 1).site().span();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.chain(this);
        }
    }

    /** An operator of a chain with its right side. Its site spans the chain up to there. */
    record Operation(CallSite site, BoundExpression operand) {}

    /**
     * Columns that are calculated for an array.
     *
     * @param nodes what the columns' names mean where the array has no such column, by {@link Names#key} and in order
     */
    record NewColumns(CallSite site, BoundExpression array, List<Column> columns, Map<String, BoundExpression> nodes)
            implements BoundExpression {
        @Override
        public List<BoundExpression> operands() {
            return Stream.concat(Stream.of(array), nodes.values().stream()).toList();
        }

        @Override
        public Span span() {
            return site.span();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.newColumns(this);
        }
    }

    record Column(String name, BoundExpression formula) {}

    /** A name in a calculated column. Only each period's array can tell whether it is a column or a node. */
    record ColumnValue(String name, Span span) implements BoundExpression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.columnValue(this);
        }
    }
}
