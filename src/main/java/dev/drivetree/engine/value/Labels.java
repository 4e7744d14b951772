package dev.drivetree.engine.value;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Names that are made when they are read, so that a million rows need no million strings. */
public final class Labels extends AbstractList<String> implements RandomAccess {
    private final int size;
    private final IntFunction<String> nameOf;
    private final int @Nullable [] picked;

    private Labels(int size, IntFunction<String> nameOf, int @Nullable [] picked) {
        this.size = size;
        this.nameOf = nameOf;
        this.picked = picked;
    }

    public static List<String> of(int size, IntFunction<String> nameOf) {
        return new Labels(size, nameOf, null);
    }

    /** As in "Row 0", "Row 1". */
    public static List<String> numbered(String stem, int size) {
        return of(size, index -> stem + " " + index);
    }

    /** Picking from picked names does not nest, because a loop may do so in every period. */
    public static List<String> picked(List<String> names, int[] indexes) {
        return names instanceof Labels labels
                ? new Labels(
                        indexes.length,
                        labels.nameOf,
                        IntStream.of(indexes).map(labels::source).toArray())
                : new Labels(indexes.length, names::get, indexes);
    }

    @Override
    public String get(int index) {
        return nameOf.apply(source(Objects.checkIndex(index, size)));
    }

    @Override
    public int size() {
        return size;
    }

    private int source(int index) {
        return picked == null ? index : picked[index];
    }
}
