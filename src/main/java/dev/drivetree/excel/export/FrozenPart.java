package dev.drivetree.excel.export;

import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.Node;
import java.util.List;

/**
 * A node, or a part of its formula, that is written as values.
 *
 * @param text the part; empty where it is the whole node
 * @param rows the first is where the reader is sent; a node with dimensions has one for each cell
 * @param reads the ids of the nodes from which the values were worked out
 */
record FrozenPart(Node node, String text, String reason, List<Row> rows, List<Long> reads) {
    String place() {
        return rows.get(0).sheet().title() + ", row " + rows.get(0).number()
                + (rows.size() > 1 ? " and " + Wording.count(rows.size() - 1, "other") : "");
    }
}
