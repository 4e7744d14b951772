package dev.drivetree.engine;

import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.plan.CompiledNode;
import dev.drivetree.engine.plan.Instruction;
import dev.drivetree.engine.plan.Plan;
import dev.drivetree.engine.plan.Step;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.model.Node;
import java.util.Objects;
import java.util.stream.Stream;

/** Looks inside the formulas of a finished evaluation, which itself keeps no values for their parts. */
public final class FormulaParts {
    private final Evaluation evaluation;
    private final Plan plan;

    public FormulaParts(Evaluation evaluation) {
        this.evaluation = evaluation;
        this.plan = evaluation.plan();
    }

    /** False for plain typed numbers, data and Python, and for a formula that is part of a cycle. */
    public boolean hasParts(Node node) {
        return program(node).formula() != null && !plan.isBlocked(node);
    }

    /** False where the cell of a node that {@link #hasParts} is an error before anything is worked out. */
    public boolean runs(Node node, int cell) {
        return !(plan.step(plan.resultSlot(node.id()) + cell) instanceof Step.Given given
                && given.vector().get(0) instanceof ErrorValue);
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

    /** The parts of the formulas of a node that {@link #hasParts}. */
    public NodeParts of(Node node) {
        NodeParts parts = new NodeParts(evaluation, node);
        for (int index = 0; index < program(node).steps().size(); index++) {
            int first = plan.slotOfStep(node.id(), index);
            for (int cell = 0; cell < program(node).steps().get(index).shape().cells(); cell++) {
                if (plan.step(first + cell) instanceof Step.Computed step) {
                    for (Instruction instruction : step.code()) {
                        if (instruction.site().function().timing().readsOtherPeriods()) {
                            parts.noteLoop(
                                    instruction.site(), cell, plan.graph().argumentsInLoop(instruction, first + cell));
                        }
                    }
                }
            }
        }
        return parts;
    }

    /** The parts of a node's formula in Baseline, with this evaluation's values, as a ratio's total reads them. */
    public NodeParts ofBaseline(Node node) {
        return new NodeParts(evaluation, node);
    }

    private CompiledNode program(Node node) {
        return plan.program(node.id()).orElseThrow();
    }
}
