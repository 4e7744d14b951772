package dev.drivetree.engine.rollup;

import dev.drivetree.engine.ExpressionValues;
import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.cell.CellExpressions;
import dev.drivetree.engine.cell.CellResults;
import dev.drivetree.model.Node;
import dev.drivetree.model.time.Timeline;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** Works out numerators and denominators from a scenario's results. A period without a number is NaN. */
final class NumberWeights implements WeightArithmetic<IntToDoubleFunction> {
    private final CellResults results;
    private final ExpressionValues expressions;
    private final Map<Long, CellExpressions> formulas = new HashMap<>();

    NumberWeights(CellResults results, Timeline timeline, long sample) {
        this.results = results;
        this.expressions = ExpressionValues.ofBaselineFormulas(results, timeline, sample);
    }

    @Override
    public CellExpressions formulaOf(Node node) {
        return formulas.computeIfAbsent(node.id(), first -> new CellExpressions(results.shapes(), node));
    }

    @Override
    public IntToDoubleFunction part(Node node, BoundExpression written) {
        return expressions.of(written)::number;
    }

    @Override
    public IntToDoubleFunction cell(long node, int cell) {
        return results.at(node, cell)::number;
    }

    @Override
    public IntToDoubleFunction number(double number) {
        return period -> number;
    }

    @Override
    public IntToDoubleFunction plus(IntToDoubleFunction left, IntToDoubleFunction right) {
        return period -> left.applyAsDouble(period) + right.applyAsDouble(period);
    }

    @Override
    public IntToDoubleFunction times(IntToDoubleFunction left, IntToDoubleFunction right) {
        return period -> left.applyAsDouble(period) * right.applyAsDouble(period);
    }

    @Override
    public IntToDoubleFunction over(IntToDoubleFunction left, IntToDoubleFunction right) {
        return period -> left.applyAsDouble(period) / right.applyAsDouble(period);
    }

    @Override
    public IntToDoubleFunction earlier(IntToDoubleFunction value) {
        return period -> period == 0 ? 0 : value.applyAsDouble(period - 1);
    }

    @Override
    public IntToDoubleFunction choose(BitSet periods, IntToDoubleFunction inThose, IntToDoubleFunction inOthers) {
        return period -> (periods.get(period) ? inThose : inOthers).applyAsDouble(period);
    }
}
