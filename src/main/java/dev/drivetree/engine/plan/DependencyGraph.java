package dev.drivetree.engine.plan;

import dev.drivetree.engine.function.LoopArguments;
import dev.drivetree.engine.function.Parameter.Reading;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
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

    /** For the few steps that have any, a bit for each source that is computed after them in a period. */
    private final Map<Integer, Integer> waitingSources = new HashMap<>();

    /** The stages that read each stage, end to end, so that walking them reads memory in order. */
    private final int[] readerStages;

    private final int[] firstReader;

    /** Adds the cycles that it finds to the blocked steps. */
    DependencyGraph(CompiledNode[] programs, Slots slots, BlockedSteps blocked) {
        int size = slots.count();
        inputs = new int[size][];
        int[][] samePeriod = new int[size][];
        findInputs(programs, slots, samePeriod);
        int[] components = StronglyConnectedComponents.of(samePeriod);
        if (openCircles(programs, slots, samePeriod, components)) {
            components = StronglyConnectedComponents.of(samePeriod);
        }
        int[][] withinPeriod = StronglyConnectedComponents.members(
                components, IntStream.range(0, size).toArray());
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

    @SuppressWarnings("ReferenceEquality") // neighbouring cells mostly share their step
    private void findInputs(CompiledNode[] programs, Slots slots, int[][] samePeriod) {
        List<Step.Source> sources = List.of();
        int[] firsts = NONE;
        boolean readsEarlier = false;
        for (int slot = 0; slot < inputs.length; slot++) {
            List<Step.Source> next = slots.step(programs, slot).sources();
            if (next != sources) {
                sources = next;
                firsts = new int[sources.size()];
                readsEarlier = false;
                for (int index = 0; index < firsts.length; index++) {
                    firsts[index] = slots.firstOf(sources.get(index));
                    readsEarlier |= sources.get(index).earlierOnly();
                }
            }
            inputs[slot] = firsts.length == 0 ? NONE : firsts.clone();
            for (int index = 0; index < firsts.length; index++) {
                inputs[slot][index] += sources.get(index).cells().at(slots.cellOf(slot));
            }
            samePeriod[slot] =
                    readsEarlier ? inputsWhere(slot, sources, source -> !source.earlierOnly()) : inputs[slot];
        }
    }

    /** Drops the same-period edges that close a circle and need not be there. Returns whether there were any. */
    private boolean openCircles(CompiledNode[] programs, Slots slots, int[][] samePeriod, int[] components) {
        for (int slot = 0; slot < samePeriod.length; slot++) {
            List<Step.Source> sources = slots.step(programs, slot).sources();
            for (int index = 0; index < sources.size(); index++) {
                Step.Source source = sources.get(index);
                if (source.reading() == Reading.PERIODS_KNOWN && components[inputs[slot][index]] == components[slot]) {
                    waitingSources.merge(slot, 1 << index, (some, more) -> some | more);
                    samePeriod[slot] = inputsWhere(slot, sources, other -> other.reading() == Reading.ANY_PERIOD);
                }
            }
        }
        return !waitingSources.isEmpty();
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

    /** It matters only to functions that read other periods. */
    public LoopArguments argumentsInLoop(Instruction instruction, int slot) {
        int inLoop = 0;
        int waiting = 0;
        for (int index = 0; index < Math.min(instruction.arguments().size(), Integer.SIZE); index++) {
            if (instruction.arguments().get(index) instanceof Operand.Input input
                    && stageOf[inputs[slot][input.index()]] == stageOf[slot]) {
                inLoop |= 1 << index;
                waiting |= (waitingAt(slot) >> input.index() & 1) << index;
            }
        }
        return new LoopArguments(inLoop, waiting);
    }

    private int waitingAt(int slot) {
        return waitingSources.isEmpty() ? 0 : waitingSources.getOrDefault(slot, 0);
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
        return waitingAt(slot) == other.waitingAt(otherSlot);
    }

    private int[] inputsWhere(int slot, List<Step.Source> sources, Predicate<Step.Source> wanted) {
        int[] found = new int[sources.size()];
        int count = 0;
        for (int index = 0; index < found.length; index++) {
            if (wanted.test(sources.get(index))) {
                found[count++] = inputs[slot][index];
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
