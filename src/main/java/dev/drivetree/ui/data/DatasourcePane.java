package dev.drivetree.ui.data;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.write.Rows;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.ui.data.DatasourceActions.ModelActions;
import dev.drivetree.ui.form.BackgroundTask;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Downloads;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.LocalTimeLabel;
import dev.drivetree.ui.values.CellTexts;
import dev.drivetree.ui.values.RowsView;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.data.Datasource;
import org.jspecify.annotations.Nullable;

/** One datasource: what can be done with it, its loads, and its rows. */
final class DatasourcePane extends Div {
    private final transient DataServices services;
    private final transient DatasourceActions actions;
    private final H1 title = new H1();
    private final Span subtitle = Html.span("dt-hint", "");
    private final Div buttons = Html.div("dt-buttons");
    private final Div loads = Html.div("dt-loads");
    private final FileDrop drop;
    private final FeedBar feed;
    private final RowsView view = new RowsView();
    private final Div downloads = Downloads.sheets(this::sheet);
    private final transient BackgroundTask fetching = new BackgroundTask("Fetching the rows");
    private transient @Nullable Datasource shown;
    private transient DataTable rows = DataTable.NONE;

    DatasourcePane(DataServices services, Runnable refresh, @Nullable ModelActions inModel) {
        this.services = services;
        this.actions = new DatasourceActions(services, refresh, inModel);
        this.feed = new FeedBar(services, refresh);
        this.drop = new FileDrop(
                "Load a file",
                "or drop one here, to append or replace",
                (file, name) -> LoadDialog.open(services, file, name, shown, id -> refresh.run()));
        setClassName("dt-datasource");
        add(
                Html.div("dt-revision-header", new Div(title, subtitle), buttons, downloads),
                feed,
                Html.div("dt-loads-row", loads, drop),
                fetching.bar(),
                view);
    }

    void show(Datasource datasource) {
        feed.show(datasource);
        if (datasource.equals(shown)) {
            return;
        }
        boolean sameRows = shown != null
                && shown.id().equals(datasource.id())
                && shown.revision() == datasource.revision()
                && shown.binned() == datasource.binned();
        shown = datasource;
        boolean loadable = datasource.role().includes(Role.EDITOR) && !datasource.binned();
        title.setText(datasource.name());
        subtitle.setText(Wording.count(datasource.rows(), "row") + " · "
                + Wording.count(datasource.schema().columns().size(), "column") + " · linked to "
                + Wording.count(datasource.models(), "model"));
        buttons.removeAll();
        buttons.add(actions.buttonsFor(datasource));
        drop.setVisible(loadable);
        loads.removeAll();
        datasource.uploads().forEach(upload -> loads.addComponentAsFirst(loadRow(datasource, upload, loadable)));
        if (!sameRows) {
            fetch(datasource);
        }
    }

    private Div loadRow(Datasource datasource, Datasource.Upload upload, boolean removable) {
        Div file = Html.div("dt-load-file", new Span(upload.fileName()));
        if (!upload.notes().isEmpty()) {
            file.add(Buttons.of(
                    Wording.count(upload.notes().size(), "note"), "dt-text-button", () -> showNotes(upload)));
        }
        Div row = Html.div(
                "dt-load",
                Html.span("dt-choice-name", "Load " + upload.loadId()),
                file,
                Html.span("dt-hint", Wording.count(upload.rows(), "row")),
                Html.span("dt-hint", upload.author().displayName()),
                Html.div("dt-hint", new LocalTimeLabel(upload.addedAt())));
        if (removable) {
            row.add(Buttons.icon(
                    VaadinIcon.TRASH,
                    "Remove load " + upload.loadId(),
                    () -> actions.askToRemove(datasource, upload.loadId())));
        }
        return row;
    }

    private static void showNotes(Datasource.Upload upload) {
        UnorderedList notes = new UnorderedList();
        upload.notes().forEach(note -> notes.add(new ListItem(note)));
        new FormDialog("How " + upload.fileName() + " was read", notes).inform();
    }

    private void fetch(Datasource datasource) {
        fetching.cancel();
        rows = DataTable.NONE;
        downloads.setVisible(false);
        if (datasource.binned() || datasource.uploads().isEmpty()) {
            view.showMessage(datasource.binned() ? "It is in the bin, so no model can read it." : "It has no loads.");
            return;
        }
        view.showMessage("Fetching the rows…");
        Account me = services.me();
        fetching.run(
                progress -> services.datasources().rows(me, datasource.id()).table(),
                table -> {
                    rows = table;
                    downloads.setVisible(true);
                    view.show(CellTexts.of(table, new NumberDisplay(getLocale())));
                },
                view::showMessage);
    }

    private Downloads.Sheet sheet() {
        return new Downloads.Sheet(title.getText(), Rows.of(rows));
    }
}
