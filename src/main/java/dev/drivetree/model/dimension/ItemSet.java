package dev.drivetree.model.dimension;

import dev.drivetree.model.Item;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;

/** Some items by id, each of another dimension. It names a cell, a slice of cells, or with no items all of them. */
public final class ItemSet implements Comparable<ItemSet> {
    public static final ItemSet NONE = new ItemSet(new long[0]);

    private final long[] ids;

    private ItemSet(long[] sorted) {
        this.ids = sorted;
    }

    public static ItemSet of(long... ids) {
        long[] sorted = ids.clone();
        Arrays.sort(sorted);
        return new ItemSet(sorted);
    }

    public static ItemSet of(Collection<Item> items) {
        return of(items.stream().mapToLong(Item::id).toArray());
    }

    public boolean isEmpty() {
        return ids.length == 0;
    }

    public int size() {
        return ids.length;
    }

    public long id(int index) {
        return ids[index];
    }

    public LongStream ids() {
        return Arrays.stream(ids);
    }

    public boolean contains(long item) {
        return Arrays.binarySearch(ids, item) >= 0;
    }

    public boolean containsAll(ItemSet others) {
        for (long item : others.ids) {
            if (!contains(item)) {
                return false;
            }
        }
        return true;
    }

    public ItemSet plus(long item) {
        return contains(item)
                ? this
                : of(LongStream.concat(ids(), LongStream.of(item)).toArray());
    }

    public ItemSet only(LongPredicate kept) {
        return new ItemSet(ids().filter(kept).toArray());
    }

    @Override
    public int compareTo(ItemSet other) {
        return Arrays.compare(ids, other.ids);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ItemSet set && Arrays.equals(ids, set.ids);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ids);
    }

    @Override
    public String toString() {
        return Arrays.toString(ids);
    }
}
