package dev.drivetree.engine;

import dev.drivetree.engine.function.CallRunner;
import dev.drivetree.engine.function.Kernel;
import dev.drivetree.engine.function.Timing;
import dev.drivetree.engine.plan.DependencyGraph;
import dev.drivetree.engine.plan.Instruction;
import dev.drivetree.engine.plan.Operand;
import dev.drivetree.engine.plan.Plan;
import dev.drivetree.engine.plan.StageBatches;
import dev.drivetree.engine.plan.Step;
import dev.drivetree.engine.value.Magnitudes;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.time.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One pass over a plan. It fills in the results of the stages that are out of date. */
final class EvaluationPass {

    private final Plan plan;
    private final DependencyGraph graph;
    private final Timeline timeline;
    private final int periods;
    private final Vector[] results;
    private final ArrayMemoryBudget arrayBudget;
    private final ScriptResults scripts;
    private final long sample;
    private final List<Vector> scratch = new ArrayList<>();
    private final double[][] spread;
    private final KernelRun kernels;
    private final ArithmeticLoop loops;
    /** What each register holds: its scratch vector, or a constant. */
    private Vector[] registers = new Vector[8];

    private int stepsComputed;

    /** What one thread did. */
    private record Share(int steps, BitSet reached) {}

    /** @param results the earlier results, which are replaced in place; null where a slot has none */
    EvaluationPass(Plan plan, Timeline timeline, Vector[] results, ScriptResults scripts) {
        this(plan, timeline, results, scripts, new ArrayMemoryBudget(results));
    }

    private EvaluationPass(
            Plan plan, Timeline timeline, Vector[] results, ScriptResults scripts, ArrayMemoryBudget arrayBudget) {
        this.scripts = scripts;
        this.sample = scripts.sample();
        this.plan = plan;
        this.graph = plan.graph();
        this.timeline = timeline;
        this.periods = timeline.periods();
        this.results = results;
        this.arrayBudget = arrayBudget;
        this.kernels = new KernelRun(periods, results);
        this.loops = new ArithmeticLoop(plan, results, periods);
        this.spread = new double[Kernel.LIVE_ARGUMENTS][periods];
    }

    /** Computes these slots and whatever they reach, stopping where a result is unchanged. Returns how many. */
    int recompute(BitSet changedSlots) {
        BitSet due = new BitSet(graph.stageCount());
        for (int slot = changedSlots.nextSetBit(0); slot >= 0; slot = changedSlots.nextSetBit(slot + 1)) {
            due.set(graph.stageOf(slot));
        }
        StageBatches batches = plan.batches();
        if (batches != null) {
            inBatches(batches, due);
            return stepsComputed;
        }
        ReadAhead ahead = new ReadAhead(plan, results, due);
        int cached = -1;
        for (int stage = due.nextSetBit(0); stage >= 0; stage = due.nextSetBit(stage + 1)) {
            cached = stage > cached ? ahead.from(stage) : cached;
            computeStage(stage, due);
        }
        return stepsComputed;
    }

    private void inBatches(StageBatches batches, BitSet due) {
        computeBatch(batches, StageBatches.BEFORE, 0, graph.stageCount(), due);
        int threads = due.cardinality() < StageBatches.WORTH_A_THREAD
                ? 1
                : Math.min(batches.count(), Runtime.getRuntime().availableProcessors());
        AtomicInteger next = new AtomicInteger();
        List<Share> shares = IntStream.range(0, threads)
                .parallel()
                .mapToObj(thread -> {
                    EvaluationPass pass = new EvaluationPass(plan, timeline, results, scripts, arrayBudget);
                    BitSet reached = new BitSet(graph.stageCount());
                    reached.or(due);
                    for (int batch = next.getAndIncrement(); batch < batches.count(); batch = next.getAndIncrement()) {
                        pass.computeBatch(batches, batch, batches.start(batch), batches.start(batch + 1), reached);
                    }
                    return new Share(pass.stepsComputed, reached);
                })
                .toList();
        for (Share share : shares) {
            due.or(share.reached);
            stepsComputed += share.steps;
        }
        computeBatch(batches, StageBatches.AFTER, 0, graph.stageCount(), due);
    }

    private void computeBatch(StageBatches batches, int batch, int first, int end, BitSet due) {
        if (due.nextSetBit(first) < 0 || due.nextSetBit(first) >= end) {
            return;
        }
        ReadAhead ahead = new ReadAhead(plan, results, due);
        int cached = batch < 0 ? end : -1;
        for (int stage = due.nextSetBit(first); stage >= 0 && stage < end; stage = due.nextSetBit(stage + 1)) {
            if (batches.batchOf(stage) == batch) {
                cached = stage > cached ? ahead.from(stage) : cached;
                computeStage(stage, due);
            }
        }
    }

    BitSet refusedSlots() {
        return arrayBudget.refusedSlots();
    }

    void computeStage(int stage, BitSet due) {
        int first = graph.firstSlotIn(stage);
        if (!graph.isLoop(stage) && !(plan.step(first) instanceof Step.Scripted)) {
            stepsComputed++;
            store(first, results[first], wholeTimeline(first), due);
            return;
        }
        int[] slots = graph.slotsIn(stage);
        stepsComputed += slots.length;
        Vector[] before = new Vector[slots.length];
        Arrays.setAll(before, member -> results[slots[member]]);
        try {
            if (!loops.run(slots)) {
                periodByPeriod(stage, slots);
            }
        } catch (ScriptEvaluation.Unfinished waiting) {
            scripts.leavePending(stage);
            for (int member = 0; member < slots.length; member++) {
                results[slots[member]] = before[member] == null ? scripts.placeholder(slots[member]) : before[member];
            }
        }
        for (int member = 0; member < slots.length; member++) {
            store(slots[member], before[member], results[slots[member]], due);
        }
    }

    private void store(int slot, @Nullable Vector before, Vector computed, BitSet due) {
        Vector after = arrayBudget.admit(slot, before, computed.compacted(), plan);
        if (before != null && before.sameAs(after)) {
            // Keeping the old vector lets a view see by identity that nothing changed.
            results[slot] = before;
            return;
        }
        results[slot] = after;
        graph.markReaders(slot, due);
    }

    private Vector wholeTimeline(int slot) {
        Step step = plan.step(slot);
        if (step instanceof Step.Given given) {
            return given.vector();
        }
        List<Instruction> code = ((Step.Computed) step).code();
        Vector quick = kernels.run(code, graph.inputs(slot));
        if (quick != null) {
            return quick;
        }
        for (int index = 0; index < code.size() - 1; index++) {
            Instruction instruction = code.get(index);
            setRegister(instruction.register(), execute(instruction, slot, false));
        }
        return execute(code.get(code.size() - 1), slot, true);
    }

    private Vector execute(Instruction instruction, int slot, boolean kept) {
        Vector[] arguments = arguments(instruction, slot);
        Timing timing = instruction.site().function().timing();
        boolean constant = timing == Timing.POINTWISE;
        boolean allNumbers = true;
        for (Vector argument : arguments) {
            constant &= argument.isConstant();
            allNumbers &= argument.isAllNumbers();
        }
        constant |= timing == Timing.WHOLE_TIMELINE;
        Vector result =
                constant || kept ? new Vector(new double[constant ? 1 : periods]) : scratch(instruction.register());
        double[] cells = result.cells();
        Kernel kernel = instruction.site().function().kernel();
        boolean vectorised = kernel != null && allNumbers && !constant;
        if (kernel != null && vectorised) {
            kernel.run(index -> cellsOf(arguments[index], index), arguments.length, cells);
            if (Magnitudes.of(cells) < Magnitudes.UNSAFE) {
                return result;
            }
        }
        CallRunner call = new CallRunner(instruction.site(), arguments, result, timeline)
                .inSample(sample)
                .inCell(() -> plan.writtenCellAt(slot));
        for (int period = 0; period < cells.length; period++) {
            if (!vectorised || !Double.isFinite(cells[period])) {
                call.compute(period);
            }
        }
        return result;
    }

    /** For a loop, and for a lone Python step, which asks for its periods in batches. */
    private void periodByPeriod(int stage, int[] slots) {
        for (int slot : slots) {
            results[slot] = new Vector(new double[isOneValue(slot, stage) ? 1 : periods]);
        }
        List<IntConsumer> inFirstPeriod = new ArrayList<>();
        List<IntConsumer> inLaterPeriods = new ArrayList<>();
        List<Runnable> afterwards = new ArrayList<>();
        ScriptEvaluation.Attempt attempt = scripts.attempt(stage);
        for (int slot : slots) {
            if (plan.step(slot) instanceof Step.Scripted) {
                Vector[] inputs = IntStream.of(graph.inputs(slot))
                        .mapToObj(input -> results[input])
                        .toArray(Vector[]::new);
                ScriptEvaluation run = scripts.begin(slot, inputs, results[slot], attempt);
                inFirstPeriod.add(run::compute);
                inLaterPeriods.addAll(results[slot].isConstant() ? List.of() : List.<IntConsumer>of(run::compute));
                afterwards.add(() -> scripts.end(slot, run));
            } else {
                addCalls(slot, inFirstPeriod, inLaterPeriods);
            }
        }
        inFirstPeriod.forEach(call -> call.accept(0));
        IntConsumer[] calls = inLaterPeriods.toArray(new IntConsumer[0]);
        for (int period = 1; period < periods; period++) {
            for (IntConsumer call : calls) {
                call.accept(period);
            }
        }
        afterwards.forEach(Runnable::run);
    }

    private void addCalls(int slot, List<IntConsumer> inFirstPeriod, List<IntConsumer> inLaterPeriods) {
        List<Instruction> code = ((Step.Computed) plan.step(slot)).code();
        for (int index = 0; index < code.size(); index++) {
            Instruction instruction = code.get(index);
            Vector result = index == code.size() - 1 ? results[slot] : scratch(instruction.register());
            CallRunner call = new CallRunner(
                            instruction.site(),
                            arguments(instruction, slot),
                            result,
                            timeline,
                            graph.argumentsInLoop(instruction, slot))
                    .inSample(sample)
                    .inCell(() -> plan.writtenCellAt(slot));
            IntConsumer compute = call::compute;
            setRegister(instruction.register(), result);
            inFirstPeriod.add(compute);
            if (!isOneValue(instruction)) {
                inLaterPeriods.add(compute);
            }
        }
    }

    private boolean isOneValue(int slot, int stage) {
        if (plan.step(slot) instanceof Step.Scripted step) {
            return step.script().runsOnce()
                    || (!step.script().seesThePeriod()
                            && !graph.isLoop(stage)
                            && IntStream.of(graph.inputs(slot)).allMatch(input -> results[input].isConstant()));
        }
        return isOneValue(((Step.Computed) plan.step(slot)).last());
    }

    private static boolean isOneValue(Instruction instruction) {
        return instruction.site().function().timing() == Timing.WHOLE_TIMELINE;
    }

    private Vector[] arguments(Instruction instruction, int slot) {
        Vector[] arguments = new Vector[instruction.arguments().size()];
        for (int index = 0; index < arguments.length; index++) {
            Operand operand = instruction.arguments().get(index);
            if (operand instanceof Operand.Input input) {
                arguments[index] = results[graph.inputs(slot)[input.index()]];
            } else if (operand instanceof Operand.Register register) {
                arguments[index] = registers[register.index()];
            } else {
                arguments[index] = ((Operand.Literal) operand).vector();
            }
        }
        return arguments;
    }

    private void setRegister(int register, Vector vector) {
        if (register >= registers.length) {
            registers = Arrays.copyOf(registers, 2 * register);
        }
        registers[register] = vector;
    }

    private Vector scratch(int register) {
        while (scratch.size() <= register) {
            scratch.add(new Vector(new double[periods]));
        }
        return scratch.get(register).recycled();
    }

    /** A constant is spread over a buffer, so that each kernel needs only its one loop. */
    private double[] cellsOf(Vector argument, int index) {
        if (!argument.isConstant()) {
            return argument.cells();
        }
        double[] buffer = spread[index % Kernel.LIVE_ARGUMENTS];
        Arrays.fill(buffer, argument.number(0));
        return buffer;
    }
}
