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
    private static final int COLUMN_WIDTH = 116;
    private static final Cell EMPTY = new Cell("", "", false, null, null);

    private final GridState grid;
    private final CellEdits cells;
    private final RowEdits rows;
    private final FormulaBar bar;

    NodeSheet(GridState grid, CellEdits cells, RowEdits rows, FormulaBar bar) {
        this.grid = grid;
        this.cells = cells;
        this.rows = rows;
        this.bar = bar;
    }

    @Override
    public Shape shape() {
        return new Shape(grid.rows().size(), grid.values().columns().size(), "Node", HEADER_WIDTH, COLUMN_WIDTH, true);
    }

    @Override
    public List<Long> rowIds() {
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
    public Cell cell(int row, int index) {
        Node node = grid.rows().get(row).node().orElse(null);
        if (node == null) {
            return EMPTY;
        }
        GridColumn column = grid.column(index);
        GridValues values = grid.values();
        boolean open = column.isPeriod() && grid.mayType(node) && !grid.isHeld(node, column.period());
        if (RowEntry.isNew(node) && !grid.isHeld(node, column.period())) {
            return open ? new Cell("", "", true, null, "Type a number, or = and a formula") : EMPTY;
        }
        if (values.isPending(node, column)) {
            return new Cell("…", "", open, "filled", "Calculating");
        }
        Node format = values.format(node, column);
        if (column.isPeriod()) {
            return SheetCells.inPeriod(grid.workbench(), node, column.period(), format);
        }
        return values.value(node, column)
                .map(value -> signed(SheetCells.readOnly(values.shown(), node.address(), value, format), column))
                .orElseGet(() -> new Cell(
                        "", "", false, null, values.whyBlank(node, column).orElse(null)));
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
        if (isAdder(top)) {
            rows.addPasted(top, block);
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
        return rows.name(row, text);
    }

    @Override
    public void remove(Range range) {
        rows.remove(range);
    }

    @Override
    public void step(Range range, boolean down) {
        rows.step(range, down);
    }

    @Override
    public void move(Range range, int before) {
        rows.move(range, before);
    }

    @Override
    public void choose(int row, String value) {
        rows.settleRollUp(row, value);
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
        Optional<Node> node = grid.rows().get(row).node();
        if (node.isEmpty()) {
            focus.showPage(grid.rows().get(row).page().id());
        } else if (!focus.selectedIds().equals(Set.of(node.get().id()))) {
            focus.jumpTo(node.get(), Focus.Request.NONE);
        }
        return node.filter(bar::edits).isPresent();
    }
}
