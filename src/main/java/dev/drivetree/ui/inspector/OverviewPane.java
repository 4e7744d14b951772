package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.Model;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.frame.SettingsDialog;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;

/** What the inspector shows unless exactly one node is selected. */
final class OverviewPane extends Div {
    private final transient Workbench workbench;
    private final H1 title = new H1();
    private final Span subtitle = Html.span("dt-hint", "");
    private final Paragraph description = new Paragraph();
    private final Paragraph next = new Paragraph("Select a card to see or change how it is worked out.");
    private final NativeButton settings;
    private final SelectionActions actions;
    private final KeyResults published;

    OverviewPane(Workbench workbench) {
        this.workbench = workbench;
        settings = Buttons.plain("Name and timeline", () -> SettingsDialog.open(workbench));
        actions = new SelectionActions(workbench);
        published = new KeyResults(workbench);
        setClassName("dt-summary");
        next.setClassName("dt-hint");
        add(title, subtitle, description, settings, actions, published, next);
    }

    void refresh() {
        Model model = workbench.model();
        int selected = workbench.focus().selection().size();
        title.setText(selected == 0 ? model.name() : Wording.count(selected, "item") + " selected");
        subtitle.setText(
                selected == 0
                        ? PeriodLabels.length(model.timeline()) + " from " + PeriodLabels.of(model.timeline(), 0)
                                + " · " + Wording.count(model.nodes().size(), "node")
                        : "Ctrl+C copies, and the arrow keys move.");
        description.setText(selected == 0 ? model.settings().get(Field.DESCRIPTION) : "");
        settings.setVisible(selected == 0 && workbench.isAtLeast(Role.EDITOR));
        actions.setVisible(selected > 0);
        actions.refresh();
        published.refresh();
        next.setVisible(selected == 0 && !model.nodes().isEmpty());
    }
}
