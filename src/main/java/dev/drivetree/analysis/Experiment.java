package dev.drivetree.analysis;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.WhatIfEvaluation;
import dev.drivetree.engine.lanes.Case;
import dev.drivetree.engine.lanes.Lanes;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.ResultAddress;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cases that differ only in some numbers or series, or in their draws: in lanes where it can, and alone where not. */
public final class Experiment implements Analysis.Solver {
    private final Evaluation base;
    private final Design design;
    private final BitSet redrawn;
    private final Queue<Lanes> idle = new ConcurrentLinkedQueue<>();
    private volatile boolean inLanes;

    /** What the cases are, and what is read from each. */
    public interface Design {
        /** Numbers and series. */
        List<NamedResult> inputs();

        List<NamedResult> outputs();

        int cases();

        Case caseAt(int index);

        /** The figures of a case are each output in each of these. */
        int[] periodsOf(int index);

        /** For the log. */
        String label(int index);

        default boolean isSampled() {
            return false;
        }

        /** Whether text is a result too, and not a failure. */
        default boolean takesText() {
            return false;
        }
    }

    public Experiment(Evaluation base, Design design) {
        this.base = base;
        this.design = design;
        this.redrawn = design.isSampled() ? base.plan().drawingSlots() : new BitSet();
        this.inLanes = design.cases() > 1;
    }

    @Override
    public int advance(int from, int end, ResultValues into, ProgressListener watch) {
        watch.check();
        if (from == 0) {
            Evaluations.log(base, "Before the first case", watch);
        }
        Lanes lanes = borrowLanes();
        if (lanes == null) {
            addAlone(from, into, watch);
            return from + 1;
        }
        int count = Math.min(lanes.width(), end - from);
        lanes.run(IntStream.range(from, from + count).mapToObj(design::caseAt).toList());
        for (int lane = 0; lane < count; lane++) {
            if (!addFrom(lanes, lane, design.periodsOf(from + lane), into)) {
                addAlone(from + lane, into, watch);
            }
        }
        idle.add(lanes);
        return from + count;
    }

    private @Nullable Lanes borrowLanes() {
        Lanes lanes = idle.poll();
        if (lanes == null && inLanes) {
            lanes = Lanes.of(
                            base,
                            addresses(design.inputs()),
                            design.isSampled(),
                            addresses(design.outputs()),
                            design.cases())
                    .orElse(null);
            inLanes = lanes != null;
        }
        return lanes;
    }

    /** Adds nothing unless all of them are numbers. */
    private boolean addFrom(Lanes lanes, int lane, int[] periods, ResultValues into) {
        double[] numbers = new double[design.outputs().size() * periods.length];
        for (int index = 0; index < numbers.length; index++) {
            numbers[index] = lanes.number(index / periods.length, periods[index % periods.length], lane);
            if (Double.isNaN(numbers[index])) {
                return false;
            }
        }
        for (double number : numbers) {
            into.add(number);
        }
        return true;
    }

    private void addAlone(int index, ResultValues into, ProgressListener watch) {
        Case alone = design.caseAt(index);
        Map<ResultAddress, Vector> inputs = new HashMap<>();
        IntStream.range(0, alone.inputs().size())
                .forEach(input -> inputs.put(
                        design.inputs().get(input).address(), alone.inputs().get(input)));
        WhatIfEvaluation rerun =
                Evaluations.rerun(base, inputs, redrawn, alone.sample(), () -> design.label(index), watch);
        for (NamedResult output : design.outputs()) {
            for (int period : design.periodsOf(index)) {
                Value value = rerun.values(output.address()).get(period);
                into.add(
                        design.takesText() && value instanceof TextValue
                                ? value
                                : NonNumericResult.numberOrError(value, output),
                        output);
            }
        }
    }

    private static List<ResultAddress> addresses(List<NamedResult> results) {
        return results.stream().map(NamedResult::address).toList();
    }
}
