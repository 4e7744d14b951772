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
    private final int[] stageOf;
    private final IntGroups stages;
    private final IntGroups readers;
    /** By slot, as the readers are. */
    private final int[] readerStages;

    private final BitSet loops;
    /** For the few steps that have any, a bit for each source that is computed after them in a period. */
    private final Map<Integer, Integer> waitingSources = new HashMap<>();

    /**
     * Adds the cycles that it finds to the blocked steps.
     *
     * @param cellByCell orders the stages from the results back, so that a cell's steps follow each other while its values are in the cache
     */
    DependencyGraph(CompiledNode[] programs, Slots slots, BlockedSteps blocked, boolean cellByCell) {
        int size = slots.count();
        inputs = new int[size][];
        int[][] samePeriod = new int[size][];
        boolean mayOpen = findInputs(programs, slots, samePeriod);
        int[] components = StronglyConnectedComponents.of(samePeriod, false);
        if (mayOpen && openCircles(programs, slots, samePeriod, components)) {
            components = StronglyConnectedComponents.of(samePeriod, false);
        }
        IntGroups withinPeriod =
                IntGroups.of(components, IntStream.range(0, size).toArray());
        circular(withinPeriod, components, samePeriod).stream()
                .forEach(group -> blocked.blockCycle(withinPeriod.membersOf(group)));
        for (int slot = 0; slot < size; slot++) {
            if (blocked.errorAt(slot) != null) {
                inputs[slot] = NONE;
            }
        }
        stageOf = StronglyConnectedComponents.of(inputs, cellByCell);
        stages = IntGroups.of(stageOf, withinPeriod.members());
        loops = circular(stages, stageOf, inputs);
        readers = IntGroups.reversed(inputs);
        readerStages = new int[readers.members().length];
        Arrays.setAll(readerStages, index -> stageOf[readers.members()[index]]);
    }

    /** Returns whether any edge is one that may be dropped to open a circle. */
    @SuppressWarnings("ReferenceEquality") // neighbouring cells mostly share their step
    private boolean findInputs(CompiledNode[] programs, Slots slots, int[][] samePeriod) {
        List<Step.Source> sources = List.of();
        int[] firsts = NONE;
        boolean readsEarlier = false;
        boolean mayOpen = false;
        for (int slot = 0; slot < inputs.length; slot++) {
            List<Step.Source> next = slots.step(programs, slot).sources();
            if (next != sources) {
                sources = next;
                firsts = new int[sources.size()];
                readsEarlier = false;
                for (int index = 0; index < firsts.length; index++) {
                    firsts[index] = slots.firstOf(sources.get(index));
                    readsEarlier |= sources.get(index).earlierOnly();
                    mayOpen |= sources.get(index).reading() == Reading.PERIODS_KNOWN;
                }
            }
            int[] read = firsts.length == 0 ? NONE : new int[firsts.length];
            int cell = slots.cellOf(slot);
            for (int index = 0; index < read.length; index++) {
                read[index] = firsts[index] + sources.get(index).cells().at(cell);
            }
            inputs[slot] = read;
            samePeriod[slot] = readsEarlier ? inputsWhere(slot, sources, source -> !source.earlierOnly()) : read;
        }
        return mayOpen;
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
        return readers.membersOf(slot);
    }

    /** Sets the bit of every stage that reads this slot. */
    public void markReaders(int slot, BitSet marked) {
        for (int index = readers.start(slot); index < readers.start(slot + 1); index++) {
            marked.set(readerStages[index]);
        }
    }

    IntGroups stages() {
        return stages;
    }

    public int stageCount() {
        return stages.count();
    }

    public int stageOf(int slot) {
        return stageOf[slot];
    }

    /** In the order in which to compute them within a period. */
    public int[] slotsIn(int stage) {
        return stages.membersOf(stage);
    }

    public int firstSlotIn(int stage) {
        return stages.members()[stages.start(stage)];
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

    /** It goes by slot, which is how the edges lie in memory. */
    private static BitSet circular(IntGroups components, int[] componentOf, int[][] edges) {
        BitSet circular = new BitSet();
        for (int component = 0; component < components.count(); component++) {
            if (components.start(component + 1) - components.start(component) > 1) {
                circular.set(component);
            }
        }
        for (int slot = 0; slot < edges.length; slot++) {
            for (int target : edges[slot]) {
                if (target == slot) {
                    circular.set(componentOf[slot]);
                }
            }
        }
        return circular;
    }
}
