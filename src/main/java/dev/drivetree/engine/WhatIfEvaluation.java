package dev.drivetree.engine;

import dev.drivetree.engine.cell.CellResults;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.plan.Plan;
import dev.drivetree.engine.script.Transcript;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.time.Timeline;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.pcollections.HashTreePMap;

/** An evaluation's results with some inputs changed, or with other draws. Only what those reach is computed. */
public final class WhatIfEvaluation implements CellResults {
    private final Plan plan;
    private final Vector[] results;
    private final ScriptResults scripts;

    /**
     * @param inputs for numbers and series. Each is put in every cell of its address, in the map's order
     * @param redrawn the steps to compute again for this sample
     * @param waitLimit where it is no longer wanted, the results are not to be used
     */
    public WhatIfEvaluation(
            Evaluation base, Map<ResultAddress, Vector> inputs, BitSet redrawn, long sample, WaitLimit waitLimit) {
        Timeline timeline = base.model().timeline();
        plan = base.plan();
        results = base.copyOfResults();
        scripts = new ScriptResults(plan, timeline, base.context().python(), waitLimit, HashTreePMap.empty(), sample);
        BitSet due = (BitSet) redrawn.clone();
        inputs.forEach((address, values) -> {
            for (int slot : plan.typedSlotsOf(address)) {
                results[slot] = values.compacted();
                IntStream.of(plan.graph().readers(slot)).forEach(due::set);
            }
        });
        new EvaluationPass(plan, timeline, results, scripts).recompute(due);
    }

    @Override
    public Shapes shapes() {
        return plan.shapes();
    }

    @Override
    public Vector at(long node, int cell) {
        return results[plan.resultSlot(node) + cell];
    }

    /** By cell, for the Python that ran again. */
    public Map<ResultAddress, Transcript> transcripts() {
        return scripts.transcripts();
    }
}
