package dev.drivetree.engine.plan;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.Operators;
import dev.drivetree.engine.plan.Step.Source;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.FormulaException;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns one node's bound formula into steps. */
final class FormulaCompiler {
    private final Node node;
    private final int periods;
    private final List<Step> steps = new ArrayList<>();

    FormulaCompiler(Node node, int periods) {
        this.node = node;
        this.periods = periods;
    }

    /** @throws FormulaException for a formula that needs too much memory */
    CompiledNode compile(BoundFormula formula) {
        BoundExpression root = formula.root();
        int undated = ownStep(root);
        if (!node.get(Field.DATE_COLUMN).isEmpty()) {
            StepWriter step = new StepWriter(null);
            step.emit(
                    site(Operators.dating(node.get(Field.DATE_COLUMN)), root.span()),
                    List.of(step.code.read(new Source(node.id(), undated, false, root.span()))));
            steps.add(step.code.build());
        }
        List<Assumption> assumptions = new ArrayList<>(0);
        formula.assumptions()
                .forEach(holds -> assumptions.add((current, model, context) -> holds.test(current, model)));
        return new CompiledNode(
                node,
                List.copyOf(steps),
                root,
                formula.bindings(),
                formula.linkedInputs(),
                formula.unknownNames(),
                List.copyOf(assumptions),
                formula.perhapsColumns());
    }

    /** Returns the new step's index. */
    private int ownStep(BoundExpression expression) {
        StepWriter step = new StepWriter(expression);
        Operand result = expression.accept(step);
        if (!(result instanceof Operand.Register)) {
            step.emit(site(Operators.IDENTITY, expression.span()), List.of(result));
        }
        steps.add(step.code.build());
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
            return kept(value, false);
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
                return kept(call, false);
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
                                                .earlierOnly())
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

        /** An operand whose every period stays available. */
        private Operand kept(BoundExpression expression, boolean earlierOnly) {
            if (expression instanceof BoundExpression.Constant constant) {
                return constant(constant);
            }
            return code.read(
                    expression instanceof BoundExpression.NodeValue value
                            ? new Source(value.node(), Source.RESULT, earlierOnly, value.span())
                            : new Source(node.id(), ownStep(expression), earlierOnly, expression.span()));
        }

        private Operand emit(CallSite site, List<Operand> arguments) {
            Operand.Register result = code.emit(site, arguments);
            if ((long) result.index() * periods > Limits.NODES_TIMES_PERIODS) {
                throw FormulaException.limit(
                        "the formula's parts times the periods are past the limit of 25,000,000. Split it over several nodes.",
                        site.span());
            }
            return result;
        }
    }
}
