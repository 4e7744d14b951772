package dev.drivetree.ui.canvas;

import dev.drivetree.model.Layer;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.ui.widget.CanvasWidget.Marks;
import dev.drivetree.ui.widget.CanvasWidget.TeammateMark;
import dev.drivetree.ui.workbench.ChangeLabels;
import dev.drivetree.ui.workbench.Collaborators;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.ScenarioResults;
import dev.drivetree.workspace.editing.ModelSession.Teammate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Each card's change against Baseline, its comments and who has it selected, gathered once for a whole page. */
final class CardMarks {
    private final ScenarioResults results;
    private final Results baseline;
    private final int period;
    private final Map<Long, String> overridden = new HashMap<>();
    private final Map<Long, Integer> comments = new HashMap<>();
    private final Map<Long, List<TeammateMark>> visitors = new HashMap<>();

    CardMarks(ScenarioResults results, Collaborators collaborators, int period, ItemSet picked) {
        this.results = results;
        this.period = period;
        this.baseline = results.baseline();
        Dimensions dimensions = results.shown().model().dimensions();
        for (Layer layer : results.shown().model().layers().chain(results.shownLayer())) {
            String where = layer.id() == results.shownLayer() ? "changed here" : "inherited";
            results.shown().model().layers().overridesIn(layer.id()).stream()
                    .filter(override -> dimensions.hasAll(override.address().items())
                            && dimensions.mayOverlap(override.address().items(), picked))
                    .map(NodeOverride::node)
                    .forEach(node -> overridden.putIfAbsent(node, where));
        }
        collaborators.comments().forEach(comment -> comments.merge(comment.node(), 1, Integer::sum));
        for (Teammate teammate : collaborators.teammates()) {
            int colour = collaborators.colourOf(teammate.account().id());
            for (long id : teammate.selection()) {
                visitors.computeIfAbsent(id, first -> new ArrayList<>())
                        .add(new TeammateMark(
                                teammate.account().displayName(),
                                colour,
                                teammate.editing().contains(id)));
            }
        }
    }

    Marks of(Node node, ResultAddress address) {

        String change = results.shownLayer() == Layer.BASELINE
                ? ""
                : ChangeLabels.between(
                        baseline.value(address, period),
                        results.shown().value(address, period),
                        node,
                        results.display());
        return new Marks(
                change,
                overridden.getOrDefault(node.id(), ""),
                comments.getOrDefault(node.id(), 0),
                visitors.getOrDefault(node.id(), List.of()));
    }
}
