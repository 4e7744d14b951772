package dev.drivetree.engine;

import dev.drivetree.engine.plan.Plan;
import dev.drivetree.engine.script.Effort;
import dev.drivetree.engine.script.Transcript;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Node;
import dev.drivetree.model.Timeline;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.pcollections.HashTreePMap;

/** An evaluation's results with some inputs changed, or with other draws. Only what those reach is computed. */
public final class Rerun {
    private final Plan plan;
    private final Vector[] results;
    private final Scripts scripts;

    /**
     * @param inputs by the id of a number or a series
     * @param redrawn the steps to compute again for this sample
     * @param effort where it is no longer wanted, the results are not to be used
     */
    public Rerun(Evaluation base, Map<Long, Vector> inputs, BitSet redrawn, long sample, Effort effort) {
        Timeline timeline = base.model().timeline();
        plan = base.plan();
        results = base.copyOfResults();
        scripts = new Scripts(plan, timeline, base.surroundings().python(), effort, HashTreePMap.empty(), sample);
        BitSet due = (BitSet) redrawn.clone();
        inputs.forEach((node, values) -> {
            int slot = plan.resultSlot(node);
            results[slot] = values.compacted();
            IntStream.of(plan.graph().readers(slot)).forEach(due::set);
        });
        new Run(plan, timeline, results, scripts).recompute(due);
    }

    public Vector values(Node node) {
        return results[plan.resultSlot(node.id())];
    }

    /** By node, for the Python that ran again. */
    public Map<Long, Transcript> transcripts() {
        return scripts.transcripts();
    }
}
