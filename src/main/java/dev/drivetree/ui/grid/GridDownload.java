package dev.drivetree.ui.grid;

import dev.drivetree.data.write.Rows;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.excel.export.NumberFormat;
import dev.drivetree.model.Item;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.time.SerialDates;
import dev.drivetree.ui.form.Downloads;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Grid as it stood at one moment. Numbers keep every digit, and a workbook shows them as the Grid does. */
final class GridDownload implements Rows {

    private static final NumberDisplay DISPLAY = new NumberDisplay(Locale.ROOT);
    /** So that a file's name, which is cut short, keeps its scenario. */
    private static final String LONG_NAME = "(?s)(?<=^.{40}).+";

    private final List<GridRow> rows;
    private final Dimensions dimensions;
    /** Each has a column between the node's and the unit's. A total is blank in those that it adds up. */
    private final List<Axis> axes;

    private final GridValues values;
    private final Map<Node, String> codes = new HashMap<>();

    private GridDownload(List<GridRow> rows, Dimensions dimensions, GridValues values) {
        this.rows = rows;
        this.dimensions = dimensions;
        this.values = values;
        this.axes = rows.stream()
                .flatMap(row -> dimensions.itemsIn(row.items()).stream())
                .map(dimensions::axisOf)
                .distinct()
                .sorted(Comparator.comparingLong(Axis::id))
                .toList();
    }

    static Downloads.Sheet of(List<GridRow> shown, GridValues values) {
        List<GridRow> rows = shown.stream().filter(GridRow::hasValues).toList();
        if (rows.stream()
                .anyMatch(row -> values.isPending(
                        row, values.columns().get(values.columns().size() - 1)))) {
            throw new ModelException("Some values are still being calculated. Download them once they have come.");
        }
        String scenario = values.shown().name();
        String title = values.shown().model().name().replaceFirst(LONG_NAME, "") + " - " + scenario
                + (values.otherName().isEmpty() ? "" : " against " + values.otherName());
        return new Downloads.Sheet(
                title, scenario, new GridDownload(rows, values.shown().model().dimensions(), values));
    }

    @Override
    public List<String> header() {
        return Stream.of(
                        Stream.of("Node"),
                        axes.stream().map(Axis::name),
                        Stream.of("Unit"),
                        values.columns().stream().map(column -> column.label(values)))
                .flatMap(labels -> labels)
                .toList();
    }

    @Override
    public int count() {
        return rows.size();
    }

    @Override
    public @Nullable Object cell(int place, int index) {
        GridRow row = rows.get(place);
        Node node = row.ownNode();
        if (index < leading()) {
            return index == 0
                    ? node.name()
                    : index > axes.size() ? node.get(Field.UNIT) : itemName(row, axes.get(index - 1));
        }
        Value value = values.value(row, column(index)).orElse(null);
        if (!(value instanceof NumberValue number)) {
            return value == null ? null : DISPLAY.full(value, node);
        }
        boolean isDate = node.get(Field.FORMAT) == NumberStyle.DATE
                && values.format(row, column(index)).get(Field.FORMAT) == NumberStyle.DATE
                && SerialDates.isDate(number.number());
        return isDate ? SerialDates.dateOf(number.number()) : (Object) number.number();
    }

    @Override
    public Optional<String> numberFormat(int row, int index) {
        if (!(cell(row, index) instanceof Double)) {
            return Optional.empty();
        }
        return Optional.of(codes.computeIfAbsent(
                values.format(rows.get(row), column(index)),
                format -> NumberFormat.of(format, new Vector(values.numbers(rows.get(row))))
                        .code()));
    }

    private GridColumn column(int index) {
        return values.columns().get(index - leading());
    }

    private int leading() {
        return axes.size() + 2;
    }

    /** A shop's row also names its region. */
    private @Nullable String itemName(GridRow row, Axis axis) {
        return dimensions.itemsIn(row.items()).stream()
                .flatMap(item -> dimensions.axisOf(item).ancestorOf(item, axis).stream())
                .map(Item::name)
                .findFirst()
                .orElse(null);
    }
}
