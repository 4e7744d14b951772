package dev.drivetree.model.edit;

import dev.drivetree.model.Change;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.Part;
import dev.drivetree.model.link.Renames;
import java.util.List;

/** What only a model's results can tell an edit: in a calculated column, a column's name wins over a node's. */
@FunctionalInterface
public interface KnownColumns {
    KnownColumns NONE = (node, name) -> false;

    /** Whether the arrays that this node works on have such a column. */
    boolean has(long node, String name);

    /** The changes that carry renames into a node or an override, and leave its columns' names alone. */
    default List<Change.SetField<?>> changesTo(Part part, Renames renames) {
        long node = part instanceof NodeOverride override ? override.node() : part.id();
        return renames.sparing(name -> has(node, name)).changesTo(part);
    }
}
