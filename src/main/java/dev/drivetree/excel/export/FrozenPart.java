package dev.drivetree.excel.export;

import dev.drivetree.model.Node;
import java.util.List;

/**
 * A node, or a part of its formula, that is written as values.
 *
 * @param text the part; empty where it is the whole node
 * @param reads the ids of the nodes from which the values were worked out
 */
record FrozenPart(Node node, String text, String reason, Row row, List<Long> reads) {}
