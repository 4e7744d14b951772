package dev.drivetree.engine;

import dev.drivetree.engine.plan.DependencyGraph;
import dev.drivetree.engine.plan.Plan;
import dev.drivetree.engine.plan.Step;
import dev.drivetree.engine.script.Python;
import dev.drivetree.engine.script.Transcript;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.time.Timeline;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcollections.PMap;

/** The Python side of one run: what its nodes said, and what is left pending because they have not answered. */
final class ScriptResults {
    private final Plan plan;
    private final Timeline timeline;
    private final Python python;
    private final WaitLimit waitLimit;
    private final long sample;
    private final BitSet unfinishedSlots = new BitSet();
    private final BitSet pendingStages = new BitSet();
    private PMap<ResultAddress, Transcript> transcripts;

    ScriptResults(
            Plan plan,
            Timeline timeline,
            Python python,
            WaitLimit waitLimit,
            PMap<ResultAddress, Transcript> transcripts,
            long sample) {
        this.sample = sample;
        this.plan = plan;
        this.timeline = timeline;
        this.python = python;
        this.waitLimit = waitLimit;
        this.transcripts = transcripts;
    }

    long sample() {
        return sample;
    }

    BitSet unfinishedSlots() {
        return unfinishedSlots;
    }

    PMap<ResultAddress, Transcript> transcripts() {
        return transcripts;
    }

    /** The unfinished ones, and all that they reach. */
    Set<Long> pendingNodes() {
        return pendingStages.isEmpty()
                ? Set.of()
                : pendingStages.stream()
                        .flatMap(stage -> IntStream.of(plan.graph().slotsIn(stage)))
                        .mapToObj(plan::nodeAt)
                        .collect(Collectors.toUnmodifiableSet());
    }

    /** A stage whose inputs are still pending makes no calls, since they would be for values that are about to change. */
    ScriptEvaluation.Attempt attempt(int stage) {
        return new ScriptEvaluation.Attempt(pendingStages.get(stage) ? WaitLimit.NONE : waitLimit);
    }

    ScriptEvaluation begin(int slot, Vector[] inputs, Vector result, ScriptEvaluation.Attempt attempt) {
        Step.Scripted step = ((Step.Scripted) plan.step(slot)).inSample(sample);
        boolean inLoop = plan.graph().isLoop(plan.graph().stageOf(slot));
        return new ScriptEvaluation(step, plan.writtenCellAt(slot), inputs, result, timeline, python, attempt, inLoop);
    }

    void end(int slot, ScriptEvaluation run) {
        transcripts = transcripts.plus(plan.addressAt(slot), run.transcript());
    }

    void leavePending(int stage) {
        DependencyGraph graph = plan.graph();
        IntStream.of(graph.slotsIn(stage)).forEach(unfinishedSlots::set);
        Deque<Integer> reached = new ArrayDeque<>(List.of(stage));
        while (!reached.isEmpty()) {
            int next = reached.pop();
            if (!pendingStages.get(next)) {
                pendingStages.set(next);
                IntStream.of(graph.slotsIn(next))
                        .flatMap(slot -> IntStream.of(graph.readers(slot)))
                        .forEach(reader -> reached.push(graph.stageOf(reader)));
            }
        }
    }

    /** For a slot that has never had a result. */
    Vector placeholder(int slot) {
        Node node = plan.program(plan.nodeAt(slot)).orElseThrow().node();
        return Vector.constant(new ErrorValue(
                ErrorKind.PENDING,
                "it is being calculated.",
                new ErrorValue.Origin(node.id(), node.name()),
                Span.NONE));
    }
}
