package dev.drivetree.engine.plan;

import dev.drivetree.formula.FormulaText;
import dev.drivetree.model.Change;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.field.Field;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A compiled model. It is immutable; the plan for an edited model reuses whatever the edit left alone. */
public final class Plan {
    private final CompiledNode[] programs;

    /** By slot. Reaching each through its program costs a large model several cache misses. */
    private final Step[] steps;

    private final Slots slots;
    private final BlockedSteps blocked;
    private final DependencyGraph graph;
    /** The nodes whose place on the canvas decides an order of inputs. */
    private final Set<Long> ordered;

    /** A plan with the same slots and graph as the one before, and the slots whose steps are new. */
    public record Patch(Plan plan, BitSet changedSlots) {}

    private Plan(CompiledNode[] programs, int periods) {
        this.programs = programs;
        this.slots = new Slots(programs);
        this.blocked = new BlockedSteps(programs, slots);
        blocked.blockExcessSteps(periods);
        this.graph = new DependencyGraph(programs, slots, blocked);
        this.steps = new Step[slots.count()];
        Arrays.setAll(steps, slot -> Objects.requireNonNullElse(blocked.errorAt(slot), slots.step(programs, slot)));
        this.ordered = new HashSet<>();
        for (CompiledNode program : programs) {
            ordered.addAll(program.linkedInputs());
        }
    }

    private Plan(CompiledNode[] programs, Plan sameGraph, BitSet changedSlots) {
        this.programs = programs;
        this.slots = sameGraph.slots;
        this.blocked = sameGraph.blocked;
        this.graph = sameGraph.graph;
        this.ordered = sameGraph.ordered;
        this.steps = sameGraph.steps.clone();
        changedSlots.stream().forEach(slot -> steps[slot] = slots.step(programs, slot));
    }

    /** @param earlier a plan for the same timeline, whose programs are kept where they still hold */
    public static Plan of(Model model, EvaluationContext context, @Nullable Plan earlier) {
        NodeCompiler compiler = new NodeCompiler(model, context);
        CompiledNode[] programs = new CompiledNode[model.nodes().size()];
        int index = 0;
        for (Node node : model.nodes()) {
            CompiledNode known =
                    earlier == null ? null : earlier.program(node.id()).orElse(null);
            programs[index++] = known != null && known.holdsFor(node, model, context) ? known : compiler.compile(node);
        }
        Plan plan = new Plan(programs, model.timeline().periods());
        return plan.withoutFalseCycles(compiler)
                .map(mended -> new Plan(mended, model.timeline().periods()))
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
                        .filter(id -> blocked.errorAt(resultSlot(id)) != null)
                        .collect(Collectors.toSet());
                mended = mended == null ? programs.clone() : mended;
                mended[index] = compiler.compile(programs[index].node(), circular);
            }
        }
        return Optional.ofNullable(mended);
    }

    /** The quick way, in time that does not grow with the model. Empty where the changes alter the graph. */
    public Optional<Patch> patch(Model model, EvaluationContext context, List<Change> changes) {
        Set<Long> toCompile = new HashSet<>();
        for (Change change : changes) {
            int index = slots.nodeIndex(change.partId());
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
                toCompile.add(set.partId());
            }
        }
        NodeCompiler compiler = new NodeCompiler(model, context);
        CompiledNode[] patched = programs.clone();
        BitSet changedSlots = new BitSet();
        for (long id : toCompile) {
            int index = slots.nodeIndex(id);
            patched[index] = compiler.compile(model.node(id).orElseThrow());
            if (!patched[index].hasSameEdges(programs[index]) || isBlocked(index)) {
                return Optional.empty();
            }
            changedSlots.set(slots.first(index), slots.result(index) + 1);
        }
        return Optional.of(new Patch(new Plan(patched, this, changedSlots), changedSlots));
    }

    public DependencyGraph graph() {
        return graph;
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

    public int slotOf(ResultAddress address) {
        return resultSlot(address.node());
    }

    /** The slot of the typed numbers that an input rests on. An analysis varies those, and leaves its actuals alone. */
    public int typedSlotOf(ResultAddress input) {
        int index = slots.nodeIndex(input.node());
        return slots.first(index) + programs[index].foundationStep();
    }

    /** The slot that holds a node's value, or -1 where there is no such node. */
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
        int counterpart = earlier.slots.result(earlierNode) - (slots.result(node) - slot);
        return counterpart < earlier.slots.first(earlierNode) ? -1 : counterpart;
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
        for (int slot = slots.first(nodeIndex); slot <= slots.result(nodeIndex); slot++) {
            if (blocked.errorAt(slot) != null) {
                return true;
            }
        }
        return false;
    }
}
