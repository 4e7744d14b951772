package dev.drivetree.ui.build;

import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.model.Page;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.FreeNames;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.workbench.DeleteAction;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Adds a page, or renames, moves or deletes one. */
public final class PageDialog {
    private final TextField name = new TextField("Page name");
    private final Select<Page> parent = new Select<>();
    private final FormDialog dialog;

    private PageDialog(String title, Workbench workbench, Page page) {
        name.setValue(page.name());
        name.setAutoselect(true);
        name.setAutofocus(true);
        parent.setLabel("Inside");
        parent.setEmptySelectionAllowed(true);
        parent.setEmptySelectionCaption("Top level");
        parent.setItemLabelGenerator(item -> item == null ? "Top level" : item.name());
        parent.setItems(workbench.model().pages().stream()
                .filter(other -> other.id() != page.id())
                .toList());
        page.parent().flatMap(workbench.model()::page).ifPresent(parent::setValue);
        dialog = new FormDialog(title, name, parent);
    }

    public static void add(Workbench workbench) {
        String free = FreeNames.like(
                "New page", wanted -> workbench.model().page(wanted).isPresent());
        PageDialog form = new PageDialog("Add a page", workbench, new Page(0, Fields.named(free)));
        Runnable add = () -> {
            Page page = new Page(0, Fields.named(form.name.getValue()).with(Field.PARENT, form.parentId()));
            workbench
                    .focus()
                    .showPage(workbench.edit(new Edit.Add(page)).added().get(0));
        };
        form.dialog.open("Add", add, form.name);
    }

    static void edit(Workbench workbench, Page page) {
        PageDialog form = new PageDialog("Edit the page", workbench, page);
        if (workbench.model().pages().size() > 1) {
            NativeButton delete = Buttons.of("Delete page", "dt-button dt-danger dt-leading", () -> {
                form.dialog.close();
                DeleteAction.ask(workbench, Set.of(page.id()));
            });
            form.dialog.getFooter().add(delete);
        }
        EditContext editContext = workbench.editContext();
        Runnable apply = () -> {
            List<Edit> edits = new ArrayList<>();
            if (!form.name.getValue().equals(page.name())) {
                edits.add(new Edit.SetField<>(page.id(), Field.NAME, form.name.getValue()));
            }
            if (!form.parentId().equals(page.parent())) {
                edits.add(new Edit.SetField<>(page.id(), Field.PARENT, form.parentId()));
            }
            workbench.enter(editContext, edits, () -> {});
        };
        form.dialog.open("Apply", apply, form.name);
    }

    private Optional<Long> parentId() {
        return parent.getOptionalValue().map(Page::id);
    }
}
