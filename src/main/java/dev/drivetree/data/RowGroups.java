package dev.drivetree.data;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A table's rows, put once into buckets by their labels in some columns, so that no item of a dimension needs a scan of
 * its own. It keeps no labels, and so takes five bytes a row however many there are.
 */
final class RowGroups {
    private final int[] rows;
    private final int[] starts;

    /** @param order the rows to take, in the order that each bucket is to have them */
    RowGroups(List<DataColumn> columns, int[] order) {
        int buckets = Integer.highestOneBit(Math.max(16, order.length / 4));
        int[] hashes = new int[columns.get(0).size()];
        for (DataColumn column : columns) {
            for (int row = 0; row < hashes.length; row++) {
                hashes[row] =
                        combined(hashes[row], column.hasNumbers() ? hash(column.whole(row)) : hash(column.text(row)));
            }
        }
        starts = new int[buckets + 1];
        for (int row : order) {
            starts[bucketOf(hashes[row]) + 1]++;
        }
        for (int bucket = 0; bucket < buckets; bucket++) {
            starts[bucket + 1] += starts[bucket];
        }
        rows = new int[order.length];
        int[] next = starts.clone();
        for (int row : order) {
            rows[next[bucketOf(hashes[row])]++] = row;
        }
    }

    /** All the rows whose labels have this hash, and perhaps a few others. */
    IntStream candidates(int hash) {
        return Arrays.stream(rows, starts[bucketOf(hash)], starts[bucketOf(hash) + 1]);
    }

    static int combined(int earlierColumns, int next) {
        return HashCommon.murmurHash3(earlierColumns) + next;
    }

    static int hash(long whole) {
        return Long.hashCode(whole);
    }

    /** The same for texts that {@link String#equalsIgnoreCase} takes as equal. */
    static int hash(String text) {
        int hash = 0;
        for (int at = 0; at < text.length(); ) {
            int letter = text.codePointAt(at);
            hash = hash * 131 + Character.toLowerCase(Character.toUpperCase(letter));
            at += Character.charCount(letter);
        }
        return hash;
    }

    private int bucketOf(int hash) {
        return HashCommon.murmurHash3(hash) & (starts.length - 2);
    }
}
