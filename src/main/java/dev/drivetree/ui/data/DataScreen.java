package dev.drivetree.ui.data;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import dev.drivetree.ui.frame.TopBar;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.connection.Connections;
import dev.drivetree.workspace.connection.Feeds;
import dev.drivetree.workspace.data.DataLoader;
import dev.drivetree.workspace.data.Datasources;
import jakarta.annotation.security.PermitAll;
import java.util.UUID;

@Route("data")
@PageTitle("Data · Drivetree")
@PermitAll
public final class DataScreen extends Div implements BeforeEnterObserver {
    private final DataPanel panel;

    public DataScreen(
            Datasources datasources, DataLoader loading, Connections connections, Feeds feeds, SignedIn signedIn) {
        setClassName("dt-screen");
        panel = new DataPanel(
                new DataServices(datasources, loading, connections, feeds, signedIn), this::showInAddress, null);
        add(TopBar.withSections("data"), panel);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        event.getLocation().getQueryParameters().getSingleParameter("source").ifPresent(panel::follow);
    }

    private void showInAddress(UUID datasource) {
        getElement()
                .executeJs(
                        "if (this.isConnected) history.replaceState(history.state, '', $0)",
                        "data?source=" + datasource);
    }
}
