package dev.drivetree.engine.lanes;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.function.CallRunner;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.LoopArguments;
import dev.drivetree.engine.function.Meaning;
import dev.drivetree.engine.function.Timing;
import dev.drivetree.engine.plan.DependencyGraph;
import dev.drivetree.engine.plan.Instruction;
import dev.drivetree.engine.plan.Operand;
import dev.drivetree.engine.plan.Plan;
import dev.drivetree.engine.plan.Step;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.ResultAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns the varying steps of a plan into operations. A pass walks the timeline once, with all of its operations in each
 * period, so its columns stay in the cache. A function that may look ahead starts a later pass than its arguments'.
 */
final class LanePlanner {
    private final Evaluation base;
    private final Plan plan;
    private final DependencyGraph graph;
    private final boolean sampled;
    private final CaseBlock block;
    private final Map<Integer, LaneColumn> varying = new HashMap<>();
    private final SortedMap<Integer, List<Operation>> operations = new TreeMap<>();
    private final List<Operation> carries = new ArrayList<>();
    private long timelinesPerLane;
    private boolean possible = true;

    LanePlanner(Evaluation base, List<ResultAddress> inputs, boolean sampled, CaseBlock block) {
        this.base = base;
        this.plan = base.plan();
        this.graph = plan.graph();
        this.sampled = sampled;
        this.block = block;
        Map<Integer, Integer> inputAt = new HashMap<>();
        IntStream.of(base.model().dimensions().widestFirst(inputs))
                .forEach(index ->
                        IntStream.of(plan.typedSlotsOf(inputs.get(index))).forEach(slot -> inputAt.put(slot, index)));
        for (int stage = 0; stage < graph.stageCount() && possible; stage++) {
            int[] slots = graph.slotsIn(stage);
            Integer input = inputAt.get(slots[0]);
            if (input != null) {
                varying.put(slots[0], LaneColumn.computedIn(0));
                add(Operation.input(input, column(slots[0]), block));
            } else if (IntStream.of(slots).anyMatch(this::varies)) {
                addStage(slots);
            }
        }
        carries.forEach(this::add);
    }

    /** False where Python, text or an array varies. */
    boolean arePossible() {
        return possible;
    }

    LaneColumn column(int slot) {
        LaneColumn own = varying.get(slot);
        return own != null ? own : LaneColumn.shared(base.valuesAt(slot));
    }

    List<List<Operation>> all() {
        return List.copyOf(operations.values());
    }

    /** How many whole timelines each lane holds. */
    long timelinesPerLane() {
        return timelinesPerLane
                + varying.values().stream().filter(LaneColumn::isKept).count();
    }

    private boolean varies(int slot) {
        return (sampled && plan.step(slot).draws())
                || IntStream.of(graph.inputs(slot)).anyMatch(varying::containsKey);
    }

    private void addStage(int[] slots) {
        possible = IntStream.of(slots)
                .allMatch(slot -> plan.step(slot) instanceof Step.Computed && fitsLanes(base.valuesAt(slot)));
        if (possible) {
            int pass = IntStream.of(slots).map(this::earliestPass).max().orElseThrow();
            IntStream.of(slots).forEach(slot -> varying.put(slot, LaneColumn.computedIn(pass)));
            IntStream.of(slots).forEach(slot -> addStep(slot, pass));
        }
    }

    private static boolean fitsLanes(Vector values) {
        return values.isAllNumbers()
                || IntStream.range(0, values.cells().length)
                        .mapToObj(values::get)
                        .allMatch(value -> value instanceof NumberValue || value instanceof ErrorValue);
    }

    private int earliestPass(int slot) {
        int wait = needsWholeArguments(
                        ((Step.Computed) plan.step(slot)).last().site().function())
                ? 1
                : 0;
        return IntStream.of(graph.inputs(slot))
                .filter(varying::containsKey)
                .map(input -> column(input).pass() + wait)
                .max()
                .orElse(0);
    }

    private static boolean needsWholeArguments(Definition function) {
        return function.timing().readsOtherPeriods()
                && function.meaning() != Meaning.PRIOR
                && function.meaning() != Meaning.CUMULATIVE;
    }

    private void addStep(int slot, int pass) {
        List<Instruction> code = ((Step.Computed) plan.step(slot)).code();
        Map<Integer, LaneColumn> registers = new HashMap<>();
        for (int index = 0; index < code.size(); index++) {
            Instruction instruction = code.get(index);
            List<LaneColumn> arguments = instruction.arguments().stream()
                    .map(operand -> column(operand, slot, registers))
                    .toList();
            boolean isLast = index == code.size() - 1;
            if (!isLast
                    && arguments.stream().allMatch(LaneColumn::isShared)
                    && !(sampled && instruction.site().draws())) {
                registers.put(instruction.register(), computedOnce(instruction.site(), arguments));
            } else {
                LaneColumn result = isLast ? column(slot) : LaneColumn.computedIn(pass);
                add(operation(instruction, slot, arguments, result));
                registers.put(instruction.register(), result);
            }
        }
    }

    private LaneColumn column(Operand operand, int slot, Map<Integer, LaneColumn> registers) {
        if (operand instanceof Operand.Input input) {
            return column(graph.inputs(slot)[input.index()]);
        }
        return operand instanceof Operand.Register register
                ? Objects.requireNonNull(registers.get(register.index()))
                : LaneColumn.shared(((Operand.Literal) operand).vector());
    }

    private LaneColumn computedOnce(CallSite site, List<LaneColumn> arguments) {
        Vector[] values = arguments.stream().map(LaneColumn::shared).toArray(Vector[]::new);
        boolean constant = site.function().timing() == Timing.POINTWISE
                && Stream.of(values).allMatch(Vector::isConstant);
        Vector result = new Vector(new double[constant ? 1 : block.timeline().periods()]);
        IntStream.range(0, result.cells().length)
                .forEach(new CallRunner(site, values, result, block.timeline())::compute);
        return LaneColumn.shared(result);
    }

    private Operation operation(Instruction instruction, int slot, List<LaneColumn> arguments, LaneColumn result) {
        CallSite site = instruction.site();
        if (needsWholeArguments(site.function())) {
            timelinesPerLane += arguments.size() + 1;
            LoopArguments loop = graph.argumentsInLoop(instruction, slot);
            List<LaneColumn> known = new ArrayList<>();
            for (LaneColumn argument : arguments) {
                known.add(loop.isWaiting(known.size()) ? carried(argument, result.pass()) : argument);
            }
            return new Operation(known, result, new AcrossPeriodsOperation(site, known, loop, result, block));
        }
        if (site.function().meaning() == Meaning.PRIOR) {
            return Operation.prior(carried(arguments.get(0), result.pass()), arguments.get(1), result, block);
        }
        LinearOperation linear = LinearOperation.of(site.function().meaning(), arguments, result);
        if (linear != null) {
            return linear.operation();
        }
        return site.function().meaning() == Meaning.CUMULATIVE
                ? Operation.cumulative(arguments.get(0), result, block)
                : new Operation(arguments, result, new PointwiseOperation(site, arguments, result, block));
    }

    /** What a column held at the end of the period before. */
    private LaneColumn carried(LaneColumn column, int pass) {
        LaneColumn carried = LaneColumn.computedIn(pass);
        carries.add(Operation.carry(column, carried, block));
        return carried;
    }

    private void add(Operation operation) {
        int pass = operation.result().pass();
        operation.reads().stream().filter(read -> read.pass() < pass).forEach(LaneColumn::keep);
        operations.computeIfAbsent(pass, first -> new ArrayList<>()).add(operation);
    }
}
