package dev.drivetree.model;

/**
 * Which result is meant: what a screen shows, an analysis reads or varies, an override sets and an export writes. It
 * goes by id, so it means the same after a rename and in every scenario.
 */
public record ResultAddress(long node) implements Comparable<ResultAddress> {
    /** In the order of the model's nodes. */
    @Override
    public int compareTo(ResultAddress other) {
        return Long.compare(node, other.node);
    }
}
