package dev.drivetree.ui.dimension;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import dev.drivetree.ui.frame.ModelScreen;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.editing.OpenModels;
import jakarta.annotation.security.PermitAll;

@Route(ModelScreen.ROUTE + ScreenAddress.DIMENSIONS)
@PermitAll
public final class DimensionsScreen extends ModelScreen {
    public DimensionsScreen(OpenModels models, SignedIn signedIn) {
        super(models, signedIn, ScreenAddress.DIMENSIONS);
    }

    @Override
    protected Component content(Workbench workbench) {
        return new DimensionsPanel(workbench);
    }
}
