package dev.drivetree.ui.grid;

import dev.drivetree.data.write.Rows;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Per;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.widget.SheetWidget;
import dev.drivetree.ui.widget.SheetWidget.Cell;
import dev.drivetree.ui.widget.SheetWidget.Heading;
import dev.drivetree.ui.widget.SheetWidget.Range;
import dev.drivetree.ui.widget.SheetWidget.Shape;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.NumberEntry;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.SheetCells;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A row for each node and a column for each period. */
final class NodeSheet implements SheetWidget.Content {
    private static final int HEADER_WIDTH = 280;

    private final Workbench workbench;
    private List<Node> rows = List.of();
    private Per per = Per.PERIOD;
    private List<PeriodRange> columns;

    NodeSheet(Workbench workbench) {
        this.workbench = workbench;
        this.columns = PeriodRange.of(workbench.model().timeline(), per);
    }

    void show(List<Node> nodes, Per wanted) {
        rows = nodes;
        per = wanted;
        columns = PeriodRange.of(workbench.model().timeline(), per);
    }

    Rows snapshot() {
        workbench.results().requireCalculated();
        return new GridRows(rows, columns, workbench.results().shown());
    }

    Node node(int row) {
        return SheetCells.within(rows, row);
    }

    ModelException readOnly(int row) {
        if (per == Per.PERIOD && node(row).isInput()) {
            return new ModelException(
                    workbench.isAtLeast(Role.PLANNER)
                            ? "As a planner, you change inputs in a scenario. Choose or make one at the top."
                            : "As a viewer, you cannot change this model.");
        }
        return new ModelException(
                per != Per.PERIOD
                        ? "Rolled-up values cannot be edited. Show the model's own periods first."
                        : node(row).label() + " is calculated. Choose its name to see its formula.");
    }

    @Override
    public Shape shape() {
        return new Shape(rows.size(), columns.size(), "Node", HEADER_WIDTH, null);
    }

    @Override
    public List<Long> rowIds() {
        return rows.stream().map(Node::id).toList();
    }

    @Override
    public String columnHeader(int column) {
        return columns.get(column).label();
    }

    @Override
    public Heading heading(int row) {
        Node node = node(row);
        String unit = NumberDisplay.unitAfter(node);
        String method = per != Per.PERIOD
                ? (unit.isEmpty() ? "" : " · ")
                        + workbench.results().shown().rollUpRule(node.address()).label()
                : "";
        return new Heading(node.name(), unit + method, Json.word(node.kind()));
    }

    @Override
    public Cell cell(int row, int column) {
        Node node = node(row);
        if (per == Per.PERIOD) {
            return SheetCells.inPeriod(workbench, node, column);
        }
        Results results = workbench.results().shown();
        return SheetCells.readOnly(
                results, node.address(), workbench.results().shown().value(node.address(), columns.get(column)));
    }

    @Override
    public Consumer<String> beginEntry(int row, int column) {
        if (per != Per.PERIOD || !node(row).isInput()) {
            throw readOnly(row);
        }
        Node node = node(row);
        EditContext editContext = workbench.editContext();
        return text -> workbench.enter(
                editContext,
                NumberEntry.typed(node, column, text, workbench),
                () -> Toasts.info(everyPeriodChanged(node)));
    }

    @Override
    public void paste(int top, int left, List<List<String>> cells) {
        List<Edit> edits = new ArrayList<>();
        int calculated = 0;
        int end = 0;
        for (int offset = 0; offset < cells.size(); offset++) {
            Node node = node(top + offset);
            if (node.isInput()) {
                edits.addAll(NumberEntry.pasted(node, left, cells.get(offset), workbench));
                end = Math.max(
                        end,
                        node.kind() == NodeKind.SERIES
                                ? left + cells.get(offset).size()
                                : 0);
            } else {
                calculated++;
            }
        }
        if (per != Per.PERIOD || calculated == cells.size()) {
            throw readOnly(top);
        }
        workbench.enter(edits);
        Toasts.info(Stream.of(
                        cells.size() == 1 && cells.get(0).size() == 1
                                ? everyPeriodChanged(node(top))
                                : Stream.<String>empty(),
                        SheetCells.overflow(workbench.model().timeline(), end),
                        SheetCells.skipped(calculated, "calculated row"))
                .flatMap(sentences -> sentences));
    }

    @Override
    public void clear(Range range) {
        if (per != Per.PERIOD) {
            throw readOnly(range.top());
        }
        List<Edit> edits = rows.subList(range.top(), range.bottom() + 1).stream()
                .filter(node -> node.kind() == NodeKind.SERIES)
                .map(series -> SheetCells.blank(series, range.left(), range.right()))
                .toList();
        if (edits.isEmpty()) {
            throw new ModelException("Only a time series can have blank periods.");
        }
        workbench.enter(edits);
    }

    private Stream<String> everyPeriodChanged(Node node) {
        return node.kind() == NodeKind.NUMBER && columns.size() > 1
                ? Stream.of(
                        node.label() + " is one number, so every period has changed. Make it a time series to vary it.")
                : Stream.empty();
    }
}
