package dev.drivetree.workspace.editing;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.rollup.RollUps;
import dev.drivetree.engine.script.Python;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.edit.TranslatedEdit;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A model's results as one person may know them. Scenarios that are not theirs to see are not in it at all. */
public final class ModelView {
    /** Quick Python is waited for, so that it does not flash as pending. */
    static final Duration NOT_WORTH_SHOWING = Duration.ofMillis(80);

    private final EvaluatedRevision snapshot;
    private final Evaluation baseline;
    private final Python ownPython;
    private final Function<Evaluation, PendingEvaluation> complete;
    private final Map<Long, PendingEvaluation> byLayer = new ConcurrentHashMap<>();
    private volatile @Nullable RollUps rollUps;

    ModelView(
            EvaluatedRevision snapshot,
            Model visible,
            Python ownPython,
            Function<Evaluation, PendingEvaluation> complete) {
        this.snapshot = snapshot;
        this.baseline = snapshot.evaluation().after(visible, List.of());
        this.ownPython = ownPython;
        this.complete = complete;
    }

    public Model model() {
        return baseline.model();
    }

    public long revision() {
        return snapshot.revision();
    }

    /** A layer is derived from Baseline when first asked for, computing only what its overrides reach. Python may be pending. */
    public Evaluation evaluation(long layer) {
        return layer == Layer.BASELINE ? baseline : completion(layer).untilAged(NOT_WORTH_SHOWING);
    }

    /** Inferred when first asked for. Two threads may both do so, to the same effect. */
    public RollUps rollUps() {
        RollUps known = rollUps;
        if (known == null) {
            known = RollUps.of(baseline);
            rollUps = known;
        }
        return known;
    }

    /** It refuses rather than leave anything pending. */
    public Evaluation finishedEvaluation(long layer, Duration patience) {
        Evaluation evaluation =
                layer == Layer.BASELINE ? baseline : completion(layer).await(patience);
        if (!evaluation.isFinished()) {
            throw ModelSession.notReady(failed());
        }
        return evaluation;
    }

    /** The results after changes that are not stored. The caller abandons it when it has another. */
    public PendingEvaluation tryOut(Evaluation from, TranslatedEdit edit) {
        return complete.apply(from.with(ownPython).after(edit.model(), edit.changes()));
    }

    /** The same for any model, such as a scenario that is resolved again after a change to an override. */
    public PendingEvaluation tryOut(Evaluation from, Model other) {
        return complete.apply(from.with(ownPython).after(other));
    }

    /** The parts that stored edits have changed since these results. */
    public Set<Long> pending() {
        return snapshot.pending();
    }

    /** Whether anything that has been asked for is still on its way. */
    public boolean isCalculating() {
        return !pending().isEmpty()
                || !baseline.isFinished()
                || byLayer.values().stream().anyMatch(layer -> !layer.current().isFinished());
    }

    /** Whether evaluating went wrong, so that no newer results are on their way. */
    public boolean failed() {
        return snapshot.failed() || byLayer.values().stream().anyMatch(PendingEvaluation::hasFailed);
    }

    void abandon() {
        byLayer.values().forEach(PendingEvaluation::abandon);
    }

    boolean isOf(EvaluatedRevision other, Model visible) {
        return snapshot.equals(other)
                && model().layers()
                        .byId()
                        .keySet()
                        .equals(visible.layers().byId().keySet());
    }

    private PendingEvaluation completion(long layer) {
        return byLayer.computeIfAbsent(
                layer, id -> complete.apply(baseline.with(ownPython).after(model().resolved(id))));
    }
}
