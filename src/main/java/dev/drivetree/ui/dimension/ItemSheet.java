package dev.drivetree.ui.dimension;

import dev.drivetree.formula.Names;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.Part;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.widget.RowBuilding;
import dev.drivetree.ui.widget.SheetWidget.Cell;
import dev.drivetree.ui.widget.SheetWidget.ColumnHeading;
import dev.drivetree.ui.widget.SheetWidget.Heading;
import dev.drivetree.ui.widget.SheetWidget.Look;
import dev.drivetree.ui.widget.SheetWidget.Range;
import dev.drivetree.ui.widget.SheetWidget.Shape;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.SheetCells;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A dimension's list as the sheet widget sees it. Each change is one step for undo, and one bad cell refuses it all. */
final class ItemSheet implements RowBuilding {
    private static final int HEADER_WIDTH = 260;
    private static final long ADDER = 0;
    private static final Cell EMPTY = new Cell("", "", false, null, null);

    private final Workbench workbench;
    private Dimension dimension;
    private List<Item> rows = List.of();
    private List<Long> rowIds = List.of();
    private List<Part> columns = List.of();

    ItemSheet(Workbench workbench, Dimension dimension) {
        this.workbench = workbench;
        this.dimension = dimension;
    }

    Dimension dimension() {
        return dimension;
    }

    Part column(int index) {
        if (index >= columns.size()) {
            throw new ModelException("The list has no such column. Choose Add a column first.");
        }
        return columns.get(index);
    }

    /** @param find a part of the name of the items to show, or of their parents' */
    void update(String find) {
        Dimensions all = workbench.model().dimensions();
        dimension = all.find(dimension.id()).orElse(dimension);
        String key = Names.key(find);
        List<Item> items = all.find(dimension.id()).isEmpty()
                ? List.of()
                : all.axis(dimension.id()).items();
        rows = key.isEmpty()
                ? items
                : items.stream()
                        .filter(item -> Stream.concat(Stream.of(item), all.itemsIn(item.get(Field.IN)).stream())
                                .anyMatch(named -> Names.key(named.name()).contains(key)))
                        .toList();
        rowIds = Stream.concat(rows.stream().map(Item::id), mayEdit() ? Stream.of(ADDER) : Stream.empty())
                .toList();
        columns = ListColumn.of(dimension, workbench.results().baseline().model());
    }

    /** Why nothing can be typed there. */
    ModelException refusal(int column) {
        if (!workbench.isAtLeast(Role.PLANNER)) {
            return new ModelException("As a viewer, you cannot change this model.");
        }
        if (mayEdit()) {
            return new ModelException("Type the item's name first.");
        }
        return new ModelException(
                column != NAMES && SheetCells.within(columns, column) instanceof Node
                        ? "As a planner, you change inputs in a scenario. Choose or make one at the top."
                        : "As a planner, you change inputs, but not items or their parents. Ask an editor.");
    }

    @Override
    public Shape shape() {
        return new Shape(rowIds.size(), columns.size(), dimension.name(), HEADER_WIDTH, null, true, false, true);
    }

    @Override
    public List<Long> rowIds() {
        return rowIds;
    }

    @Override
    public List<Long> columnIds() {
        return columns.stream().map(Part::id).toList();
    }

    @Override
    public String columnHeader(int column) {
        return columns.get(column).get(Field.NAME);
    }

    @Override
    public ColumnHeading columnHeading(int column) {
        return new ColumnHeading(
                columnHeader(column), null, columns.get(column) instanceof Dimension ? List.of(Look.TEXT) : List.of());
    }

    @Override
    public Heading heading(int row) {
        return isAdder(row)
                ? new Heading("+ Add an item", null, null, List.of(), new Controls("adder", true))
                : new Heading(rows.get(row).name(), null, null, List.of(), new Controls("item", mayEdit()));
    }

    @Override
    public Cell cell(int row, int index) {
        if (isAdder(row)) {
            return EMPTY;
        }
        Part column = columns.get(index);
        return column instanceof Dimension parent
                ? ItemCells.parent(workbench.model().dimensions(), rows.get(row), parent, mayEdit())
                : ItemCells.number(workbench, rows.get(row), column.id(), mayType(column));
    }

    @Override
    public Consumer<String> beginEntry(int row, int index) {
        Part column = open(index);
        Item item = SheetCells.within(rows, row);
        EditContext context = workbench.editContext();
        Dimension seen = dimension;
        return text -> {
            ListChange change = new ListChange(context, seen, workbench.locale());
            change.put(item.name(), column, text, true);
            ListEntry.enter(workbench, context, change, List.of());
        };
    }

    @Override
    public void paste(int top, int left, List<List<String>> cells) {
        EditContext context = workbench.editContext();
        ListChange change = new ListChange(context, dimension, workbench.locale());
        List<String> notes = List.of();
        try {
            if (left == NAMES || isAdder(top)) {
                requireEditor();
                notes = new PastedRows(change, dimension, context.model(), columns, workbench.locale()).read(cells);
            } else {
                pasteBlock(change, top, left, cells);
            }
        } catch (ModelException refusal) {
            throw new ModelException("Nothing was pasted. " + refusal.getMessage());
        }
        ListEntry.enter(workbench, context, change, notes);
    }

    @Override
    public void clear(Range range) {
        setAll(range, (row, column) -> "");
    }

    /** Only downwards, since neighbouring columns hold different things. */
    @Override
    public void fill(Range source, Range target) {
        if (target.right() > source.right()) {
            throw new ModelException("Nothing was filled. In a list, fill downwards.");
        }
        int height = source.bottom() - source.top() + 1;
        setAll(
                new Range(source.bottom() + 1, source.left(), target.bottom(), source.right()),
                (row, column) -> cell(source.top() + (row - source.top()) % height, column)
                        .raw());
    }

    @Override
    public boolean isAdder(int row) {
        return row >= rows.size();
    }

    @Override
    public OptionalInt name(int row, String text) {
        requireEditor();
        if (!isAdder(row)) {
            workbench.edit(new Edit.SetField<>(rows.get(row).id(), Field.NAME, text));
            return OptionalInt.empty();
        }
        if (text.isBlank()) {
            return OptionalInt.empty();
        }
        long id = workbench
                .edit(new Edit.Add(Item.of(dimension.id(), Field.NAME.check(text), ItemSet.NONE)))
                .added()
                .get(0);
        int place = rowIds.indexOf(id);
        if (place < 0) {
            Toasts.info("Added “" + Json.shortened(Names.trim(text)) + "”.");
        }
        // With nothing else to type for it, the next name follows.
        return OptionalInt.of(place < 0 || columns.isEmpty() ? rows.size() : place);
    }

    @Override
    public void remove(Range range) {
        requireEditor();
        DeleteItems.ask(workbench, selected(range).stream().map(Item::id).collect(Collectors.toSet()));
    }

    @Override
    public void step(Range range, boolean down) {
        int before = down ? range.bottom() + 2 : range.top() - 1;
        if (before >= 0 && before <= rows.size()) {
            move(range, before);
        }
    }

    @Override
    public void move(Range range, int before) {
        requireEditor();
        List<Item> moving = selected(range);
        if (before >= range.top() && before <= range.bottom() + 1) {
            return;
        }
        // While some items are hidden, it lands next to the one that it has passed.
        boolean down = before > range.top();
        List<Item> order = new ArrayList<>(
                workbench.model().dimensions().axis(dimension.id()).items());
        order.removeAll(Set.copyOf(moving));
        int place =
                down ? order.indexOf(rows.get(Math.min(before, rows.size()) - 1)) + 1 : order.indexOf(rows.get(before));
        order.addAll(place, moving);
        if (moving.size() == 1) {
            workbench.edit(new Edit.MoveItem(moving.get(0).id(), place));
        } else {
            workbench.edit(IntStream.range(0, order.size())
                    .mapToObj(row -> new Edit.SetField<>(order.get(row).id(), Field.ROW, Optional.of((long) row)))
                    .toArray(Edit[]::new));
        }
    }

    @Override
    public void choose(int row, String value) {
        throw new ModelException("An item's row has nothing to choose.");
    }

    @Override
    public boolean select(int row, int column) {
        return false;
    }

    private void pasteBlock(ListChange change, int top, int left, List<List<String>> cells) {
        for (int line = 0; line < cells.size(); line++) {
            if (isAdder(top + line)) {
                throw new ModelException(
                        "It runs past the last item. To add items, paste lines that start with their names into + Add an item.");
            }
            for (int index = 0; index < cells.get(line).size(); index++) {
                change.put(
                        rows.get(top + line).name(),
                        open(left + index),
                        PastedRows.unquoted(cells.get(line).get(index)),
                        false);
            }
        }
    }

    private void setAll(Range range, BiFunction<Integer, Integer, String> text) {
        EditContext context = workbench.editContext();
        ListChange change = new ListChange(context, dimension, workbench.locale());
        for (int row = range.top(); row <= range.bottom() && !isAdder(row); row++) {
            for (int column = range.left(); column <= range.right(); column++) {
                change.put(rows.get(row).name(), open(column), text.apply(row, column), false);
            }
        }
        ListEntry.enter(workbench, context, change, List.of());
    }

    private List<Item> selected(Range range) {
        if (isAdder(range.top())) {
            throw new ModelException("Select the rows of one or more items first.");
        }
        return rows.subList(range.top(), Math.min(range.bottom() + 1, rows.size()));
    }

    private Part open(int index) {
        Part column = SheetCells.within(columns, index);
        if (!mayType(column)) {
            throw refusal(index);
        }
        return column;
    }

    private boolean mayType(Part column) {
        return column instanceof Node node ? workbench.mayChange(node, workbench.layer()) : mayEdit();
    }

    private boolean mayEdit() {
        return workbench.isAtLeast(Role.EDITOR);
    }

    private void requireEditor() {
        if (!mayEdit()) {
            throw refusal(NAMES);
        }
    }
}
