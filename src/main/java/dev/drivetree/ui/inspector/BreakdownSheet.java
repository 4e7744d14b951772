package dev.drivetree.ui.inspector;

import dev.drivetree.engine.display.RowDecimals;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Layer;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.ui.widget.SheetWidget;
import dev.drivetree.ui.widget.SheetWidget.Cell;
import dev.drivetree.ui.widget.SheetWidget.Heading;
import dev.drivetree.ui.widget.SheetWidget.Range;
import dev.drivetree.ui.workbench.Adjustments;
import dev.drivetree.ui.workbench.CellEntry;
import dev.drivetree.ui.workbench.CellOverrides;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.SheetCells;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The cells of a total or a subtotal, one on each row, in the current period. */
final class BreakdownSheet implements SheetWidget.Content {
    private static final int HEADER_WIDTH = 184;
    /** So many rows decide the decimals of them all. */
    private static final int SAMPLED = 50;

    private final Workbench workbench;
    private final ResultAddress whole;
    private Results results;
    private Node format;
    private int[] cells = {};

    BreakdownSheet(Workbench workbench, ResultAddress whole) {
        this.workbench = workbench;
        this.whole = whole;
        this.results = workbench.results().shown();
        this.format = results.node(whole);
    }

    void refresh() {
        results = workbench.results().shown();
        cells = results.isTotal(whole) ? results.evaluation().shapes().cellsIn(whole) : new int[0];
        format = RowDecimals.fixedFor(
                results.node(whole),
                IntStream.range(0, Math.min(SAMPLED, cells.length))
                        .mapToObj(row -> results.value(address(row), period()))
                        .toList());
    }

    int rows() {
        return cells.length;
    }

    ResultAddress address(int row) {
        if (row < 0 || row >= cells.length) {
            throw new ModelException("Nothing was changed, because that runs past the last item.");
        }
        return new ResultAddress(whole.node(), results.shape(whole.node()).itemSetAt(cells[row]));
    }

    @Override
    public SheetWidget.Shape shape() {
        return new SheetWidget.Shape(cells.length, 1, results.openShape(whole).words(), HEADER_WIDTH, null);
    }

    @Override
    public String columnHeader(int column) {
        return isOneNumber() && !results.node(whole).hasActuals()
                ? "Value"
                : PeriodLabels.of(results.model().timeline(), period());
    }

    @Override
    public Heading heading(int row) {
        return new Heading(
                results.model()
                        .dimensions()
                        .words(address(row).items().only(id -> !whole.items().contains(id))),
                null,
                null);
    }

    @Override
    public Cell cell(int row, int column) {
        return BreakdownCells.at(workbench, address(row), period(), format);
    }

    @Override
    public Consumer<String> beginEntry(int row, int column) {
        requireOpen();
        ResultAddress cell = address(row);
        int period = period();
        EditContext context = workbench.editContext();
        CellEntry entry = CellEntry.at(workbench, cell);
        return text -> entry.typed(period, text).enter(workbench, context);
    }

    /** One column runs down the rows. With two, each number goes to the item that is named beside it. */
    @Override
    public void paste(int top, int left, List<List<String>> pasted) {
        requireOpen();
        int width = pasted.stream().mapToInt(List::size).max().orElse(0);
        if (width > 2) {
            throw new ModelException(
                    "Nothing was pasted. Copy one column of numbers, or names beside numbers, or paste the block into the Grid.");
        }
        Map<String, Integer> rowsByName = new HashMap<>();
        IntStream.range(0, width == 2 ? cells.length : 0)
                .forEach(row -> rowsByName.put(Names.key(heading(row).header()), row));
        List<Edit> edits = new ArrayList<>();
        for (int down = 0; down < pasted.size(); down++) {
            List<String> line = pasted.get(down);
            if (line.size() == width && !Names.trim(line.get(width - 1)).isEmpty()) {
                Integer row = width == 2 ? rowsByName.get(Names.key(line.get(0))) : Integer.valueOf(top + down);
                if (row == null) {
                    throw new ModelException("Nothing was pasted, because there is no row “"
                            + Json.shortened(line.get(0)) + "”. The Grid can add items as you paste.");
                }
                edits.addAll(CellEntry.at(workbench, address(row))
                        .typed(period(), line.get(width - 1), NumberStyle.AUTO)
                        .edits());
            }
        }
        workbench.enter(edits);
    }

    /** In a scenario, a cell goes back to what it inherits. */
    @Override
    public void clear(Range range) {
        requireOpen();
        workbench.enter(IntStream.rangeClosed(range.top(), range.bottom())
                .mapToObj(this::address)
                .flatMap(cell -> (workbench.layer() != Layer.BASELINE
                                        && results.node(whole).restsOnInput()
                                ? CellOverrides.resets(results.model(), workbench.layer(), cell)
                                : CellEntry.at(workbench, cell)
                                        .values(period(), List.of(Series.BLANK))
                                        .edits())
                        .stream())
                .toList());
    }

    /** Says why typing does nothing. */
    void requireOpen() {
        Node node = results.node(whole);
        if (SheetCells.isHeld(results.model().timeline(), node, period())) {
            throw SheetCells.held(results.model().timeline(), node, period());
        }
        if (!SheetCells.takesNumbers(node)) {
            throw new ModelException(node.label() + " is calculated, and takes no typed numbers.");
        }
    }

    private boolean isOneNumber() {
        return Adjustments.typedAs(results.node(whole)) == NodeKind.NUMBER;
    }

    private int period() {
        return workbench.focus().period();
    }
}
