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
    private static final Duration PATIENCE = Duration.ofMillis(50);

    private final Workbench workbench;
    private @Nullable Evaluation from;
    private List<Change> changes = List.of();
    private @Nullable PendingEvaluation completion;

    public DraftResults(Workbench workbench) {
        this.workbench = workbench;
    }

    public Evaluation of(Edit... edits) {
        Evaluation stored = workbench.view().evaluation(workbench.layer());
        TranslatedEdit translated = EditTranslator.lower(stored.model(), List.of(edits));
        PendingEvaluation current = completion;
        if (current == null || !stored.equals(from) || !translated.changes().equals(changes)) {
            drop();
            current = workbench.view().tryOut(stored, translated);
            completion = current;
            from = stored;
            changes = translated.changes();
        }
        return current.untilAged(PATIENCE);
    }

    public void drop() {
        Optional.ofNullable(completion).ifPresent(PendingEvaluation::abandon);
        completion = null;
        from = null;
    }
}
