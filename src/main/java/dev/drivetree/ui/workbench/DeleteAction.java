package dev.drivetree.ui.workbench;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.UnorderedList;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.edit.Deletion;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Toasts;
import java.util.List;
import java.util.Set;

/** Deletes at once where nothing else is affected, and otherwise first says what is. */
public final class DeleteAction {
    private static final int MOST_NAMED = 10;

    private DeleteAction() {}

    public static void ask(Workbench workbench, Set<Long> ids) {
        Model model = workbench.model();
        List<Node> dependants = Deletion.dependants(model, ids);
        long onPages = Deletion.contents(model, ids).stream()
                .filter(part -> !ids.contains(part.id()))
                .count();
        Runnable delete = () -> {
            String summary = workbench.edit(new Edit.Delete(ids)).summary();
            Toasts.info(summary.replaceFirst("Delete", "Deleted") + ". Ctrl+Z undoes it.");
            workbench.focus().select(Set.of(), Focus.Request.TAKE_KEYBOARD);
        };
        if (dependants.isEmpty() && onPages == 0) {
            delete.run();
            return;
        }
        Div body = Html.div("dt-prose");
        if (onPages > 0) {
            body.add(new Paragraph("The " + Wording.count(onPages, "item") + " on it will be deleted too."));
        }
        if (!dependants.isEmpty()) {
            UnorderedList names = new UnorderedList();
            dependants.stream().limit(MOST_NAMED).forEach(node -> names.add(new ListItem(node.name())));
            if (dependants.size() > MOST_NAMED) {
                names.add(new ListItem("and " + (dependants.size() - MOST_NAMED) + " more"));
            }
            body.add(new Paragraph("These nodes depend on it, and will fail or change:"), names);
        }
        String what = ids.size() == 1 ? model.require(ids.iterator().next()).label() : ids.size() + " items";
        new FormDialog("Delete " + what + "?", body).confirm("Delete", delete);
    }
}
