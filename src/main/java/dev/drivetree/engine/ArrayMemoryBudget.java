package dev.drivetree.engine;

import dev.drivetree.engine.plan.Plan;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Node;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps the arrays of one evaluation within a limit. Each is small enough alone, but a model can have many. */
final class ArrayMemoryBudget {
    private static final long MOST_CELLS = 50_000_000;

    private final Vector[] results;
    private final BitSet refused = new BitSet();
    /** Counted when the first array turns up, so that a model without arrays pays nothing. */
    private long held;

    private volatile boolean counting;

    ArrayMemoryBudget(Vector[] results) {
        this.results = results;
    }

    /** They are worth trying again after any edit, which may have made room. */
    BitSet refusedSlots() {
        return refused;
    }

    /** Gives what to keep in the slot: the vector, or an error in its place. */
    Vector admit(int slot, @Nullable Vector before, Vector after, Plan plan) {
        return !counting && after.weight() == 0 ? after : counted(slot, before, after, plan);
    }

    private synchronized Vector counted(int slot, @Nullable Vector before, Vector after, Plan plan) {
        if (!counting) {
            counting = true;
            held = IntStream.range(0, results.length)
                    .filter(other -> other != slot && results[other] != null)
                    .mapToLong(other -> results[other].weight())
                    .sum();
        } else if (before != null) {
            held -= before.weight();
        }
        if (after.weight() == 0 || held + after.weight() <= MOST_CELLS) {
            held += after.weight();
            return after;
        }
        refused.set(slot);
        Node node = plan.program(plan.nodeAt(slot)).orElseThrow().node();
        return Vector.constant(new ErrorValue(
                ErrorKind.LIMIT,
                "the model's arrays are past the limit of 50,000,000 cells in all periods. Filter them sooner.",
                new Origin(node.id(), node.name()),
                Span.NONE));
    }
}
