package dev.drivetree.ui.frame;

import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Settings;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.time.LastActualDay;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.ActualsUntilField;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.TimelineFields;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A model's name, description and timeline. */
public final class SettingsDialog {
    private SettingsDialog() {}

    public static void open(Workbench workbench) {
        EditContext editContext = new EditContext(workbench.results().baseline().model(), Layer.BASELINE);
        Settings settings = editContext.model().settings();
        TextField name = new TextField("Model name", settings.get(Field.NAME), "");
        name.setAutofocus(true);
        TextArea description = new TextArea("Description", settings.get(Field.DESCRIPTION), "What the model is for");
        TimelineFields timeline = new TimelineFields(settings.get(Field.TIMELINE));
        ActualsUntilField actualsUntil = new ActualsUntilField(
                "Actuals until",
                settings.get(Field.TIMELINE).actualsUntil().map(day -> new LastActualDay(Optional.of(day))));
        actualsUntil.setPlaceholder("No actuals");
        timeline.addBesideYearStart(actualsUntil);
        FormDialog dialog = new FormDialog(
                "Model settings",
                name,
                description,
                timeline,
                Html.span(
                        "dt-hint",
                        "A shorter timeline hides the later values and deletes none. With another step, typed values keep their order and not their dates."));
        Runnable save = () -> {
            Timeline wanted =
                    timeline.timeline().withActualsUntil(actualsUntil.entered().flatMap(LastActualDay::day));
            List<Edit> edits = Stream.of(
                            ifChanged(settings, Field.NAME, name.getValue()),
                            ifChanged(settings, Field.DESCRIPTION, description.getValue()),
                            ifChanged(settings, Field.TIMELINE, wanted))
                    .flatMap(List::stream)
                    .toList();
            boolean moves = !wanted.start().equals(settings.get(Field.TIMELINE).start());
            if (moves && StartMoveDialog.isNeeded(workbench, wanted)) {
                dialog.stayOpenThisTime();
                StartMoveDialog.open(workbench, wanted, shifts -> {
                    workbench.enter(
                            editContext,
                            Stream.concat(edits.stream(), shifts.stream()).toList(),
                            () -> {});
                    dialog.close();
                });
            } else {
                workbench.enter(editContext, edits, () -> {});
            }
        };
        dialog.open("Apply", save, name, timeline.periodsField(), actualsUntil);
    }

    /** A field that was left alone must not undo what someone else has done to it since the dialog opened. */
    private static <V> List<Edit> ifChanged(Settings opened, Field<V> field, V value) {
        return opened.get(field).equals(value) ? List.of() : List.of(new Edit.SetField<>(Settings.ID, field, value));
    }
}
