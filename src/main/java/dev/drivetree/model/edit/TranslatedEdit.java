package dev.drivetree.model.edit;

import dev.drivetree.model.Change;
import dev.drivetree.model.Model;
import dev.drivetree.model.Part;
import java.util.List;
import java.util.Set;

/**
 * The outcome of some edits.
 *
 * @param summary what they did, for the log and the undo button
 * @param totalsKept the inputs whose numbers were shared out or added up, as their dimensions changed
 */
public record TranslatedEdit(Model model, List<Change> changes, String summary, Set<Long> totalsKept) {
    public TranslatedEdit(Model model, List<Change> changes, String summary) {
        this(model, changes, summary, Set.of());
    }

    /** A node that changes its kind is among them, because it is removed and put back. */
    public List<Part> added() {
        return changes.stream()
                .filter(Change.Put.class::isInstance)
                .map(change -> ((Change.Put) change).part())
                .toList();
    }
}
