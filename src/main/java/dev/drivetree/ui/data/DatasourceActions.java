package dev.drivetree.ui.data;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.share.MemberList;
import dev.drivetree.workspace.access.Membership;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.data.Datasource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The buttons over a datasource, and the questions that they ask. */
record DatasourceActions(
        DataServices services, Runnable refresh, @Nullable ModelActions inModel) {
    /** What an editor of the open model can do with a datasource. */
    record ModelActions(Consumer<Datasource> add, Consumer<Datasource> match, Consumer<Datasource> makeDimension) {}

    List<Component> buttonsFor(Datasource datasource) {
        if (datasource.binned()) {
            return List.of(
                    Buttons.plain(
                            "Restore",
                            () -> change(() -> services.datasources().restore(services.me(), datasource.id()))),
                    Buttons.danger("Delete for good", () -> askToDelete(datasource)));
        }
        List<Component> buttons = new ArrayList<>();
        ModelActions model = inModel;
        if (model != null) {
            buttons.add(Buttons.primary("Add to the model", () -> model.add().accept(datasource)));
            buttons.add(Buttons.plain("Match accounts", () -> model.match().accept(datasource)));
            buttons.add(Buttons.plain(
                    "Make a dimension", () -> model.makeDimension().accept(datasource)));
        }
        if (datasource.role().includes(Role.EDITOR)) {
            buttons.add(Buttons.plain("Rename", () -> askForName(datasource)));
        }
        buttons.add(Buttons.plain("People", () -> share(datasource)));
        if (datasource.role() == Role.OWNER) {
            buttons.add(Buttons.icon(
                    VaadinIcon.TRASH, "Move " + datasource.name() + " to the bin", () -> askToBin(datasource)));
        }
        return buttons;
    }

    void askToRemove(Datasource datasource, String loadId) {
        long rows = datasource.uploads().stream()
                .filter(upload -> upload.loadId().equals(loadId))
                .mapToLong(Datasource.Upload::rows)
                .sum();
        Paragraph effect = new Paragraph("Every model that reads " + datasource.name() + " loses its "
                + Wording.count(rows, "row") + ". Named versions keep them.");
        new FormDialog("Remove load " + loadId + "?", effect)
                .confirm(
                        "Remove",
                        () -> change(() -> services.loading().removeLoad(services.me(), datasource.id(), loadId)));
    }

    private void askForName(Datasource datasource) {
        TextField name = new TextField("Name", datasource.name(), "");
        name.setAutofocus(true);
        name.setAutoselect(true);
        new FormDialog("Rename the datasource", name)
                .open(
                        "Rename",
                        () -> change(
                                () -> services.datasources().rename(services.me(), datasource.id(), name.getValue())),
                        name);
    }

    private void askToBin(Datasource datasource) {
        Paragraph effect = new Paragraph("It is linked to " + Wording.count(datasource.models(), "model")
                + ". Until it is restored, nodes that read it show an error.");
        new FormDialog("Move " + datasource.name() + " to the bin?", effect)
                .confirm(
                        "Move to the bin",
                        () -> change(() -> services.datasources().moveToBin(services.me(), datasource.id())));
    }

    private void askToDelete(Datasource datasource) {
        Paragraph effect = new Paragraph("This cannot be undone. Named versions of models lose its rows too.");
        new FormDialog("Delete " + datasource.name() + " for good?", effect)
                .confirm(
                        "Delete",
                        () -> change(() -> services.datasources().deleteForever(services.me(), datasource.id())));
    }

    private void share(Datasource datasource) {
        Account me = services.me();
        Membership membership = services.datasources().sharing(me, datasource.id());
        FormDialog dialog = new FormDialog("People on " + datasource.name());
        MemberList members = new MemberList(
                membership,
                me,
                "datasource",
                "Viewers read it, and can link it to a model, where everyone on that model sees it. Editors also load files. Owners also share and delete.");
        members.changeBy(write -> dialog.attempt(() -> {
            change(write);
            if (services.datasources().list(me).stream()
                    .anyMatch(each -> each.id().equals(datasource.id()))) {
                members.show(membership.members());
            } else {
                dialog.close();
            }
        }));
        members.show(membership.members());
        dialog.addContent(members);
        dialog.inform();
    }

    private void change(Runnable write) {
        write.run();
        refresh.run();
    }
}
