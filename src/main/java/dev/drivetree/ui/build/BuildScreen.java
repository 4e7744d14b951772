package dev.drivetree.ui.build;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.router.Route;
import dev.drivetree.model.Json;
import dev.drivetree.model.NodeKind;
import dev.drivetree.ui.canvas.CanvasPanel;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.frame.ModelScreen;
import dev.drivetree.ui.frame.Place;
import dev.drivetree.ui.inspector.Inspector;
import dev.drivetree.ui.widget.ShellWidget;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.Kinds;
import dev.drivetree.ui.workbench.NodePicker;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.editing.OpenModels;
import jakarta.annotation.security.PermitAll;

@Route(ModelScreen.ROUTE + Place.BUILD)
@PermitAll
public final class BuildScreen extends ModelScreen {
    public BuildScreen(OpenModels models, SignedIn signedIn) {
        super(models, signedIn, Place.BUILD);
    }

    @Override
    protected Component content(Workbench workbench) {
        NodePicker find = new NodePicker(workbench);
        find.setPlaceholder("Find a node  Ctrl K");
        find.setAriaLabel("Find a node");
        find.setClassName("dt-find");
        find.onPick(node -> workbench.focus().jumpTo(node, Focus.Request.TAKE_KEYBOARD));
        ShellWidget.markAsFind(find);

        Div adding = new Div(Html.heading("Drag to add"), palette());
        workbench.onChange(() -> adding.setVisible(workbench.isAtLeast(Role.EDITOR)));
        Aside sidebar = new Aside(find, new PageTree(workbench), adding);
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

    private static Div palette() {
        Div palette = Html.div("dt-palette");
        for (NodeKind kind : NodeKind.values()) {
            palette.add(paletteItem(Json.word(kind), Kinds.label(kind), Kinds.explanation(kind)));
        }
        palette.add(paletteItem("python", Kinds.PYTHON, "A Python function of the nodes that are linked to it"));
        palette.add(paletteItem("note", "Note", "Text on the canvas"));
        return palette;
    }

    /** The canvas itself listens for drags and clicks on these, because it knows where there is room. */
    private static NativeButton paletteItem(String kind, String label, String explanation) {
        NativeButton item = new NativeButton(label);
        item.setTitle(explanation);
        item.getElement()
                .setAttribute("draggable", "true")
                .setAttribute("data-palette-kind", kind)
                .setAttribute("data-kind", kind);
        return item;
    }
}
