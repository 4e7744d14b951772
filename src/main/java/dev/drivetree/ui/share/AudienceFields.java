package dev.drivetree.ui.share;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.model.Scenario;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Audience;
import dev.drivetree.workspace.access.Member;
import dev.drivetree.workspace.account.Account;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Lets a scenario's author choose who sees it. With nothing ticked, it is private. */
final class AudienceFields extends Div {
    private final transient Workbench workbench;
    private final transient Scenario scenario;
    private final FormDialog dialog;
    private final Checkbox everyone = new Checkbox("Everyone on this model");
    private final transient Map<UUID, Checkbox> readers = new LinkedHashMap<>();
    private final Span state = Html.span("dt-hint", "");
    private transient List<Member> listed = List.of();

    AudienceFields(Workbench workbench, Scenario scenario, FormDialog dialog) {
        this.workbench = workbench;
        this.scenario = scenario;
        this.dialog = dialog;
        setClassName("dt-audience");
        everyone.addValueChangeListener(change -> saveIf(change.isFromClient()));
    }

    void refresh() {
        Audience audience = workbench.collaborators().audiences().get(scenario.id());
        if (audience == null) {
            dialog.close();
            return;
        }
        if (!workbench.collaborators().members().equals(listed)) {
            listed = workbench.collaborators().members();
            list(audience);
        }
        everyone.setValue(audience.everyone());
        readers.forEach((person, box) -> {
            box.setValue(audience.includes(person));
            box.setEnabled(!audience.everyone());
        });
        state.setText(Audiences.describe(workbench, scenario)
                + (Audiences.isOwn(workbench, scenario) ? "." : ", who decides that."));
    }

    private void list(Audience audience) {
        removeAll();
        readers.clear();
        if (Audiences.isOwn(workbench, scenario)) {
            add(everyone);
            for (Member member : listed) {
                Account account = member.account();
                if (!account.id().equals(audience.author())) {
                    Checkbox box = new Checkbox(account.displayName());
                    box.addValueChangeListener(change -> saveIf(change.isFromClient()));
                    readers.put(account.id(), box);
                    add(box);
                }
            }
        }
        add(state);
    }

    private void saveIf(boolean byPerson) {
        if (byPerson) {
            Set<UUID> ticked = new HashSet<>();
            // Boxes that are only ticked because everyone was are disabled, so unticking everyone makes it private.
            readers.forEach((person, box) -> {
                if (box.getValue() && box.isEnabled()) {
                    ticked.add(person);
                }
            });
            dialog.attempt(() -> workbench.perform(
                    () -> workbench.session().sharing().shareScenario(scenario.id(), everyone.getValue(), ticked)));
        }
    }
}
