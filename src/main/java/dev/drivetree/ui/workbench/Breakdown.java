package dev.drivetree.ui.workbench;

import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * How a node's row opens: into the parents and items of its first dimension, and each of those into the next.
 *
 * @param picked the items that the node's own row is narrowed to
 * @param adds whether each list of items ends with a place to add one
 */
public record Breakdown(Shape shape, Dimensions dimensions, ItemSet picked, OpenRows open, boolean adds) {
    /** @param under the items in a parent. Empty for an item of the dimension itself */
    private record Entry(Axis axis, Item item, List<Entry> under) {}

    private record Level(Axis axis, List<Entry> entries) {}

    /** The dimensions that are left to open into. */
    public List<Axis> axes() {
        return shape.axes().stream().filter(axis -> !isPicked(axis)).toList();
    }

    public ItemLine.Fold fold() {
        return axes().isEmpty()
                ? ItemLine.Fold.NONE
                : open.has(ItemSet.NONE) ? ItemLine.Fold.OPEN : ItemLine.Fold.CLOSED;
    }

    /** It stops soon after it has more than there is room for. */
    public List<ItemLine> lines(int room) {
        if (fold() != ItemLine.Fold.OPEN) {
            return List.of();
        }
        Lister lister = new Lister(
                axes().stream().map(axis -> new Level(axis, entries(axis))).toList(), room);
        lister.list(0, picked, 1);
        return lister.lines;
    }

    private final class Lister {
        private final List<Level> levels;
        private final int room;
        private final List<ItemLine> lines = new ArrayList<>();

        Lister(List<Level> levels, int room) {
            this.levels = levels;
            this.room = room;
        }

        void list(int level, ItemSet within, int depth) {
            list(level, levels.get(level).entries(), within, depth);
            if (adds) {
                lines.add(new ItemLine(within, levels.get(level).axis(), null, depth, ItemLine.Fold.NONE));
            }
        }

        private void list(int level, List<Entry> entries, ItemSet within, int depth) {
            Map<Axis, ItemSet> aboveByAxis = new HashMap<>(2);
            for (int index = 0; index < entries.size() && lines.size() <= room; index++) {
                Entry entry = entries.get(index);
                // An item takes its parent's place in an address.
                ItemSet above =
                        aboveByAxis.computeIfAbsent(entry.axis(), axis -> within.only(id -> !axis.isIn(axisOf(id))));
                if (entry.under().isEmpty() && level == levels.size() - 1) {
                    lines.add(new ItemLine(above, entry.axis(), entry.item(), depth, ItemLine.Fold.NONE));
                    continue;
                }
                ItemSet own = above.plus(entry.item().id());
                boolean isOpen = open.has(own);
                lines.add(new ItemLine(
                        above, entry.axis(), entry.item(), depth, isOpen ? ItemLine.Fold.OPEN : ItemLine.Fold.CLOSED));
                if (isOpen && entry.under().isEmpty()) {
                    list(level + 1, own, depth + 1);
                } else if (isOpen) {
                    list(level, entry.under(), own, depth + 1);
                }
            }
        }
    }

    private List<Entry> entries(Axis axis) {
        List<Item> items = axis.items();
        for (Item parent : dimensions.itemsIn(picked)) {
            Axis above = dimensions.axisOf(parent);
            if (narrows(above, axis)) {
                items = items.stream()
                        .filter(item -> axis.ancestorOf(item, above).equals(Optional.of(parent)))
                        .toList();
            }
        }
        return grouped(axis, items, parentLevels(axis));
    }

    /** The outermost first. Of several parents, it follows the first. */
    private List<Axis> parentLevels(Axis axis) {
        List<Axis> levels = new ArrayList<>();
        List<Dimension> direct = dimensions.parentsOf(axis.dimension());
        for (List<Dimension> parents = direct; !parents.isEmpty(); parents = dimensions.parentsOf(parents.get(0))) {
            Axis parent = dimensions.axis(parents.get(0).id());
            // A shop's own country may not be that of its region, and then the subtotals would not add up.
            if (isPicked(parent)
                    || !narrows(parent, axis)
                    || (!levels.isEmpty() && direct.contains(parent.dimension()))) {
                break;
            }
            levels.add(0, parent);
        }
        return levels;
    }

    /** Items without a parent come after the groups. */
    private static List<Entry> grouped(Axis axis, List<Item> items, List<Axis> parents) {
        if (parents.isEmpty()) {
            return items.stream().map(item -> new Entry(axis, item, List.of())).toList();
        }
        Axis outer = parents.get(0);
        List<Axis> inner = parents.subList(1, parents.size());
        Map<Integer, List<Item>> groups = items.stream()
                .collect(Collectors.groupingBy(
                        item -> axis.ancestorOf(item, outer)
                                .map(parent -> outer.placeOf(parent.id()))
                                .orElse(outer.size()),
                        TreeMap::new,
                        Collectors.toList()));
        List<Entry> entries = new ArrayList<>();
        groups.forEach((place, members) -> {
            List<Entry> under = grouped(axis, members, inner);
            entries.addAll(
                    place == outer.size()
                            ? under
                            : List.of(new Entry(outer, outer.items().get(place), under)));
        });
        return entries;
    }

    /** A parent of two of the node's dimensions narrows only the first, as in {@link Shape#cellsIn}. */
    private boolean narrows(Axis parent, Axis axis) {
        return shape.axes().stream()
                .filter(other -> other.isIn(parent))
                .findFirst()
                .equals(Optional.of(axis));
    }

    private boolean isPicked(Axis axis) {
        return picked.ids().anyMatch(id -> axisOf(id).decides(axis));
    }

    private Axis axisOf(long item) {
        return dimensions.axisOf(dimensions.item(item).orElseThrow());
    }

    /** Dimensions that are equal but not the same have other axes, so the shape tells them apart without reading every item. */
    public boolean listsAlike(Breakdown other) {
        return shape.equals(other.shape)
                && picked.equals(other.picked)
                && open.equals(other.open)
                && adds == other.adds;
    }
}
