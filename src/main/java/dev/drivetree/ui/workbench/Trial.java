package dev.drivetree.ui.workbench;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.model.Change;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.Lowered;
import dev.drivetree.model.edit.Lowering;
import dev.drivetree.workspace.editing.Completion;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the results would be after an edit that is not stored. Python that is slow to answer refreshes the tab when it does. */
public final class Trial {
    private static final Duration PATIENCE = Duration.ofMillis(50);

    private final Workbench workbench;
    private @Nullable Evaluation from;
    private List<Change> changes = List.of();
    private @Nullable Completion completion;

    public Trial(Workbench workbench) {
        this.workbench = workbench;
    }

    public Evaluation of(Edit... edits) {
        Evaluation stored = workbench.view().evaluation(workbench.layer());
        Lowered lowered = Lowering.lower(stored.model(), List.of(edits));
        Completion current = completion;
        if (current == null || !stored.equals(from) || !lowered.changes().equals(changes)) {
            drop();
            current = workbench.view().tryOut(stored, lowered);
            completion = current;
            from = stored;
            changes = lowered.changes();
        }
        return current.untilAged(PATIENCE);
    }

    public void drop() {
        Optional.ofNullable(completion).ifPresent(Completion::abandon);
        completion = null;
        from = null;
    }
}
