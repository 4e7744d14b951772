package dev.drivetree.ui.grid;

import dev.drivetree.engine.display.RowDecimals;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Node;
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

/** What the Grid's columns hold at one moment, for the sheet and for a download. */
final class GridValues {
    /** Less than this share of a value is rounding, and no variance. */
    private static final double NOISE = 1e-12;

    private final Results shown;
    private final Optional<Against> comparison;
    private final List<GridColumn> columns;
    private final Map<Long, Node> formats = new ConcurrentHashMap<>();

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
    boolean has(Node node) {
        return shown.model().node(node.id()).isPresent();
    }

    boolean isPending(Node node, GridColumn column) {
        return !has(node)
                || shown.isPending(node.address())
                || (column.measure() != Measure.VALUE
                        && comparison
                                .flatMap(with -> with.counterpart(node)
                                        .map(then -> with.other().isPending(then.address())))
                                .orElse(false));
    }

    /** Empty for a cell that is blank. */
    Optional<Value> value(Node node, GridColumn column) {
        Value own = shown.value(node.address(), column.range());
        if (column.measure() == Measure.VALUE) {
            return Optional.of(own);
        }
        Optional<Value> other = comparison.flatMap(with -> with.value(node, column.range()));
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

    Optional<String> whyBlank(Node node, GridColumn column) {
        return comparison
                .filter(with -> with.value(node, column.range()).isEmpty())
                .map(with -> with.whyBlank(node));
    }

    /** The node with the format that this column shows it in. A row has one number of decimals. */
    Node format(Node node, GridColumn column) {
        if (column.measure() == Measure.VARIANCE_SHARE) {
            return node.with(Field.FORMAT, NumberStyle.PERCENT).with(Field.DECIMALS, Optional.of(1L));
        }
        Node format = formats.computeIfAbsent(node.id(), id -> RowDecimals.fixedFor(node, numbers(node)));
        boolean days = column.measure() == Measure.VARIANCE && node.get(Field.FORMAT) == NumberStyle.DATE;
        return days ? format.with(Field.FORMAT, NumberStyle.AUTO) : format;
    }

    /** Along the row, without the variances. */
    double[] numbers(Node node) {
        return columns.stream()
                .filter(column -> column.measure() == Measure.VALUE || column.measure() == Measure.OTHER)
                .mapToDouble(column ->
                        value(node, column).orElse(null) instanceof NumberValue number ? number.number() : Double.NaN)
                .toArray();
    }
}
