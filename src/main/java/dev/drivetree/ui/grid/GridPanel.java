package dev.drivetree.ui.grid;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.build.PageDialog;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Downloads;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.SearchField;
import dev.drivetree.ui.frame.CloseMonthButton;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.share.LayerNotice;
import dev.drivetree.ui.widget.SheetWidget;
import dev.drivetree.ui.widget.SheetWidget.Range;
import dev.drivetree.ui.workbench.BreakDownDialog;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.GridChoices;
import dev.drivetree.ui.workbench.ItemPicker;
import dev.drivetree.ui.workbench.OpenRows;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The sheet of nodes by period, its formula bar, and the controls that choose its rows and columns. */
final class GridPanel extends Main {
    private final transient Workbench workbench;
    private final transient GridState grid;
    private final transient RowEdits rowEdits;
    private final transient AgainstPicker against;
    private final transient NodeSheet content;
    private final FormulaBar bar;
    private final SheetWidget sheet;
    private final TextField search = new SearchField("Filter by node or page", this::find);
    private final ToolbarSelect kinds;
    private final ToolbarSelect columns;
    private final NativeButton editRows = Buttons.plain("Edit rows ▾", () -> {});
    private final NativeButton openAll = Buttons.plain("Expand all", this::openOrCloseAll);
    private final ContextMenu onRightClick;
    private final Span empty = Html.span("dt-empty", "");

    GridPanel(Workbench workbench) {
        this.workbench = workbench;
        Focus focus = workbench.focus();
        grid = new GridState(workbench);
        rowEdits = new RowEdits(grid);
        against = new AgainstPicker(workbench);
        bar = new FormulaBar(grid);
        CellEdits cellEdits = new CellEdits(grid);
        content = new NodeSheet(grid, cellEdits, rowEdits, bar);
        sheet = new SheetWidget(content);
        sheet.onOpenCell(this::showInBuild);
        sheet.onTypingInReadOnlyCell((row, column) -> {
            throw cellEdits.refusal(row, column);
        });
        kinds = new ToolbarSelect(
                "Rows",
                word -> focus.showInGrid(
                        new GridChoices(focus.grid().find(), word, focus.grid().against())));
        columns = new ToolbarSelect("Columns", focus::showColumns);
        rowMenu(editRows).setOpenOnClick(true);
        onRightClick = rowMenu(sheet);
        setClassName("dt-grid");
        add(
                new LayerNotice(workbench),
                Html.div(
                        "dt-toolbar",
                        search,
                        kinds,
                        columns,
                        new ItemPicker(workbench),
                        against.component(),
                        openAll,
                        editRows,
                        new CloseMonthButton(workbench),
                        Downloads.sheets(this::download)),
                bar,
                empty,
                sheet);
        workbench.onChange(this::refresh, Topic.MODEL, Topic.RESULTS, Topic.FOCUS, Topic.ACCESS, Topic.HISTORY);
        // The sheet starts on the cell that the address names, or else on its first.
        int row = focus.node()
                .map(node -> grid.rows().all().placeOf(node.id()).orElse(0))
                .orElse(0);
        sheet.startAt(row, grid.columnOf(focus.period()));
    }

    private void refresh() {
        GridChoices choices = workbench.focus().grid();
        Timeline timeline = workbench.model().timeline();
        Map<String, String> columnLabels = new LinkedHashMap<>();
        ColumnChoice.all(timeline).forEach(choice -> columnLabels.put(choice.word(), choice.label(timeline)));
        columns.show(columnLabels, workbench.focus().columns());
        Map<String, String> kindLabels = new LinkedHashMap<>();
        Stream.of(RowList.Kinds.values()).forEach(kind -> kindLabels.put(kind.word(), kind.label));
        kinds.show(kindLabels, choices.rows());
        search.setValue(choices.find());
        editRows.setVisible(workbench.isAtLeast(Role.EDITOR));
        if ((onRightClick.getTarget() != null) != editRows.isVisible()) {
            onRightClick.setTarget(editRows.isVisible() ? sheet : null);
        }

        grid.update(against.refresh());
        sheet.refresh();
        bar.refresh();
        openAll.setVisible(grid.rows().all().heads().stream().anyMatch(GridRow::isTotal));
        openAll.setText(isAnyOpen() ? "Collapse all" : "Expand all");
        boolean none = grid.rows().size() == 0;
        empty.setVisible(none);
        empty.setText(
                workbench.model().nodes().isEmpty() && !workbench.isAtLeast(Role.EDITOR)
                        ? "There are no nodes yet."
                        : "No node matches. Change the filters above.");
        sheet.setClassName("dt-hidden", none);
    }

    private boolean isAnyOpen() {
        return grid.rows().size() > grid.rows().all().heads().size();
    }

    private void openOrCloseAll() {
        new ItemEdits(grid).foldAll(isAnyOpen() ? OpenRows.NONE : OpenRows.ALL);
    }

    /** The row is opened beforehand, so that its items show as soon as it has some. */
    private void breakDown(Range range) {
        Node node = rowEdits.selected(range).get(0);
        if (!BreakDownDialog.isOffered(workbench, node)) {
            throw new ModelException(
                    node.label() + " takes its dimensions from what it reads. Break that down instead.");
        }
        if (!workbench.focus().openRows().containsKey(node.id())) {
            new ItemEdits(grid).show(Map.of(node.id(), OpenRows.NONE.toggled(ItemSet.NONE)));
        }
        BreakDownDialog.open(workbench, node);
    }

    private void find() {
        GridChoices now = workbench.focus().grid();
        if (!now.find().equals(search.getValue())) {
            workbench.focus().showInGrid(new GridChoices(search.getValue(), now.rows(), now.against()));
        }
    }

    private ContextMenu rowMenu(Component target) {
        ContextMenu menu = new ContextMenu(target);
        addAction(menu, "Format, unit and roll-up…", range -> FormatDialog.open(workbench, rowEdits.selected(range)));
        addAction(menu, "Break down by…", this::breakDown);
        addAction(menu, "Move up (Alt+↑)", range -> content.step(range, false));
        addAction(menu, "Move down (Alt+↓)", range -> content.step(range, true));
        addAction(menu, "Open in Build", range -> showInBuild(range.top(), range.left()));
        addAction(menu, "Delete", content::remove);
        menu.addItem("Add a page…", click -> PageDialog.add(workbench));
        return menu;
    }

    private void addAction(ContextMenu menu, String label, Consumer<Range> action) {
        menu.addItem(label, click -> {
            sheet.focus();
            sheet.withSelection(action);
        });
    }

    private Downloads.Sheet download() {
        workbench.results().requireCalculated();
        return GridDownload.of(grid.rows().all(), grid.values());
    }

    private void showInBuild(int row, int column) {
        Node node = rowEdits.selected(new Range(row, 0, row, 0)).get(0);
        workbench.focus().showPeriod(grid.column(column).period());
        GridRow shown = grid.rows().get(row);
        if (shown.line().isPresent()) {
            workbench.focus().narrowTo(shown.items());
        }
        workbench.focus().jumpTo(node, Focus.Request.NONE);
        ScreenAddress.go(workbench, ScreenAddress.BUILD);
    }
}
