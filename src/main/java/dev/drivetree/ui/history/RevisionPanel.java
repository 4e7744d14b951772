package dev.drivetree.ui.history;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.model.datasource.DatasourceLink;
import dev.drivetree.model.edit.Difference;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.frame.ExportLink;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.editing.History;
import dev.drivetree.workspace.editing.History.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One revision: how it differs from another, and the buttons that name and restore it. */
final class RevisionPanel extends Div {
    private static final ComparedRevision BEFORE = new ComparedRevision(-1, "The revision before");
    private static final ComparedRevision NOW = new ComparedRevision(-2, "The model now");

    private final transient Workbench workbench;
    private final H1 title = new H1();
    private final Span subtitle = Html.span("dt-hint", "");
    private final Select<ComparedRevision> compareWith = new Select<>();
    private final NativeButton name = Buttons.plain("", this::askForName);
    private final NativeButton nameAgain = Buttons.plain("Name with today's data", this::askForNewName);
    private final Div actions = Html.div("dt-buttons", name, nameAgain, Buttons.primary("Restore", this::askToRestore));
    private final DifferenceTable table = new DifferenceTable();
    private transient Optional<Version> version = Optional.empty();
    private volatile long revision;

    private record ComparedRevision(long revision, String label) {}

    RevisionPanel(Workbench workbench) {
        this.workbench = workbench;
        setClassName("dt-revision");
        compareWith.setLabel("Compare with");
        compareWith.setItemLabelGenerator(ComparedRevision::label);
        compareWith.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                compare();
            }
        });
        add(
                Html.div(
                        "dt-revision-header",
                        new Div(title, subtitle),
                        compareWith,
                        Html.div(
                                "dt-buttons",
                                ExportLink.of("Export", () -> history().bundleAt(revision))),
                        actions),
                table);
        workbench.onChange(() -> actions.setVisible(workbench.isAtLeast(Role.EDITOR)), Topic.ACCESS);
    }

    void show(long shown, String summary, List<Version> versions) {
        revision = shown;
        version = versions.stream().filter(named -> named.revision() == shown).findFirst();
        title.setText(version.map(Version::name).orElse(summary));
        subtitle.setText("Revision " + shown + (version.isPresent() && !summary.isEmpty() ? " · " + summary : ""));
        name.setText(version.isPresent() ? "Rename" : "Name this version");
        nameAgain.setVisible(version.isPresent()
                && shown == workbench.results().revision()
                && !DatasourceLink.usedBy(workbench.model()).isEmpty());
        List<ComparedRevision> choices = new ArrayList<>(List.of(BEFORE, NOW));
        versions.stream()
                .filter(named -> named.revision() != shown)
                .forEach(named -> choices.add(new ComparedRevision(named.revision(), named.name())));
        ComparedRevision kept =
                compareWith.getOptionalValue().filter(choices::contains).orElse(BEFORE);
        compareWith.setItems(choices);
        compareWith.setValue(kept);
        compare();
    }

    private void compare() {
        ComparedRevision chosen = compareWith.getValue();
        long against = chosen.equals(BEFORE)
                ? Math.max(0, revision - 1)
                : chosen.equals(NOW) ? workbench.results().revision() : chosen.revision();
        List<Difference> differences = history().between(Math.min(revision, against), Math.max(revision, against));
        table.show(
                differences,
                against <= revision ? chosen.label() : "This revision",
                against <= revision ? "This revision" : chosen.label());
    }

    private void askForName() {
        long named = revision;
        TextField field = new TextField("Name", version.map(Version::name).orElse(""), "Such as: Sent to the board");
        field.setAutofocus(true);
        FormDialog dialog = new FormDialog("Name revision " + named, field);
        if (version.isPresent()) {
            dialog.getFooter().add(Buttons.of("Remove the name", "dt-button dt-danger dt-leading", () -> {
                dialog.close();
                new FormDialog(
                                "Remove the name?",
                                new Paragraph(
                                        "The revision stays. Any data that only this name keeps will be deleted in time."))
                        .confirm(
                                "Remove",
                                () -> workbench.perform(() -> history().removeName(named)));
            }));
        }
        dialog.open("Apply", () -> workbench.perform(() -> history().name(named, field.getValue())), field);
    }

    private void askForNewName() {
        TextField field = new TextField("Name", "Such as: February close");
        field.setAutofocus(true);
        new FormDialog("Name the model with today's data", field)
                .open("Apply", () -> workbench.perform(() -> history().nameAnew(field.getValue())), field);
    }

    private void askToRestore() {
        long restored = revision;
        Paragraph effect = new Paragraph(
                "The nodes, pages, notes" + (workbench.model().dimensions().isEmpty() ? "" : ", dimensions")
                        + " and timeline go back to how they were, for everyone. Scenarios and comments stay as they are. It is a new edit, so no history is lost and you can undo it."
                        + (DatasourceLink.usedBy(history().versionAt(restored)).stream()
                                        .anyMatch(link -> link.revision().isPresent())
                                ? " Its data has changed since. The model will be held to the data that this version saw, until you choose Follow the newest on a datasource node."
                                : ""));
        new FormDialog("Restore " + version.map(Version::name).orElse("revision " + restored) + "?", effect)
                .open("Restore", () -> {
                    String summary =
                            workbench.perform(() -> history().restore(restored)).summary();
                    Toasts.info(
                            summary.isEmpty() ? "The model is already as it was then." : "Restored. Ctrl+Z undoes it.");
                });
    }

    private History history() {
        return workbench.session().history();
    }
}
