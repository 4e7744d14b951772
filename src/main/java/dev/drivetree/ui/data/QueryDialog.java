package dev.drivetree.ui.data;

import com.vaadin.flow.component.HasEnabled;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import dev.drivetree.data.DataTable;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.form.BackgroundTask;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Selects;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.connection.DatabaseConnection;
import dev.drivetree.workspace.connection.Feed;
import dev.drivetree.workspace.connection.Feeds;
import dev.drivetree.workspace.connection.Schedule;
import dev.drivetree.workspace.data.Datasource;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a query is written and previewed. It can be saved only as it was previewed, and until then nothing is stored. */
final class QueryDialog extends Dialog {
    private final transient DataServices services;
    private final transient @Nullable Datasource datasource;
    private final transient Consumer<UUID> onSaved;
    private final TextField name = new TextField("Name of the datasource");
    private final Select<DatabaseConnection.Choice> connection;
    private final TextArea query = new TextArea("Query");
    private final ScheduleFields schedule;

    private final NativeButton preview = Buttons.plain("Preview", this::preview);
    private final NativeButton save = Buttons.primary("Save", this::save);
    private final transient BackgroundTask work = new BackgroundTask("Progress");
    private final LoadPreview rows = new LoadPreview(work.bar());
    private transient @Nullable PreviewedQuery accepted;

    private record PreviewedQuery(UUID connection, String query) {}

    private QueryDialog(
            DataServices services,
            List<DatabaseConnection.Choice> choices,
            @Nullable Datasource datasource,
            Optional<Feed> feed,
            Consumer<UUID> onSaved) {
        this.services = services;
        this.datasource = datasource;
        this.onSaved = onSaved;
        this.connection = Selects.of("Connection", choices, DatabaseConnection.Choice::name);
        this.schedule = new ScheduleFields(feed.map(Feed::schedule).orElse(Schedule.NEVER));
        Optional<DatabaseConnection.Choice> current =
                feed.flatMap(Feed::connection).filter(choices::contains);
        connection.setValue(current.orElse(choices.get(0)));
        query.setValue(feed.map(Feed::query).orElse(""));
        accepted = current.isPresent() ? entered() : null;
        name.setVisible(datasource == null);
        query.setPlaceholder("select day, pit, tonnes\nfrom haulage\norder by day, pit");
        query.getElement().setAttribute("spellcheck", "false");
        query.setValueChangeMode(ValueChangeMode.EAGER);
        query.addValueChangeListener(change -> offerSave());
        connection.addValueChangeListener(change -> offerSave());
        (datasource == null ? name : query).focus();

        addClassName("dt-wide");
        setHeaderTitle(datasource == null ? "New datasource from a database" : "The query of " + datasource.name());
        setCloseOnOutsideClick(false);
        // Escape also closes a list, and once too often would lose the query.
        setCloseOnEsc(false);

        add(Html.div("dt-load-preview dt-query", Html.div("dt-query-fields", name, connection, query, preview), rows));
        getFooter().add(schedule, Buttons.plain("Cancel", this::close), save);
        offerSave();
    }

    /** Without a datasource, it makes one. */
    static void open(DataServices services, @Nullable Datasource datasource, Consumer<UUID> onSaved) {
        Account me = services.me();
        List<DatabaseConnection.Choice> choices = services.connections().usableBy(me);
        if (choices.isEmpty()) {
            Toasts.error(
                    me.administrator()
                            ? "There is no connection to a database yet. Add one under Connections."
                            : "There is no connection to a database that you may use. Ask an administrator for one.");
            return;
        }
        Optional<Feed> feed =
                datasource == null ? Optional.empty() : services.feeds().find(me, datasource.id());
        QueryDialog dialog = new QueryDialog(services, choices, datasource, feed, onSaved);
        dialog.open();
        dialog.rows.showMessage("Write one SELECT, and choose Preview to see its rows before you save.");
    }

    private PreviewedQuery entered() {
        return new PreviewedQuery(connection.getValue().id(), query.getValue());
    }

    private void offerSave() {
        save.setEnabled(entered().equals(accepted));
    }

    private void preview() {
        PreviewedQuery entered = entered();
        Account me = services.me();

        rows.showMessage("Running the query…");
        work.run(
                progress -> services.feeds().preview(me, entered.connection(), entered.query(), progress),
                table -> {
                    accepted = entered;
                    offerSave();
                    show(table);
                },
                rows::showFailure);
    }

    private void show(DataTable table) {
        rows.show(
                table,
                (table.rowCount() == Feeds.PREVIEW_ROWS ? "The first " : "")
                        + Wording.count(table.rowCount(), "row") + ". Columns: "
                        + table.columns().stream()
                                .map(column -> column.name() + " (" + Json.word(column.type()) + ")")
                                .collect(Collectors.joining(", "))
                        + ".");
    }

    private void save() {
        Feed.Definition definition;
        try {
            definition = new Feed.Definition(connection.getValue().id(), query.getValue(), schedule.schedule());
        } catch (ModelException refusal) {
            rows.refuse(String.valueOf(refusal.getMessage()));
            return;
        }
        Account me = services.me();
        String newName = name.getValue();
        rows.clearRefusal();
        setEditable(false);
        work.run(
                progress -> {
                    if (datasource == null) {
                        return services.feeds().create(me, newName, definition, progress);
                    }
                    services.feeds().save(me, datasource.id(), definition, progress);
                    return datasource.id();
                },
                id -> {
                    close();
                    onSaved.accept(id);
                },
                refusal -> {
                    setEditable(true);
                    rows.refuse("Nothing was saved. " + refusal);
                });
    }

    private void setEditable(boolean editable) {
        Stream.<HasEnabled>of(name, connection, query, schedule, preview, save)
                .forEach(field -> field.setEnabled(editable));
    }
}
