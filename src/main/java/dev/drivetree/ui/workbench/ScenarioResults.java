package dev.drivetree.ui.workbench;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.rollup.RollUps;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.link.Links;
import dev.drivetree.workspace.editing.ModelView;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The newest {@link Results} of every scenario that a tab may see. Panels can only read it; the {@link Workbench}
 * keeps it current.
 */
public final class ScenarioResults {
    private final NumberDisplay display;
    private final Subscriptions subscriptions;
    private final DraftResults previews = new DraftResults(this);
    private ModelView view;
    private long layer = Layer.BASELINE;
    private Results shown;
    private Links links;
    /** Python's answers for a scenario or a draft arrive without a new view, so no comparison would find them. */
    private boolean awaitingPython;

    ScenarioResults(ModelView view, NumberDisplay display, Subscriptions subscriptions) {
        this.view = view;
        this.display = display;
        this.subscriptions = subscriptions;
        this.shown = baseline();
        this.links = Links.of(shown.model());
    }

    /** Of a scenario or a study, or {@link Layer#BASELINE}. They are worked out when first asked for. */
    public Results of(long id) {
        return wrap(id, view.evaluation(id));
    }

    public Results baseline() {
        return of(Layer.BASELINE);
    }

    /** Of the scenario being looked at, with any edit that the tab is previewing. */
    public Results shown() {
        return shown;
    }

    /** The scenario or study being looked at, or {@link Layer#BASELINE}. */
    public long shownLayer() {
        return layer;
    }

    /** Of the shown model. */
    public Links links() {
        return links;
    }

    public Layers layers() {
        return view.model().layers();
    }

    public NumberDisplay display() {
        return display;
    }

    /** The revision that the results are of, which the stored model may be ahead of. */
    public long revision() {
        return view.revision();
    }

    /** Whether anything that has been asked for is still on its way. */
    public boolean isCalculating() {
        return view.isCalculating();
    }

    /** Whether evaluating went wrong, so that no newer results are on their way. */
    public boolean failed() {
        return view.failed();
    }

    /** For a download, which could not show that a value is an earlier one. */
    public void requireCalculated() {
        if (isCalculating()) {
            throw new ModelException("Some values are still being calculated. Download them once they have come.");
        }
    }

    /** Runs now, and whenever the model or any results change. Returns what stops that. */
    public Runnable onChange(Runnable refresh) {
        return subscriptions.add(refresh, Topic.RESULTS);
    }

    /** Returns the topics that this changes, which the caller must publish. */
    Set<Topic> update(ModelView newest, long wantedLayer, List<Edit> preview) {
        Results before = shown;
        Model baselineBefore = view.model();
        boolean otherLayer = wantedLayer != layer;
        boolean mayDiffer = awaitingPython || otherLayer || !newest.equals(view);
        view = newest;
        layer = wantedLayer;
        awaitingPython = view.isCalculating();
        shown = previewed(preview);
        links = links.after(shown.model());
        if (!mayDiffer && shown.evaluation().equals(before.evaluation())) {
            // It has its warnings and roll-ups already.
            shown = before;
            return EnumSet.noneOf(Topic.class);
        }
        boolean sameModel = !otherLayer
                && shown.model().equals(before.model())
                && view.model().equals(baselineBefore)
                && shown.libraries().equals(before.libraries());
        return sameModel ? EnumSet.of(Topic.RESULTS) : EnumSet.of(Topic.MODEL, Topic.RESULTS);
    }

    ModelView view() {
        return view;
    }

    /** All results are made here, so that none that is unfinished goes unnoticed. */
    Results wrap(long id, Evaluation evaluation) {
        return wrap(() -> evaluation.model().layers().nameOf(id), evaluation, view::rollUps);
    }

    Results wrap(Supplier<String> name, Evaluation evaluation, Supplier<RollUps> rollUps) {
        awaitingPython |= !evaluation.isFinished();
        return new Results(name, evaluation, view.pending(), display, rollUps);
    }

    private Results previewed(List<Edit> preview) {
        if (preview.isEmpty()) {
            previews.drop();
            return of(layer);
        }
        try {
            return previews.of(preview.toArray(Edit[]::new));
        } catch (ModelException itsNodeIsGone) {
            return of(layer);
        }
    }
}
