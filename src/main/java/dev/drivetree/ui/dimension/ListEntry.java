package dev.drivetree.ui.dimension;

import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.UnorderedList;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.Workbench;
import java.util.List;
import java.util.stream.Stream;

/** Stores a change to a list, and first asks where it would add columns or parents. */
final class ListEntry {
    private ListEntry() {}

    /** @param notes sentences to show once it is stored */
    static void enter(Workbench workbench, EditContext context, ListChange change, List<String> notes) {
        if (change.additions().isEmpty()) {
            store(workbench, context, change, notes);
            return;
        }
        FormDialog question = new FormDialog("Add these too?", Html.div("dt-prose", bullets(change.additions())));
        NativeButton add = Buttons.primary("Add", () -> {
            if (question.isOpened() && question.attempt(() -> store(workbench, context, change, notes))) {
                question.close();
            }
        });
        question.getFooter().add(Buttons.plain("Cancel", question::close), add);
        question.open();
        add.focus();
    }

    static void store(Workbench workbench, EditContext context, ListChange change, List<String> notes) {
        Stream<String> added = change.addedItems() == 0
                ? Stream.empty()
                : Stream.of("Added " + Wording.count(change.addedItems(), "item") + ".");
        List<String> said = Stream.concat(added, notes.stream()).toList();
        List<Edit> edits = change.edits(workbench.focus().page().id());
        if (edits.isEmpty()) {
            Toasts.info("There was nothing new to add.");
        } else {
            workbench.enter(context, edits, () -> Toasts.info(said.stream()));
        }
    }

    static UnorderedList bullets(List<String> sentences) {
        UnorderedList list = new UnorderedList();
        sentences.forEach(sentence -> list.add(new ListItem(sentence)));
        return list;
    }
}
