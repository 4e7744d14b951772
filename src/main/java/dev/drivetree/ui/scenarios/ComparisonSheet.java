package dev.drivetree.ui.scenarios;

import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.display.RowDecimals;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.engine.value.Value;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Layer;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Per;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.widget.SheetWidget;
import dev.drivetree.ui.widget.SheetWidget.Cell;
import dev.drivetree.ui.widget.SheetWidget.ColumnHeading;
import dev.drivetree.ui.widget.SheetWidget.Heading;
import dev.drivetree.ui.widget.SheetWidget.Look;
import dev.drivetree.ui.widget.SheetWidget.Range;
import dev.drivetree.ui.widget.SheetWidget.Shape;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.SheetCells;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A row for each node and a column for each scenario, in the current period or the quarter or year that holds it. */
final class ComparisonSheet implements SheetWidget.Content {
    private static final int HEADER_WIDTH = 240;
    private static final int COLUMN_WIDTH = 168;

    /** So many columns, about a screenful. To ask them all would calculate every scenario before any could be shown. */
    private static final int DECIDE_THE_DECIMALS = 8;

    private final Workbench workbench;
    private List<Node> rows = List.of();
    private List<Long> layers = List.of();

    /** By timeline, since a scenario may have a start of its own. */
    private final Map<Timeline, PeriodRange> ranges = new HashMap<>();

    ComparisonSheet(Workbench workbench) {
        this.workbench = workbench;
    }

    void show(List<Node> nodes, List<Long> layerIds) {
        rows = nodes;
        layers = layerIds;
        ranges.clear();
    }

    Node node(int row) {
        return SheetCells.within(rows, row);
    }

    @Override
    public Shape shape() {
        return new Shape(rows.size(), layers.size(), "Node", HEADER_WIDTH, COLUMN_WIDTH, false, true);
    }

    @Override
    public List<Long> rowIds() {
        return rows.stream().map(Node::id).toList();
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
    public Heading heading(int row) {
        Node node = node(row);
        String detail = workbench.focus().per() == Per.PERIOD
                ? NumberDisplay.unitAfter(node)
                : results(Layer.BASELINE).rollUpRule(node.address()).label();
        return new Heading(node.name(), detail, Json.word(node.kind()));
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
        return text -> workbench.enter(
                editContext, figure.edits(text, figure.node().get(Field.FORMAT), workbench.locale()), () -> {});
    }

    @Override
    public void paste(int top, int left, List<List<String>> cells) {
        List<Edit> edits = new ArrayList<>();
        int calculated = 0;
        for (int down = 0; down < cells.size(); down++) {
            for (int across = 0; across < cells.get(down).size(); across++) {
                long layer = SheetCells.within(layers, left + across);
                ScenarioFigure figure = figure(top + down, layer);
                // Typing nothing resets an override, but a gap in a paste must not drop a whole series.
                String text = Names.trim(cells.get(down).get(across));
                if (figure.isInput() && !text.isEmpty()) {
                    figure.edits(text, NumberStyle.AUTO, workbench.locale())
                            .forEach(edit ->
                                    edits.add(edit instanceof Edit.SetOverride ? edit : new Edit.InLayer(layer, edit)));
                } else if (!text.isEmpty()) {
                    calculated++;
                }
            }
        }
        if (edits.isEmpty()) {
            throw new ModelException("Nothing was pasted, because those cells are empty or calculated.");
        }
        workbench.edit(edits.toArray(Edit[]::new));
        Toasts.info(SheetCells.skipped(calculated, "calculated cell"));
    }

    @Override
    public void clear(Range range) {
        List<Edit> resets = new ArrayList<>();
        for (long layer : layers.subList(range.left(), range.right() + 1)) {
            rows.subList(range.top(), range.bottom() + 1).stream()
                    .filter(node -> workbench
                            .model()
                            .layers()
                            .own(layer, node.address())
                            .isPresent())
                    .forEach(node -> resets.add(new Edit.SetOverride(layer, node.address(), Optional.empty())));
        }
        workbench.edit(resets.toArray(Edit[]::new));
    }

    private ScenarioFigure figure(int row, long layer) {
        Results results = results(layer);
        return new ScenarioFigure(results, layer, results.node(node(row).address()), rangeIn(layer));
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
