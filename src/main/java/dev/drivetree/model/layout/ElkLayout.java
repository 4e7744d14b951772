package dev.drivetree.model.layout;

import dev.drivetree.model.field.Position;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Left to right in layers, with few crossings. */
final class ElkLayout {
    private static final int KEEP_FORWARDS = 100;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private ElkLayout() {}

    static List<Position> place(Diagram diagram) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.LINEAR_SEGMENTS);
        graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, (double) CardSize.ROW - CardSize.HEIGHT);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, (double) CardSize.COLUMN - CardSize.WIDTH);
        List<ElkNode> boxes = diagram.boxes().stream()
                .map(node -> ElkGraphUtil.createNode(graph))
                .toList();
        boxes.forEach(box -> box.setDimensions(CardSize.WIDTH, CardSize.HEIGHT));
        for (Diagram.Arrow arrow : diagram.arrows()) {
            ElkGraphUtil.createSimpleEdge(boxes.get(arrow.from()), boxes.get(arrow.to()))
                    .setProperty(LayeredOptions.PRIORITY_DIRECTION, arrow.mayRunBack() ? 0 : KEEP_FORWARDS);
        }
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
        // ELK widens the gaps for steep edges, which we draw ourselves, so its layers go on an even grid.
        List<Long> layers = boxes.stream()
                .map(box -> Math.round(box.getX()))
                .distinct()
                .sorted()
                .toList();
        return boxes.stream()
                .map(box -> new Position(
                        (double) layers.indexOf(Math.round(box.getX())) * CardSize.COLUMN, Math.rint(box.getY())))
                .toList();
    }
}
