package dev.drivetree.model.dimension;

import dev.drivetree.model.field.Replacement;

/**
 * An override of some of a node's cells, as a resolved node holds it. Later ones go before earlier ones.
 *
 * @param startsAdjusting whether the node's own name, in this one and those after it, means all that came before
 */
public record SliceOverride(ItemSet items, Replacement replacement, boolean startsAdjusting) {}
