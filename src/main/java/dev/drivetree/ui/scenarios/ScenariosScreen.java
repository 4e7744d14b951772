package dev.drivetree.ui.scenarios;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.router.Route;
import dev.drivetree.ui.build.PeriodBar;
import dev.drivetree.ui.frame.ModelScreen;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.editing.OpenModels;
import jakarta.annotation.security.PermitAll;

@Route(ModelScreen.ROUTE + ScreenAddress.SCENARIOS)
@PermitAll
public final class ScenariosScreen extends ModelScreen {
    public ScenariosScreen(OpenModels models, SignedIn signedIn) {
        super(models, signedIn, ScreenAddress.SCENARIOS);
    }

    @Override
    protected Component content(Workbench workbench) {
        ComparisonPanel comparison = new ComparisonPanel(workbench);

        Main main = new Main(new LayerList(workbench), comparison, new PeriodBar(workbench));
        main.setClassName("dt-scenarios");
        return main;
    }
}
