package dev.drivetree.ui.workbench;

import dev.drivetree.workspace.editing.History;
import dev.drivetree.workspace.editing.ModelSession;
import java.util.List;

/** Enough of a model's history to tell, without a query, that it has changed. */
record HistoryState(long revision, List<History.Version> versions) {
    static HistoryState of(ModelSession session) {
        return new HistoryState(session.revision(), session.history().versions());
    }
}
