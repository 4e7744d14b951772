package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.router.Route;
import dev.drivetree.ui.frame.ModelScreen;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.editing.OpenModels;
import dev.drivetree.workspace.run.Runs;
import jakarta.annotation.security.PermitAll;

@Route(ModelScreen.ROUTE + ScreenAddress.ANALYSE)
@PermitAll
public final class AnalyseScreen extends ModelScreen {
    private final transient Runs runs;

    public AnalyseScreen(OpenModels models, SignedIn signedIn, Runs runs) {
        super(models, signedIn, ScreenAddress.ANALYSE);
        this.runs = runs;
    }

    @Override
    protected Component content(Workbench workbench) {
        RunSelection selection = new RunSelection(workbench, runs);
        QuestionPanel questionKind = new QuestionPanel(selection);
        Main main = new Main(questionKind, new RunPanel(selection), new RunList(selection));
        main.setClassName("dt-analyse");
        main.addAttachListener(attach -> {
            Runnable stop = selection.follow(attach.getUI());
            main.addDetachListener(detach -> stop.run());
            // Once the browser has arrived, or the router would overwrite the run's address.
            QuestionKind.takeOpened()
                    .ifPresent(opened -> main.getElement()
                            .executeJs("return new Promise(done => setTimeout(done))")
                            .then(arrived -> questionKind.open(opened)));
        });
        return main;
    }
}
