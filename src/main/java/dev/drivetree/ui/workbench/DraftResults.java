package dev.drivetree.ui.workbench;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.model.Change;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.edit.TranslatedEdit;
import dev.drivetree.workspace.editing.PendingEvaluation;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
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

    public Results of(Edit... edits) {
        Evaluation stored = results.view().evaluation(results.shownLayer());
        TranslatedEdit translated = EditTranslator.translate(stored.model(), List.of(edits));
        PendingEvaluation current = pending;
        if (current == null || !stored.equals(from) || !translated.changes().equals(changes)) {
            drop();
            current = results.view().tryOut(stored, translated);
            pending = current;
            from = stored;
            changes = translated.changes();
        }
        return results.wrap(results.shownLayer(), current.untilAged(PYTHON_WAIT));
    }

    public void drop() {
        Optional.ofNullable(pending).ifPresent(PendingEvaluation::abandon);
        pending = null;
        from = null;
    }
}
