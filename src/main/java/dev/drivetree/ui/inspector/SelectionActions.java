package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import dev.drivetree.model.Page;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Selects;
import dev.drivetree.ui.workbench.DeleteAction;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.List;
import java.util.Set;

/** Moves whatever is selected to another page, or deletes it. */
final class SelectionActions extends Div {
    private final transient Workbench workbench;
    private final Select<Page> page = Selects.of("Page", List.of(), Page::name);
    private transient List<Page> offered = List.of();

    SelectionActions(Workbench workbench) {
        this.workbench = workbench;
        setClassName("dt-row dt-actions");
        page.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                moveTo(change.getValue());
            }
        });
        add(
                page,
                Buttons.danger(
                        "Delete",
                        () -> DeleteAction.ask(workbench, workbench.focus().selectedIds())));
    }

    void refresh() {
        setClassName("dt-hidden", !workbench.isAtLeast(Role.EDITOR));
        List<Page> pages = List.copyOf(workbench.model().pages());
        if (!pages.equals(offered)) {
            offered = pages;
            page.setItems(pages);
        }
        workbench.focus().selection().stream()
                .findFirst()
                .flatMap(part -> workbench.model().page(part.get(Field.PAGE)))
                .ifPresent(page::setValue);
    }

    private void moveTo(Page target) {
        Set<Long> ids = workbench.focus().selectedIds();
        workbench.edit(new Edit.MoveToPage(ids, target.id()));
        workbench.focus().showPage(target.id());
        workbench.focus().select(ids, Focus.Request.REVEAL);
    }
}
