package dev.drivetree.engine;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.LargeStack;
import dev.drivetree.engine.function.CallRunner;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.LoopArguments;
import dev.drivetree.engine.function.Timing;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.time.Timeline;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Works out a part of a formula again from finished results, which keep no values for it. */
public final class ExpressionValues implements BoundExpression.Visitor<Vector> {
    private final Function<ResultAddress, Vector> results;
    private final IntFunction<Vector> inherited;
    private final Timeline timeline;
    private final long sample;

    /**
     * @param inherited the values of the definitions that its node's relative overrides adjust
     * @param sample which of a simulation's samples the results are of, or 0
     */
    public ExpressionValues(
            Function<ResultAddress, Vector> results, IntFunction<Vector> inherited, Timeline timeline, long sample) {
        this.results = results;
        this.inherited = inherited;
        this.timeline = timeline;
        this.sample = sample;
    }

    /** For the parts of one node's formulas. */
    public static ExpressionValues in(Node node, Evaluation evaluation) {
        return new ExpressionValues(
                evaluation::values,
                index -> evaluation.inheritedValues(node, index),
                evaluation.model().timeline(),
                0);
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
        return results.apply(new ResultAddress(value.node()));
    }

    @Override
    public Vector inherited(BoundExpression.InheritedValue value) {
        return inherited.apply(value.definition());
    }

    @Override
    public Vector call(BoundExpression.Call call) {
        return run(call.site(), call.arguments());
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
