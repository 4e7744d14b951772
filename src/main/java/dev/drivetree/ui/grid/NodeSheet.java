package dev.drivetree.ui.grid;

import dev.drivetree.model.Node;
import dev.drivetree.ui.widget.RowBuilding;
import dev.drivetree.ui.widget.SheetWidget.Cell;
import dev.drivetree.ui.widget.SheetWidget.ColumnHeading;
import dev.drivetree.ui.widget.SheetWidget.Heading;
import dev.drivetree.ui.widget.SheetWidget.Range;
import dev.drivetree.ui.widget.SheetWidget.Shape;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.SheetCells;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;

/** The Grid as the sheet widget sees it. */
final class NodeSheet implements RowBuilding {
    private static final int HEADER_WIDTH = 300;
    private static final int HEADER_WIDTH_WITH_BADGES = 350;
    private static final int COLUMN_WIDTH = 116;
    private static final Cell EMPTY = new Cell("", "", false, null, null);

    private final GridState grid;
    private final CellEdits cells;
    private final RowEdits rows;
    private final ItemEdits items;
    private final FormulaBar bar;

    NodeSheet(GridState grid, CellEdits cells, RowEdits rows, FormulaBar bar) {
        this.grid = grid;
        this.cells = cells;
        this.rows = rows;
        this.items = new ItemEdits(grid);
        this.bar = bar;
    }

    @Override
    public Shape shape() {
        int headerWidth = grid.model().dimensions().isEmpty() ? HEADER_WIDTH : HEADER_WIDTH_WITH_BADGES;
        return new Shape(grid.rows().size(), grid.values().columns().size(), "Node", headerWidth, COLUMN_WIDTH, true);
    }

    @Override
    public List<?> rowIds() {
        return grid.rows().ids();
    }

    @Override
    public String columnHeader(int column) {
        return grid.column(column).label(grid.values());
    }

    @Override
    public ColumnHeading columnHeading(int column) {
        return grid.column(column).heading(grid.values());
    }

    @Override
    public Heading heading(int row) {
        return RowHeadings.of(grid.rows().get(row), grid);
    }

    @Override
    public Cell cell(int place, int index) {
        GridRow row = grid.rows().get(place);
        if (!row.hasValues()) {
            return EMPTY;
        }
        Node node = row.ownNode();
        GridColumn column = grid.column(index);
        GridValues values = grid.values();
        boolean open = column.isPeriod() && grid.mayType(node) && !grid.isHeld(node, column.period());
        if (RowEntry.isNew(node) && row.shape().isSingle() && !grid.isHeld(node, column.period())) {
            return open ? new Cell("", "", true, null, "Type a number, or = and a formula") : EMPTY;
        }
        if (values.isPending(row, column)) {
            return new Cell("…", "", open, "filled", "Calculating");
        }
        Node format = values.format(row, column);
        if (column.isPeriod()) {
            return row.shape().isSingle()
                    ? SheetCells.inPeriod(grid.workbench(), node, column.period(), format)
                    : grid.itemCells(row).inPeriod(column.period(), format);
        }
        return values.value(row, column)
                .map(value -> signed(SheetCells.readOnly(values.shown(), row.address(), value, format), column))
                .orElseGet(() -> new Cell(
                        "", "", false, null, values.whyBlank(row, column).orElse(null)));
    }

    /** A variance says which way it goes, and one between per cents is in points. */
    private static Cell signed(Cell cell, GridColumn column) {
        if (column.measure() == GridColumn.Measure.VALUE || column.measure() == GridColumn.Measure.OTHER) {
            return cell;
        }
        String text =
                column.measure() == GridColumn.Measure.VARIANCE ? cell.text().replace("%", " pt") : cell.text();
        return new Cell(
                text.matches("(?!-).*[1-9].*") ? "+" + text : text, cell.raw(), false, cell.state(), cell.hint());
    }

    @Override
    public Consumer<String> beginEntry(int row, int column) {
        return cells.beginEntry(row, column);
    }

    @Override
    public void paste(int top, int left, List<List<String>> block) {
        GridRow row = grid.rows().get(top);
        if (isAdder(top) && row.line().isEmpty()) {
            rows.addPasted(top, block);
        } else if (isAdder(top) && block.stream().allMatch(line -> line.size() == 1)) {
            items.add(row, block.stream().map(line -> line.get(0)).toList());
        } else if (row.node().filter(grid::mayType).isPresent()) {
            LabelledPaste.of(grid, row, left, block)
                    .ifPresentOrElse(LabelledPaste::start, () -> cells.paste(top, left, block));
        } else {
            cells.paste(top, left, block);
        }
    }

    @Override
    public void clear(Range range) {
        cells.clear(range);
    }

    @Override
    public void fill(Range source, Range target) {
        cells.fill(source, target);
    }

    @Override
    public boolean isAdder(int row) {
        return grid.rows().get(row).role() == GridRow.Kind.ADDER;
    }

    @Override
    public OptionalInt name(int row, String text) {
        return grid.rows().get(row).line().isPresent() ? items.name(row, text) : rows.name(row, text);
    }

    @Override
    public void fold(int row, boolean all) {
        items.fold(grid.rows().get(row), all);
    }

    @Override
    public void remove(Range range) {
        if (items.areAllIn(range)) {
            items.remove(range);
        } else {
            rows.remove(range);
        }
    }

    @Override
    public void step(Range range, boolean down) {
        if (items.areAllIn(range)) {
            items.step(range, down);
        } else {
            rows.step(range, down);
        }
    }

    @Override
    public void move(Range range, int before) {
        if (items.areAllIn(range)) {
            items.move(range, before);
        } else {
            rows.move(range, before);
        }
    }

    @Override
    public void choose(int row, String value) {
        if (grid.rows().get(row).line().isPresent()) {
            items.chooseParent(grid.rows().get(row), value);
        } else {
            rows.settle(row, value);
        }
    }

    @Override
    public boolean select(int row, int column) {
        // The browser may speak of rows or columns that a filter has just taken away.
        if (row >= grid.rows().size() || column >= grid.values().columns().size()) {
            return false;
        }
        Focus focus = grid.workbench().focus();
        int period = column == NAMES ? focus.period() : grid.column(column).period();
        if (period != focus.period()) {
            focus.showPeriod(period);
        }
        GridRow selected = grid.rows().get(row);
        Optional<Node> node = selected.node();
        bar.select(selected);
        if (node.isEmpty()) {
            focus.showPage(selected.page().id());
        } else if (!focus.selectedIds().equals(Set.of(node.get().id()))) {
            focus.jumpTo(node.get(), Focus.Request.NONE);
        }
        bar.refresh();
        return node.filter(bar::edits).isPresent();
    }
}
