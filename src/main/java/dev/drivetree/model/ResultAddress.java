package dev.drivetree.model;

import dev.drivetree.model.dimension.ItemSet;

/**
 * Which result is meant: what a screen shows, an analysis reads or varies, an override sets and an export writes. It
 * goes by id, so it means the same after a rename and in every scenario.
 *
 * @param items narrow it down to a cell or a subtotal
 */
public record ResultAddress(long node, ItemSet items) implements Comparable<ResultAddress> {
    /** The whole node: its only cell, or the total of its cells. */
    public ResultAddress(long node) {
        this(node, ItemSet.NONE);
    }

    public ResultAddress whole() {
        return new ResultAddress(node);
    }

    /** In the order of the model's nodes. */
    @Override
    public int compareTo(ResultAddress other) {
        return node == other.node ? items.compareTo(other.items) : Long.compare(node, other.node);
    }
}
