package dev.drivetree.engine;

import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.LoopArguments;
import dev.drivetree.engine.plan.CompiledNode;
import dev.drivetree.engine.plan.Instruction;
import dev.drivetree.engine.plan.Operand;
import dev.drivetree.engine.plan.Plan;
import dev.drivetree.engine.plan.Step;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Node;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks inside the formulas of a finished evaluation, which itself keeps no values for their parts. */
public final class FormulaParts {
    private final Evaluation evaluation;
    private final Plan plan;

    /**
     * What one call or operator gave.
     *
     * @param argumentsInLoop those that share a feedback loop with it
     */
    public record Result(Vector values, LoopArguments argumentsInLoop) {}

    public FormulaParts(Evaluation evaluation) {
        this.evaluation = evaluation;
        this.plan = evaluation.plan();
    }

    /** False for plain typed numbers, data and Python, and for a formula that cannot be read or is part of a cycle. */
    public boolean hasParts(Node node) {
        CompiledNode compiled = program(node);
        return compiled.formula() != null
                && compiled.steps().get(compiled.steps().size() - 1) instanceof Step.Computed
                && !plan.isBlocked(node);
    }

    /** That of a node that {@link #hasParts}. */
    public BoundFormula formula(Node node) {
        return Objects.requireNonNull(program(node).formula());
    }

    /** Each use of another node's value, with its place in the formula. */
    public Stream<Step.Source> reads(Node node) {
        return program(node).steps().stream()
                .flatMap(step -> step.sources().stream())
                .filter(source -> source.step() == Step.Source.RESULT);
    }

    /** Runs a node that {@link #hasParts} again, with the same draws, and keeps every part by its site. */
    public Map<CallSite, Result> resultsIn(Node node) {
        IdentityHashMap<CallSite, Result> results = new IdentityHashMap<>();
        slots(node).filter(slot -> plan.step(slot) instanceof Step.Computed).forEach(slot -> run(slot, results));
        return results;
    }

    private void run(int slot, Map<CallSite, Result> results) {
        Step.Computed step = (Step.Computed) plan.step(slot);
        Map<Integer, Vector> registers = new HashMap<>();
        for (Instruction instruction : step.code()) {
            Vector[] arguments = new Vector[instruction.arguments().size()];
            LoopArguments inLoop = plan.graph().argumentsInLoop(instruction, slot);
            for (int index = 0; index < arguments.length; index++) {
                Operand operand = instruction.arguments().get(index);
                if (operand instanceof Operand.Input input) {
                    arguments[index] = evaluation.valuesAt(plan.graph().inputs(slot)[input.index()]);
                } else if (operand instanceof Operand.Register register) {
                    arguments[index] = Objects.requireNonNull(registers.get(register.index()));
                } else {
                    arguments[index] = ((Operand.Literal) operand).vector();
                }
            }
            Vector values = ExpressionValues.compute(
                    instruction.site(), arguments, evaluation.model().timeline(), inLoop, 0);
            registers.put(instruction.register(), values);
            results.put(instruction.site(), new Result(values, inLoop));
        }
    }

    private IntStream slots(Node node) {
        return IntStream.rangeClosed(plan.slotOfStep(node.id(), 0), plan.resultSlot(node.id()));
    }

    private CompiledNode program(Node node) {
        return plan.program(node.id()).orElseThrow();
    }
}
