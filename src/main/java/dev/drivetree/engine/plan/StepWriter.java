package dev.drivetree.engine.plan;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.Operators;
import dev.drivetree.engine.function.Parameter.Reading;
import dev.drivetree.engine.plan.Step.Source;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.FormulaException;
import dev.drivetree.formula.Span;
import dev.drivetree.model.dimension.CellLookup;
import dev.drivetree.model.dimension.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the instructions of one step, and starts others for the parts that need their own. */
final class StepWriter implements BoundExpression.Visitor<Operand> {
    /** The values that one formula's parts may need at once. */
    private static final long MOST_IN_REGISTERS = 25_000_000;

    private final NodeSteps steps;
    private final StepBuilder code = new StepBuilder();
    private final Shape shape;
    private final @Nullable BoundExpression whole;

    /** @param whole the part that the step is for, where it is nothing more */
    StepWriter(NodeSteps steps, Shape shape, @Nullable BoundExpression whole) {
        this.steps = steps;
        this.shape = shape;
        this.whole = whole;
    }

    /** A part that is by other dimensions is worked out once for each of its own cells. */
    Operand write(BoundExpression part) {
        return steps.cells().shapes().of(part).equals(shape)
                        && steps.cells().sourcesOf(part).isEmpty()
                ? part.accept(this)
                : kept(part, Reading.ANY_PERIOD);
    }

    @Override
    public Operand constant(BoundExpression.Constant constant) {
        return new Operand.Literal(Vector.constant(constant.value()));
    }

    @Override
    public Operand nodeValue(BoundExpression.NodeValue value) {
        return kept(value, Reading.ANY_PERIOD);
    }

    @Override
    public Operand chain(BoundExpression.Chain written) {
        BoundExpression.Chain chain = steps.cells().regrouped(written);
        Operand left = write(chain.first());
        for (BoundExpression.Operation next : chain.rest()) {
            left = emit(next.site(), List.of(left, write(next.operand())));
        }
        return left;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // an equal call elsewhere is another step
    public Operand call(BoundExpression.Call call) {
        boolean acrossTime = call.function().timing().readsOtherPeriods();
        if (acrossTime && call != whole) {
            return kept(call, Reading.ANY_PERIOD);
        }
        List<Operand> arguments = new ArrayList<>();
        for (BoundExpression argument : call.arguments()) {
            arguments.add(
                    acrossTime
                            ? kept(
                                    argument,
                                    call.function()
                                            .parameters()
                                            .get(arguments.size())
                                            .reading())
                            : write(argument));
        }
        return emit(call.site(), arguments);
    }

    @Override
    public Operand newColumns(BoundExpression.NewColumns columns) {
        return emit(columns.site(), columns.operands().stream().map(this::write).toList());
    }

    @Override
    public Operand columnValue(BoundExpression.ColumnValue value) {
        throw new IllegalStateException("Only a calculated column's formula names a column.");
    }

    @Override
    public Operand inherited(BoundExpression.InheritedValue value) {
        return kept(value, Reading.ANY_PERIOD);
    }

    @Override
    public Operand byItems(ByItems expression) {
        return kept(expression, Reading.ANY_PERIOD);
    }

    /** The same cell of another of the node's steps. */
    Operand read(int step) {
        return code.read(new Source(
                steps.node().id(),
                step,
                Reading.ANY_PERIOD,
                Span.NONE,
                shape.isSingle() ? CellLookup.FIRST : CellLookup.SAME));
    }

    Operand overlay(IntPredicate inPeriod, Operand top, Operand otherwise) {
        Vector chosen = new Vector(IntStream.range(0, steps.periods())
                .mapToDouble(period -> inPeriod.test(period) ? 1 : 0)
                .toArray());
        return emit(steps.site(Operators.CHOICE, Span.NONE), List.of(new Operand.Literal(chosen), top, otherwise));
    }

    /** Not yet spread over the cells. */
    Step ending(Operand result, Span span) {
        if (!(result instanceof Operand.Register)) {
            emit(steps.site(Operators.IDENTITY, span), List.of(result));
        }
        return code.build();
    }

    Operand emit(CallSite site, List<Operand> arguments) {
        Operand.Register result = code.emit(site, arguments);
        if ((long) result.index() * steps.periods() > MOST_IN_REGISTERS) {
            throw FormulaException.limit(
                    "the formula's parts times the periods are past the limit of 25,000,000. Split it over several nodes.",
                    site.span());
        }
        return result;
    }

    /** An operand whose every period stays available. */
    private Operand kept(BoundExpression part, Reading reading) {
        if (part instanceof BoundExpression.Constant constant) {
            return constant(constant);
        }
        Shape read = steps.cells().shapes().of(part);
        CellLookup lookup = steps.cells().lookups().between(shape, read).orElse(null);
        return lookup == null
                ? new Operand.Literal(Vector.constant(steps.cells().lookups().unclear(shape, read, part.span())))
                : code.read(steps.sourceOf(part, reading, lookup));
    }
}
