package dev.drivetree.engine.warning;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.ExpressionValues;
import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.cell.CellExpressions;
import dev.drivetree.engine.function.Trait;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.engine.warning.RowQuery.Filter;
import dev.drivetree.model.Node;
import dev.drivetree.model.datasource.Comparison;
import dev.drivetree.model.dimension.Shape;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One call of a function that filters a table's rows, with the values of its arguments. It stands for all the cells that
 * differ only in their filters.
 *
 * @param arguments blank for the filters that differ by item
 * @param sharedFilters the places of the arguments that name the columns of the other filters
 * @param itemFilters works those by item out, which takes a while for a long list
 */
record TableRead(
        BoundExpression.Call call,
        TableValue source,
        List<Vector> arguments,
        List<Integer> sharedFilters,
        Supplier<List<ItemFilter>> itemFilters) {
    private static final Vector BLANK = Vector.constant(new TextValue(""));

    /** Those in one of a node's formulas. A call whose table is missing or failed has an error, and is left out. */
    static List<TableRead> in(BoundExpression formula, Node node, Evaluation evaluation) {
        List<TableRead> reads = new ArrayList<>();
        for (BoundExpression part : formula.allParts()) {
            if (part instanceof BoundExpression.Call call
                    && call.function().is(Trait.FILTERS_ROWS)
                    && !evaluation.shapes().refusals().containsKey(node.id())) {
                reads.addAll(of(
                        call, new CellExpressions(evaluation.shapes(), node), ExpressionValues.in(node, evaluation)));
            }
        }
        reads.sort(Comparator.comparingInt(read -> read.call.span().start()));
        return reads;
    }

    private static List<TableRead> of(BoundExpression.Call call, CellExpressions cells, ExpressionValues values) {
        List<BoundExpression> all = call.arguments();
        List<Shape> shapes = all.stream().map(cells.shapes()::of).toList();
        // The pairs follow the named parameters, of which the last may be left out.
        int named = call.function().parameters().size() - 1;
        int first = Math.min(all.size(), named - Math.floorMod(all.size() - named, 2));
        List<Integer> shared = new ArrayList<>();
        List<Integer> byItem = new ArrayList<>();
        for (int place = first; place + 1 < all.size(); place += 2) {
            (shapes.get(place).union(shapes.get(place + 1)).isSingle() ? shared : byItem).add(place);
        }
        List<List<ItemFilter>> known = new ArrayList<>(1);
        Supplier<List<ItemFilter>> itemFilters = () -> {
            if (known.isEmpty()) {
                known.add(ItemFilter.of(call, byItem, cells, values));
            }
            return known.get(0);
        };
        Shape shape = shapes.stream().limit(first).reduce(Shape.SINGLE, Shape::union);
        List<TableRead> reads = new ArrayList<>();
        for (int cell = 0; cell < shape.cells(); cell++) {
            List<Vector> arguments = new ArrayList<>();
            for (int place = 0; place < all.size(); place++) {
                arguments.add(
                        place < first || shapes.get(place).isSingle()
                                ? values.of(cells.readBy(shape, cell, all.get(place)))
                                : BLANK);
            }
            if (arguments.get(0).get(0) instanceof TableValue source) {
                reads.add(new TableRead(call, source, arguments, shared, itemFilters));
            }
        }
        return reads;
    }

    /** Those in all of its formulas. */
    static List<TableRead> by(Node node, Evaluation evaluation) {
        return evaluation.formula(node).stream()
                .flatMap(formula -> formula.expressions())
                .flatMap(formula -> in(formula, node, evaluation).stream())
                .toList();
    }

    Origin origin() {
        return call.site().node();
    }

    /** The node that has the table, where the first argument is just that. */
    Optional<Node> sourceNode(Evaluation evaluation) {
        return call.arguments().get(0) instanceof BoundExpression.NodeValue value
                ? evaluation.model().node(value.node())
                : Optional.empty();
    }

    /** The column that it makes one value of, if it does. */
    Optional<String> column() {
        return call.function().is(Trait.AGGREGATES_COLUMN) ? Optional.of(word(1)) : Optional.empty();
    }

    /** An argument that is text, or "". */
    String word(int argument) {
        return argument < arguments.size() && arguments.get(argument).get(0) instanceof TextValue text
                ? text.text()
                : "";
    }

    boolean hasFixedFilters() {
        return sharedFilters.stream()
                .allMatch(place -> arguments.get(place).isConstant()
                        && arguments.get(place + 1).isConstant());
    }

    /** What all its cells ask for. Empty where a filter is neither text nor a number in that period, which is an error. */
    Optional<RowQuery> query(int period) {
        List<Filter> filters = new ArrayList<>();
        for (int argument : sharedFilters) {
            Value value = arguments.get(argument + 1).get(period);
            if (!(arguments.get(argument).get(period) instanceof TextValue column)
                    || !(value instanceof TextValue || value instanceof NumberValue)) {
                return Optional.empty();
            }
            filters.add(new Filter(column.text(), Comparison.EQUAL, value));
        }
        return Optional.of(new RowQuery(filters));
    }

    /** Those that no cell's filters by item let through. */
    BitSet rowsOfNoItem() {
        BitSet left = new BitSet();
        for (ItemFilter filter : itemFilters.get()) {
            left.or(filter.rowsOfNoItem(source.table()));
        }
        return left;
    }
}
