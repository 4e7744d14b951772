package dev.drivetree.engine.lanes;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.time.Timeline;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * Evaluates a block of cases at once, one in each lane of a {@code double[]}. What the varied inputs do not reach is
 * taken from the base evaluation. It knows only that a cell failed, so the reason must come from a what-if evaluation.
 * One thread uses it at a time.
 */
public final class Lanes {
    private static final int WIDEST = 1_024;
    private static final long MOST_CELLS = 4_000_000;

    private final CaseBlock block;
    private final List<IntConsumer[]> passes;
    private final List<LaneColumn> outputs;

    private Lanes(CaseBlock block, LanePlanner compiled, List<LaneColumn> outputs) {
        this.block = block;
        this.outputs = outputs;
        List<List<Operation>> joined =
                compiled.all().stream().map(LinearOperation::joined).toList();
        joined.forEach(this::allocate);
        this.passes = joined.stream()
                .map(pass -> pass.stream().map(Operation::inPeriod).toArray(IntConsumer[]::new))
                .toList();
    }

    /**
     * Empty where the inputs or draws reach Python, text or arrays.
     *
     * @param inputs numbers and series
     * @param sampled whether each case has its own draws
     */
    public static Optional<Lanes> of(
            Evaluation base, List<ResultAddress> inputs, boolean sampled, List<ResultAddress> outputs, int cases) {
        Timeline timeline = base.model().timeline();
        int width = Math.min(cases, WIDEST);
        while (true) {
            CaseBlock block = new CaseBlock(timeline, width);
            LanePlanner compiled = new LanePlanner(base, inputs, sampled, block);
            if (!compiled.arePossible()) {
                return Optional.empty();
            }
            List<LaneColumn> columns = outputs.stream()
                    .map(address -> compiled.column(base.plan().slotOf(address)))
                    .toList();
            columns.forEach(LaneColumn::keep);
            long perLane = compiled.timelinesPerLane() * timeline.periods()
                    + compiled.all().stream().mapToLong(List::size).sum();
            if (width == 1 || width * perLane <= MOST_CELLS) {
                return Optional.of(new Lanes(block, compiled, columns));
            }
            width = (int) Math.max(1, MOST_CELLS / perLane);
        }
    }

    public int width() {
        return block.width();
    }

    /** @param cases at least one, and no more than the width */
    public void run(List<Case> cases) {
        block.load(cases);
        for (IntConsumer[] pass : passes) {
            for (int period = 0; period < block.timeline().periods() && !block.isAllGivenUp(); period++) {
                for (IntConsumer operation : pass) {
                    operation.accept(period);
                }
            }
        }
    }

    /** NaN where it is an error, is no number, or could not be told. */
    public double number(int output, int period, int lane) {
        LaneColumn column = outputs.get(output);
        double number = column.isShared() ? column.shared().number(period) : column.at(period)[lane];
        return Double.isFinite(number) && !block.isGivenUp(lane) ? number : Double.NaN;
    }

    /** One lane's whole timeline. Every failure in it is the same error, since the lanes do not know the reason. */
    public Vector values(int output, int lane) {
        LaneColumn column = outputs.get(output);
        if (column.isShared()) {
            return column.shared();
        }
        Vector values = new Vector(new double[block.timeline().periods()]);
        for (int period = 0; period < values.cells().length; period++) {
            CaseBlock.put(column.at(period)[lane], values, period);
        }
        return values.compacted();
    }

    /** Whether it met text or an array, so that none of its values can be used. */
    public boolean isGivenUp(int lane) {
        return block.isGivenUp(lane);
    }

    /** A buffer goes back into use as soon as its column has been read for the last time. */
    private void allocate(List<Operation> pass) {
        Map<LaneColumn, Integer> lastRead = new HashMap<>();
        for (int index = 0; index < pass.size(); index++) {
            for (LaneColumn read : pass.get(index).reads()) {
                lastRead.put(read, index);
            }
        }
        Deque<double[]> free = new ArrayDeque<>();
        for (int index = 0; index < pass.size(); index++) {
            LaneColumn result = pass.get(index).result();
            if (result.isKept()) {
                result.holdIn(new double[block.timeline().periods()][width()]);
            } else {
                result.holdIn(result.isPassing() && !free.isEmpty() ? free.pop() : new double[width()]);
            }
            for (LaneColumn read : pass.get(index).reads()) {
                if (read.isPassing() && lastRead.remove(read, index)) {
                    free.push(read.at(0));
                }
            }
        }
    }
}
