package dev.drivetree.model.dimension;

import dev.drivetree.model.Item;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The dimensions that something is by, and so its cells. They are numbered with the last dimension running fastest.
 *
 * @param axes the oldest first, and none of them in another
 */
public record Shape(List<Axis> axes) {
    /** By nothing: one cell. */
    public static final Shape SINGLE = new Shape(List.of());

    /** A parent gives way to its child. */
    public static Shape of(Collection<Axis> axes) {
        return axes.isEmpty()
                ? SINGLE
                : new Shape(axes.stream()
                        .distinct()
                        .filter(axis -> axes.stream().noneMatch(other -> other.isIn(axis)))
                        .sorted(Comparator.comparingLong(Axis::id))
                        .toList());
    }

    public boolean isSingle() {
        return axes.isEmpty();
    }

    /** It can be far past any limit, and so is no whole number. */
    public double size() {
        double size = 1;
        for (Axis axis : axes) {
            size *= axis.size();
        }
        return size;
    }

    public int cells() {
        return (int) size();
    }

    public Shape union(Shape other) {
        if (other.isSingle() || equals(other)) {
            return this;
        }
        return isSingle()
                ? other
                : of(Stream.concat(axes.stream(), other.axes.stream()).toList());
    }

    public Shape without(Predicate<Axis> dropped) {
        return new Shape(axes.stream().filter(dropped.negate()).toList());
    }

    /** Whether it is by that dimension, or by one that is in it. */
    public boolean decides(Axis other) {
        return axes.stream().anyMatch(axis -> axis.decides(other));
    }

    /** Whether every one of the items narrows it down. */
    public boolean fits(ItemSet slice) {
        return slice.isEmpty()
                || (!isSingle()
                        && dimensions().hasAll(slice)
                        && dimensions().itemsIn(slice).stream()
                                .allMatch(item -> decides(dimensions().axisOf(item))));
    }

    /**
     * Those of the items that narrow it down. A shop stands for its region where it is by Region, and of two that narrow
     * the same dimension, the finer one is kept.
     */
    public ItemSet narrowedBy(ItemSet picked) {
        if (isSingle() || picked.isEmpty()) {
            return ItemSet.NONE;
        }
        List<Item> items = dimensions().itemsIn(picked).stream()
                .sorted(Comparator.comparingInt(item -> -dimensions().narrowness(ItemSet.of(item.id()))))
                .toList();
        return ItemSet.of(axes.stream()
                .flatMap(axis -> items.stream()
                        .flatMap(item -> narrowing(axis, item).stream())
                        .limit(1))
                .distinct()
                .toList());
    }

    private Optional<Item> narrowing(Axis axis, Item item) {
        Axis own = dimensions().axisOf(item);
        return axis.decides(own) ? Optional.of(item) : own.ancestorOf(item, axis);
    }

    /** {@link Axis#NONE} unless these are exactly one item of each of its dimensions. */
    public int cellOf(ItemSet items) {
        if (items.size() != axes.size()) {
            return Axis.NONE;
        }
        int cell = 0;
        for (Axis axis : axes) {
            int place = axis.placeAmong(items);
            if (place == Axis.NONE) {
                return Axis.NONE;
            }
            cell = cell * axis.size() + place;
        }
        return cell;
    }

    /** In the order of its dimensions. */
    public List<Item> itemsAt(int cell) {
        return axes.stream().map(axis -> axis.items().get(placeIn(axis, cell))).toList();
    }

    public ItemSet itemSetAt(int cell) {
        return ItemSet.of(itemsAt(cell));
    }

    /** As in {@code {Shop: Leeds}{Product: Tea}}. */
    public String writtenAt(int cell) {
        return isSingle() ? "" : dimensions().written(itemsAt(cell));
    }

    /** The place of a cell's item in one of its own axes. */
    public int placeIn(Axis axis, int cell) {
        return cell / stride(axis) % axis.size();
    }

    /** How far apart two cells are that differ only by neighbouring items of this axis. */
    public int stride(Axis axis) {
        int stride = 1;
        for (int index = axes.indexOf(axis) + 1; index < axes.size(); index++) {
            stride *= axes.get(index).size();
        }
        return stride;
    }

    /** In rising order. A shop stands for its region where it is by Region, and an item that it has nothing to do with changes nothing. */
    public int[] cellsIn(ItemSet slice) {
        int exact = cellOf(slice);
        if (exact != Axis.NONE || isSingle()) {
            return new int[] {Math.max(0, exact)};
        }
        int[] cells = {0};
        List<Item> items = dimensions().itemsIn(slice);
        for (Axis axis : axes) {
            int[] places = placesWithin(axis, items);
            int[] wider = new int[cells.length * places.length];
            for (int index = 0; index < wider.length; index++) {
                wider[index] = cells[index / places.length] * axis.size() + places[index % places.length];
            }
            cells = wider;
        }
        return cells;
    }

    /** As in "Shop and Product". */
    public String words() {
        return listed(axes.stream().map(Axis::name).toList());
    }

    /** As in "Shop (3) and Product (1,200)". */
    public String wordsWithSizes() {
        return listed(axes.stream()
                .map(axis -> String.format(Locale.ROOT, "%s (%,d)", axis.name(), axis.size()))
                .toList());
    }

    private static String listed(List<String> names) {
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    /** A parent of two of its dimensions narrows only the first, so that its subtotals add up to the total. */
    private int[] placesWithin(Axis axis, List<Item> items) {
        IntStream places = IntStream.range(0, axis.size());
        List<Item> above = new ArrayList<>();
        for (Item item : items) {
            Axis own = dimensions().axisOf(item);
            if (own.decides(axis)) {
                places =
                        IntStream.of(own.placesIn(axis)[own.placeOf(item.id())]).filter(place -> place != Axis.NONE);
            } else if (axes.stream()
                    .filter(other -> other.isIn(own))
                    .findFirst()
                    .equals(Optional.of(axis))) {
                above.add(item);
            }
        }
        for (Item item : above) {
            Axis own = dimensions().axisOf(item);
            int[] parents = axis.placesIn(own);
            int wanted = own.placeOf(item.id());
            places = places.filter(place -> parents[place] == wanted);
        }
        return places.toArray();
    }

    private Dimensions dimensions() {
        return axes.get(0).dimensions();
    }
}
