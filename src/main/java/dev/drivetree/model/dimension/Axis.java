package dev.drivetree.model.dimension;

import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.field.Field;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A dimension with its items in order, as one state of a model has it. Only axes of the same state are equal. */
public final class Axis {
    /** The place of an item that is not there, such as the region of a shop that has none. */
    public static final int NONE = -1;

    private static final Comparator<Item> ORDER = Comparator.<Item>comparingLong(
                    item -> item.get(Field.ROW).orElse(Long.MAX_VALUE))
            .thenComparingLong(Item::id);

    private final Dimension dimension;
    private final Dimensions all;
    private final List<Item> items;
    /** The items' ids in rising order, and the place of each. */
    private final long[] ids;

    private final int[] places;
    private final Set<Long> ancestors;
    private final Map<Axis, int[]> placesAbove = new ConcurrentHashMap<>();

    Axis(Dimension dimension, Collection<Item> unordered, Dimensions all) {
        this.dimension = dimension;
        this.all = all;
        this.items = unordered.stream().sorted(ORDER).toList();
        this.ancestors = all.ancestorsOf(dimension).stream().map(Dimension::id).collect(Collectors.toSet());
        this.ids = items.stream().mapToLong(Item::id).sorted().toArray();
        this.places = new int[ids.length];
        for (int place = 0; place < places.length; place++) {
            places[Arrays.binarySearch(ids, items.get(place).id())] = place;
        }
    }

    public Dimension dimension() {
        return dimension;
    }

    public long id() {
        return dimension.id();
    }

    public String name() {
        return dimension.name();
    }

    public List<Item> items() {
        return items;
    }

    public List<String> names() {
        return items.stream().map(Item::name).toList();
    }

    public int size() {
        return items.size();
    }

    /** {@link #NONE} for an item of another dimension. */
    public int placeOf(long item) {
        // Items that were added together have ids in a row.
        long guess = ids.length == 0 ? -1 : item - ids[0];
        int index = guess >= 0 && guess < ids.length && ids[(int) guess] == item
                ? (int) guess
                : Arrays.binarySearch(ids, item);
        return index < 0 ? NONE : places[index];
    }

    /** At any remove, as Shop is in Region and in Country. */
    public boolean isIn(Axis other) {
        return ancestors.contains(other.id());
    }

    /** Whether each of its items stands for one of the other's: it is the other, or in it. */
    public boolean decides(Axis other) {
        return id() == other.id() || isIn(other);
    }

    /** The item itself where the other axis is its own. */
    public Optional<Item> ancestorOf(Item item, Axis other) {
        int place = decides(other) ? placesIn(other)[placeOf(item.id())] : NONE;
        return place == NONE ? Optional.empty() : Optional.of(other.items.get(place));
    }

    /** The nearest dimension that it is in, and in which this item has no parent. */
    public Optional<Dimension> missingParent(Item item) {
        return all.ancestorsOf(dimension).stream()
                .filter(above -> ancestorOf(item, all.axis(above.id())).isEmpty())
                .findFirst();
    }

    /** For each of its items, the place of the one that it stands for in an axis that it {@link #decides}. */
    int[] placesIn(Axis other) {
        int[] known = placesAbove.get(other);
        if (known == null) {
            known = id() == other.id() ? IntStream.range(0, size()).toArray() : throughParents(other);
            placesAbove.put(other, known);
        }
        return known;
    }

    Dimensions dimensions() {
        return all;
    }

    /** An item's own parent there goes before its parents' parents. */
    private int[] throughParents(Axis other) {
        int[] found = new int[size()];
        Arrays.fill(found, NONE);
        all.parentsOf(dimension).stream()
                .map(parent -> all.axis(parent.id()))
                .filter(parent -> parent.decides(other))
                .sorted(Comparator.comparing(parent -> parent.id() != other.id()))
                .forEachOrdered(parent -> {
                    int[] onward = parent.placesIn(other);
                    for (int place = 0; place < found.length; place++) {
                        int above = parent.placeAmong(items.get(place).get(Field.IN));
                        found[place] = found[place] == NONE && above != NONE ? onward[above] : found[place];
                    }
                });
        return found;
    }

    /** The place of the first of these items that is its own. */
    int placeAmong(ItemSet some) {
        int place = NONE;
        for (int index = 0; index < some.size() && place == NONE; index++) {
            place = placeOf(some.id(index));
        }
        return place;
    }

    @Override
    public String toString() {
        return name();
    }
}
