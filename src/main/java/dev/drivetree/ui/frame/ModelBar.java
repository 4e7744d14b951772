package dev.drivetree.ui.frame;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.share.ShareDialog;
import dev.drivetree.ui.workbench.ScenarioResults;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.Optional;

/** The top bar over an open model: its name, its screens, the scenario, who is here, and whether the work is safe. */
final class ModelBar extends TopBar {
    /** A click with a key held is left to the browser, which opens the link elsewhere. */
    private static final String TAKE_PLAIN_CLICK =
            "!(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) && !event.preventDefault()";

    private final transient Workbench workbench;
    private final NativeButton name;
    private final NativeButton undo = Buttons.icon(VaadinIcon.ARROW_BACKWARD, "Undo", this::undo);
    private final NativeButton redo = Buttons.icon(VaadinIcon.ARROW_FORWARD, "Redo", this::redo);
    private final Span status = Html.span("dt-status", "");

    ModelBar(Workbench workbench, String screen) {
        this.workbench = workbench;
        name = Buttons.of("", "dt-model-name", () -> SettingsDialog.open(workbench));
        name.setTitle("Name, description and timeline");
        left().add(
                        name,
                        new Nav(
                                tab("Build", ScreenAddress.BUILD, screen),
                                tab("Grid", ScreenAddress.GRID, screen),
                                tab("Scenarios", ScreenAddress.SCENARIOS, screen),
                                tab("Analyse", ScreenAddress.ANALYSE, screen),
                                tab("Data", ScreenAddress.DATA, screen),
                                tab("History", ScreenAddress.HISTORY, screen)));
        status.getElement().setAttribute("role", "status");
        right().add(
                        new ScenarioPicker(workbench),
                        status,
                        undo,
                        redo,
                        new Teammates(workbench),
                        new ExportMenu(workbench),
                        Buttons.primary(
                                "Share", () -> ShareDialog.open(workbench, ScreenAddress.of(workbench, screen))));
        shell().onUndo(this::undo);
        shell().onRedo(this::redo);
        workbench.onChange(this::refresh, Topic.MODEL, Topic.RESULTS, Topic.ACCESS, Topic.HISTORY);
    }

    private Anchor tab(String label, String screen, String current) {
        Anchor tab = new Anchor("", label);
        if (screen.equals(current) || (!screen.isEmpty() && current.startsWith(screen + "/"))) {
            tab.getElement().setAttribute("aria-current", "page");
        }
        workbench.onChange(() -> tab.setHref(ScreenAddress.of(workbench, screen)), Topic.MODEL, Topic.FOCUS);
        // The link lags a round trip behind, so following it would lose a scenario or node that was only just chosen.
        tab.getElement()
                .addEventListener("click", click -> ScreenAddress.go(workbench, screen))
                .setFilter(TAKE_PLAIN_CLICK);
        return tab;
    }

    private void undo() {
        boolean any = workbench.collaborators().undo().toUndo().isPresent();
        Toasts.info(
                any ? workbench.perform(workbench.session()::undo).summary() : "There is nothing of yours to undo.");
    }

    private void redo() {
        boolean any = workbench.collaborators().undo().toRedo().isPresent();
        Toasts.info(
                any ? workbench.perform(workbench.session()::redo).summary() : "There is nothing of yours to redo.");
    }

    private void refresh() {
        name.setText(workbench.model().name());
        name.setEnabled(workbench.isAtLeast(Role.EDITOR));
        describe(undo, "Undo", workbench.collaborators().undo().toUndo(), "Ctrl+Z");
        describe(redo, "Redo", workbench.collaborators().undo().toRedo(), "Ctrl+Y");
        ScenarioResults results = workbench.results();
        if (workbench.saveFailed()) {
            status.setText("⚠ Not saved");
        } else if (results.failed()) {
            status.setText("⚠ Saved, but could not be calculated");
        } else if (!workbench.isAtLeast(Role.PLANNER)) {
            status.setText("View only");
        } else {
            status.setText(results.isCalculating() ? "Calculating…" : "✓ Saved");
        }
        status.setClassName("dt-alarm", workbench.saveFailed() || results.failed());
    }

    private static void describe(NativeButton button, String verb, Optional<String> summary, String keys) {
        button.setEnabled(summary.isPresent());
        button.setTitle(verb + summary.map(text -> ": " + text).orElse("") + " (" + keys + ")");
    }
}
