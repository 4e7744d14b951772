package dev.drivetree.ui.build;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.drivetree.model.Page;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The model's pages, each under its parent. */
final class PageTree extends Div {
    private final transient Workbench workbench;
    private final Div rows = Html.div("dt-pages");
    private final transient Map<Long, Div> rowOfPage = new HashMap<>();
    private transient List<Page> shown = List.of();

    PageTree(Workbench workbench) {
        this.workbench = workbench;
        add(
                Html.div(
                        "dt-heading-row",
                        Html.heading("Pages"),
                        Buttons.icon(VaadinIcon.PLUS, "Add a page", () -> PageDialog.add(workbench))),
                rows);
        workbench.onChange(this::refresh, Topic.MODEL, Topic.FOCUS, Topic.ACCESS);
    }

    private void refresh() {
        List<Page> pages = List.copyOf(workbench.model().pages());
        if (!pages.equals(shown)) {
            shown = pages;
            rows.removeAll();
            rowOfPage.clear();
            addChildren(Optional.empty(), 0);
        }
        setClassName("dt-read-only", !workbench.isAtLeast(Role.EDITOR));
        long current = workbench.focus().page().id();
        rowOfPage.forEach((id, row) -> {
            row.setClassName("dt-current", id == current);
            row.getComponentAt(0).getElement().setAttribute("aria-current", String.valueOf(id == current));
        });
    }

    private void addChildren(Optional<Long> parent, int depth) {
        for (Page page : shown) {
            if (page.parent().equals(parent)) {
                NativeButton name = Buttons.of(
                        page.name(), "dt-page-name", () -> workbench.focus().showPage(page.id()));
                name.setTitle(page.name());
                name.getStyle().set("--depth", String.valueOf(depth));
                Div row = Html.div(
                        "dt-page",
                        name,
                        Buttons.icon(
                                VaadinIcon.PENCIL,
                                "Edit the page " + page.name(),
                                () -> PageDialog.edit(workbench, page)));
                rows.add(row);
                rowOfPage.put(page.id(), row);
                addChildren(Optional.of(page.id()), depth + 1);
            }
        }
    }
}
