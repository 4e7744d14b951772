package dev.drivetree.engine;

import dev.drivetree.engine.display.Tabular;
import dev.drivetree.engine.plan.Mistake;
import dev.drivetree.engine.plan.Plan;
import dev.drivetree.engine.plan.Program;
import dev.drivetree.engine.plan.Surroundings;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Change;
import dev.drivetree.model.Mentions;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A model with the value of every node in every period. It is immutable, so any thread may read one, and trying a
 * draft is just deriving another and dropping it.
 */
public final class Evaluation {
    private final Model model;
    private final Surroundings surroundings;
    private final Plan plan;
    private final Vector[] results;
    private final int stepsComputed;
    private final BitSet withoutRoom;

    private Evaluation(Model model, Surroundings surroundings, Plan plan, Vector[] results, BitSet changedSlots) {
        this.model = model;
        this.surroundings = surroundings;
        this.plan = plan;
        this.results = results;
        Run run = new Run(plan, model.timeline(), results);
        this.stepsComputed = run.recompute(changedSlots);
        this.withoutRoom = run.refusedSlots();
    }

    public static Evaluation of(Model model) {
        return of(model, Surroundings.NONE);
    }

    public static Evaluation of(Model model, Surroundings surroundings) {
        Plan plan = Plan.of(model, surroundings, null);
        BitSet all = new BitSet();
        all.set(0, plan.slotCount());
        return new Evaluation(model, surroundings, plan, new Vector[plan.slotCount()], all);
    }

    /** @param changes those that lead from this evaluation's model to the edited one */
    public Evaluation after(Model edited, List<Change> changes) {
        if (!edited.timeline().equals(model.timeline())) {
            return of(edited, surroundings);
        }
        return plan.patch(edited, surroundings, changes)
                .map(patch -> {
                    patch.changedSlots().or(withoutRoom);
                    return new Evaluation(edited, surroundings, patch.plan(), results.clone(), patch.changedSlots());
                })
                .orElseGet(() -> after(edited));
    }

    /** For any model at all. It looks at every node, but still computes only what differs. */
    public Evaluation after(Model other) {
        return after(other, surroundings);
    }

    public Evaluation after(Model other, Surroundings now) {
        if (!other.timeline().equals(model.timeline())) {
            return of(other, now);
        }
        Plan next = Plan.of(other, now, plan);
        Vector[] carried = new Vector[next.slotCount()];
        BitSet changed = new BitSet();
        for (int slot = 0; slot < carried.length; slot++) {
            int counterpart = next.counterpart(slot, plan);
            if (counterpart >= 0) {
                carried[slot] = results[counterpart];
            }
            if (counterpart < 0 || withoutRoom.get(counterpart) || !next.runsAlike(slot, plan, counterpart)) {
                changed.set(slot);
            }
        }
        return new Evaluation(other, now, next, carried, changed);
    }

    public Surroundings surroundings() {
        return surroundings;
    }

    public Model model() {
        return model;
    }

    /** The same object as in the evaluation before, where an edit left the node's values as they were. */
    public Vector values(Node node) {
        return results[plan.resultSlot(node.id())];
    }

    /** Whether a node, or one that it is linked to, holds an array or a table with such a column. */
    public boolean hasColumn(long id, String name) {
        return model.node(id).stream()
                .flatMap(node -> Stream.concat(Stream.of(node), Mentions.linkedTo(model, node).stream()))
                .map(this::values)
                .flatMap(values -> IntStream.range(0, values.cells().length).mapToObj(values::get))
                .anyMatch(value -> Names.indexOf(Tabular.columnNames(value), name) >= 0);
    }

    /** How much work it took to derive this evaluation. */
    public int stepsComputed() {
        return stepsComputed;
    }

    /** Whether the node's formula takes that linked input, as {@code sum()} takes them all. */
    public boolean usesLinkedInput(Node node, long input) {
        return program(node).linkedInputs().contains(input);
    }

    /** What goes wrong in the node itself, as opposed to errors that it is handed. */
    public List<Problem> problems(Node node) {
        Vector values = values(node);
        List<Mistake> mistakes = program(node).mistakes();
        if (values.isAllNumbers() && mistakes.isEmpty()) {
            return List.of();
        }
        Map<ErrorValue, List<Integer>> periodsByError = new LinkedHashMap<>();
        for (int period = 0; period < values.cells().length; period++) {
            if (values.get(period) instanceof ErrorValue error && error.origin().id() == node.id()) {
                periodsByError
                        .computeIfAbsent(error, first -> new ArrayList<>())
                        .add(period);
            }
        }
        Map<ErrorValue, Mistake> repairs = new HashMap<>();
        for (Mistake mistake : mistakes) {
            periodsByError.putIfAbsent(mistake.error(), List.of());
            repairs.put(mistake.error(), mistake);
        }
        int periodsPerCell = values.isConstant() ? model.timeline().periods() : 1;
        List<Problem> problems = new ArrayList<>();
        periodsByError.forEach((error, periods) -> {
            Mistake repair = repairs.getOrDefault(error, new Mistake(error, null, null));
            int first = periods.isEmpty() ? 0 : periods.get(0);
            problems.add(new Problem(
                    error, first, periods.size() * periodsPerCell, repair.missingNode(), repair.replacement()));
        });
        return problems;
    }

    /** Computes every node again and times it. A loop's time is shared evenly among its steps. */
    public Map<Long, Double> millisecondsByNode() {
        Run run = new Run(plan, model.timeline(), results.clone());
        Map<Long, Double> milliseconds = new HashMap<>();
        for (int stage = 0; stage < plan.graph().stageCount(); stage++) {
            long start = System.nanoTime();
            run.computeStage(stage, new BitSet());
            double elapsed = (System.nanoTime() - start) / 1e6;
            int[] slots = plan.graph().slotsIn(stage);
            for (int slot : slots) {
                milliseconds.merge(plan.nodeAt(slot), elapsed / slots.length, Double::sum);
            }
        }
        return milliseconds;
    }

    private Program program(Node node) {
        return plan.program(node.id()).orElseThrow();
    }
}
