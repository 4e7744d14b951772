package dev.drivetree.engine;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.bind.LargeStack;
import dev.drivetree.engine.cell.CellResults;
import dev.drivetree.engine.function.CallRunner;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.LoopArguments;
import dev.drivetree.engine.function.Timing;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Node;
import dev.drivetree.model.time.Timeline;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Works out a part of a formula again from finished results, which keep no values for it. In a model with dimensions,
 * the part must be written out for one cell, by {@link CellExpressions}. One thread uses it at a time.
 */
public final class ExpressionValues implements BoundExpression.Visitor<Vector> {
    private final Function<BoundExpression.NodeValue, Vector> results;
    private final Function<BoundExpression.InheritedValue, Vector> inherited;
    private final Timeline timeline;
    private final long sample;
    /** Many cells can share a part, such as the total that each is a share of. */
    private final IdentityHashMap<BoundExpression, Vector> known = new IdentityHashMap<>();

    private ExpressionValues(
            Function<BoundExpression.NodeValue, Vector> results,
            Function<BoundExpression.InheritedValue, Vector> inherited,
            Timeline timeline,
            long sample) {
        this.results = results;
        this.inherited = inherited;
        this.timeline = timeline;
        this.sample = sample;
    }

    /** For the parts of one node's formulas. */
    public static ExpressionValues in(Node node, Evaluation evaluation) {
        return new ExpressionValues(
                value -> evaluation.at(value.node(), value.cell()),
                value -> evaluation.inheritedValues(node, value.definition(), value.cell()),
                evaluation.model().timeline(),
                0);
    }

    /** @param sample which of a simulation's samples the results are of, or 0 */
    public static ExpressionValues ofBaselineFormulas(CellResults results, Timeline timeline, long sample) {
        return new ExpressionValues(
                value -> results.at(value.node(), value.cell()), ExpressionValues::unexpected, timeline, sample);
    }

    /** For parts that read no node, and are the same in every period. */
    public static ExpressionValues ofConstants() {
        return new ExpressionValues(ExpressionValues::unexpected, ExpressionValues::unexpected, Timeline.DEFAULT, 0);
    }

    public Vector of(BoundExpression expression) {
        return LargeStack.ifNeeded(() -> expression.accept(this));
    }

    @Override
    public Vector constant(BoundExpression.Constant constant) {
        return Vector.constant(constant.value());
    }

    @Override
    public Vector nodeValue(BoundExpression.NodeValue value) {
        return results.apply(value);
    }

    @Override
    public Vector inherited(BoundExpression.InheritedValue value) {
        return inherited.apply(value);
    }

    @Override
    public Vector call(BoundExpression.Call call) {
        Vector values = known.get(call);
        if (values == null) {
            values = run(call.site(), call.arguments());
            known.put(call, values);
        }
        return values;
    }

    @Override
    public Vector chain(BoundExpression.Chain chain) {
        Vector left = chain.first().accept(this);
        for (BoundExpression.Operation next : chain.rest()) {
            left = compute(
                    next.site(),
                    new Vector[] {left, next.operand().accept(this)},
                    timeline,
                    LoopArguments.NONE,
                    sample);
        }
        return left;
    }

    @Override
    public Vector newColumns(BoundExpression.NewColumns columns) {
        return run(columns.site(), columns.operands());
    }

    @Override
    public Vector columnValue(BoundExpression.ColumnValue value) {
        throw new IllegalStateException("Only a calculated column's formula names a column.");
    }

    @Override
    public Vector byItems(ByItems expression) {
        return unexpected(expression);
    }

    private static Vector unexpected(BoundExpression part) {
        throw new IllegalStateException("There are no values here for " + part);
    }

    static Vector compute(CallSite site, Vector[] arguments, Timeline timeline, LoopArguments inLoop, long sample) {
        Timing timing = site.function().timing();
        boolean constant = timing == Timing.WHOLE_TIMELINE
                || (timing == Timing.POINTWISE && Stream.of(arguments).allMatch(Vector::isConstant));
        Vector values = new Vector(new double[constant ? 1 : timeline.periods()]);
        CallRunner call = new CallRunner(site, arguments, values, timeline, inLoop).inSample(sample);
        for (int period = 0; period < values.cells().length; period++) {
            call.compute(period);
        }
        return values.compacted();
    }

    private Vector run(CallSite site, List<BoundExpression> arguments) {
        Vector[] values = new Vector[arguments.size()];
        for (int index = 0; index < values.length; index++) {
            values[index] = arguments.get(index).accept(this);
        }
        return compute(site, values, timeline, LoopArguments.NONE, sample);
    }
}
