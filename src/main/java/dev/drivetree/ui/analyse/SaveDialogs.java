package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.analysis.NewScenarios;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.List;
import java.util.stream.Collectors;

/** Keep what an analysis found as scenarios, in one edit that can be undone. */
final class SaveDialogs {
    private final Workbench workbench;

    SaveDialogs(Workbench workbench) {
        this.workbench = workbench;
    }

    boolean areOffered() {
        return workbench.isAtLeast(Role.PLANNER);
    }

    void answer(NewScenarios scenarios, String suggestedName, List<Double> values) {
        TextField name = new TextField("Name", Json.shortened(suggestedName), "");
        name.setAutofocus(true);
        name.setAutoselect(true);
        new FormDialog("Save as a scenario", name, hint(scenarios))
                .open(
                        "Save",
                        () -> save(
                                scenarios.one(workbench.session().model(), name.getValue(), values),
                                "Saved " + name.getValue() + "."),
                        name);
    }

    void rows(NewScenarios scenarios, List<List<Double>> rows) {
        String count = Wording.count(rows.size(), "scenario");
        TextField study = new TextField(
                "Study",
                Json.shortened("Sweep of "
                        + scenarios.inputs().stream().map(NamedResult::name).collect(Collectors.joining(", "))),
                "");
        study.setHelperText("A new study, or the name of one to add to.");
        study.setAutofocus(true);
        study.setAutoselect(true);
        new FormDialog("Save " + count, study, hint(scenarios))
                .open(
                        "Save",
                        () -> save(
                                scenarios.inStudy(workbench.session().model(), study.getValue(), rows),
                                "Saved " + count + "."),
                        study);
    }

    private static Span hint(NewScenarios scenarios) {
        return Html.span(
                "dt-hint",
                "What you save inherits from " + scenarios.parent() + ", and is private until you share it.");
    }

    private void save(List<Edit> edits, String info) {
        workbench.edit(edits.toArray(Edit[]::new));
        Toasts.info(info, "Compare", () -> ScreenAddress.go(workbench, ScreenAddress.SCENARIOS));
    }
}
