package dev.drivetree.engine.lanes;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.cell.CellResults;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.plan.Plan;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.time.Timeline;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Evaluates a block of cases at once, one in each lane of a {@code double[]}. What the varied inputs do not reach is
 * taken from the base evaluation. It knows only that a cell failed, so the reason must come from a what-if evaluation.
 * One thread uses it at a time.
 */
public final class Lanes {
    private static final int WIDEST = 1_024;
    private static final long MOST_CELLS = 4_000_000;
    private static final int NARROWEST = 100;
    private static final int MANY_PER_LANE = 5_000;

    private final CaseBlock block;
    private final List<IntConsumer[]> passes;
    private final Plan plan;
    /** By slot. */
    private final Map<Integer, LaneColumn> outputs;
    /** The slots of each output. */
    private final int[][] slots;

    private Lanes(CaseBlock block, LanePlanner compiled, Plan plan, int[][] slots, Map<Integer, LaneColumn> outputs) {
        this.plan = plan;
        this.slots = slots;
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
     * Empty where the inputs or draws reach Python, text or arrays, or too many cells for lanes to pay.
     *
     * @param inputs numbers and series
     * @param sampled whether each case has its own draws
     */
    public static Optional<Lanes> of(
            Evaluation base, List<ResultAddress> inputs, boolean sampled, List<ResultAddress> outputs, int cases) {
        Timeline timeline = base.model().timeline();
        int[][] slots = outputs.stream().map(base.plan()::slotsOf).toArray(int[][]::new);
        int width = Math.min(cases, WIDEST);
        while (true) {
            CaseBlock block = new CaseBlock(timeline, width);
            LanePlanner compiled = new LanePlanner(base, inputs, sampled, block);
            if (!compiled.arePossible()) {
                return Optional.empty();
            }
            Map<Integer, LaneColumn> columns = new HashMap<>();
            Stream.of(slots).flatMapToInt(IntStream::of).forEach(slot -> columns.put(slot, compiled.column(slot)));
            columns.values().forEach(LaneColumn::keep);
            long perLane = compiled.timelinesPerLane() * timeline.periods()
                    + compiled.all().stream().mapToLong(List::size).sum();
            if (!base.model().dimensions().isEmpty()
                    && perLane > MANY_PER_LANE
                    && Math.min(width, MOST_CELLS / perLane) < NARROWEST) {
                // With so many cells in so few lanes, it is quicker to take each case through the timeline.
                return Optional.empty();
            }
            if (width == 1 || width * perLane <= MOST_CELLS) {
                return Optional.of(new Lanes(block, compiled, base.plan(), slots, columns));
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

    public boolean isOneCell(int output) {
        return slots[output].length == 1;
    }

    /** For an output that is one cell. NaN where it is an error, is no number, or could not be told. */
    public double number(int output, int period, int lane) {
        LaneColumn column = Objects.requireNonNull(outputs.get(slots[output][0]));
        double number = column.isShared() ? column.shared().number(period) : column.at(period)[lane];
        return Double.isFinite(number) && !block.isGivenUp(lane) ? number : Double.NaN;
    }

    /** One lane's outputs. Every failure in them is the same error, since the lanes do not know the reason. */
    public CellResults results(int lane) {
        return new CellResults() {
            @Override
            public Shapes shapes() {
                return plan.shapes();
            }

            @Override
            public Vector at(long node, int cell) {
                return values(Objects.requireNonNull(outputs.get(plan.resultSlot(node) + cell)), lane);
            }
        };
    }

    private Vector values(LaneColumn column, int lane) {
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
