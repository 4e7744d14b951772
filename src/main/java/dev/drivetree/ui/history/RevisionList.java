package dev.drivetree.ui.history;

import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.LocalTimeLabel;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.editing.History;
import dev.drivetree.workspace.editing.History.Entry;
import dev.drivetree.workspace.editing.History.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The named versions, and every edit from the newest back. */
final class RevisionList extends Aside {
    private static final int PAGE = 100;

    private final transient Workbench workbench;
    private final RevisionPanel panel;
    private final transient List<Map.Entry<Long, NativeButton>> buttons = new ArrayList<>();
    private transient List<Entry> entries = List.of();
    private transient List<Version> versions = List.of();
    private transient List<Object> loadedFor = List.of();
    private int wanted = PAGE;

    private long chosen = -1;

    RevisionList(Workbench workbench, RevisionPanel panel) {
        this.workbench = workbench;
        this.panel = panel;
        setClassName("dt-revision-list");
        getElement().setAttribute("aria-label", "Versions and edits");
        workbench.onChange(this::refresh, Topic.HISTORY, Topic.ACCESS);
    }

    private void refresh() {
        History history = workbench.session().history();
        List<Version> named = history.versions();
        // Sharing changes what history shows, without a new revision.
        List<Object> state = List.of(
                workbench.session().revision(),
                workbench.collaborators().audiences(),
                workbench.collaborators().members(),
                wanted);
        List<Entry> newest = state.equals(loadedFor) ? entries : history.before(Long.MAX_VALUE, wanted);
        loadedFor = state;
        if (chosen < 0 || !newest.equals(entries) || !named.equals(versions)) {
            entries = newest;
            versions = named;
            render();
            choose(
                    chosen < 0
                            ? entries.stream().findFirst().map(Entry::revision).orElse(0L)
                            : chosen);
        }
    }

    private void render() {
        removeAll();
        buttons.clear();
        if (!versions.isEmpty()) {
            add(Html.heading("Named versions"));
            versions.forEach(version -> add(
                    row(version.revision(), version.name(), Html.span("dt-hint", "Revision " + version.revision()))));
        }
        add(Html.heading("Edits"));
        for (Entry entry : entries) {
            Span detail = Html.span(
                    "dt-hint",
                    entry.author()
                            .map(Account::displayName)
                            .map(name -> name + " · ")
                            .orElse(""));
            detail.add(new LocalTimeLabel(entry.madeAt()));
            add(row(entry.revision(), entry.summary(), detail));
        }
        if (entries.size() < wanted) {
            add(row(0, "As it was created", Html.span("dt-hint", "Revision 0")));
        } else {
            add(new Div(Buttons.plain("Show older edits", () -> {
                wanted += PAGE;
                refresh();
            })));
        }
    }

    private NativeButton row(long revision, String title, Span detail) {
        NativeButton button = Buttons.of("", "dt-choice", () -> choose(revision));
        button.add(Html.span("dt-choice-name", title), detail);
        buttons.add(Map.entry(revision, button));
        return button;
    }

    private void choose(long revision) {
        chosen = revision;
        buttons.forEach(button -> button.getValue()
                .getElement()
                .setAttribute("aria-current", String.valueOf(button.getKey() == revision)));
        String summary = entries.stream()
                .filter(entry -> entry.revision() == revision)
                .map(Entry::summary)
                .findFirst()
                .orElse(revision == 0 ? "As it was created" : "");
        panel.show(revision, summary, versions);
    }
}
