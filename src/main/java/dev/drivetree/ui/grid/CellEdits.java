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
import dev.drivetree.ui.workbench.CellEntry;
import dev.drivetree.ui.workbench.CellEntry.Entered;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.ItemLine;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.SheetCells;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
        Node node = grid.rows()
                .get(row)
                .node()
                .filter(own -> grid.rows().get(row).hasValues())
                .orElse(null);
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

    Consumer<String> beginEntry(int place, int index) {
        GridRow row = grid.rows().get(place);
        Node node =
                row.node().filter(own -> row.hasValues() && grid.mayType(own)).orElseThrow(() -> refusal(place, index));
        GridColumn column = grid.column(index);
        RowEntry entry = grid.entry(node);
        Results results = grid.values().shown();
        Optional<ModelException> closed = column.isPeriod() && !grid.isHeld(node, column.period())
                ? Optional.empty()
                : Optional.of(refusal(place, index));
        return text -> {
            if (text.strip().startsWith("=")) {
                if (!FormulaBar.takesFormula(row)) {
                    throw new ModelException("A formula is for all the items of " + node.label()
                            + ". Type a number here, or the formula in the node's own row.");
                }
                workbench.enter(entry.context(), entry.formula(text, results), () -> {});
            } else if (closed.isPresent()) {
                throw closed.get();
            } else if (row.shape().isSingle()) {
                workbench.enter(
                        entry.context(),
                        entry.numbers(column.period(), List.of(text), node.get(Field.FORMAT)),
                        () -> Toasts.info(howFarItReaches(row, entry.context().model(), column.period())));
            } else {
                // A total is shared out as its cells are now, so that a teammate's entry in one of them does not cross
                // it.
                EditContext context =
                        row.isTotal() && workbench.layer() == entry.context().layer()
                                ? grid.editContext()
                                : entry.context();
                Entered entered = new CellEntry(
                                context, workbench.results().of(context.layer()), row.address(), workbench.locale())
                        .texts(column.period(), List.of(text), node.get(Field.FORMAT));
                workbench.enter(
                        context,
                        entered.edits(),
                        () -> Toasts.info(Stream.concat(
                                entered.notes(), howFarItReaches(row, context.model(), column.period()))));
            }
        };
    }

    /** One cell of a row that was one number changes others too, which may be out of sight. */
    private Stream<String> howFarItReaches(GridRow row, Model earlier, int period) {
        Node before = inFirstCell(row, earlier);
        Node after = inFirstCell(row, grid.model());
        String label = after.label() + grid.model().dimensions().written(row.items());
        if (before.kind() != NodeKind.NUMBER || grid.model().timeline().periods() == 1 || after.equals(before)) {
            return Stream.empty();
        }
        if (after.kind() == NodeKind.NUMBER) {
            return Stream.of(label + " is one number, so every period has changed. Type in a later period to vary it.");
        }
        if (after.kind() != NodeKind.SERIES || after.get(Field.VALUES).isBlank(period)) {
            return Stream.empty();
        }
        return Stream.of(label + " now varies, and has this number from "
                + PeriodLabels.of(grid.model().timeline(), period) + " on."
                + (row.shape().isSingle() ? " For one number in every period, type it in the formula bar." : ""));
    }

    private static Node inFirstCell(GridRow row, Model model) {
        Node node = model.node(row.id()).orElse(row.ownNode());
        return IntStream.of(row.shape().cellsIn(row.items()))
                .limit(1)
                .mapToObj(cell -> node.inCell(row.shape().itemSetAt(cell), model.dimensions()))
                .findFirst()
                .orElse(node);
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
        List<Entered> entries = new ArrayList<>();
        int calculated = 0;
        int totals = 0;
        int held = 0;
        int end = 0;
        int place = top;
        for (List<String> line : cells) {
            // A copy leaves out the places where items are added.
            while (place > top
                    && grid.rows().get(place).line().isPresent()
                    && !grid.rows().get(place).hasValues()) {
                place++;
            }
            GridRow row = grid.rows().get(place++);
            List<String> texts = skipsColumns ? Collections.nCopies(periods.size(), line.get(0)) : line;
            if (!row.hasValues()) {
                if (line.stream().anyMatch(text -> !text.isBlank())) {
                    throw new ModelException(
                            row.line().isPresent()
                                    ? "Nothing was pasted. To add items, start each line with its name."
                                    : "Nothing was pasted, because it runs past the last row of the page. To add rows, paste their names and numbers into + Add a row.");
                }
            } else if (!SheetCells.takesNumbers(row.ownNode()) || (cells.size() > 1 && isCalculated(row.ownNode()))) {
                // A block that was copied with its totals must not freeze them.
                calculated++;
            } else if (cells.size() > 1 && row.fold() == ItemLine.Fold.OPEN) {
                totals++;
            } else {
                int skipped = heldFrom(row.ownNode(), first, texts.size());
                held += skipped;
                if (skipped < texts.size()) {
                    entries.add(
                            grid.texts(row, first + skipped, texts.subList(skipped, texts.size()), NumberStyle.AUTO));
                    end = Math.max(end, first + texts.size());
                }
            }
        }
        if (entries.isEmpty()) {
            throw calculated > 1
                    ? new ModelException("Nothing was pasted. Numbers go over a formula one row at a time.")
                    : totals > 0
                            ? new ModelException(
                                    "Nothing was pasted. Several rows go into items, and not into their totals.")
                            : refusal(top, left);
        }
        GridRow lone = grid.rows().get(top);
        Model before = grid.model();
        Entered pasted = Entered.together(entries);
        List<String> notes = Stream.of(
                        pasted.notes(),
                        SheetCells.overflow(grid.model().timeline(), end),
                        SheetCells.skipped(calculated, "calculated row"),
                        SheetCells.skipped(totals, "total"),
                        SheetCells.skipped(held, "actual"))
                .flatMap(sentences -> sentences)
                .toList();
        workbench.enter(
                grid.editContext(),
                pasted.edits(),
                () -> Toasts.info(Stream.concat(
                        notes.stream(),
                        cells.size() == 1 && width == 1 ? howFarItReaches(lone, before, first) : Stream.empty())));
    }

    void clear(Range range) {
        List<Integer> periods = periodsIn(range);
        List<Edit> edits = new ArrayList<>();
        for (GridRow row : grid.rows().targets(range)) {
            Node node = row.ownNode();
            if (node.isInput()
                    || (!row.shape().isSingle() && SheetCells.takesNumbers(node))
                    || periods.stream().anyMatch(period -> !node.typedOver().isBlank(period))) {
                edits.addAll(entering(row, periods, period -> Series.BLANK).edits());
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
            } else if (edits.stream().anyMatch(Edit.SetCell.class::isInstance)) {
                Toasts.info(
                        workbench.layer() == Layer.BASELINE
                                ? "A cleared item has its node's own number, as a new item does. For nothing, type 0."
                                : "A cleared item has the number that this scenario inherits.");
            }
        });
    }

    void fill(Range source, Range target) {
        Entered all = Entered.together(
                target.right() > source.right() ? fillRight(source, target) : fillDown(source, target));
        if (all.edits().isEmpty()) {
            Toasts.info("Filling changes nothing there.");
        } else {
            all.enter(workbench, grid.editContext());
        }
    }

    private List<Entered> fillRight(Range source, Range target) {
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
        List<Entered> entries = new ArrayList<>();
        for (GridRow row : grid.rows().targets(source)) {
            if (SheetCells.takesNumbers(row.ownNode())) {
                IntToDoubleFunction continued = Continuation.of(from.stream()
                        .mapToDouble(period -> typedNumber(row, period))
                        .toArray());
                entries.add(entering(row, periods, period -> continued.applyAsDouble(period - from.get(0))));
            }
        }
        return entries;
    }

    private List<Entered> fillDown(Range source, Range target) {
        List<GridRow> from = grid.rows().targets(source);
        List<GridRow> into = grid.rows().targets(new Range(source.bottom() + 1, 0, target.bottom(), 0));
        List<Integer> periods = periodsIn(source);
        List<Entered> entries = new ArrayList<>();
        Set<Long> givenFormula = new HashSet<>();
        for (int index = 0; index < into.size() && !from.isEmpty(); index++) {
            GridRow pattern = from.get(index % from.size());
            GridRow row = into.get(index);
            Node model = pattern.ownNode();
            Node node = row.ownNode();
            if (!SheetCells.takesNumbers(node) || RowEntry.isNew(model)) {
                continue;
            }
            if (node.id() == model.id()) {
                entries.add(entering(row, periods, period -> typedNumber(pattern, period)));
            } else if (model.kind() == NodeKind.FORMULA
                    && isCalculated(model)
                    && (periods.isEmpty() || periods.stream().anyMatch(model.typedOver()::isBlank))) {
                if (!FormulaBar.takesFormula(row)) {
                    throw new ModelException("Nothing was filled. A formula is for all the items of " + node.label()
                            + ", so close its row first.");
                }
                // A row that carries itself forward gives rows that carry themselves forward.
                String formula =
                        FormulaText.rename(model.get(Field.FORMULA), Map.of(Names.key(model.name()), node.name()));
                if (givenFormula.add(node.id())) {
                    entries.add(new Entered(
                            grid.entry(node).formula(formula, grid.values().shown()), ""));
                }
            } else {
                entries.add(entering(row, periods, period -> shownNumber(pattern, period)));
            }
        }
        return entries;
    }

    /** NaN where a formula gives it: filling from there brings the formula back. */
    private double typedNumber(GridRow row, int period) {
        Node node = row.isTotal()
                ? row.ownNode()
                : row.ownNode().inCell(row.items(), grid.model().dimensions());
        if (!isCalculated(node) || grid.isHeld(node, period)) {
            return shownNumber(row, period);
        }
        return row.isTotal() && grid.itemCells(row).isTypedOver(period)
                ? shownNumber(row, period)
                : node.typedOver().at(period);
    }

    private double shownNumber(GridRow row, int period) {
        Results shown = grid.values().shown();
        if (!grid.values().has(row)
                || shown.isOutOfDate(row.address())
                || (!row.shape().isSingle() && !shown.node(row.address()).equals(row.ownNode()))) {
            throw new ModelException("Nothing was filled, because "
                    + row.ownNode().label() + " is still being calculated. Try again in a moment.");
        }
        return shown.values(row.address()).number(period);
    }

    /** @param periods in a row. Those that actuals hold are left out */
    private Entered entering(GridRow row, List<Integer> periods, IntToDoubleFunction value) {
        List<Integer> open = periods.stream()
                .filter(period -> !grid.isHeld(row.ownNode(), period))
                .toList();
        return open.isEmpty()
                ? new Entered(List.of(), "")
                : grid.numbers(
                        row,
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
