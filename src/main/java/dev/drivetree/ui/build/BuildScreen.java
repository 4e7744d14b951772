package dev.drivetree.ui.build;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.router.Route;
import dev.drivetree.ui.canvas.CanvasPanel;
import dev.drivetree.ui.frame.ModelScreen;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.inspector.Inspector;
import dev.drivetree.ui.widget.ShellWidget;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.NodePicker;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.editing.OpenModels;
import jakarta.annotation.security.PermitAll;

@Route(ModelScreen.ROUTE + ScreenAddress.BUILD)
@PermitAll
public final class BuildScreen extends ModelScreen {
    public BuildScreen(OpenModels models, SignedIn signedIn) {
        super(models, signedIn, ScreenAddress.BUILD);
    }

    @Override
    protected Component content(Workbench workbench) {
        NodePicker find = new NodePicker(workbench);
        find.setPlaceholder("Find a node  Ctrl K");
        find.setAriaLabel("Find a node");
        find.setClassName("dt-find");
        find.onPick(node -> workbench.focus().jumpTo(node, Focus.Request.TAKE_KEYBOARD));
        ShellWidget.markAsFind(find);

        Aside sidebar = new Aside(find, new PageTree(workbench), new Palette(workbench));
        sidebar.setClassName("dt-sidebar");
        sidebar.getElement().setAttribute("aria-label", "Pages and palette");
        ProblemList problems = new ProblemList(workbench);
        Main main = new Main(
                sidebar,
                new CanvasPanel(workbench),
                new Inspector(workbench),
                problems,
                new PeriodBar(workbench, problems.toggle()));
        main.setClassName("dt-build");
        return main;
    }
}
