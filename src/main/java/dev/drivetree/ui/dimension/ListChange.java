package dev.drivetree.ui.dimension;

import dev.drivetree.formula.Adjustment;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.Part;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.time.SerialDates;
import dev.drivetree.ui.canvas.FreeSpots;
import dev.drivetree.ui.form.TypedNumber;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.NumberEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gathers what is typed or pasted into a list, and turns it into the edits of one step. It changes nothing itself. */
final class ListChange {
    private final EditContext context;
    private final Dimensions all;
    private final Dimension dimension;
    private final Locale locale;
    private final List<Part> newColumns = new ArrayList<>();
    /** By {@link Names#key}, as are the items below. */
    private final Map<String, String> newItems = new LinkedHashMap<>();

    private final Map<Dimension, Map<String, String>> newParents = new LinkedHashMap<>();
    /** An empty name takes the parent away. */
    private final Map<String, Map<Dimension, String>> parents = new LinkedHashMap<>();

    private final List<Edit> numbers = new ArrayList<>();

    /** @param dimension with the id 0 where it is to be added too */
    ListChange(EditContext context, Dimension dimension, Locale locale) {
        this.context = context;
        this.all = context.model().dimensions();
        this.dimension = dimension;
        this.locale = locale;
    }

    /** @param column a parent dimension or a number, with the id 0 where the model lacks it */
    void addColumn(Part column) {
        newColumns.add(column);
    }

    /** Adds it, unless it is there. */
    void item(String name) {
        if (all.item(dimension.id(), name).isEmpty()) {
            newItems.putIfAbsent(Names.key(name), Field.NAME.check(name));
        }
    }

    int addedItems() {
        return newItems.size();
    }

    /**
     * An empty text clears the cell.
     *
     * @param typed whether a bare 7 means 7% where per cents are shown. What is pasted means what it says
     */
    void put(String item, Part column, String text, boolean typed) {
        String entry = Names.trim(text);
        if (column instanceof Dimension parent) {
            parents.computeIfAbsent(Names.key(item), first -> new LinkedHashMap<>())
                    .put(parent, entry);
            if (!entry.isEmpty() && all.item(parent.id(), entry).isEmpty()) {
                newParents
                        .computeIfAbsent(parent, first -> new LinkedHashMap<>())
                        .putIfAbsent(Names.key(entry), Field.NAME.check(entry));
            }
        } else if (column instanceof Node node) {
            Function<ResultAddress, Edit> edit = numberEdit(node, entry, typed);
            Function<Model, Edit> inModel = model -> edit.apply(new ResultAddress(
                    node.id() == 0 ? model.requireNode(node.name()).id() : node.id(),
                    ItemSet.of(find(dimension, item, model).id())));
            boolean known = node.id() != 0 && all.item(dimension.id(), item).isPresent();
            // Only an edit that is spelt out can be checked against a teammate's.
            numbers.add(known ? inModel.apply(context.model()) : new Edit.Deferred(inModel));
        }
    }

    /** What it would add beyond the items, which may be a slip of the keys. */
    List<String> additions() {
        return Stream.concat(
                        newColumns.stream().map(ListChange::describe),
                        newParents.entrySet().stream()
                                .map(added -> describe(
                                        added.getKey(),
                                        List.copyOf(added.getValue().values()))))
                .toList();
    }

    /** Items come before their numbers, so that a long list is put in order only once. */
    List<Edit> edits(long page) {
        List<Edit> edits = new ArrayList<>();
        if (dimension.id() == 0) {
            edits.add(new Edit.Add(dimension));
        }
        newColumns.forEach(column -> edits.addAll(adding(column, page)));
        newParents.forEach((parent, names) ->
                names.values().forEach(name -> edits.add(addItem(parent, name, Map.of()))));
        newItems.forEach((key, name) -> edits.add(addItem(dimension, name, parents.getOrDefault(key, Map.of()))));
        parents.forEach((key, chosen) -> all.item(dimension.id(), key)
                .ifPresent(item -> edits.add(new Edit.Deferred(model -> new Edit.SetField<>(
                        item.id(),
                        Field.IN,
                        parentsIn(model, model.require(item.id()).get(Field.IN), chosen))))));
        edits.addAll(numbers);
        return edits;
    }

    private Function<ResultAddress, Edit> numberEdit(Node node, String text, boolean typed) {
        long layer = context.layer();
        if (layer != Layer.BASELINE && NumberEntry.isAdjustment(node, List.of(text))) {
            double share = TypedNumber.parse(text, locale).value();
            Optional<Replacement> change = share == 0
                    ? Optional.empty()
                    : Optional.of(new Replacement.ByFormula(Adjustment.formulaFor(node.name(), share)));
            return cell -> new Edit.SetOverride(layer, cell, change);
        }
        NumberStyle style =
                typed || node.get(Field.FORMAT) == NumberStyle.DATE ? node.get(Field.FORMAT) : NumberStyle.AUTO;
        OptionalDouble value = text.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(TypedNumber.parse(text, locale, style).value());
        return cell -> new Edit.InLayer(layer, new Edit.SetCell(cell, value));
    }

    private List<Edit> adding(Part column, long page) {
        if (column instanceof Node node) {
            return List.of(new Edit.Deferred(model -> new Edit.Add(node.with(
                            Field.BY, List.of(find(dimension, model).name()))
                    .with(Field.PAGE, page)
                    .with(Field.POSITION, Optional.of(new FreeSpots(model, page).takeLeftOf(Position.ORIGIN))))));
        }
        Edit putIn = new Edit.Deferred(model -> {
            Dimension child = find(dimension, model);
            return new Edit.SetField<>(
                    child.id(),
                    Field.PARENT_DIMENSIONS,
                    Stream.concat(
                                    child.get(Field.PARENT_DIMENSIONS).stream(),
                                    Stream.of(find((Dimension) column, model).id()))
                            .toList());
        });
        return column.id() == 0 ? List.of(new Edit.Add(column), putIn) : List.of(putIn);
    }

    private Edit addItem(Dimension to, String name, Map<Dimension, String> chosen) {
        return new Edit.Deferred(
                model -> new Edit.Add(Item.of(find(to, model).id(), name, parentsIn(model, ItemSet.NONE, chosen))));
    }

    /** A parent in a dimension that this one has left goes, because it would bring that dimension back. */
    private ItemSet parentsIn(Model model, ItemSet before, Map<Dimension, String> chosen) {
        List<Long> above = find(dimension, model).get(Field.PARENT_DIMENSIONS);
        Map<Long, Item> found = new HashMap<>();
        model.dimensions().itemsIn(before).stream()
                .filter(parent -> above.contains(parent.dimension()))
                .forEach(parent -> found.put(parent.dimension(), parent));
        chosen.forEach((parent, name) -> {
            found.remove(find(parent, model).id());
            if (!name.isEmpty()) {
                found.put(find(parent, model).id(), find(parent, name, model));
            }
        });
        return ItemSet.of(found.values());
    }

    private static Dimension find(Dimension wanted, Model model) {
        return wanted.id() == 0 ? model.dimensions().require(wanted.name()) : (Dimension) model.require(wanted.id());
    }

    /** By its id where it was seen, since a teammate may have renamed it. */
    private Item find(Dimension of, String name, Model model) {
        return all.item(of.id(), name)
                .map(seen -> (Item) model.require(seen.id()))
                .orElseGet(() -> model.dimensions().requireItem(find(of, model), name));
    }

    private static String describe(Part column) {
        String name = "The column “" + column.get(Field.NAME) + "”, ";
        if (column instanceof Node) {
            return name
                    + (column.get(Field.FORMAT) == NumberStyle.DATE
                            ? "as a new input of dates. An empty cell means "
                                    + SerialDates.dateOf(column.get(Field.VALUE)) + "."
                            : "as a new input of numbers.");
        }
        return name
                + (column.id() == 0
                        ? "as a new dimension that these items are in."
                        : "so that these items are in that dimension.");
    }

    private String describe(Dimension parent, List<String> names) {
        Optional<String> near = parent.id() == 0 || names.size() > 1
                ? Optional.empty()
                : Spelling.closest(names.get(0), all.axis(parent.id()).names());
        return Spelling.listed(names) + (names.size() == 1 ? ", as a new item of " : ", as new items of ")
                + parent.name() + "."
                + near.map(known -> " It has “" + known + "” already.").orElse("");
    }
}
