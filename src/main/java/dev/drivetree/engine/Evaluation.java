package dev.drivetree.engine;

import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.cell.CellResults;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.display.Tabular;
import dev.drivetree.engine.plan.CompiledNode;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.plan.Plan;
import dev.drivetree.engine.plan.Step;
import dev.drivetree.engine.rollup.RollUps;
import dev.drivetree.engine.script.Python;
import dev.drivetree.engine.script.Transcript;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Change;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.link.Mentions;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/**
 * A model with the value of every node in every period. It is immutable, so any thread may read one, and trying a
 * draft is just deriving another and dropping it.
 */
public final class Evaluation implements CellResults {
    private final Model model;
    private final EvaluationContext context;
    private final Plan plan;
    private final Vector[] results;
    private final int stepsComputed;
    /** Slots that Python has not answered, or that there was no room for. Every derivation tries them again. */
    private final BitSet unsettled;

    private final Set<Long> pending;
    private final PMap<ResultAddress, Transcript> transcripts;
    /** Worked out when they are asked for, so that an edit pays only for those that someone looks at. */
    private final Map<ResultAddress, Vector> totals = new ConcurrentHashMap<>(0);

    private volatile @Nullable RollUps rollUps;

    private Evaluation(
            Model model,
            EvaluationContext context,
            Plan plan,
            Vector[] results,
            BitSet changedSlots,
            PMap<ResultAddress, Transcript> earlier,
            WaitLimit waitLimit) {
        this.model = model;
        this.context = context;
        this.plan = plan;
        this.results = results;
        ScriptResults scripts = new ScriptResults(plan, model.timeline(), context.python(), waitLimit, earlier, 0);
        EvaluationPass run = new EvaluationPass(plan, model.timeline(), results, scripts);
        this.stepsComputed = run.recompute(changedSlots);
        this.unsettled = run.refusedSlots();
        unsettled.or(scripts.unfinishedSlots());
        this.pending = scripts.pendingNodes();
        this.transcripts = scripts.transcripts();
    }

    private Evaluation(Evaluation same, EvaluationContext context) {
        this.model = same.model;
        this.context = context;
        this.plan = same.plan;
        this.results = same.results;
        this.stepsComputed = 0;
        this.unsettled = same.unsettled;
        this.pending = same.pending;
        this.transcripts = same.transcripts;
    }

    public static Evaluation of(Model model) {
        return of(model, EvaluationContext.NONE);
    }

    public static Evaluation of(Model model, EvaluationContext context) {
        Plan plan = Plan.of(model, context, null);
        BitSet all = new BitSet();
        all.set(0, plan.slotCount());
        return new Evaluation(
                model, context, plan, new Vector[plan.slotCount()], all, HashTreePMap.empty(), context.waitLimit());
    }

    /** @param changes those that lead from this evaluation's model to the edited one */
    public Evaluation after(Model edited, List<Change> changes) {
        if (!edited.timeline().equals(model.timeline())) {
            return of(edited, context);
        }
        return plan.patch(edited, context, changes)
                .map(patch -> {
                    patch.changedSlots().or(unsettled);
                    return new Evaluation(
                            edited,
                            context,
                            patch.plan(),
                            results.clone(),
                            patch.changedSlots(),
                            transcripts,
                            context.waitLimit());
                })
                .orElseGet(() -> after(edited));
    }

    /** For any model at all. It looks at every node, but still computes only what differs. */
    public Evaluation after(Model other) {
        return after(other, context);
    }

    public Evaluation after(Model other, EvaluationContext now) {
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
            if (counterpart < 0 || unsettled.get(counterpart) || !next.runsAlike(slot, plan, counterpart)) {
                changed.set(slot);
            }
        }
        return new Evaluation(other, now, next, carried, changed, transcripts, now.waitLimit());
    }

    /** With more of Python's answers. */
    public Evaluation advanced(WaitLimit waitLimit) {
        return new Evaluation(model, context, plan, results.clone(), unsettled, transcripts, waitLimit);
    }

    /** The same results. Whatever is derived from it asks another Python. */
    public Evaluation with(Python other) {
        return new Evaluation(this, context.withPython(other, context.waitLimit()));
    }

    public boolean isFinished() {
        return pending.isEmpty();
    }

    /** Whether its values are earlier ones, or none, because it or a node that drives it is waiting for Python. */
    public boolean isPending(Node node) {
        return pending.contains(node.id());
    }

    /** Empty for a node that runs no Python. */
    public Optional<Transcript> transcript(Node node) {
        CompiledNode compiled = program(node);
        Step foundation = compiled.steps().get(compiled.typedSteps().usual());
        Shape shape = foundation.shape();
        if (shape.cells() == 0
                || !(foundation.inCell(0) instanceof Step.Scripted step)
                || step.script().refusal() != null) {
            return Optional.empty();
        }
        IntFunction<Transcript> inCell = cell ->
                transcripts.getOrDefault(new ResultAddress(node.id(), shape.itemSetAt(cell)), Transcript.SILENT);
        return Optional.of(shape.isSingle() ? inCell.apply(0) : Transcript.ofCells(shape, inCell));
    }

    public EvaluationContext context() {
        return context;
    }

    public Model model() {
        return model;
    }

    /** A cell, or the total of several. A cell's is the same object as in the evaluation before, where an edit left it as it was. */
    public Vector values(ResultAddress address) {
        Shape shape = shapes().of(address.node());
        int cell = shape.isSingle() ? 0 : shape.cellOf(address.items());
        if (cell != Axis.NONE) {
            return at(address.node(), cell);
        }
        return totals.computeIfAbsent(
                address, total -> rollUps().reader(total, model).byPeriod(this, model.timeline(), 0));
    }

    @Override
    public Vector at(long node, int cell) {
        return results[plan.resultSlot(node) + cell];
    }

    @Override
    public Shapes shapes() {
        return plan.shapes();
    }

    /** The values of each cell that an address covers. */
    public Stream<Vector> cells(ResultAddress address) {
        return IntStream.of(plan.slotsOf(address)).mapToObj(this::valuesAt);
    }

    /** Those of the Baseline that its model comes from. */
    @SuppressWarnings("ReferenceEquality") // a model that is not resolved is its own Baseline
    public RollUps rollUps() {
        RollUps known = rollUps;
        if (known == null) {
            known = model.baseline() == model ? RollUps.of(this) : RollUps.of(model.baseline());
            rollUps = known;
        }
        return known;
    }

    /** The typed numbers that one cell of an input rests on, before its actuals and any relative overrides. */
    public Vector typedValues(ResultAddress input) {
        return results[plan.typedSlotsOf(input)[0]];
    }

    /** How a node is worked out. Empty for plain typed numbers, data and Python. */
    public Optional<BoundFormula> formula(Node node) {
        return Optional.ofNullable(program(node).formula());
    }

    /** The values of one of {@link Node#definitions} before the last. */
    public Vector inheritedValues(Node node, int definition, int cell) {
        return results[plan.slotOfStep(node.id(), definition) + cell];
    }

    public Plan plan() {
        return plan;
    }

    /** The result of one step of the plan. */
    public Vector valuesAt(int slot) {
        return results[slot];
    }

    Vector[] copyOfResults() {
        return results.clone();
    }

    /** Whether a node, or one that it is linked to, holds an array or a table with such a column. */
    public boolean hasColumn(long id, String name) {
        return model.node(id).stream()
                .flatMap(node -> Stream.concat(Stream.of(node), Mentions.linkedTo(model, node).stream()))
                .flatMap(linked -> cells(linked.address()).limit(1))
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
        return isPending(node) ? List.of() : Problems.of(node, program(node).unknownNames(), this);
    }

    /** Computes every node again and times it. A loop's time is shared evenly among its steps. */
    public Map<Long, Double> millisecondsByNode() {
        EvaluationPass run = new EvaluationPass(
                plan,
                model.timeline(),
                results.clone(),
                new ScriptResults(plan, model.timeline(), context.python(), WaitLimit.FULL, transcripts, 0));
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

    private CompiledNode program(Node node) {
        return plan.program(node.id()).orElseThrow();
    }
}
