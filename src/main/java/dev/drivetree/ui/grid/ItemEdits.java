package dev.drivetree.ui.grid;

import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.ui.dimension.DeleteItems;
import dev.drivetree.ui.widget.SheetWidget.Range;
import dev.drivetree.ui.workbench.ItemLine;
import dev.drivetree.ui.workbench.OpenRows;
import dev.drivetree.ui.workbench.Workbench;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Opening a node's row, and adding, naming, moving and deleting the items under it. An item belongs to every node that has it. */
final class ItemEdits {
    private final GridState grid;
    private final Workbench workbench;

    ItemEdits(GridState grid) {
        this.grid = grid;
        this.workbench = grid.workbench();
    }

    /** @param all every row of its node, and not just this one */
    void fold(GridRow row, boolean all) {
        if (!row.isTotal()) {
            return;
        }
        OpenRows before = workbench.focus().openRows().getOrDefault(row.id(), OpenRows.NONE);
        OpenRows whole = before.equals(OpenRows.ALL) ? OpenRows.NONE : OpenRows.ALL;
        show(Map.of(row.id(), all ? whole : before.toggled(row.line().isPresent() ? row.items() : ItemSet.NONE)));
    }

    /** For every node that the filters show. */
    void foldAll(OpenRows open) {
        show(grid.rows().all().heads().stream()
                .filter(GridRow::isTotal)
                .collect(Collectors.toMap(GridRow::id, row -> open)));
    }

    void show(Map<Long, OpenRows> changed) {
        Map<Long, OpenRows> before = workbench.focus().openRows();
        Map<Long, OpenRows> after = new HashMap<>(before);
        after.putAll(changed);
        int size = grid.rows().size();
        workbench.focus().showOpen(after);
        if (grid.rows().overflows() && grid.rows().size() >= size) {
            workbench.focus().showOpen(before);
            throw new ModelException(String.format(
                    Locale.ROOT,
                    "The Grid shows at most %,d rows. Close some, or pick an item above.",
                    RowList.MOST_ROWS));
        }
    }

    /** Returns the place of a row that this added. */
    OptionalInt name(int index, String text) {
        GridRow row = grid.rows().get(index);
        if (row.item().isPresent()) {
            workbench.edit(new Edit.SetField<>(row.item().get().id(), Field.NAME, text));
            return OptionalInt.empty();
        }
        return add(row, List.of(text)).stream()
                .flatMapToInt(id -> IntStream.range(
                                grid.rows().all().placeOf(row.id()).orElse(0),
                                grid.rows().size())
                        .filter(place -> isAdded(grid.rows().get(place), row, id)))
                .findFirst();
    }

    private static boolean isAdded(GridRow candidate, GridRow adder, long item) {
        return candidate.id() == adder.id()
                && candidate.item().filter(own -> own.id() == item).isPresent()
                && candidate
                        .items()
                        .ids()
                        .allMatch(id -> id == item || adder.items().contains(id));
    }

    /** In the parents that the Grid is narrowed to, or else they would be out of sight. Returns their ids. */
    List<Long> add(GridRow adder, List<String> names) {
        Axis axis = adder.line().orElseThrow().axis();
        List<Dimension> parents = grid.model().dimensions().parentsOf(axis.dimension());
        ItemSet in = ItemSet.of(grid.model().dimensions().itemsIn(adder.items()).stream()
                .filter(item -> parents.stream().anyMatch(parent -> parent.id() == item.dimension()))
                .toList());
        Edit[] edits = names.stream()
                .filter(name -> !name.isBlank())
                .map(name -> new Edit.Add(Item.of(axis.id(), Field.NAME.check(name), in)))
                .toArray(Edit[]::new);
        return edits.length == 0 ? List.of() : workbench.edit(edits).added();
    }

    /** @param id that of an item of one of the dimensions above */
    void chooseParent(GridRow row, String id) {
        Item item = row.item().orElseThrow(() -> new ModelException("That row is not an item."));
        Dimensions dimensions = grid.model().dimensions();
        dimensions.parentsOf(dimensions.axisOf(item).dimension()).stream()
                .flatMap(above -> dimensions.axis(above.id()).items().stream())
                .filter(parent -> String.valueOf(parent.id()).equals(id))
                .findFirst()
                .ifPresent(parent -> workbench.edit(new Edit.SetField<>(
                        item.id(),
                        Field.IN,
                        item.get(Field.IN)
                                .only(known -> dimensions.item(known).isPresent())
                                .plus(parent.id()))));
    }

    /** Whether a range holds nothing but rows under one node. */
    boolean areAllIn(Range range) {
        GridRow first = grid.rows().get(range.top());
        return first.line().isPresent() && grid.rows().get(range.bottom()).id() == first.id();
    }

    void remove(Range range) {
        DeleteItems.ask(workbench, selected(range));
    }

    void step(Range range, boolean down) {
        ItemLine line = lone(range);
        int direction = down ? 1 : -1;
        int next = range.top() + direction;
        while (next < grid.rows().size()
                && grid.rows()
                        .get(next)
                        .line()
                        .filter(other -> other.depth() > line.depth())
                        .isPresent()) {
            next += direction;
        }
        if (next < grid.rows().size()) {
            grid.rows()
                    .get(next)
                    .line()
                    .filter(other -> other.depth() == line.depth())
                    .ifPresent(other -> moveTo(line, other));
        }
    }

    /** It takes the place of the row that it is dropped on. */
    void move(Range range, int before) {
        ItemLine line = lone(range);
        int place = before > range.top() ? before - 1 : before;
        grid.rows().get(place).line().ifPresent(other -> moveTo(line, other));
    }

    private void moveTo(ItemLine line, ItemLine other) {
        Item moving = line.item();
        Item target = other.item();
        if (moving != null && target != null && line.axis().equals(other.axis())) {
            workbench.edit(new Edit.MoveItem(moving.id(), line.axis().placeOf(target.id())));
        }
    }

    private ItemLine lone(Range range) {
        if (range.top() != range.bottom()) {
            throw new ModelException("Items move one at a time. Select one.");
        }
        return grid.rows().get(range.top()).line().orElseThrow();
    }

    /** Those of the first row's dimension. The rows that they open into only come along. */
    private Set<Long> selected(Range range) {
        Axis axis = grid.rows().get(range.top()).line().orElseThrow().axis();
        Set<Long> ids = grid.rows()
                .in(range)
                .flatMap(row -> row.item().stream())
                .filter(item -> item.dimension() == axis.id())
                .map(Item::id)
                .collect(Collectors.toSet());
        if (ids.isEmpty()) {
            throw new ModelException("Select the rows of one or more items first.");
        }
        return ids;
    }
}
