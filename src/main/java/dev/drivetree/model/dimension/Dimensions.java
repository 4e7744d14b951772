package dev.drivetree.model.dimension;

import dev.drivetree.formula.Braces;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.ConflictException;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Limits;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Part;
import dev.drivetree.model.PartTable;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcollections.PSortedMap;
import org.pcollections.TreePMap;

/** A model's dimensions and their items. It is the same object for as long as no edit touches them. */
public final class Dimensions {
    public static final Dimensions NONE = new Dimensions(PartTable.empty(), TreePMap.empty(), TreePMap.empty());

    private final PartTable<Dimension> dimensions;
    private final PSortedMap<Long, Item> items;
    private final PSortedMap<Long, PartTable<Item>> itemsByDimension;
    private final Map<Long, Axis> axes = new ConcurrentHashMap<>(0);

    private Dimensions(
            PartTable<Dimension> dimensions,
            PSortedMap<Long, Item> items,
            PSortedMap<Long, PartTable<Item>> itemsByDimension) {
        this.dimensions = dimensions;
        this.items = items;
        this.itemsByDimension = itemsByDimension;
        Limits.require(dimensions.size(), Limits.DIMENSIONS, "dimensions");
        Limits.require(items.size(), Limits.ITEMS, "items");
    }

    public boolean isEmpty() {
        return dimensions.size() == 0;
    }

    /** The oldest first. */
    public Collection<Dimension> all() {
        return dimensions.all();
    }

    public Optional<Dimension> find(long id) {
        return dimensions.find(id);
    }

    public Optional<Dimension> find(String name) {
        return dimensions.find(name);
    }

    /** @throws ModelException with the nearest name */
    public Dimension require(String name) {
        return find(name)
                .orElseThrow(() -> new ModelException("There is no dimension “" + Json.shortened(name) + "”. "
                        + Spelling.wayOut(
                                name, all().stream().map(Dimension::name).toList())));
    }

    public Optional<Item> item(long id) {
        return Optional.ofNullable(items.get(id));
    }

    public Optional<Item> item(long dimension, String name) {
        return itemsOf(dimension).find(name);
    }

    /** @throws ModelException with the nearest name */
    public Item requireItem(Dimension dimension, String name) {
        return item(dimension.id(), name)
                .orElseThrow(() -> new ModelException(dimension.name() + " has no item “" + Json.shortened(name) + "”. "
                        + Spelling.wayOut(name, axis(dimension.id()).names())));
    }

    /** A dimension that exists, with its items in order. */
    public Axis axis(long dimension) {
        return axes.computeIfAbsent(
                dimension, id -> new Axis(find(id).orElseThrow(), itemsOf(id).all(), this));
    }

    public Axis axisOf(Item item) {
        return axis(item.dimension());
    }

    /** The dimensions that it is directly in. */
    public List<Dimension> parentsOf(Dimension dimension) {
        return dimension.get(Field.PARENT_DIMENSIONS).stream()
                .flatMap(id -> find(id).stream())
                .toList();
    }

    /** Those that it is in at any remove, the nearest first. */
    public List<Dimension> ancestorsOf(Dimension dimension) {
        List<Dimension> found = new ArrayList<>(parentsOf(dimension));
        for (int index = 0; index < found.size(); index++) {
            parentsOf(found.get(index)).stream()
                    .filter(parent -> !found.contains(parent))
                    .forEachOrdered(found::add);
        }
        return found;
    }

    /** The cells that a node's {@code by} gives it. Unknown names are left out. */
    public Shape shapeOf(List<String> names) {
        return Shape.of(names.stream()
                .flatMap(name -> find(name).stream())
                .map(found -> axis(found.id()))
                .toList());
    }

    public boolean hasAll(ItemSet set) {
        return set.ids().allMatch(items::containsKey);
    }

    /** Those that exist, in the order of their dimensions. */
    public List<Item> itemsIn(ItemSet set) {
        return set.ids()
                .mapToObj(this::item)
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingLong(Item::dimension))
                .toList();
    }

    /** As in {@code {Shop: Leeds}{Product: Tea}}. */
    public String written(ItemSet set) {
        return written(itemsIn(set));
    }

    /** As in "Leeds · Tea". */
    public String words(ItemSet set) {
        return itemsIn(set).stream().map(Item::name).collect(Collectors.joining(" · "));
    }

    public String written(List<Item> some) {
        return some.stream()
                .map(item -> Braces.item(axisOf(item).name(), item.name()))
                .collect(Collectors.joining());
    }

    /** Whether every cell of one slice is in the other, as those of Leeds are in North. */
    public boolean isWithin(ItemSet inner, ItemSet outer) {
        return withAncestors(inner).containsAll(outer);
    }

    /** Those that exist, and all that they are in. It has every slice that they are {@link #isWithin within}. */
    public ItemSet withAncestors(ItemSet set) {
        return ItemSet.of(itemsIn(set).stream()
                .flatMap(item -> Stream.concat(
                        Stream.of(item),
                        ancestorsOf(axisOf(item).dimension()).stream()
                                .flatMap(above -> axisOf(item).ancestorOf(item, axis(above.id())).stream())))
                .distinct()
                .toList());
    }

    /** False where an item of one rules out an item of the other, as Leeds does York and South. */
    public boolean mayOverlap(ItemSet one, ItemSet other) {
        return itemsIn(one).stream()
                .allMatch(
                        item -> itemsIn(other).stream().allMatch(rival -> allows(item, rival) && allows(rival, item)));
    }

    private boolean allows(Item item, Item above) {
        return !axisOf(item).decides(axisOf(above))
                || axisOf(item).ancestorOf(item, axisOf(above)).equals(Optional.of(above));
    }

    /** Between slices that are as narrow, the one of the newer dimension comes later. */
    public Comparator<ItemSet> narrowestLast() {
        return Comparator.comparingInt(this::narrowness)
                .thenComparing(
                        slice -> itemsIn(slice).stream()
                                .mapToLong(Item::dimension)
                                .toArray(),
                        Arrays::compare);
    }

    /** Larger for a slice that is within another. */
    public int narrowness(ItemSet slice) {
        return itemsIn(slice).stream()
                .mapToInt(item -> 1 + ancestorsOf(axisOf(item).dimension()).size())
                .sum();
    }

    public Stream<Part> parts() {
        return Stream.concat(all().stream(), items.values().stream());
    }

    public Optional<Part> part(long id) {
        return Optional.<Part>ofNullable(items.get(id)).or(() -> find(id));
    }

    public Dimensions with(Dimension dimension) {
        if (dimension.name().contains(":")) {
            throw new ModelException(
                    "A dimension's name cannot have a colon, which parts it from an item in {Shop: Leeds}.");
        }
        Dimensions next = new Dimensions(dimensions.with(dimension), items, itemsByDimension);
        if (next.ancestorsOf(dimension).contains(dimension)) {
            throw new ModelException(
                    "The dimension " + dimension.name() + " cannot be in itself, directly or in a circle of parents.");
        }
        return next;
    }

    public Dimensions with(Item item) {
        if (find(item.dimension()).isEmpty()) {
            throw new ConflictException("That dimension has been deleted in the meantime.");
        }
        if (item(item.id()).filter(old -> old.dimension() != item.dimension()).isPresent()) {
            throw new ModelException("An item cannot move to another dimension.");
        }
        return new Dimensions(
                dimensions,
                items.plus(item.id(), item),
                itemsByDimension.plus(
                        item.dimension(), itemsOf(item.dimension()).with(item)));
    }

    public Dimensions without(Dimension dimension) {
        if (itemsOf(dimension.id()).size() > 0) {
            throw new ConflictException("There are now items in " + dimension.label() + ".");
        }
        return new Dimensions(dimensions.without(dimension.id()), items, itemsByDimension.minus(dimension.id()));
    }

    public Dimensions without(Item item) {
        return new Dimensions(
                dimensions,
                items.minus(item.id()),
                itemsByDimension.plus(
                        item.dimension(), itemsOf(item.dimension()).without(item.id())));
    }

    private PartTable<Item> itemsOf(long dimension) {
        return itemsByDimension.getOrDefault(dimension, PartTable.empty());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Dimensions those
                && dimensions.byId().equals(those.dimensions.byId())
                && items.equals(those.items);
    }

    @Override
    public int hashCode() {
        return Objects.hash(dimensions.byId(), items);
    }

    /** The places of some addresses, in the order in which a scenario puts its overrides in: where two share a cell, the later wins. */
    public int[] widestFirst(List<ResultAddress> addresses) {
        int[] narrowness = addresses.stream()
                .mapToInt(address -> narrowness(address.items()))
                .toArray();
        return IntStream.range(0, addresses.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(place -> narrowness[place])
                        .thenComparing(addresses::get))
                .mapToInt(place -> place)
                .toArray();
    }
}
