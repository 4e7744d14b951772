package dev.drivetree.ui.scenarios;

import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Layer;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.form.TypedNumber;
import dev.drivetree.ui.widget.SheetWidget;
import dev.drivetree.ui.widget.SheetWidget.Cell;
import dev.drivetree.ui.widget.SheetWidget.Heading;
import dev.drivetree.ui.widget.SheetWidget.Range;
import dev.drivetree.ui.widget.SheetWidget.Shape;
import dev.drivetree.ui.workbench.ChangeLabels;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.NumberEntry;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.SheetCells;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A row for each node and a column for each scenario, in the current period. */
final class ComparisonSheet implements SheetWidget.Content {
    private static final int HEADER_WIDTH = 240;
    private static final int COLUMN_WIDTH = 168;

    private final Workbench workbench;
    private List<Node> rows = List.of();
    private List<Long> layers = List.of();

    ComparisonSheet(Workbench workbench) {
        this.workbench = workbench;
    }

    void show(List<Node> nodes, List<Long> layerIds) {
        rows = nodes;
        layers = layerIds;
    }

    Node node(int row) {
        return SheetCells.within(rows, row);
    }

    @Override
    public Shape shape() {
        return new Shape(rows.size(), layers.size(), "Node", HEADER_WIDTH, COLUMN_WIDTH);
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

    @Override
    public Heading heading(int row) {
        Node node = node(row);
        return new Heading(node.name(), NumberDisplay.unitAfter(node), Json.word(node.kind()));
    }

    @Override
    public Cell cell(int row, int column) {
        long layer = layers.get(column);
        Node node = inLayer(node(row), layer);
        Value value = valueIn(layer, node);
        Cell plain = SheetCells.readOnly(results(layer), node.address(), value);
        String change = ChangeLabels.between(valueIn(Layer.BASELINE, node), value, node, workbench.display());
        Optional<NodeOverride> override = workbench.model().layers().effective(layer, node.address());
        boolean own = override.filter(found -> found.layer() == layer).isPresent();
        boolean showsFormula = override.isPresent() && node.kind() == NodeKind.FORMULA;
        boolean fails = value instanceof ErrorValue;
        String hint = override.filter(found -> !fails)
                .map(found -> own
                        ? "Changed here. Delete resets it."
                        : "From " + workbench.model().layers().nameOf(found.layer()))
                .orElse(plain.hint());
        return new Cell(
                plain.text(),
                plain.raw(),
                workbench.mayChange(node, layer) && (node.isInput() || showsFormula),
                own && !fails ? "changed" : plain.state(),
                hint,
                change.isEmpty() ? null : change,
                showsFormula ? "=" + node.get(Field.FORMULA).replaceFirst("^\\s*=", "") : null);
    }

    @Override
    public Consumer<String> beginEntry(int row, int column) {
        long layer = SheetCells.within(layers, column);
        Node node = inLayer(node(row), layer);
        EditContext editContext = new EditContext(results(layer).model(), layer);
        int period = workbench.focus().period();
        return text -> workbench.enter(editContext, edits(node, layer, period, text, node.get(Field.FORMAT)), () -> {});
    }

    @Override
    public void paste(int top, int left, List<List<String>> cells) {
        List<Edit> edits = new ArrayList<>();
        int calculated = 0;
        for (int down = 0; down < cells.size(); down++) {
            for (int across = 0; across < cells.get(down).size(); across++) {
                long layer = SheetCells.within(layers, left + across);
                Node node = inLayer(node(top + down), layer);
                // Typing nothing resets an override, but a gap in a paste must not drop a whole series.
                String text = Names.trim(cells.get(down).get(across));
                if (node.isInput() && !text.isEmpty()) {
                    edits(node, layer, workbench.focus().period(), text, NumberStyle.AUTO)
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

    /** In a scenario, empty text resets the node, and text that starts with = is a formula. */
    private List<Edit> edits(Node node, long layer, int period, String typed, NumberStyle readAs) {
        String text = Names.trim(typed);
        if (node.isInput() && (layer == Layer.BASELINE || !(text.isEmpty() || text.startsWith("=")))) {
            return NumberEntry.in(layer, node, period, List.of(text), readAs, workbench.locale());
        }
        Optional<Replacement> replacement = Optional.of(text)
                .filter(entry -> !entry.isEmpty())
                .map(entry -> entry.startsWith("=")
                        ? new Replacement.ByFormula(entry.substring(1).strip())
                        : new Replacement.ByNumber(TypedNumber.parse(entry, workbench.locale(), readAs)
                                .value()));
        return List.of(new Edit.SetOverride(layer, node.address(), replacement));
    }

    private Node inLayer(Node node, long layer) {
        return results(layer).node(node.address());
    }

    private Value valueIn(long layer, Node node) {
        return results(layer).value(node.address(), workbench.focus().period());
    }

    private Results results(long layer) {
        return workbench.results().of(layer);
    }
}
