package dev.drivetree.ui.share;

import dev.drivetree.model.Scenario;
import dev.drivetree.ui.form.CopyField;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;

/** Who is on the model, who sees the current scenario, and a link to where the person is. Changes apply at once. */
public final class ShareDialog {
    private ShareDialog() {}

    /** @param place relative to the app's root */
    public static void open(Workbench workbench, String place) {
        FormDialog dialog = new FormDialog("Share");
        List<Runnable> stops = new ArrayList<>();
        MemberList members = new MemberList(
                workbench.session().sharing(),
                workbench.session().person(),
                "model",
                "Viewers look and comment. Planners also change inputs in scenarios. Editors change anything. Owners also share and delete.");
        members.changeBy(write -> dialog.attempt(() -> workbench.perform(write)));
        stops.add(
                workbench.onChange(() -> members.show(workbench.collaborators().members()), Topic.ACCESS));
        dialog.addContent(Html.heading("People on this model"), members);
        if (workbench.model().layers().find(workbench.layer()).orElse(null) instanceof Scenario scenario) {
            AudienceFields audience = new AudienceFields(workbench, scenario, dialog);
            stops.add(workbench.onChange(audience::refresh, Topic.MODEL, Topic.ACCESS));
            dialog.addContent(Html.heading("Who sees " + scenario.label()), audience);
        }
        dialog.addContent(
                Html.heading("Link"),
                Html.span("dt-hint dt-lead", "It opens this scenario, page and node, for those who may see them."),
                CopyField.link("Link to this view", place));
        dialog.addDetachListener(detach -> stops.forEach(Runnable::run));
        dialog.inform();
    }
}
