package dev.drivetree.ui.workbench;

import dev.drivetree.model.Item;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.ItemSet;
import org.jspecify.annotations.Nullable;

/**
 * One of the rows under a node: an item, a parent of items, or the place where an item is added. There may be a
 * million, so siblings share what they can.
 *
 * @param above the other items that narrow it down
 * @param item absent where one is added
 * @param depth 1 directly under the node
 */
public record ItemLine(ItemSet above, Axis axis, @Nullable Item item, int depth, Fold fold) {
    public enum Fold {
        /** Nothing is under it. */
        NONE,
        CLOSED,
        OPEN
    }

    public ItemSet items() {
        return item == null ? above : above.plus(item.id());
    }
}
