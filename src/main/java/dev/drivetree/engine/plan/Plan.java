package dev.drivetree.engine.plan;

import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.formula.FormulaText;
import dev.drivetree.model.Change;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.Part;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.TypedCell;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.field.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A compiled model. It is immutable; the plan for an edited model reuses whatever the edit left alone. */
public final class Plan {
    /** For more edited cells than these, compiling their nodes again is quicker. */
    private static final int FEW_CELLS = 50;

    private final CompiledNode[] programs;

    /** By slot. Reaching each through its program costs a large model several cache misses. */
    private final Step[] steps;

    private final Shapes shapes;
    private final Slots slots;
    private final BlockedSteps blocked;
    private final DependencyGraph graph;
    private final @Nullable StageBatches batches;
    /** The nodes whose place on the canvas decides an order of inputs. */
    private final Set<Long> ordered;

    /** A plan with the same slots and graph as the one before, and the slots whose steps are new. */
    public record Patch(Plan plan, BitSet changedSlots) {}

    private Plan(CompiledNode[] programs, Shapes shapes, int periods) {
        this.programs = programs;
        this.shapes = shapes;
        this.slots = new Slots(programs);
        this.blocked = new BlockedSteps(programs, slots);
        blocked.blockExcessSteps(periods, shapes);
        this.graph =
                new DependencyGraph(programs, slots, blocked, !shapes.byNode().isEmpty());
        this.batches = shapes.byNode().isEmpty() ? null : StageBatches.of(programs, slots, graph);
        this.steps = new Step[slots.count()];
        Arrays.setAll(steps, slot -> Objects.requireNonNullElse(blocked.errorAt(slot), slots.step(programs, slot)));
        this.ordered = new HashSet<>();
        for (CompiledNode program : programs) {
            ordered.addAll(program.linkedInputs());
        }
    }

    private Plan(CompiledNode[] programs, Shapes shapes, Plan sameGraph, BitSet changedSlots) {
        this.programs = programs;
        this.shapes = shapes;
        this.slots = sameGraph.slots;
        this.blocked = sameGraph.blocked;
        this.graph = sameGraph.graph;
        this.batches = sameGraph.batches;
        this.ordered = sameGraph.ordered;
        this.steps = sameGraph.steps.clone();
        changedSlots.stream().forEach(slot -> steps[slot] = slots.step(programs, slot));
    }

    /** @param earlier a plan for the same timeline, whose programs are kept where they still hold */
    public static Plan of(Model model, EvaluationContext context, @Nullable Plan earlier) {
        Function<Node, Optional<CompiledNode>> known = node -> earlier == null
                ? Optional.empty()
                : earlier.program(node.id()).filter(program -> program.holdsFor(node, model, context));
        NodeCompiler compiler = new NodeCompiler(
                model,
                context,
                node -> known.apply(node).map(CompiledNode::formula).orElse(null));
        Shapes shapes = compiler.shapes();
        boolean flat = earlier == null
                || (shapes.dimensions().isEmpty() && earlier.shapes.dimensions().isEmpty());
        CompiledNode[] programs = new CompiledNode[model.nodes().size()];
        int index = 0;
        for (Node node : model.nodes()) {
            CompiledNode kept = known.apply(node).orElse(null);
            programs[index++] = kept != null && (flat || kept.agrees(Objects.requireNonNull(earlier).shapes, shapes))
                    ? kept
                    : compiler.compile(node);
        }
        Plan plan = new Plan(programs, shapes, model.timeline().periods());
        return plan.withoutFalseCycles(compiler)
                .map(mended -> new Plan(mended, shapes, model.timeline().periods()))
                .orElse(plan);
    }

    /**
     * A calculated column that reads a column "tonnes" may well feed a node [Tonnes]. Only running tells which of the
     * two it means, so the node is cut off, and is a cycle only if it is read.
     */
    private Optional<CompiledNode[]> withoutFalseCycles(NodeCompiler compiler) {
        CompiledNode[] mended = null;
        for (int index = 0; index < programs.length; index++) {
            if (!programs[index].perhapsColumns().isEmpty() && isBlocked(index)) {
                Set<Long> circular = programs[index].perhapsColumns().stream()
                        .filter(id -> isBlocked(slots.result(slots.nodeIndex(id)), slots.end(slots.nodeIndex(id))))
                        .collect(Collectors.toSet());
                mended = mended == null ? programs.clone() : mended;
                mended[index] = compiler.compile(programs[index].node(), circular);
            }
        }
        return Optional.ofNullable(mended);
    }

    /** The quick way, in time that does not grow with the model. Empty where the changes alter the graph. */
    @SuppressWarnings("ReferenceEquality") // untouched dimensions stay the same object
    public Optional<Patch> patch(Model model, EvaluationContext context, List<Change> changes) {
        if (model.dimensions() != shapes.dimensions()) {
            return Optional.empty();
        }
        Set<Long> toCompile = new HashSet<>();
        List<ResultAddress> typedCells = new ArrayList<>(0);
        for (Change change : changes) {
            int index = slots.nodeIndex(change.partId());
            if (index < 0 && partOf(change, model) instanceof TypedCell cell) {
                typedCells.add(cell.address());
            }
            if (index < 0 && model.node(change.partId()).isEmpty()) {
                // It is no node's, before or after, and only nodes are compiled.
                continue;
            }
            if (!(change instanceof Change.SetField<?> set)) {
                return Optional.empty();
            }
            boolean moved = set.field().equals(Field.POSITION) || set.field().equals(Field.PAGE);
            if (set.field().equals(Field.NAME)
                    || startsOrStopsNaming(set)
                    || (moved && ordered.contains(set.partId()))) {
                return Optional.empty();
            }
            if (programs[index].node().kind().own().contains(set.field())) {
                if (!shapes.dimensions().isEmpty() && set.field().mentionsNodes()) {
                    // It may change what this node and those after it are by.
                    return Optional.empty();
                }
                toCompile.add(set.partId());
            }
        }
        return patched(model, new NodeCompiler(model, context, shapes), toCompile, typedCells);
    }

    private Optional<Patch> patched(
            Model model, NodeCompiler compiler, Set<Long> toCompile, List<ResultAddress> typedCells) {
        CompiledNode[] patched = programs.clone();
        BitSet changedSlots = new BitSet();
        for (ResultAddress address : typedCells) {
            int index = slots.nodeIndex(address.node());
            Node node = model.node(address.node()).orElse(null);
            if (index < 0 || node == null) {
                return Optional.empty();
            }
            int cell = shapes.of(node.id()).cellOf(address.items());
            boolean plain = node.isInput()
                    && patched[index].formula() == null
                    && cell != Axis.NONE
                    && typedCells.size() <= FEW_CELLS;
            if (plain && patched[index].steps().get(0) instanceof Step.ByCell step) {
                Step typed =
                        InputCompiler.given(node.inCell(address.items(), model.dimensions()), node, model.timeline());
                patched[index] = patched[index].with(node, step.with(cell, typed));
                changedSlots.set(slots.first(index) + cell);
            } else {
                toCompile.add(node.id());
            }
        }
        for (long id : toCompile) {
            int index = slots.nodeIndex(id);
            patched[index] = compiler.compile(model.node(id).orElseThrow());
            if (!patched[index].hasSameEdges(programs[index]) || isBlocked(index)) {
                return Optional.empty();
            }
            changedSlots.set(slots.first(index), slots.end(index));
        }
        return Optional.of(new Patch(new Plan(patched, shapes, this, changedSlots), changedSlots));
    }

    private static @Nullable Part partOf(Change change, Model after) {
        return change instanceof Change.Remove remove
                ? remove.part()
                : after.part(change.partId()).orElse(null);
    }

    public Shapes shapes() {
        return shapes;
    }

    public DependencyGraph graph() {
        return graph;
    }

    /** Null for a model that has too few cells to share out. */
    public @Nullable StageBatches batches() {
        return batches;
    }

    public int slotCount() {
        return slots.count();
    }

    public Step step(int slot) {
        return steps[slot];
    }

    /** The steps that take random numbers. */
    public BitSet drawingSlots() {
        BitSet drawing = new BitSet();
        IntStream.range(0, slotCount()).filter(slot -> step(slot).draws()).forEach(drawing::set);
        return drawing;
    }

    /** The results' own nodes, and all that they read at any remove. */
    public Set<Long> nodesBehind(List<ResultAddress> results) {
        Set<Long> found = new HashSet<>();
        Deque<Long> due = new ArrayDeque<>();
        results.stream().map(ResultAddress::node).filter(found::add).forEach(due::push);
        while (!due.isEmpty()) {
            for (Step step : programs[slots.nodeIndex(due.pop())].steps()) {
                step.sources().stream()
                        .map(Step.Source::node)
                        .filter(found::add)
                        .forEach(due::push);
            }
        }
        return found;
    }

    public long nodeAt(int slot) {
        return programs[slots.nodeOf(slot)].node().id();
    }

    public Optional<CompiledNode> program(long nodeId) {
        int index = slots.nodeIndex(nodeId);
        return index < 0 ? Optional.empty() : Optional.of(programs[index]);
    }

    /** The items of the cell at a slot, as in {@code {Shop: Leeds}}. */
    public String writtenCellAt(int slot) {
        return slots.wholeStep(programs, slot).shape().writtenAt(slots.cellOf(slot));
    }

    /** For a slot whose step is by the same as its node. */
    public ResultAddress addressAt(int slot) {
        return new ResultAddress(
                nodeAt(slot), slots.wholeStep(programs, slot).shape().itemSetAt(slots.cellOf(slot)));
    }

    /** The slots of the cells that an address covers. */
    public int[] slotsOf(ResultAddress address) {
        int first = resultSlot(address.node());
        return IntStream.of(shapes.cellsIn(address)).map(cell -> first + cell).toArray();
    }

    /** The slot of the first cell of one of a node's steps. */
    public int slotOfStep(long nodeId, int step) {
        return slots.of(slots.nodeIndex(nodeId), step);
    }

    /** The slots of the typed numbers that an input rests on. An analysis varies those, and leaves its actuals alone. */
    public int[] typedSlotsOf(ResultAddress input) {
        int index = slots.nodeIndex(input.node());
        return IntStream.of(shapes.cellsIn(input))
                .map(cell -> slots.of(index, programs[index].typedSteps().of(cell)) + cell)
                .toArray();
    }

    /** The slot that holds a node's first cell, or -1 where there is no such node. */
    public int resultSlot(long nodeId) {
        int index = slots.nodeIndex(nodeId);
        return index < 0 ? -1 : slots.result(index);
    }

    /** The slot that played this one's part in an earlier plan, or -1. */
    public int counterpart(int slot, Plan earlier) {
        int node = slots.nodeOf(slot);
        int earlierNode = earlier.slots.nodeIndex(nodeAt(slot));
        if (earlierNode < 0) {
            return -1;
        }
        List<Step> theirs = earlier.programs[earlierNode].steps();
        int step = theirs.size() - programs[node].steps().size() + slots.stepOf(slot);
        return step < 0
                        || !theirs.get(step)
                                .shape()
                                .equals(slots.wholeStep(programs, slot).shape())
                ? -1
                : earlier.slots.of(earlierNode, step) + slots.cellOf(slot);
    }

    /** Whether a slot gives the result that its counterpart gave, provided that its inputs do. */
    @SuppressWarnings("ReferenceEquality") // a step is either reused or compiled anew
    public boolean runsAlike(int slot, Plan earlier, int counterpart) {
        return step(slot) == earlier.step(counterpart) && graph.loopsAlike(slot, earlier.graph, counterpart);
    }

    /** An array takes such a node from among its linked inputs. */
    private static boolean startsOrStopsNaming(Change.SetField<?> set) {
        return set.field().equals(Field.FORMULA)
                && FormulaText.setsNames((String) set.before()) != FormulaText.setsNames((String) set.after());
    }

    /** Whether a cycle or a limit keeps any of its steps from running. */
    public boolean isBlocked(Node node) {
        return isBlocked(slots.nodeIndex(node.id()));
    }

    private boolean isBlocked(int nodeIndex) {
        return isBlocked(slots.first(nodeIndex), slots.end(nodeIndex));
    }

    private boolean isBlocked(int first, int end) {
        for (int slot = first; slot < end; slot++) {
            if (blocked.errorAt(slot) != null) {
                return true;
            }
        }
        return false;
    }
}
