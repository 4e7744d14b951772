package dev.drivetree.testing.dimension;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** The dimensions of a random model, kept apart from the product's own so that they can check it. */
final class Lists {
    enum By {
        Region,
        Shop,
        Product,
        Age
    }

    /** It stays the same object when it is renamed. */
    static final class Entry {
        final By dimension;
        final int number;
        String name;
        Entry region;
        boolean named;

        Entry(By dimension, int number, String name) {
            this.dimension = dimension;
            this.number = number;
            this.name = name;
        }

        String braces() {
            return "{" + dimension + ": " + name.replace("}", "}}") + "}";
        }
    }

    private static final List<String> NAMES =
            List.of("Leeds", "Tea & cake", "=1+1", "a}b", "2027", "É [x]", "<i>", "O'Neil \"jr\"");

    private final Map<By, List<Entry>> items = new EnumMap<>(By.class);
    private final Random random;
    private int made;

    Lists(Random random) {
        this.random = random;
        for (By dimension : By.values()) {
            items.put(dimension, new ArrayList<>());
            for (int count = 1 + random.nextInt(dimension == By.Shop ? 4 : 3); count > 0; count--) {
                add(dimension);
            }
        }
    }

    List<Entry> of(By dimension) {
        return items.get(dimension);
    }

    By anyDimension() {
        return List.of(By.values()).get(random.nextInt(By.values().length));
    }

    Entry any(By dimension) {
        return of(dimension).get(random.nextInt(of(dimension).size()));
    }

    Entry add(By dimension) {
        Entry item = new Entry(dimension, made, freshName());
        item.region = dimension == By.Shop ? any(By.Region) : null;
        of(dimension).add(item);
        return item;
    }

    String freshName() {
        int round = made / NAMES.size();
        return NAMES.get(made++ % NAMES.size()) + (round == 0 ? "" : " " + round);
    }

    /** Every combination of items. One with a shop also has that shop's region. */
    List<Map<By, Entry>> cells(Set<By> by) {
        List<Map<By, Entry>> cells = List.of(Map.of());
        for (By dimension : by) {
            cells = cells.stream()
                    .flatMap(cell -> of(dimension).stream().map(item -> with(cell, item)))
                    .toList();
        }
        return cells;
    }

    static Map<By, Entry> with(Map<By, Entry> cell, Entry item) {
        Map<By, Entry> moved = new HashMap<>(cell);
        moved.put(item.dimension, item);
        if (item.region != null) {
            moved.put(By.Region, item.region);
        }
        return moved;
    }

    static Set<By> union(Collection<By> one, Collection<By> other) {
        Set<By> both = EnumSet.noneOf(By.class);
        both.addAll(one);
        both.addAll(other);
        if (both.contains(By.Shop)) {
            both.remove(By.Region);
        }
        return both;
    }

    static Set<By> without(Set<By> by, By dropped) {
        return union(by.stream().filter(kept -> kept != dropped).toList(), Set.of());
    }

    List<Map<String, Object>> json() {
        return items.entrySet().stream()
                .map(list -> Map.<String, Object>of(
                        "name",
                        list.getKey(),
                        "items",
                        list.getValue().stream()
                                .map(item -> item.region == null
                                        ? item.name
                                        : Map.of("name", item.name, "in", Map.of("Region", item.region.name)))
                                .toList()))
                .toList();
    }
}
