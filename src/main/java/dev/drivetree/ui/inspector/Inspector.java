package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.html.Aside;
import dev.drivetree.model.Node;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;

/** The panel beside the canvas: the selected node, else the selection, else the model. */
public final class Inspector extends Aside {
    private final transient Workbench workbench;
    private final NodePane nodePane;
    private final OverviewPane overview;

    public Inspector(Workbench workbench) {
        this.workbench = workbench;
        this.nodePane = new NodePane(workbench);
        this.overview = new OverviewPane(workbench);
        setClassName("dt-inspector");
        getElement().setAttribute("aria-label", "Inspector");
        add(nodePane, overview);
        workbench.onChange(this::refresh, Topic.MODEL, Topic.RESULTS, Topic.FOCUS, Topic.ACCESS, Topic.COMMENTS);
    }

    private void refresh() {
        Node node = workbench.focus().node().orElse(null);
        Panes.show(nodePane, node != null);
        Panes.show(overview, node == null);
        if (node == null) {
            nodePane.leave();
            overview.refresh();
        } else {
            nodePane.show(node);
        }
    }
}
