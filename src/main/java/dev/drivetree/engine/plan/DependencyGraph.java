package dev.drivetree.engine.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which steps read which, and the order to run them in. Steps run in stages: a stage is one step, or all the steps
 * of a feedback loop, and reads only stages before it.
 */
public final class DependencyGraph {
    private static final int[] NONE = {};

    private final int[][] inputs;
    private final int[][] readers;
    private final int[] stageOf;
    private final int[][] stages;
    private final BitSet loops = new BitSet();

    /** The stages that read each stage, end to end, so that walking them reads memory in order. */
    private final int[] readerStages;

    private final int[] firstReader;

    /** Adds the cycles that it finds to the blocked steps. */
    DependencyGraph(CompiledNode[] programs, Slots slots, BlockedSteps blocked) {
        int size = slots.count();
        inputs = new int[size][];
        int[][] samePeriod = new int[size][];
        for (int slot = 0; slot < size; slot++) {
            List<Step.Source> sources = slots.step(programs, slot).sources();
            inputs[slot] = slotsOf(sources, slots, true);
            samePeriod[slot] = slotsOf(sources, slots, false);
        }
        int[][] withinPeriod = StronglyConnectedComponents.members(
                StronglyConnectedComponents.of(samePeriod),
                IntStream.range(0, size).toArray());
        for (int[] members : withinPeriod) {
            if (StronglyConnectedComponents.isCircular(members, samePeriod)) {
                blocked.blockCycle(members);
            }
        }
        for (int slot = 0; slot < size; slot++) {
            if (blocked.errorAt(slot) != null) {
                inputs[slot] = NONE;
            }
        }
        stageOf = StronglyConnectedComponents.of(inputs);
        stages = StronglyConnectedComponents.members(
                stageOf,
                Arrays.stream(withinPeriod).flatMapToInt(Arrays::stream).toArray());
        for (int stage = 0; stage < stages.length; stage++) {
            loops.set(stage, StronglyConnectedComponents.isCircular(stages[stage], inputs));
        }
        readers = reversed(inputs);
        firstReader = new int[stages.length + 1];
        readerStages =
                new int[Arrays.stream(readers).mapToInt(each -> each.length).sum()];
        int count = 0;
        for (int stage = 0; stage < stages.length; stage++) {
            for (int slot : stages[stage]) {
                for (int reader : readers[slot]) {
                    readerStages[count++] = stageOf[reader];
                }
            }
            firstReader[stage + 1] = count;
        }
    }

    /** In the order of the step's sources. */
    public int[] inputs(int slot) {
        return inputs[slot];
    }

    public int[] readers(int slot) {
        return readers[slot];
    }

    /** Sets the bit of every stage that reads this one. */
    public void markReaders(int stage, BitSet marked) {
        for (int index = firstReader[stage]; index < firstReader[stage + 1]; index++) {
            marked.set(readerStages[index]);
        }
    }

    public int stageCount() {
        return stages.length;
    }

    public int stageOf(int slot) {
        return stageOf[slot];
    }

    /** In the order in which to compute them within a period. */
    public int[] slotsIn(int stage) {
        return stages[stage];
    }

    public boolean isLoop(int stage) {
        return loops.get(stage);
    }

    /** A bit for each argument that the step's own loop computes. It matters only to functions that read other periods. */
    public int argumentsInLoop(Instruction instruction, int slot) {
        int bits = 0;
        for (int index = 0; index < Math.min(instruction.arguments().size(), Integer.SIZE); index++) {
            if (instruction.arguments().get(index) instanceof Operand.Input input
                    && stageOf[inputs[slot][input.index()]] == stageOf[slot]) {
                bits |= 1 << index;
            }
        }
        return bits;
    }

    /** Whether each of a step's inputs shares a loop with it in both graphs, or in neither. */
    boolean loopsAlike(int slot, DependencyGraph other, int otherSlot) {
        for (int input = 0; input < inputs[slot].length; input++) {
            boolean here = stageOf[inputs[slot][input]] == stageOf[slot];
            boolean there = other.stageOf[other.inputs[otherSlot][input]] == other.stageOf[otherSlot];
            if (here != there) {
                return false;
            }
        }
        return true;
    }

    private static int[] slotsOf(List<Step.Source> sources, Slots slots, boolean withEarlier) {
        int[] found = new int[sources.size()];
        int count = 0;
        for (Step.Source source : sources) {
            if (withEarlier || !source.earlierOnly()) {
                found[count++] = slots.of(source);
            }
        }
        return count == found.length ? found : Arrays.copyOf(found, count);
    }

    private static int[][] reversed(int[][] edges) {
        int[] counts = new int[edges.length];
        for (int[] targets : edges) {
            for (int target : targets) {
                counts[target]++;
            }
        }
        int[][] reversed = new int[edges.length][];
        Arrays.setAll(reversed, vertex -> new int[counts[vertex]]);
        for (int vertex = 0; vertex < edges.length; vertex++) {
            for (int target : edges[vertex]) {
                reversed[target][--counts[target]] = vertex;
            }
        }
        return reversed;
    }
}
