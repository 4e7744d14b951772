package dev.drivetree.ui.canvas;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Node;
import dev.drivetree.ui.widget.CanvasWidget.Marks;
import dev.drivetree.ui.widget.CanvasWidget.Visitor;
import dev.drivetree.ui.workbench.ChangeLabels;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.editing.ModelSession.Teammate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Each card's change against Baseline, its comments and who has it selected, gathered once for a whole page. */
final class CardMarks {
    private final Workbench workbench;
    private final Evaluation baseline;
    private final Map<Long, String> overridden = new HashMap<>();
    private final Map<Long, Integer> comments = new HashMap<>();
    private final Map<Long, List<Visitor>> visitors = new HashMap<>();

    CardMarks(Workbench workbench) {
        this.workbench = workbench;
        this.baseline = workbench.view().evaluation(Layer.BASELINE);
        for (Layer layer : workbench.model().layers().chain(workbench.layer())) {
            String where = layer.id() == workbench.layer() ? "changed here" : "inherited";
            workbench
                    .model()
                    .layers()
                    .overridesIn(layer.id())
                    .keySet()
                    .forEach(node -> overridden.putIfAbsent(node, where));
        }
        workbench.collaborators().comments().forEach(comment -> comments.merge(comment.node(), 1, Integer::sum));
        for (Teammate teammate : workbench.collaborators().teammates()) {
            int colour = workbench.collaborators().colourOf(teammate.account().id());
            for (long id : teammate.selection()) {
                visitors.computeIfAbsent(id, first -> new ArrayList<>())
                        .add(new Visitor(
                                teammate.account().displayName(),
                                colour,
                                teammate.editing().contains(id)));
            }
        }
    }

    Marks of(Node node) {
        int period = workbench.focus().period();
        String change = workbench.layer() == Layer.BASELINE
                ? ""
                : ChangeLabels.between(
                        baseline.values(node).get(period),
                        workbench.evaluation().values(node).get(period),
                        node,
                        workbench.display());
        return new Marks(
                change,
                overridden.getOrDefault(node.id(), ""),
                comments.getOrDefault(node.id(), 0),
                visitors.getOrDefault(node.id(), List.of()));
    }
}
