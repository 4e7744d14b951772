package dev.drivetree.ui.workbench;

import dev.drivetree.model.dimension.ItemSet;
import org.pcollections.HashTreePSet;
import org.pcollections.PSet;

/**
 * Which of one node's rows the Grid shows opened. The node's own row goes by no items.
 *
 * @param all whether a row is open unless it is among the exceptions
 */
public record OpenRows(boolean all, PSet<ItemSet> exceptions) {
    public static final OpenRows NONE = new OpenRows(false, HashTreePSet.empty());
    public static final OpenRows ALL = new OpenRows(true, HashTreePSet.empty());

    public boolean has(ItemSet row) {
        return all != exceptions.contains(row);
    }

    public OpenRows toggled(ItemSet row) {
        return new OpenRows(all, exceptions.contains(row) ? exceptions.minus(row) : exceptions.plus(row));
    }
}
