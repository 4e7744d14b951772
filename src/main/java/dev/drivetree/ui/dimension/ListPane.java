package dev.drivetree.ui.dimension;

import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Part;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.SearchField;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.share.LayerNotice;
import dev.drivetree.ui.widget.RowBuilding;
import dev.drivetree.ui.widget.SheetWidget;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One dimension: what can be done with it, and the sheet of its items. */
final class ListPane extends Div {
    private final transient Workbench workbench;
    private final H1 title = new H1();
    private final Span subtitle = Html.span("dt-hint", "");
    private final SearchField search = new SearchField("Find an item", this::refreshSheet);
    private final NativeButton editRows = Buttons.plain("Edit rows ▾", () -> {});
    private final Div actions;
    private final Span hint = Html.span("dt-hint", "");
    private transient @Nullable ItemSheet items;
    private @Nullable SheetWidget sheet;

    ListPane(Workbench workbench) {
        this.workbench = workbench;
        actions = Html.div(
                "dt-buttons",
                Buttons.plain("Add a column", () -> DimensionDialogs.addColumn(workbench, items().dimension())),
                Buttons.plain("Name and parents", () -> DimensionDialogs.edit(workbench, items().dimension())),
                Buttons.icon(
                        VaadinIcon.TRASH,
                        "Delete the dimension",
                        () -> DeleteItems.ask(
                                workbench, Set.of(items().dimension().id()))));
        ContextMenu menu = new ContextMenu(editRows);
        menu.setOpenOnClick(true);
        addAction(menu, "Move up (Alt+↑)", rows -> items().step(rows, false));
        addAction(menu, "Move down (Alt+↓)", rows -> items().step(rows, true));
        addAction(menu, "Delete", rows -> items().remove(rows));
        addAction(menu, "Open this column", cells -> openColumn(items().column(cells.left())));
        setClassName("dt-datasource dt-item-list");
        add(
                new LayerNotice(workbench),
                Html.div("dt-revision-header", new Div(title, subtitle), actions),
                Html.div("dt-toolbar", search, editRows, hint),
                new NewItemsNotice(
                        workbench,
                        column -> workbench
                                .focus()
                                .dimension()
                                .filter(open -> open.id() == column.dimension().id())
                                .isPresent()));
    }

    /** As in "3 items, in Region". */
    static String summary(Dimension dimension, Dimensions all) {
        List<String> parents =
                all.parentsOf(dimension).stream().map(Dimension::name).toList();
        return Wording.count(all.axis(dimension.id()).size(), "item")
                + (parents.isEmpty() ? "" : ", in " + String.join(" and ", parents));
    }

    void show(Dimension dimension) {
        boolean edits = workbench.isAtLeast(Role.EDITOR);
        title.setText(dimension.name());
        subtitle.setText(summary(dimension, workbench.model().dimensions()));
        actions.setVisible(edits);
        editRows.setVisible(edits);
        hint.setText(
                edits ? "To add many, paste their rows from Excel into + Add an item, with or without headings." : "");
        if (items == null || items.dimension().id() != dimension.id()) {
            open(dimension);
        }
        refreshSheet();
    }

    /** Each dimension gets a sheet of its own, so that nothing typed for one can land in another. */
    private void open(Dimension dimension) {
        if (sheet != null) {
            remove(sheet);
        }
        ItemSheet opened = new ItemSheet(workbench, dimension);
        SheetWidget widget = new SheetWidget(opened);
        widget.onTypingInReadOnlyCell((row, column) -> {
            throw opened.refusal(column);
        });
        widget.getElement().setAttribute("aria-label", "Items");
        items = opened;
        sheet = widget;
        search.clear();
        add(widget);
        widget.startAt(0, RowBuilding.NAMES);
    }

    /** That is where it is renamed, formatted or deleted. */
    private void openColumn(Part column) {
        if (column instanceof Dimension) {
            workbench.focus().showDimension(column.id());
        } else {
            workbench.focus().jumpTo(column, Focus.Request.NONE);
            ScreenAddress.go(workbench, ScreenAddress.BUILD);
        }
    }

    private void refreshSheet() {
        if (items != null && sheet != null) {
            items.update(search.getValue());
            sheet.refresh();
        }
    }

    private void addAction(ContextMenu menu, String label, Consumer<SheetWidget.Range> action) {
        menu.addItem(label, click -> {
            Objects.requireNonNull(sheet).focus();
            sheet.withSelection(action);
        });
    }

    private ItemSheet items() {
        return Objects.requireNonNull(items);
    }
}
