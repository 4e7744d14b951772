package dev.drivetree.engine.plan;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.bind.BoundFormula.BoundDefinition;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.Operators;
import dev.drivetree.engine.function.Parameter.Reading;
import dev.drivetree.engine.plan.Step.Source;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.FormulaException;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fill;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.time.Timeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one node's bound formula into steps. The first steps are the definitions that relative overrides adjust, in
 * their order, and the last is the node's value.
 */
final class FormulaCompiler {
    private static final Step UNWRITTEN = new Step.Given(new Vector(0));

    private final Node node;
    private final Timeline timeline;
    private final BoundFormula formula;
    private final Function<Node, CompiledNode> withoutFormula;
    private final List<Step> steps = new ArrayList<>();

    /** The definition that is typed numbers, data or Python. Only the oldest can be. */
    private @Nullable CompiledNode foundation;

    private int foundationStep;
    private int actualsStep;

    FormulaCompiler(Node node, Timeline timeline, BoundFormula formula, Function<Node, CompiledNode> withoutFormula) {
        this.node = node;
        this.timeline = timeline;
        this.formula = formula;
        this.withoutFormula = withoutFormula;
    }

    /** @throws FormulaException for a formula that needs too much memory */
    CompiledNode compile() {
        List<BoundDefinition> definitions = formula.definitions();
        int inherited = definitions.size() - 1;
        // Their places are taken first, because a definition may read its own earlier values.
        steps.addAll(Collections.nCopies(inherited, UNWRITTEN));
        if (formula.actuals() != null) {
            actualsStep = ownStep(formula.actuals());
        }
        for (int index = 0; index < inherited; index++) {
            steps.set(index, stepFor(definitions.get(index)));
        }
        steps.add(stepFor(definitions.get(inherited)));
        return assembled();
    }

    /** Actuals go before typed values, which go before the formula. */
    private Step stepFor(BoundDefinition definition) {
        BoundExpression own = definition.formula();
        Series typed = definition.node().typedOver();
        String dateColumn = definition.node().get(Field.DATE_COLUMN);
        boolean bare = formula.actuals() == null && typed.length() == 0;
        if (bare && own instanceof BoundExpression.Constant constant && constant.value() instanceof ErrorValue error) {
            return new Step.Given(Vector.constant(error));
        }
        StepWriter step = new StepWriter(bare && dateColumn.isEmpty() ? own : null);
        Span span = own == null ? Span.NONE : own.span();
        Operand value = own == null ? step.read(addFoundation(definition.node())) : own.accept(step);
        if (own != null && !dateColumn.isEmpty()) {
            value = step.emit(site(Operators.dating(dateColumn), span), List.of(value));
        }
        if (typed.length() > 0) {
            value = step.overlay(
                    period -> !typed.isBlank(period),
                    new Operand.Literal(new Vector(typed.filled(Fill.ZERO, timeline.periods()))),
                    value);
        }
        if (formula.actuals() != null) {
            int actual = timeline.actualPeriods();
            value = step.overlay(period -> period < actual, step.read(actualsStep), value);
        }
        return step.ending(value, span);
    }

    private int addFoundation(Node definition) {
        foundation = withoutFormula.apply(definition);
        foundationStep = steps.size();
        steps.add(foundation.steps().get(0));
        return foundationStep;
    }

    private CompiledNode assembled() {
        List<Assumption> assumptions = new ArrayList<>(0);
        formula.assumptions()
                .forEach(holds -> assumptions.add((current, model, context) -> holds.test(current, model)));
        if (foundation == null) {
            return new CompiledNode(
                    node,
                    List.copyOf(steps),
                    formula,
                    0,
                    formula.bindings(),
                    formula.linkedInputs(),
                    formula.unknownNames(),
                    List.copyOf(assumptions),
                    formula.perhapsColumns());
        }
        foundation
                .assumptions()
                .forEach(inner -> assumptions.add((current, model, context) ->
                        inner.holds(current.definitions().get(0), model, context)));
        Map<String, Long> bindings = new HashMap<>(formula.bindings());
        bindings.putAll(foundation.bindings());
        return new CompiledNode(
                node,
                List.copyOf(steps),
                formula,
                foundationStep,
                bindings,
                Stream.concat(foundation.linkedInputs().stream(), formula.linkedInputs().stream())
                        .distinct()
                        .toList(),
                Stream.concat(foundation.unknownNames().stream(), formula.unknownNames().stream())
                        .toList(),
                assumptions,
                formula.perhapsColumns());
    }

    /** Returns the new step's index. */
    private int ownStep(BoundExpression expression) {
        StepWriter step = new StepWriter(expression);
        steps.add(step.ending(expression.accept(step), expression.span()));
        return steps.size() - 1;
    }

    private CallSite site(Definition function, Span span) {
        return new CallSite(function, new Origin(node.id(), node.name()), span, 0, List.of());
    }

    /** Writes the instructions of one step, and starts others for the parts that need their own. */
    private final class StepWriter implements BoundExpression.Visitor<Operand> {
        private final StepBuilder code = new StepBuilder();
        private final @Nullable BoundExpression whole;

        StepWriter(@Nullable BoundExpression whole) {
            this.whole = whole;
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
        public Operand chain(BoundExpression.Chain chain) {
            Operand left = chain.first().accept(this);
            for (BoundExpression.Operation next : chain.rest()) {
                left = emit(next.site(), List.of(left, next.operand().accept(this)));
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
                                : argument.accept(this));
            }
            return emit(call.site(), arguments);
        }

        @Override
        public Operand newColumns(BoundExpression.NewColumns columns) {
            List<Operand> arguments = new ArrayList<>(List.of(columns.array().accept(this)));
            columns.nodes().values().forEach(value -> arguments.add(value.accept(this)));
            return emit(columns.site(), arguments);
        }

        @Override
        public Operand columnValue(BoundExpression.ColumnValue value) {
            throw new IllegalStateException("Only a calculated column's formula names a column.");
        }

        @Override
        public Operand inherited(BoundExpression.InheritedValue value) {
            return kept(value, Reading.ANY_PERIOD);
        }

        private Operand read(int step) {
            return code.read(new Source(node.id(), step, Reading.ANY_PERIOD, Span.NONE));
        }

        private Operand overlay(IntPredicate inPeriod, Operand top, Operand otherwise) {
            Vector chosen = new Vector(IntStream.range(0, timeline.periods())
                    .mapToDouble(period -> inPeriod.test(period) ? 1 : 0)
                    .toArray());
            return emit(site(Operators.CHOICE, Span.NONE), List.of(new Operand.Literal(chosen), top, otherwise));
        }

        private Step ending(Operand result, Span span) {
            if (!(result instanceof Operand.Register)) {
                emit(site(Operators.IDENTITY, span), List.of(result));
            }
            return code.build();
        }

        /** An operand whose every period stays available. */
        private Operand kept(BoundExpression expression, Reading reading) {
            if (expression instanceof BoundExpression.Constant constant) {
                return constant(constant);
            }
            if (expression instanceof BoundExpression.InheritedValue value) {
                return code.read(new Source(node.id(), value.definition(), reading, value.span()));
            }
            return code.read(
                    expression instanceof BoundExpression.NodeValue value
                            ? new Source(value.node(), Source.RESULT, reading, value.span())
                            : new Source(node.id(), ownStep(expression), reading, expression.span()));
        }

        private Operand emit(CallSite site, List<Operand> arguments) {
            Operand.Register result = code.emit(site, arguments);
            if ((long) result.index() * timeline.periods() > Limits.NODES_TIMES_PERIODS) {
                throw FormulaException.limit(
                        "the formula's parts times the periods are past the limit of 25,000,000. Split it over several nodes.",
                        site.span());
            }
            return result;
        }
    }
}
