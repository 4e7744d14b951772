package dev.drivetree.model.edit;

/** What only a model's results can tell an edit: in a calculated column, a column's name wins over a node's. */
@FunctionalInterface
public interface KnownColumns {
    KnownColumns NONE = (node, name) -> false;

    /** Whether the arrays that this node works on have such a column. */
    boolean has(long node, String name);
}
