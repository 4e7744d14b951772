package dev.drivetree.ui.history;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.router.Route;
import dev.drivetree.ui.frame.ModelScreen;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.editing.OpenModels;
import jakarta.annotation.security.PermitAll;

@Route(ModelScreen.ROUTE + ScreenAddress.HISTORY)
@PermitAll
public final class HistoryScreen extends ModelScreen {
    public HistoryScreen(OpenModels models, SignedIn signedIn) {
        super(models, signedIn, ScreenAddress.HISTORY);
    }

    @Override
    protected Component content(Workbench workbench) {
        RevisionPanel revision = new RevisionPanel(workbench);
        Main main = new Main(new RevisionList(workbench, revision), revision);
        main.setClassName("dt-history");
        return main;
    }
}
