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
import org.jspecify.annotations.Nullable;

/** What the Grid and the series editor have in common. */
public final class SheetCells {
    private SheetCells() {}

    public static Cell inPeriod(Workbench workbench, Node node, int period) {
        return inPeriod(workbench, node, period, workbench.results().shown().rowFormat(node.address()));
    }

    /** @param format the node, with the decimals of its row */
    public static Cell inPeriod(Workbench workbench, Node node, int period, Node format) {
        return inPeriod(workbench, node.address(), node, period, format);
    }

    /** @param node as the cell at that address has it */
    public static Cell inPeriod(Workbench workbench, ResultAddress address, Node node, int period, Node format) {
        Results results = workbench.results().shown();
        Cell value = readOnly(results, address, results.value(address, period), format);
        if (isHeld(results.model().timeline(), node, period)) {
            return value.state() == null
                    ? marked(value, false, null, "An actual, from " + node.get(Field.ACTUALS))
                    : value;
        }
        boolean editable = takesNumbers(node) && workbench.mayChange(node, workbench.layer());
        if (value.state() != null && !node.isInput()) {
            return marked(value, editable, value.state(), value.hint());
        }
        if (!node.typedOver().isBlank(period)) {
            return marked(value, editable, "typed", "Typed over the formula. Delete brings the formula back");
        }
        if (Adjustments.typedAs(node) == NodeKind.FORMULA || !takesNumbers(node)) {
            return marked(value, editable, "calculated", null);
        }
        if (node.kind() == NodeKind.SERIES && node.get(Field.VALUES).isBlank(period)) {
            return marked(value, editable, "filled", "Blank, so it follows the series' rule");
        }
        if (workbench.model().layers().own(workbench.layer(), address).isPresent()) {
            return marked(
                    value,
                    editable,
                    "changed",
                    Adjustments.describe(node, "what it inherits", results.display())
                            .orElse("Changed in this scenario"));
        }
        return marked(value, editable, null, node.kind() == NodeKind.NUMBER ? "One number for every period" : null);
    }

    /** Whether it holds typed numbers, or can have them typed over its formula. */
    public static boolean takesNumbers(Node node) {
        return node.isInput() || node.kind() == NodeKind.FORMULA;
    }

    /** Whether its actuals give that period's value, so that a number typed there would change nothing. */
    public static boolean isHeld(Timeline timeline, Node node, int period) {
        return node.hasActuals() && timeline.isActual(period);
    }

    public static ModelException held(Timeline timeline, Node node, int period) {
        return new ModelException(PeriodLabels.of(timeline, period) + " is closed, so " + node.label()
                + " shows its actuals there. Change those, or move Actuals until in the model's settings.");
    }

    public static Cell marked(Cell cell, boolean editable, @Nullable String state, @Nullable String hint) {
        return new Cell(cell.text(), cell.raw(), editable, state, hint);
    }

    /** @param value one period of the address, or several rolled up */
    public static Cell readOnly(Results results, ResultAddress address, Value value) {
        return readOnly(results, address, value, results.node(address));
    }

    /** @param node whose format the value takes */
    public static Cell readOnly(Results results, ResultAddress address, Value value, Node node) {
        if (results.isPending(address)) {
            return new Cell("…", "", false, "filled", "Calculating");
        }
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
