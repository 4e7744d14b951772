package dev.drivetree.ui.grid;

import dev.drivetree.model.Node;
import dev.drivetree.model.Page;
import java.util.Optional;

/** A node, the heading of a page, or the place at the end of a page where a row is added. */
record GridRow(Kind role, Page page, Optional<Node> node) {
    enum Kind {
        ITEM,
        SECTION,
        ADDER
    }

    /** Tells it from every other row, also when they move. */
    long id() {
        return node.map(Node::id).orElse(-2 * page.id() - (role == Kind.SECTION ? 1 : 2));
    }
}
