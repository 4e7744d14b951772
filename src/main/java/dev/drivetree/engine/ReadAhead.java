package dev.drivetree.engine;

import dev.drivetree.engine.plan.DependencyGraph;
import dev.drivetree.engine.plan.Instruction;
import dev.drivetree.engine.plan.Plan;
import dev.drivetree.engine.plan.Step;
import dev.drivetree.engine.value.Vector;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Brings what the next stages need into the processor's cache. A large model does not fit there, and computing a step
 * waits for memory several times in a row. Reads that do not depend on each other all wait at once.
 */
final class ReadAhead {

    private static final int STAGES = 48;
    private static final int CELLS_PER_CACHE_LINE = 8;

    /** The processor follows a longer run by itself. */
    private static final int FIRST_CELLS = 128;

    private final Plan plan;
    private final DependencyGraph graph;
    private final Vector[] results;
    private final BitSet reached;
    private final boolean allDue;
    private final int[] slots = new int[STAGES];

    /** Java has no instruction for this, and drops a read whose value goes nowhere. */
    @SuppressWarnings("UnusedVariable")
    private long seen;

    ReadAhead(Plan plan, Vector[] results, BitSet due) {
        this.plan = plan;
        this.graph = plan.graph();
        this.results = results;
        this.reached = (BitSet) due.clone();
        this.allDue = due.nextClearBit(0) >= graph.stageCount();
    }

    /** Covers this stage and some that may be due after it. Returns the last of them. */
    int from(int first) {
        if (allDue && plan.batches() != null) {
            // Each cell's inputs have only just been computed.
            return Integer.MAX_VALUE;
        }
        int count = 0;
        int last = first;
        for (int stage = first; stage >= 0 && count < STAGES; stage = reached.nextSetBit(stage + 1)) {
            slots[count] = graph.firstSlotIn(stage);
            graph.markReaders(slots[count++], reached);
            last = stage;
        }
        // Each loop is short, so that the processor has many of its turns under way.

        seen += (plan.batches() == null ? readSteps(count) : 0) + readResults(count) + readInputs(count);
        return last;
    }

    /** Needless where many cells share each step. */
    private long readSteps(int count) {
        long sum = 0;
        for (int index = 0; index < count; index++) {
            int slot = slots[index];
            sum += graph.inputs(slot).length + plan.step(slot).sources().size();
        }

        for (int index = 0; index < count; index++) {
            sum += readCode(plan.step(slots[index]));
        }
        return sum;
    }

    private long readResults(int count) {
        long sum = 0;
        for (int index = 0; index < count; index++) {
            sum += lengthOf(results[slots[index]]);
        }
        return sum;
    }

    private long readInputs(int count) {
        long sum = 0;
        for (int index = 0; index < count; index++) {
            for (int input : graph.inputs(slots[index])) {
                sum += lengthOf(results[input]);
            }
        }
        for (int index = 0; index < count; index++) {
            for (int input : graph.inputs(slots[index])) {
                sum += reached.get(graph.stageOf(input)) ? 0 : readCells(results[input]);
            }
        }
        return sum;
    }

    private static int lengthOf(@Nullable Vector values) {
        return values == null ? 0 : values.cells().length;
    }

    private static long readCode(Step step) {
        long sum = 0;
        if (step instanceof Step.Computed computed) {
            for (int index = 0; index < computed.code().size(); index++) {
                Instruction instruction = computed.code().get(index);
                sum += instruction.arguments().size() + instruction.site().drawStream();
            }
        }
        return sum;
    }

    private static long readCells(Vector values) {
        double[] cells = values.cells();
        long sum = 0;
        for (int cell = 0; cell < Math.min(cells.length, FIRST_CELLS); cell += CELLS_PER_CACHE_LINE) {
            sum += Double.doubleToRawLongBits(cells[cell]);
        }
        return sum;
    }
}
