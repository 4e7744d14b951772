package dev.drivetree.engine.plan;

import dev.drivetree.model.Node;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Splits the stages of a model with many cells into batches that read nothing of each other, so that processors
 * can share them. What they share runs before them, and what joins them after.
 */
public final class StageBatches {
    public static final int BEFORE = -1;
    public static final int AFTER = -2;

    /** Fewer stages than these are done before another thread has woken. */
    public static final int WORTH_A_THREAD = 2000;

    private static final int MANY_CELLS = 200;

    /** More than there are processors, so that a slow one holds little up. */
    private static final int COUNT = 20;

    private final byte[] batchOf;

    private StageBatches(CompiledNode[] programs, Slots slots, DependencyGraph graph) {
        BitSet many = new BitSet();
        BitSet scripted = new BitSet();
        for (int node = 0; node < programs.length; node++) {
            int first = slots.first(node);
            // Python is asked from one thread.
            scripted.set(
                    first,
                    slots.end(node),
                    programs[node].node().definitions().stream().anyMatch(Node::isScript));
            for (Step step : programs[node].steps()) {
                int cells = step.shape().cells();
                many.set(first, first + cells, cells >= MANY_CELLS);

                first += cells;
            }
        }
        IntGroups stages = graph.stages();
        batchOf = new byte[graph.stageCount()];
        for (int batch = 0; batch < COUNT; batch++) {
            for (int stage = start(batch), end = start(batch + 1); stage < end; stage++) {
                int found = BEFORE;
                for (int member = stages.start(stage); member < stages.start(stage + 1); member++) {
                    int slot = stages.members()[member];
                    found = joined(found, scripted.get(slot) ? AFTER : many.get(slot) ? batch : BEFORE, batch);
                    for (int input : graph.inputs(slot)) {
                        found = graph.stageOf(input) == stage
                                ? found
                                : joined(found, batchOf[graph.stageOf(input)], batch);
                    }
                }
                batchOf[stage] = (byte) found;
            }
        }
    }

    static @Nullable StageBatches of(CompiledNode[] programs, Slots slots, DependencyGraph graph) {
        return graph.stageCount() < WORTH_A_THREAD ? null : new StageBatches(programs, slots, graph);
    }

    public int count() {
        return COUNT;
    }

    /** No stage of the batch is before this one, or from the next batch's start on. */
    public int start(int batch) {
        return (int) ((long) batchOf.length * batch / COUNT);
    }

    public int batchOf(int stage) {
        return batchOf[stage];
    }

    private static int joined(int soFar, int other, int batch) {
        if (other == BEFORE) {
            return soFar;
        }
        return other == batch && soFar != AFTER ? batch : AFTER;
    }
}
