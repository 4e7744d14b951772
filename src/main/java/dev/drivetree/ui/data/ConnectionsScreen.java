package dev.drivetree.ui.data;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.ModelException;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.ListRows;
import dev.drivetree.ui.frame.TopBar;
import dev.drivetree.workspace.account.Accounts;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.connection.Connections;
import dev.drivetree.workspace.connection.DatabaseConnection;
import dev.drivetree.workspace.connection.Endpoint;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where an administrator defines the databases that datasources can be refreshed from. */
@Route(ConnectionsScreen.ROUTE)
@PageTitle("Connections · Drivetree")
@PermitAll
public final class ConnectionsScreen extends Div implements BeforeEnterObserver {
    static final String ROUTE = "connections";

    private final transient Connections connections;
    private final transient Accounts accounts;
    private final transient SignedIn signedIn;
    private final Div list = Html.div("dt-models");
    private final NativeButton create = Buttons.primary("New connection", () -> edit(null));

    public ConnectionsScreen(Connections connections, Accounts accounts, SignedIn signedIn) {
        this.connections = connections;
        this.accounts = accounts;
        this.signedIn = signedIn;
        setClassName("dt-screen");
        Anchor back = new Anchor("data", "Back to data");
        back.setClassName("dt-button");
        Main main = Html.columnPage(Html.div("dt-title-row", new H1("Connections"), back, create), list);
        add(TopBar.withSections(ROUTE), main);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        refresh();
    }

    private void refresh() {
        list.removeAll();
        try {
            List<DatabaseConnection> all = connections.all(signedIn.account());
            all.forEach(connection -> list.add(row(connection)));
            if (all.isEmpty()) {
                list.add(
                        Html.span(
                                "dt-empty",
                                "Add a PostgreSQL database, and the people you choose can fill datasources from it with a query."));
            }
        } catch (ModelException refused) {
            create.setVisible(false);
            list.add(Html.span("dt-empty", String.valueOf(refused.getMessage())));
        }
    }

    private Div row(DatabaseConnection connection) {
        Endpoint endpoint = connection.endpoint();
        int others = connection.people().size();
        String users = others == 0 ? "Administrators" : "Administrators and " + Wording.count(others, "other");
        NativeButton edit = Buttons.plain("Edit", () -> edit(connection));
        edit.setAriaLabel("Edit " + connection.name());
        return ListRows.row(
                connection.name(),
                endpoint.database() + " on " + endpoint.address() + ", as " + endpoint.user(),
                Html.span("dt-tag", connection.everyone() ? "Everyone" : users),
                edit,
                Buttons.icon(VaadinIcon.TRASH, "Delete " + connection.name(), () -> askToDelete(connection)));
    }

    private void edit(@Nullable DatabaseConnection connection) {
        new ConnectionForm(connections, signedIn, accounts.all(), connection).open(this::refresh);
    }

    private void askToDelete(DatabaseConnection connection) {
        long using = connections.datasourcesUsing(signedIn.account(), connection.id());
        Paragraph effect = new Paragraph("It is used by " + Wording.count(using, "datasource")
                + ". Rows and queries stay, but a query cannot run until it is given another connection.");
        new FormDialog("Delete " + connection.name() + "?", effect).confirm("Delete", () -> {
            connections.delete(signedIn.account(), connection.id());
            refresh();
        });
    }
}
