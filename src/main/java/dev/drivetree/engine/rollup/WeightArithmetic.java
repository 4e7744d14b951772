package dev.drivetree.engine.rollup;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.cell.CellExpressions;
import dev.drivetree.model.Node;
import java.util.BitSet;

/** What numerators and denominators are made of: numbers for a result, and formulas for a workbook. */
public interface WeightArithmetic<T> {
    /** Writes out one of Baseline's formulas. It is the same object whenever it is asked for. */
    CellExpressions formulaOf(Node node);

    /** @param written a part of that formula, as one cell has it */
    T part(Node node, BoundExpression written);

    T cell(long node, int cell);

    /** @param number NaN where it is unknown */
    T number(double number);

    T plus(T left, T right);

    T times(T left, T right);

    T over(T left, T right);

    /** One period earlier, and 0 in the first. */
    T earlier(T value);

    T choose(BitSet periods, T inThose, T inOthers);
}
