package dev.drivetree.ui.inspector;

import dev.drivetree.model.Node;
import dev.drivetree.ui.workbench.Results;

/** Where a {@link FormulaPane} shows what its formula comes to. */
public interface FormulaPreview {
    /** @param previewed the shown results, or those with a draft of this node */
    void show(Node node, Results previewed);

    /** Whether this is the node that was last shown. */
    boolean isOf(Node node);

    /** While half a formula is typed, what was last shown stays and is dimmed. */
    void setStale(boolean stale);
}
