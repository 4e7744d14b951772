package dev.drivetree.engine.lanes;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.function.Call;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.Timing;
import dev.drivetree.engine.plan.Graph;
import dev.drivetree.engine.plan.Instruction;
import dev.drivetree.engine.plan.Operand;
import dev.drivetree.engine.plan.Plan;
import dev.drivetree.engine.plan.Step;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Node;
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
final class Passes {
    private final Evaluation base;
    private final Plan plan;
    private final Graph graph;
    private final boolean sampled;
    private final Block block;
    private final Map<Integer, Column> varying = new HashMap<>();
    private final SortedMap<Integer, List<Operation>> operations = new TreeMap<>();
    private final List<Operation> carries = new ArrayList<>();
    private long timelinesPerLane;
    private boolean possible = true;

    Passes(Evaluation base, List<Node> inputs, boolean sampled, Block block) {
        this.base = base;
        this.plan = base.plan();
        this.graph = plan.graph();
        this.sampled = sampled;
        this.block = block;
        Map<Integer, Integer> inputAt = new HashMap<>();
        IntStream.range(0, inputs.size())
                .forEach(index -> inputAt.put(plan.resultSlot(inputs.get(index).id()), index));
        for (int stage = 0; stage < graph.stageCount() && possible; stage++) {
            int[] slots = graph.slotsIn(stage);
            Integer input = inputAt.get(slots[0]);
            if (input != null) {
                varying.put(slots[0], Column.computedIn(0));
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

    Column column(int slot) {
        Column own = varying.get(slot);
        return own != null ? own : Column.shared(base.valuesAt(slot));
    }

    List<List<Operation>> all() {
        return List.copyOf(operations.values());
    }

    /** How many whole timelines each lane holds. */
    long timelinesPerLane() {
        return timelinesPerLane
                + varying.values().stream().filter(Column::isKept).count();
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
            IntStream.of(slots).forEach(slot -> varying.put(slot, Column.computedIn(pass)));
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
                && !List.of("prior", "cumulative").contains(function.name());
    }

    private void addStep(int slot, int pass) {
        List<Instruction> code = ((Step.Computed) plan.step(slot)).code();
        Map<Integer, Column> registers = new HashMap<>();
        for (int index = 0; index < code.size(); index++) {
            Instruction instruction = code.get(index);
            List<Column> arguments = instruction.arguments().stream()
                    .map(operand -> column(operand, slot, registers))
                    .toList();
            boolean isLast = index == code.size() - 1;
            if (!isLast
                    && arguments.stream().allMatch(Column::isShared)
                    && !(sampled && instruction.site().draws())) {
                registers.put(instruction.register(), computedOnce(instruction.site(), arguments));
            } else {
                Column result = isLast ? column(slot) : Column.computedIn(pass);
                add(operation(instruction, slot, arguments, result));
                registers.put(instruction.register(), result);
            }
        }
    }

    private Column column(Operand operand, int slot, Map<Integer, Column> registers) {
        if (operand instanceof Operand.Input input) {
            return column(graph.inputs(slot)[input.index()]);
        }
        return operand instanceof Operand.Register register
                ? Objects.requireNonNull(registers.get(register.index()))
                : Column.shared(((Operand.Literal) operand).vector());
    }

    private Column computedOnce(CallSite site, List<Column> arguments) {
        Vector[] values = arguments.stream().map(Column::shared).toArray(Vector[]::new);
        boolean constant = site.function().timing() == Timing.POINTWISE
                && Stream.of(values).allMatch(Vector::isConstant);
        Vector result = new Vector(new double[constant ? 1 : block.timeline().periods()]);
        IntStream.range(0, result.cells().length).forEach(new Call(site, values, result, block.timeline(), 0)::compute);
        return Column.shared(result);
    }

    private Operation operation(Instruction instruction, int slot, List<Column> arguments, Column result) {
        CallSite site = instruction.site();
        if (needsWholeArguments(site.function())) {
            timelinesPerLane += arguments.size() + 1;
            return new Operation(
                    arguments,
                    result,
                    new AcrossPeriods(site, arguments, graph.argumentsInLoop(instruction, slot), result, block));
        }
        if (site.function().name().equals("prior")) {
            Column carried = Column.computedIn(result.pass());
            carries.add(Operation.carry(arguments.get(0), carried, block));
            return Operation.prior(carried, arguments.get(1), result, block);
        }
        Linear linear = Linear.of(site.function().name(), arguments, result);
        if (linear != null) {
            return linear.operation();
        }
        return site.function().name().equals("cumulative")
                ? Operation.cumulative(arguments.get(0), result, block)
                : new Operation(arguments, result, new Pointwise(site, arguments, result, block));
    }

    private void add(Operation operation) {
        int pass = operation.result().pass();
        operation.reads().stream().filter(read -> read.pass() < pass).forEach(Column::keep);
        operations.computeIfAbsent(pass, first -> new ArrayList<>()).add(operation);
    }
}
