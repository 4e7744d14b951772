package dev.drivetree.ui.grid;

import dev.drivetree.model.Item;
import dev.drivetree.model.Node;
import dev.drivetree.model.Page;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.ui.workbench.ItemLine;
import java.util.Optional;

/**
 * A node or one of its items, the heading of a page, or a place where a node or an item is added.
 *
 * @param shape what its node is by
 * @param items narrow its node down: those of its line, or the picked ones
 * @param line present for a row under a node's own
 */
record GridRow(
        Kind role,
        Page page,
        Optional<Node> node,
        Shape shape,
        ItemSet items,
        ItemLine.Fold fold,
        Optional<ItemLine> line) {
    enum Kind {
        ITEM,
        SECTION,
        ADDER
    }

    private record Key(long node, ItemSet items, long addsTo) {}

    static GridRow of(Kind role, Page page) {
        return new GridRow(
                role, page, Optional.empty(), Shape.SINGLE, ItemSet.NONE, ItemLine.Fold.NONE, Optional.empty());
    }

    /** That of a node without dimensions. */
    static GridRow of(Page page, Node node) {
        return new GridRow(
                Kind.ITEM, page, Optional.of(node), Shape.SINGLE, ItemSet.NONE, ItemLine.Fold.NONE, Optional.empty());
    }

    /** One of the rows under this one. */
    GridRow under(ItemLine part) {
        return new GridRow(
                part.item() == null ? Kind.ADDER : Kind.ITEM,
                page,
                node,
                shape,
                part.items(),
                part.fold(),
                Optional.of(part));
    }

    /** That of its node, or one that no node has. */
    long id() {
        return node.map(Node::id).orElse(-2 * page.id() - (role == Kind.SECTION ? 1 : 2));
    }

    /** Tells it from every other row, also when they move. */
    Object key() {
        return line.<Object>map(part ->
                        new Key(id(), items, part.item() == null ? part.axis().id() : 0))
                .orElse(id());
    }

    boolean hasValues() {
        return role == Kind.ITEM;
    }

    /** For a row that {@link #hasValues}. */
    Node ownNode() {
        return node.orElseThrow();
    }

    ResultAddress address() {
        return new ResultAddress(id(), items);
    }

    Optional<Item> item() {
        return line.map(ItemLine::item);
    }

    /** Whether it adds up cells. */
    boolean isTotal() {
        return fold != ItemLine.Fold.NONE;
    }
}
