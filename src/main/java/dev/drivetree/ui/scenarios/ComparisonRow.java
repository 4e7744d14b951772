package dev.drivetree.ui.scenarios;

import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.ui.workbench.ItemLine;

/**
 * A node, or one of its subtotals or cells.
 *
 * @param node as Baseline has it
 * @param depth 0 for the node's own row
 */
record ComparisonRow(Node node, ResultAddress address, String name, int depth, ItemLine.Fold fold) {}
