package dev.drivetree.ui.grid;

import dev.drivetree.data.write.Rows;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.excel.export.NumberFormat;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.time.SerialDates;
import dev.drivetree.ui.form.Downloads;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Grid as it stood at one moment. Numbers keep every digit, and a workbook shows them as the Grid does. */
final class GridDownload implements Rows {
    private static final List<String> LEADING = List.of("Node", "Unit");
    private static final NumberDisplay DISPLAY = new NumberDisplay(Locale.ROOT);
    /** So that a file's name, which is cut short, keeps its scenario. */
    private static final String LONG_NAME = "(?s)(?<=^.{40}).+";

    private final List<Node> nodes;
    private final GridValues values;
    private final Map<Node, String> codes = new HashMap<>();

    private GridDownload(List<Node> nodes, GridValues values) {
        this.nodes = nodes;
        this.values = values;
    }

    static Downloads.Sheet of(List<Node> nodes, GridValues values) {
        if (nodes.stream()
                .anyMatch(node -> values.isPending(
                        node, values.columns().get(values.columns().size() - 1)))) {
            throw new ModelException("Some values are still being calculated. Download them once they have come.");
        }
        String scenario = values.shown().name();
        String title = values.shown().model().name().replaceFirst(LONG_NAME, "") + " - " + scenario
                + (values.otherName().isEmpty() ? "" : " against " + values.otherName());
        return new Downloads.Sheet(title, scenario, new GridDownload(nodes, values));
    }

    @Override
    public List<String> header() {
        return Stream.concat(LEADING.stream(), values.columns().stream().map(column -> column.label(values)))
                .toList();
    }

    @Override
    public int count() {
        return nodes.size();
    }

    @Override
    public @Nullable Object cell(int row, int index) {
        Node node = nodes.get(row);
        if (index < LEADING.size()) {
            return index == 0 ? node.name() : node.get(Field.UNIT);
        }
        Value value = values.value(node, column(index)).orElse(null);
        if (!(value instanceof NumberValue number)) {
            return value == null ? null : DISPLAY.full(value, node);
        }
        boolean isDate = values.format(node, column(index)).get(Field.FORMAT) == NumberStyle.DATE
                && SerialDates.isDate(number.number());
        return isDate ? SerialDates.dateOf(number.number()) : (Object) number.number();
    }

    @Override
    public Optional<String> numberFormat(int row, int index) {
        if (!(cell(row, index) instanceof Double)) {
            return Optional.empty();
        }
        Node node = nodes.get(row);
        return Optional.of(codes.computeIfAbsent(
                values.format(node, column(index)),
                format -> NumberFormat.of(format, new Vector(values.numbers(node)))
                        .code()));
    }

    private GridColumn column(int index) {
        return values.columns().get(index - LEADING.size());
    }
}
