package dev.drivetree.engine.warning;

import dev.drivetree.data.DataTable;
import dev.drivetree.engine.ExpressionValues;
import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.cell.CellExpressions;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.engine.warning.RowQuery.Filter;
import dev.drivetree.model.datasource.Comparison;
import dev.drivetree.model.dimension.Shape;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The filters of one call that differ by the items of a dimension, as {@code 'shop', {Shop}} does.
 *
 * @param queries one for each cell of the shape
 */
record ItemFilter(Shape shape, List<String> columns, List<RowQuery> queries) {
    /** Both are shared, and so never changed. */
    record Matches(BitSet rows, BitSet cellsWithRows) {}

    private record Matching(List<RowQuery> queries) implements TableFindings.Question<Matches> {
        @Override
        public Matches answer(DataTable table) {
            Matches found = new Matches(new BitSet(), new BitSet());
            for (int cell = 0; cell < queries.size(); cell++) {
                int[] rows = queries.get(cell).searchIn(table).rows();
                IntStream.of(rows).forEach(found.rows::set);
                found.cellsWithRows.set(cell, rows.length > 0);
            }
            return found;
        }
    }

    /**
     * Filters that go by the same items, as a shop and its region do, are taken together. Those that change over time or
     * fail are left out.
     *
     * @param places of the arguments that name their columns
     */
    static List<ItemFilter> of(
            BoundExpression.Call call, List<Integer> places, CellExpressions cells, ExpressionValues values) {
        List<List<Integer>> linked = new ArrayList<>();
        for (int place : places) {
            Shape own = shapeOf(call, List.of(place), cells);
            List<Integer> together = new ArrayList<>(List.of(place));
            for (List<Integer> other : List.copyOf(linked)) {
                Shape theirs = shapeOf(call, other, cells);
                if (own.union(theirs).axes().size()
                        < own.axes().size() + theirs.axes().size()) {
                    together.addAll(0, other);
                    linked.remove(other);
                }
            }
            linked.add(together);
        }
        return linked.stream()
                .flatMap(together -> writtenOut(call, together, cells, values).stream())
                .toList();
    }

    Matches in(DataTable table) {
        return TableFindings.ask(table, new Matching(queries));
    }

    BitSet rowsOfNoItem(DataTable table) {
        BitSet left = (BitSet) in(table).rows().clone();
        left.flip(0, table.rowCount());
        return left;
    }

    private static Optional<ItemFilter> writtenOut(
            BoundExpression.Call call, List<Integer> places, CellExpressions cells, ExpressionValues values) {
        Shape shape = shapeOf(call, places, cells);
        List<String> columns = new ArrayList<>();
        for (int place : places) {
            BoundExpression name = call.arguments().get(place);
            if (!cells.shapes().of(name).isSingle()
                    || !(values.of(cells.at(name, 0)).get(0) instanceof TextValue column)) {
                return Optional.empty();
            }
            columns.add(column.text());
        }
        List<RowQuery> queries = new ArrayList<>();
        for (int cell = 0; cell < shape.cells(); cell++) {
            List<Filter> filters = new ArrayList<>();
            for (int index = 0; index < places.size(); index++) {
                Vector wanted =
                        values.of(cells.readBy(shape, cell, call.arguments().get(places.get(index) + 1)));
                if (!wanted.isConstant()
                        || !(wanted.get(0) instanceof TextValue || wanted.get(0) instanceof NumberValue)) {
                    return Optional.empty();
                }
                filters.add(new Filter(columns.get(index), Comparison.EQUAL, wanted.get(0)));
            }
            queries.add(new RowQuery(filters));
        }
        return Optional.of(new ItemFilter(shape, columns, queries));
    }

    private static Shape shapeOf(BoundExpression.Call call, List<Integer> places, CellExpressions cells) {
        return places.stream()
                .flatMap(place -> call.arguments().subList(place, place + 2).stream())
                .map(cells.shapes()::of)
                .reduce(Shape.SINGLE, Shape::union);
    }
}
