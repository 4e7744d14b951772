package dev.drivetree.ui.grid;

import dev.drivetree.engine.display.RowDecimals;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.grid.GridColumn.Measure;
import dev.drivetree.ui.workbench.Adjustments;
import dev.drivetree.ui.workbench.Results;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What the Grid's columns hold at one moment, for the sheet and for a download. */
final class GridValues {
    /** Less than this share of a value is rounding, and no variance. */
    private static final double NOISE = 1e-12;

    /** How many of a node's numbers decide the decimals that all its rows have at least. */
    private static final int SAMPLE = 500;

    private final Results shown;
    private final Optional<Against> comparison;
    private final List<GridColumn> columns;
    private final Map<ResultAddress, Node> formats = new ConcurrentHashMap<>();
    private final Map<Long, Long> sharedDecimals = new ConcurrentHashMap<>();

    GridValues(Results shown, Optional<Results> other, List<GridColumn> columns) {
        this.shown = shown;
        this.comparison = other.map(results -> new Against(shown, results));
        this.columns = columns;
    }

    boolean isOf(Results results, Optional<Results> other, List<GridColumn> shownColumns) {
        return shown.equals(results)
                && columns.equals(shownColumns)
                && otherName().equals(other.map(Results::name).orElse(""))
                && comparison.map(with -> with.other().evaluation()).equals(other.map(Results::evaluation));
    }

    Results shown() {
        return shown;
    }

    Timeline timeline() {
        return shown.model().timeline();
    }

    List<GridColumn> columns() {
        return columns;
    }

    /** Empty where nothing is compared. */
    String otherName() {
        return comparison.map(with -> with.other().name()).orElse("");
    }

    /** False for a row so new that its results are still on their way. */
    boolean has(GridRow row) {
        return shown.model().node(row.id()).isPresent() && shown.shape(row.id()).fits(row.items());
    }

    boolean isPending(GridRow row, GridColumn column) {
        Node node = row.ownNode();
        return !has(row)
                || shown.isPending(node.address())
                || (column.measure() != Measure.VALUE
                        && comparison
                                .flatMap(with -> with.counterpart(node)
                                        .map(then -> with.other().isPending(then.address())))
                                .orElse(false));
    }

    /** Empty for a cell that is blank. */
    Optional<Value> value(GridRow row, GridColumn column) {
        Node node = row.ownNode();
        Value own = shown.value(row.address(), column.range());
        if (column.measure() == Measure.VALUE) {
            return Optional.of(own);
        }
        Optional<Value> other = comparison.flatMap(with -> with.value(row, column.range()));
        if (column.measure() == Measure.OTHER) {
            return other;
        }
        if (!(own instanceof NumberValue now && other.orElse(null) instanceof NumberValue then)) {
            return Optional.empty();
        }
        double difference = now.number() - then.number();
        double variance = Math.abs(difference) < NOISE * Math.abs(then.number()) ? 0 : difference;
        if (column.measure() == Measure.VARIANCE_SHARE) {
            // A share of a per cent or of a date would mislead.
            boolean meaningful = !Adjustments.isPerCent(node) && node.get(Field.FORMAT) != NumberStyle.DATE;
            variance = meaningful ? variance / Math.abs(then.number()) : Double.NaN;
        }
        return Double.isFinite(variance) ? Optional.of(new NumberValue(variance)) : Optional.empty();
    }

    Optional<String> whyBlank(GridRow row, GridColumn column) {
        return comparison
                .filter(with -> with.value(row, column.range()).isEmpty())
                .map(with -> with.whyBlank(row));
    }

    /** The node with the format that this column shows it in. A row has one number of decimals. */
    Node format(GridRow row, GridColumn column) {
        Node node = row.ownNode();
        if (column.measure() == Measure.VARIANCE_SHARE) {
            return node.with(Field.FORMAT, NumberStyle.PERCENT).with(Field.DECIMALS, Optional.of(1L));
        }
        Node format = formats.computeIfAbsent(row.address(), address -> withDecimals(row));
        boolean days = column.measure() == Measure.VARIANCE && node.get(Field.FORMAT) == NumberStyle.DATE;
        return days ? format.with(Field.FORMAT, NumberStyle.AUTO) : format;
    }

    /** A node's rows line up, unless one needs more decimals than the others. */
    private Node withDecimals(GridRow row) {
        Node own = RowDecimals.fixedFor(row.ownNode(), numbers(row));
        if (row.shape().isSingle()) {
            return own;
        }
        long shared = sharedDecimals.computeIfAbsent(row.id(), id -> {
            int cells = shown.shape(id).cells();
            double[] sample = IntStream.range(0, Math.min(cells, SAMPLE))
                    .mapToObj(cell -> shown.evaluation().at(id, cell).cells())
                    .flatMapToDouble(numbers -> DoubleStream.of(numbers).limit(Math.max(1, SAMPLE / cells)))
                    .toArray();
            return RowDecimals.fixedFor(row.ownNode(), sample)
                    .get(Field.DECIMALS)
                    .orElse(0L);
        });
        return own.get(Field.DECIMALS).orElse(0L) < shared ? own.with(Field.DECIMALS, Optional.of(shared)) : own;
    }

    /** Along the row, without the variances. */
    double[] numbers(GridRow row) {
        return columns.stream()
                .filter(column -> column.measure() == Measure.VALUE || column.measure() == Measure.OTHER)
                .mapToDouble(column ->
                        value(row, column).orElse(null) instanceof NumberValue number ? number.number() : Double.NaN)
                .toArray();
    }
}
