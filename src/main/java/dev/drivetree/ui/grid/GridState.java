package dev.drivetree.ui.grid;

import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.workbench.CellEntry;
import dev.drivetree.ui.workbench.CellEntry.Entered;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.SheetCells;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the Grid shows now: its rows, its columns and their values. The parts of the screen all read this one. */
final class GridState {
    private record Layout(Timeline timeline, ColumnChoice choice, boolean compared) {}

    private final Workbench workbench;
    private final RowList rows = new RowList();
    private @Nullable Layout layout;
    private List<GridColumn> columns = List.of();
    private GridValues values;
    private Model model;
    private final Map<ResultAddress, ItemCells> itemCells = new HashMap<>();

    GridState(Workbench workbench) {
        this.workbench = workbench;
        this.model = workbench.model();
        this.values = new GridValues(workbench.results().shown(), Optional.empty(), columns);
    }

    void update(Optional<Results> other) {
        Results shown = workbench.results().shown();
        // A row that was just added is typed in before a slow model's results have come.
        Model stored = workbench.results().revision() < workbench.session().revision()
                ? workbench.session().model()
                : null;
        boolean hasLayer = stored != null
                && (workbench.layer() == Layer.BASELINE
                        || stored.layers().find(workbench.layer()).isPresent());
        model = stored != null && hasLayer ? stored.resolved(workbench.layer()) : shown.model();
        itemCells.clear();
        rows.show(model, shown, workbench.focus(), workbench.isAtLeast(Role.EDITOR));
        Timeline timeline = shown.model().timeline();
        Layout now = new Layout(timeline, ColumnChoice.named(workbench.focus().columns(), timeline), other.isPresent());
        if (!now.equals(layout)) {
            layout = now;
            columns = now.choice().columns(timeline, now.compared());
        }
        // Moving the selection must not add up every row again.
        if (!values.isOf(shown, other, columns)) {
            values = new GridValues(shown, other, columns);
        }
    }

    Workbench workbench() {
        return workbench;
    }

    /** As the shown scenario has it. */
    Model model() {
        return model;
    }

    EditContext editContext() {
        return new EditContext(model, workbench.layer());
    }

    RowEntry entry(Node node) {
        return new RowEntry(editContext(), node, workbench.locale());
    }

    CellEntry cellEntry(ResultAddress address) {
        return new CellEntry(editContext(), values.shown(), address, workbench.locale());
    }

    /** What texts typed into a row come to, with one for each period from the first. */
    Entered texts(GridRow row, int first, List<String> texts, NumberStyle readAs) {
        return row.shape().isSingle()
                ? new Entered(entry(row.ownNode()).numbers(first, texts, readAs), "")
                : cellEntry(row.address()).texts(first, texts, readAs);
    }

    /** The same for numbers. NaN blanks a period. */
    Entered numbers(GridRow row, int first, List<Double> numbers) {
        return row.shape().isSingle()
                ? new Entered(entry(row.ownNode()).values(first, numbers), "")
                : cellEntry(row.address()).values(first, numbers);
    }

    RowList rows() {
        return rows;
    }

    GridValues values() {
        return values;
    }

    /** Worked out once for all of a row's columns. */
    ItemCells itemCells(GridRow row) {
        return itemCells.computeIfAbsent(row.address(), address -> new ItemCells(this, row));
    }

    GridColumn column(int index) {
        return SheetCells.within(columns, index);
    }

    /** The column of that period, or of the shortest stretch that holds it. */
    int columnOf(int period) {
        return IntStream.range(0, columns.size())
                .filter(index -> columns.get(index).range().end() > period)
                .findFirst()
                .orElse(0);
    }

    boolean isHeld(Node node, int period) {
        return SheetCells.isHeld(model.timeline(), node, period);
    }

    /** Also for a planner, who may type numbers in a scenario. */
    boolean mayType(Node node) {
        return SheetCells.takesNumbers(node) && workbench.mayChange(node, workbench.layer());
    }
}
