package dev.drivetree.analysis;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.WhatIfEvaluation;
import dev.drivetree.engine.lanes.Case;
import dev.drivetree.engine.lanes.Lanes;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.ResultAddress;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cases that differ only in some numbers or series, or in their draws: in lanes where it can, and alone where not. */
public final class Experiment implements Analysis.Solver {
    private final Evaluation base;
    private final Design design;
    private final Readings readings;
    private final Variation variation;
    private final List<ResultAddress> outputs;

    private final BitSet redrawn;
    private final Queue<Lanes> idle = new ConcurrentLinkedQueue<>();
    private volatile boolean inLanes;

    /** What the cases are, and what is read from each. */
    public interface Design {
        /** Numbers and series. */
        List<NamedResult> inputs();

        Readings readings();

        int cases();

        Case caseAt(int index);

        /** The figures of a case are each result in each of these. */
        List<PeriodRange> rangesOf(int index);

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
        this.readings = design.readings();
        this.variation = new Variation(design.inputs(), base.model().dimensions());
        this.outputs = addresses(readings.needs());
        this.redrawn = design.isSampled() ? base.plan().drawingSlots() : new BitSet();
        this.inLanes = design.cases() > 1;
    }

    @Override
    public int advance(int from, int end, ResultValues into, ProgressListener watch) {
        watch.check();
        if (from == 0) {
            Evaluations.logWithWarnings(base, "Before the first case", watch);
        }
        Lanes lanes = borrowLanes();
        if (lanes == null) {
            addAlone(from, into, watch);
            return from + 1;
        }
        int count = Math.min(lanes.width(), end - from);
        lanes.run(IntStream.range(from, from + count).mapToObj(design::caseAt).toList());
        for (int lane = 0; lane < count; lane++) {
            if (!addFrom(lanes, lane, from + lane, into)) {
                addAlone(from + lane, into, watch);
            }
        }
        idle.add(lanes);
        return from + count;
    }

    private @Nullable Lanes borrowLanes() {
        Lanes lanes = idle.poll();
        if (lanes == null && inLanes) {
            lanes = Lanes.of(base, addresses(design.inputs()), design.isSampled(), outputs, design.cases())
                    .orElse(null);
            inLanes = lanes != null;
        }
        return lanes;
    }

    /** Adds nothing unless all of them are numbers. */
    private boolean addFrom(Lanes lanes, int lane, int index, ResultValues into) {
        List<PeriodRange> ranges = design.rangesOf(index);
        double[] numbers = new double[readings.results().size() * ranges.size()];
        for (int result = 0, place = 0; result < readings.results().size(); result++) {
            Function<PeriodRange, Value> rolledUp = readings.isRolledUp() || !lanes.isOneCell(result)
                    ? readings.of(
                            result, lanes.results(lane), design.caseAt(index).sample())
                    : null;
            for (PeriodRange range : ranges) {
                double number = rolledUp == null
                        ? lanes.number(result, range.first(), lane)
                        : rolledUp.apply(range) instanceof NumberValue total ? total.number() : Double.NaN;
                if (Double.isNaN(number)) {
                    return false;
                }
                numbers[place++] = number;
            }
        }
        if (lanes.isGivenUp(lane)) {
            return false;
        }
        for (double number : numbers) {
            into.add(number);
        }
        return true;
    }

    private void addAlone(int index, ResultValues into, ProgressListener watch) {
        Case alone = design.caseAt(index);
        Map<ResultAddress, Vector> inputs = variation.given(alone.inputs()::get);
        WhatIfEvaluation rerun =
                Evaluations.rerun(base, inputs, redrawn, alone.sample(), () -> design.label(index), watch);
        for (int result = 0; result < readings.results().size(); result++) {
            NamedResult output = readings.results().get(result);
            Function<PeriodRange, Value> values = readings.of(result, rerun, alone.sample());
            for (PeriodRange range : design.rangesOf(index)) {
                Value value = values.apply(range);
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
