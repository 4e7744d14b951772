package dev.drivetree.ui.workbench;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.model.Change;
import dev.drivetree.model.Layer;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.edit.TranslatedEdit;
import dev.drivetree.workspace.editing.ModelView;
import dev.drivetree.workspace.editing.PendingEvaluation;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the results would be after an edit that is not stored. Python that is slow to answer refreshes the tab when it does. */
public final class DraftResults {
    private static final Duration PYTHON_WAIT = Duration.ofMillis(50);

    private final ScenarioResults results;
    private @Nullable Evaluation from;
    private List<Change> changes = List.of();
    private @Nullable PendingEvaluation pending;

    public DraftResults(ScenarioResults results) {
        this.results = results;
    }

    /** In a scenario, values and formulas become overrides as they would when stored, so a node can name itself. */
    public Results of(Edit... edits) {
        long layer = results.shownLayer();
        ModelView view = results.view();
        Evaluation stored = view.evaluation(layer);
        TranslatedEdit translated = EditTranslator.translate(
                view.model(),
                Stream.of(edits)
                        .map(edit -> edit instanceof Edit.Seen seen
                                ? new EditContext(seen.model(), layer).address(seen.edit(), true)
                                : new EditContext(stored.model(), layer).address(edit, true))
                        .toList());
        PendingEvaluation current = pending;
        if (current == null || !stored.equals(from) || !translated.changes().equals(changes)) {
            drop();
            current = layer == Layer.BASELINE
                    ? view.tryOut(stored, translated)
                    : view.tryOut(stored, translated.model().resolved(layer));
            pending = current;
            from = stored;
            changes = translated.changes();
        }
        return results.wrap(layer, current.untilAged(PYTHON_WAIT));
    }

    public void drop() {
        Optional.ofNullable(pending).ifPresent(PendingEvaluation::abandon);
        pending = null;
        from = null;
    }
}
