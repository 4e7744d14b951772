package dev.drivetree.ui.grid;

import dev.drivetree.formula.FormulaText;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.widget.RowBuilding;
import dev.drivetree.ui.widget.SheetWidget.Range;
import dev.drivetree.ui.workbench.Adjustments;
import dev.drivetree.ui.workbench.SheetCells;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Typing, pasting, clearing and filling the Grid's cells. Each is one step for undo, and one bad cell refuses it all. */
final class CellEdits {
    private final GridState grid;
    private final Workbench workbench;

    CellEdits(GridState grid) {
        this.grid = grid;
        this.workbench = grid.workbench();
    }

    /** Why nothing can be typed there. */
    ModelException refusal(int row, int index) {
        Node node = grid.rows().get(row).node().orElse(null);
        if (!workbench.isAtLeast(Role.PLANNER)) {
            return new ModelException("As a viewer, you cannot change this model.");
        }
        if (index == RowBuilding.NAMES || (node != null && SheetCells.takesNumbers(node) && !grid.mayType(node))) {
            return new ModelException(
                    index != RowBuilding.NAMES && node != null && node.restsOnInput()
                            ? "As a planner, you change inputs in a scenario. Choose or make one at the top."
                            : "As a planner, you change inputs, but not names or formulas. Ask an editor.");
        }
        if (node == null) {
            return new ModelException("That row holds no values. Choose a node's row.");
        }
        if (!SheetCells.takesNumbers(node)) {
            return new ModelException(node.label() + " is calculated. Press Enter to open it in Build.");
        }
        GridColumn column = grid.column(index);
        if (column.isPeriod()) {
            return SheetCells.held(grid.model().timeline(), node, column.period());
        }
        return new ModelException(
                column.measure() == GridColumn.Measure.VALUE
                        ? "Rolled-up values cannot be edited. Type in the model's own periods."
                        : "The columns of a comparison cannot be edited.");
    }

    Consumer<String> beginEntry(int row, int index) {
        Node node = grid.rows().get(row).node().filter(grid::mayType).orElseThrow(() -> refusal(row, index));
        GridColumn column = grid.column(index);
        RowEntry entry = grid.entry(node);
        Optional<ModelException> closed = column.isPeriod() && !grid.isHeld(node, column.period())
                ? Optional.empty()
                : Optional.of(refusal(row, index));
        return text -> {
            if (text.strip().startsWith("=")) {
                workbench.enter(entry.context(), entry.formula(text), () -> {});
            } else if (closed.isPresent()) {
                throw closed.get();
            } else {
                workbench.enter(
                        entry.context(),
                        entry.numbers(column.period(), List.of(text), node.get(Field.FORMAT)),
                        () -> sayHowFarItReaches(node, column.period()));
            }
        };
    }

    /** One cell of a row that was one number changes others too, which may be out of sight. */
    private void sayHowFarItReaches(Node before, int period) {
        Node after = grid.model().node(before.id()).orElse(before);
        if (before.kind() != NodeKind.NUMBER || grid.model().timeline().periods() == 1 || after.equals(before)) {
            return;
        }
        if (after.kind() == NodeKind.NUMBER) {
            Toasts.info(
                    after.label() + " is one number, so every period has changed. Type in a later period to vary it.");
        } else if (after.kind() == NodeKind.SERIES && !after.get(Field.VALUES).isBlank(period)) {
            Toasts.info(after.label() + " now varies, and has this number from "
                    + PeriodLabels.of(grid.model().timeline(), period)
                    + " on. For one number in every period, type it in the formula bar.");
        }
    }

    void paste(int top, int left, List<List<String>> cells) {
        int width = cells.stream().mapToInt(List::size).max().orElse(0);
        List<GridColumn> all = grid.values().columns();
        List<GridColumn> covered = all.subList(Math.min(left, all.size()), Math.min(left + width, all.size()));
        List<GridColumn> periods = covered.stream().filter(GridColumn::isPeriod).toList();
        boolean skipsColumns = periods.size() < covered.size();
        if (periods.isEmpty()) {
            throw refusal(top, left);
        }
        if (skipsColumns && cells.stream().flatMap(List::stream).distinct().count() > 1) {
            // Nobody can tell whether the copied cells have totals among them.
            throw new ModelException(
                    "Nothing was pasted, because it would run across totals or a comparison. Show the model's own periods alone, and paste again.");
        }
        int first = periods.get(0).period();
        List<Edit> edits = new ArrayList<>();
        int calculated = 0;
        int held = 0;
        int end = 0;
        boolean pasted = false;
        int row = top;
        for (List<String> line : cells) {
            Node node = grid.rows().get(row++).node().orElse(null);
            List<String> texts = skipsColumns ? Collections.nCopies(periods.size(), line.get(0)) : line;
            if (node == null) {
                if (line.stream().anyMatch(text -> !text.isBlank())) {
                    throw new ModelException(
                            "Nothing was pasted, because it runs past the last row of the page. To add rows, paste their names and numbers into + Add a row.");
                }
            } else if (!SheetCells.takesNumbers(node) || (cells.size() > 1 && isCalculated(node))) {
                // A block that was copied with its totals must not freeze them.
                calculated++;
            } else {
                int skipped = heldFrom(node, first, texts.size());
                held += skipped;
                if (skipped < texts.size()) {
                    edits.addAll(grid.entry(node)
                            .numbers(first + skipped, texts.subList(skipped, texts.size()), NumberStyle.AUTO));
                    end = Math.max(end, first + texts.size());
                    pasted = true;
                }
            }
        }
        if (!pasted) {
            throw calculated > 1
                    ? new ModelException("Nothing was pasted. Numbers go over a formula one row at a time.")
                    : refusal(top, left);
        }
        Optional<Node> lone = grid.rows().get(top).node().filter(node -> cells.size() == 1 && width == 1);
        workbench.enter(grid.editContext(), edits, () -> lone.ifPresent(node -> sayHowFarItReaches(node, first)));
        Toasts.info(Stream.of(
                        SheetCells.overflow(grid.model().timeline(), end),
                        SheetCells.skipped(calculated, "calculated row"),
                        SheetCells.skipped(held, "actual"))
                .flatMap(sentences -> sentences));
    }

    void clear(Range range) {
        List<Integer> periods = periodsIn(range);
        List<Edit> edits = new ArrayList<>();
        for (Node node : grid.rows().nodes(range)) {
            if (node.isInput()
                    || periods.stream().anyMatch(period -> !node.typedOver().isBlank(period))) {
                edits.addAll(entering(node, periods, period -> Series.BLANK));
            }
        }
        if (edits.isEmpty()) {
            throw new ModelException(
                    "Only typed numbers can be cleared. To delete a row, select its name and press Delete.");
        }
        Model before = grid.model();
        workbench.enter(grid.editContext(), edits, () -> {
            if (workbench.layer() != Layer.BASELINE && grid.model().equals(before)) {
                Toasts.info("Nothing was cleared. A number that this scenario inherits is cleared where it was typed.");
            }
        });
    }

    void fill(Range source, Range target) {
        List<Edit> edits = target.right() > source.right() ? fillRight(source, target) : fillDown(source, target);
        if (edits.isEmpty()) {
            Toasts.info("Filling changes nothing there.");
        } else {
            workbench.enter(grid.editContext(), edits, () -> {});
        }
    }

    private List<Edit> fillRight(Range source, Range target) {
        List<Integer> periods = periodsIn(new Range(0, source.right() + 1, 0, target.right()));
        // From a total, it is the period before that counts.
        List<Integer> own = periodsIn(source);
        List<Integer> from =
                own.isEmpty() && !periods.isEmpty() && periods.get(0) > 0 && target.right() == source.right() + 1
                        ? List.of(periods.get(0) - 1)
                        : own;
        if (periods.isEmpty() || from.isEmpty()) {
            throw new ModelException("Nothing was filled. Fill from one of the model's own periods into others.");
        }
        List<Edit> edits = new ArrayList<>();
        for (Node node : grid.rows().nodes(source)) {
            if (SheetCells.takesNumbers(node)) {
                IntToDoubleFunction continued = Continuation.of(from.stream()
                        .mapToDouble(period -> typedNumber(node, period))
                        .toArray());
                edits.addAll(entering(node, periods, period -> continued.applyAsDouble(period - from.get(0))));
            }
        }
        return edits;
    }

    private List<Edit> fillDown(Range source, Range target) {
        List<Node> from = grid.rows().nodes(source);
        List<Node> into = grid.rows().nodes(new Range(source.bottom() + 1, 0, target.bottom(), 0));
        List<Integer> periods = periodsIn(source);
        List<Edit> edits = new ArrayList<>();
        for (int index = 0; index < into.size() && !from.isEmpty(); index++) {
            Node model = from.get(index % from.size());
            Node node = into.get(index);
            if (!SheetCells.takesNumbers(node) || RowEntry.isNew(model)) {
                continue;
            }
            if (model.kind() == NodeKind.FORMULA
                    && isCalculated(model)
                    && (periods.isEmpty() || periods.stream().anyMatch(model.typedOver()::isBlank))) {
                // A row that carries itself forward gives rows that carry themselves forward.
                edits.addAll(grid.entry(node)
                        .formula(FormulaText.rename(
                                model.get(Field.FORMULA), Map.of(Names.key(model.name()), node.name()))));
            } else {
                edits.addAll(entering(node, periods, period -> shownNumber(model, period)));
            }
        }
        return edits;
    }

    /** NaN where a formula gives it: filling from there brings the formula back. */
    private double typedNumber(Node node, int period) {
        return isCalculated(node) && !grid.isHeld(node, period)
                ? node.typedOver().at(period)
                : shownNumber(node, period);
    }

    private double shownNumber(Node node, int period) {
        if (!grid.values().has(node) || grid.values().shown().isOutOfDate(node.address())) {
            throw new ModelException("Nothing was filled, because " + node.label()
                    + " is still being calculated. Try again in a moment.");
        }
        return grid.values().shown().values(node.address()).number(period);
    }

    /** @param periods in a row. Those that actuals hold are left out */
    private List<Edit> entering(Node node, List<Integer> periods, IntToDoubleFunction value) {
        List<Integer> open =
                periods.stream().filter(period -> !grid.isHeld(node, period)).toList();
        return open.isEmpty()
                ? List.of()
                : grid.entry(node)
                        .values(
                                open.get(0),
                                open.stream().map(value::applyAsDouble).toList());
    }

    private int heldFrom(Node node, int first, int count) {
        return node.hasActuals()
                ? Math.max(0, Math.min(count, grid.model().timeline().actualPeriods() - first))
                : 0;
    }

    private List<Integer> periodsIn(Range range) {
        return IntStream.rangeClosed(range.left(), range.right())
                .mapToObj(grid::column)
                .filter(GridColumn::isPeriod)
                .map(GridColumn::period)
                .toList();
    }

    private static boolean isCalculated(Node node) {
        return Adjustments.typedAs(node) == NodeKind.FORMULA && !RowEntry.isNew(node);
    }
}
