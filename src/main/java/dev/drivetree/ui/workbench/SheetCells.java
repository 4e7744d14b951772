package dev.drivetree.ui.workbench;

import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.widget.SheetWidget.Cell;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** What the Grid and the series editor have in common. */
public final class SheetCells {
    private SheetCells() {}

    public static Cell inPeriod(Workbench workbench, Node node, int period) {
        Results results = workbench.results().shown();
        Cell value = readOnly(results, node.address(), results.value(node.address(), period));
        if (!node.isInput()) {
            return value;
        }
        boolean editable = workbench.mayChange(node, workbench.layer());
        if (node.kind() == NodeKind.SERIES && node.get(Field.VALUES).isBlank(period)) {
            return new Cell(value.text(), value.raw(), editable, "filled", "Blank, so it follows the series' rule");
        }
        if (workbench.model().layers().own(workbench.layer(), node.address()).isPresent()) {
            return new Cell(value.text(), value.raw(), editable, "changed", "Changed in this scenario");
        }
        return new Cell(
                value.text(),
                value.raw(),
                editable,
                null,
                node.kind() == NodeKind.NUMBER ? "One number for every period" : null);
    }

    /** @param value one period of the address, or several rolled up */
    public static Cell readOnly(Results results, ResultAddress address, Value value) {
        if (results.isPending(address)) {
            return new Cell("…", "", false, "filled", "Calculating");
        }
        Node node = results.node(address);
        String text = results.display().full(value, node);
        if (value instanceof ErrorValue error) {
            return new Cell(text, text, false, "error", error.message());
        }
        String raw = value instanceof NumberValue number
                ? results.display().exact(number.number(), node.get(Field.FORMAT))
                : text;
        return new Cell(text, raw, false, null, null);
    }

    public static Edit blank(Node series, int firstPeriod, int lastPeriod) {
        return new Edit.EnterValues(
                series.id(), firstPeriod, Collections.nCopies(lastPeriod - firstPeriod + 1, Series.BLANK));
    }

    /** @param end one past the last period that a paste filled */
    public static Stream<String> overflow(Timeline timeline, int end) {
        return end <= timeline.periods()
                ? Stream.empty()
                : Stream.of(Wording.count(end - timeline.periods(), "value") + " went past "
                        + PeriodLabels.of(timeline, timeline.periods() - 1) + ". They are kept for a longer timeline.");
    }

    public static Stream<String> skipped(int count, String what) {
        return count == 0 ? Stream.empty() : Stream.of("The paste skipped " + Wording.count(count, what) + ".");
    }

    /** For a row or a column that the browser names, which a paste can run past. */
    public static <T> T within(List<T> items, int index) {
        if (index < 0 || index >= items.size()) {
            throw new ModelException("Nothing was changed, because that runs past the edge of the table.");
        }
        return items.get(index);
    }
}
