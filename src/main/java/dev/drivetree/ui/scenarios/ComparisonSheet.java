package dev.drivetree.ui.scenarios;

import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.display.RowDecimals;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.engine.rollup.TotalRule;
import dev.drivetree.engine.value.Value;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Layer;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Per;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.widget.RowBuilding;
import dev.drivetree.ui.widget.SheetWidget;
import dev.drivetree.ui.widget.SheetWidget.Cell;
import dev.drivetree.ui.widget.SheetWidget.ColumnHeading;
import dev.drivetree.ui.widget.SheetWidget.Heading;
import dev.drivetree.ui.widget.SheetWidget.Look;
import dev.drivetree.ui.widget.SheetWidget.Range;
import dev.drivetree.ui.widget.SheetWidget.Shape;
import dev.drivetree.ui.workbench.CellOverrides;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.ItemLine;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.SheetCells;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A row for each node or item and a column for each scenario, in the current period or the quarter or year that holds it. */
final class ComparisonSheet implements SheetWidget.Content {
    private static final int HEADER_WIDTH = 240;
    /** With room for what a node is by. */
    private static final int WIDER_HEADER = 300;

    private static final int COLUMN_WIDTH = 168;

    /** So many columns, about a screenful. To ask them all would calculate every scenario before any could be shown. */
    private static final int DECIDE_THE_DECIMALS = 8;

    private final Workbench workbench;
    private List<ComparisonRow> rows = List.of();
    private List<Long> layers = List.of();

    /** By timeline, since a scenario may have a start of its own. */
    private final Map<Timeline, PeriodRange> ranges = new HashMap<>();

    ComparisonSheet(Workbench workbench) {
        this.workbench = workbench;
    }

    void show(List<ComparisonRow> listed, List<Long> layerIds) {
        rows = listed;
        layers = layerIds;
        ranges.clear();
    }

    ComparisonRow row(int row) {
        return SheetCells.within(rows, row);
    }

    @Override
    public Shape shape() {
        return new Shape(
                rows.size(),
                layers.size(),
                "Node",
                workbench.model().dimensions().isEmpty() ? HEADER_WIDTH : WIDER_HEADER,
                COLUMN_WIDTH,
                false,
                true);
    }

    @Override
    public List<ResultAddress> rowIds() {
        return rows.stream().map(ComparisonRow::address).toList();
    }

    @Override
    public List<Long> columnIds() {
        return layers;
    }

    @Override
    public String columnHeader(int column) {
        return workbench.model().layers().nameOf(layers.get(column));
    }

    /** Scenarios can start and close on different days, so each column says which time it shows. */
    @Override
    public ColumnHeading columnHeading(int column) {
        long layer = layers.get(column);
        PeriodRange range = rangeIn(layer);
        boolean actual = results(layer).model().timeline().isActual(range.end() - 1);
        return new ColumnHeading(
                columnHeader(column),
                range.label() + (actual ? " · actual" : ""),
                actual ? List.of(Look.SHADED) : List.of());
    }

    @Override
    public Heading heading(int index) {
        ComparisonRow row = row(index);
        Node node = row.node();
        Results baseline = results(Layer.BASELINE);
        String detail = workbench.focus().per() == Per.PERIOD
                ? NumberDisplay.unitAfter(node)
                : baseline.rollUpRule(node.address()).label();
        if (row.depth() == 0 && baseline.shape(node.id()).isSingle()) {
            return new Heading(node.name(), detail, Json.word(node.kind()));
        }
        TotalRule total = baseline.totalRule(node.address());
        boolean plain = !baseline.isTotal(row.address()) || (total.adds() && !total.guessed());
        // A node's name comes after the dot of its kind and its arrow, and an item's must start further in than that.
        int indent = row.depth() == 0 ? 0 : row.depth() + (row.fold() == ItemLine.Fold.NONE ? 2 : 1);
        RowBuilding.Outline outline = new RowBuilding.Outline(
                indent,
                row.fold() == ItemLine.Fold.NONE ? null : row.fold() == ItemLine.Fold.OPEN,
                null,
                row.depth() == 0
                        ? new RowBuilding.Marker(baseline.itemsText(row.address()), "Its items", false, List.of())
                        : null,
                plain
                        ? null
                        : new RowBuilding.Marker(total.label(), "How its cells add up", total.guessed(), List.of()));
        return new Heading(
                row.name(),
                row.depth() == 0 ? detail : null,
                row.depth() == 0 ? Json.word(node.kind()) : null,
                List.of(),
                new RowBuilding.Controls("item", false, outline));
    }

    @Override
    public Cell cell(int row, int column) {
        ScenarioFigure figure = figure(row, layers.get(column));
        List<Value> along = Stream.concat(layers.stream().limit(DECIDE_THE_DECIMALS), Stream.of(figure.layer()))
                .distinct()
                .map(layer -> figure(row, layer).value())
                .toList();
        return figure.toCell(
                figure(row, Layer.BASELINE).value(),
                RowDecimals.fixedFor(figure.node(), along),
                workbench.model().layers(),
                workbench.mayChange(figure.node(), figure.layer()));
    }

    @Override
    public Consumer<String> beginEntry(int row, int column) {
        ScenarioFigure figure = figure(row, SheetCells.within(layers, column));
        EditContext editContext = new EditContext(figure.results().model(), figure.layer());
        return text -> figure.entered(text, figure.node().get(Field.FORMAT), workbench.locale())
                .enter(workbench, editContext);
    }

    @Override
    public void paste(int top, int left, List<List<String>> cells) {
        List<Edit> edits = new ArrayList<>();
        int calculated = 0;
        int totals = 0;
        for (int down = 0; down < cells.size(); down++) {
            for (int across = 0; across < cells.get(down).size(); across++) {
                long layer = SheetCells.within(layers, left + across);
                ScenarioFigure figure = figure(top + down, layer);
                // Typing nothing resets an override, but a gap in a paste must not drop a whole series.
                String text = Names.trim(cells.get(down).get(across));
                if (figure.isInput()
                        && !text.isEmpty()
                        && (figure.hidesDifferences()
                                || (row(top + down).fold() == ItemLine.Fold.OPEN && cells.size() > 1))) {
                    // A copied average would flatten the cells, and an open row's own cells come below it.
                    totals++;
                } else if (figure.isInput() && !text.isEmpty()) {
                    figure.entered(text, NumberStyle.AUTO, workbench.locale())
                            .edits()
                            .forEach(edit ->
                                    edits.add(edit instanceof Edit.SetOverride ? edit : new Edit.InLayer(layer, edit)));
                } else if (!text.isEmpty()) {
                    calculated++;
                }
            }
        }
        if (edits.isEmpty()) {
            throw new ModelException(
                    totals > 0
                            ? "Nothing was pasted, because that is a total of cells that differ. Open the row, and paste into its items."
                            : "Nothing was pasted, because those cells are empty or calculated.");
        }
        workbench.edit(edits.toArray(Edit[]::new));
        Toasts.info(
                Stream.concat(SheetCells.skipped(calculated, "calculated cell"), SheetCells.skipped(totals, "total")));
    }

    @Override
    public void clear(Range range) {
        Set<Edit> resets = new LinkedHashSet<>();
        for (long layer : layers.subList(range.left(), range.right() + 1)) {
            rows.subList(range.top(), range.bottom() + 1)
                    .forEach(row -> resets.addAll(CellOverrides.resets(workbench.model(), layer, row.address())));
        }
        if (resets.isEmpty() && range.cells() == 1) {
            figure(range.top(), layers.get(range.left())).requireNoWiderChange();
        }
        workbench.edit(resets.toArray(Edit[]::new));
    }

    private ScenarioFigure figure(int row, long layer) {
        Results results = results(layer);
        return ScenarioFigure.of(results, layer, row(row).address(), rangeIn(layer));
    }

    private PeriodRange rangeIn(long layer) {
        return ranges.computeIfAbsent(results(layer).model().timeline(), timeline -> {
            List<PeriodRange> all = PeriodRange.of(timeline, workbench.focus().per());
            return all.get(PeriodRange.indexOf(all, workbench.focus().period()));
        });
    }

    private Results results(long layer) {
        return workbench.results().of(layer);
    }
}
