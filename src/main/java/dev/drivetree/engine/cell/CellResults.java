package dev.drivetree.engine.cell;

import dev.drivetree.engine.value.Vector;

/** The values of one case, cell by cell. Totals are worked out from these. */
public interface CellResults {
    Shapes shapes();

    /** @param cell its number in the node's shape; 0 for a node without dimensions */
    Vector at(long node, int cell);
}
