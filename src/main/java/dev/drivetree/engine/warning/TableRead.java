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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One call of a function that filters a table's rows, with the values of its arguments. */
record TableRead(BoundExpression.Call call, TableValue source, List<Vector> arguments) {
    /** Those in one of a node's formulas. A call whose table is missing or failed has an error, and is left out. */
    static List<TableRead> in(BoundExpression formula, Node node, Evaluation evaluation) {
        List<TableRead> reads = new ArrayList<>();
        for (BoundExpression part : formula.allParts()) {
            if (part instanceof BoundExpression.Call call && call.function().is(Trait.FILTERS_ROWS)) {
                CellExpressions cells = new CellExpressions(evaluation.shapes(), node);
                ExpressionValues values = ExpressionValues.in(node, evaluation);
                for (int cell = 0; cell < cells.shapes().of(call).cells(); cell++) {
                    List<Vector> arguments = cells.at(call, cell).operands().stream()
                            .map(values::of)
                            .toList();
                    if (arguments.get(0).get(0) instanceof TableValue source) {
                        reads.add(new TableRead(call, source, arguments));
                    }
                }
            }
        }
        reads.sort((one, other) ->
                Integer.compare(one.call.span().start(), other.call.span().start()));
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

    /** The pairs follow the named parameters, of which the last may be left out. */
    int firstFilter() {
        int named = call.function().parameters().size() - 1;
        return named - Math.floorMod(arguments.size() - named, 2);
    }

    boolean hasFixedFilters() {
        return arguments.stream().skip(firstFilter()).allMatch(Vector::isConstant);
    }

    /** Empty where a filter is neither text nor a number in that period, which is an error. */
    Optional<RowQuery> query(int period) {
        List<Filter> filters = new ArrayList<>();
        for (int argument = firstFilter(); argument + 1 < arguments.size(); argument += 2) {
            Value value = arguments.get(argument + 1).get(period);
            if (!(arguments.get(argument).get(period) instanceof TextValue column)
                    || !(value instanceof TextValue || value instanceof NumberValue)) {
                return Optional.empty();
            }
            filters.add(new Filter(column.text(), Comparison.EQUAL, value));
        }
        return Optional.of(new RowQuery(filters));
    }
}
