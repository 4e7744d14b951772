package dev.drivetree.ui.data;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.data.DatasourceActions.ModelActions;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.data.Datasource;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The person's datasources beside the chosen one. It follows what others load and share. */
final class DataPanel extends Main {
    private final transient DataServices services;
    private final transient Consumer<UUID> onChosen;
    private final Div list = Html.div("dt-layers");
    private final Aside sidebar = new Aside();
    private final DatasourcePane pane;
    private final Div welcome = Html.div("dt-data-welcome");
    private transient List<Datasource> listed = List.of();
    private String chosen = "";
    private String marked = "";

    /** @param inModel for the open model, where there is one that the person may edit */
    DataPanel(DataServices services, Consumer<UUID> onChosen, @Nullable ModelActions inModel) {
        this.services = services;
        this.onChosen = onChosen;
        this.pane = new DatasourcePane(services, this::refresh, inModel);
        setClassName("dt-data");
        FileDrop drop = new FileDrop(
                "New datasource",
                "or drop a file here",
                (file, name) -> LoadDialog.open(services, file, name, null, id -> choose(id.toString())));
        Div database = Html.div(
                "dt-buttons",
                Buttons.plain("From a database", () -> QueryDialog.open(services, null, id -> choose(id.toString()))));
        if (services.me().administrator()) {
            Anchor connections = new Anchor(ConnectionsScreen.ROUTE, "Connections");
            connections.setClassName("dt-button");
            database.add(connections);
        }
        sidebar.add(drop, database, list);
        sidebar.setClassName("dt-layer-list");
        sidebar.getElement().setAttribute("aria-label", "Datasources");
        welcome.add(
                new H1("Bring in your data"),
                new Paragraph(
                        "Drop a CSV or Excel file on the left, just as you have it. You see how it was read before"
                                + " anything is stored. Models then roll its rows up to their periods, or work on them as arrays."));
        add(sidebar, pane, welcome);
        addAttachListener(attach -> {
            Runnable stop = services.datasources().subscribe(attach.getUI().accessLater(this::refresh, () -> {}));
            addDetachListener(detach -> {
                stop.run();
                detach.unregisterListener();
            });
            refresh();
        });
    }

    /** Inside a model, the screen also leads to its dimensions, and says what the data has for them. */
    void addForModel(Component sections, Component notice) {
        sidebar.addComponentAsFirst(sections);
        pane.addComponentAsFirst(notice);
    }

    void choose(String id) {
        chosen = id;
        refresh();
    }

    /** For an address, which may name one that the person cannot see. */
    void follow(String id) {
        choose(id);
        if (!chosen.equals(id)) {
            Toasts.error("The datasource in this link was deleted, or is not shared with you.");
        }
    }

    private void refresh() {
        List<Datasource> all;
        try {
            all = services.datasources().list(services.me());
        } catch (ModelException unavailable) {
            Toasts.error(String.valueOf(unavailable.getMessage()));
            return;
        }
        Optional<Datasource> current = all.stream()
                .filter(each -> each.id().toString().equals(chosen))
                .findFirst()
                .or(() -> all.stream().filter(each -> !each.binned()).findFirst());
        chosen = current.map(each -> each.id().toString()).orElse("");
        if (!all.equals(listed) || !marked.equals(chosen)) {
            listed = all;
            marked = chosen;
            list.removeAll();
            addSection("Datasources", false);
            addSection("Bin", true);
            current.map(Datasource::id).ifPresent(onChosen);
        }
        welcome.setVisible(current.isEmpty());
        pane.setVisible(current.isPresent());
        current.ifPresent(pane::show);
    }

    private void addSection(String title, boolean binned) {
        List<Datasource> section =
                listed.stream().filter(each -> each.binned() == binned).toList();
        if (!section.isEmpty()) {
            list.add(Html.heading(title));
        }
        for (Datasource datasource : section) {
            String id = datasource.id().toString();
            NativeButton row = Buttons.of("", "dt-choice", () -> choose(id));
            String shared = datasource.role() == Role.OWNER ? "" : " · shared, " + Json.word(datasource.role());
            row.add(
                    Html.span("dt-choice-name", datasource.name()),
                    Html.span("dt-hint", Wording.count(datasource.rows(), "row") + shared));
            row.getElement().setAttribute("aria-current", String.valueOf(id.equals(chosen)));
            list.add(row);
        }
    }
}
