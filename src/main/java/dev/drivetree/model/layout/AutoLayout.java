package dev.drivetree.model.layout;

import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.Note;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.field.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Arranges nodes so that drivers stand to the left of what they drive. It never changes a result. */
public final class AutoLayout {
    /** Boxes plus the layers that arrows cross. Past this ELK takes more than a few seconds. */
    private static final int LARGEST_FOR_ELK = 20_000;

    private AutoLayout() {}

    /** All of a page's nodes, below its notes. */
    public static Edit tidy(Model model, long page) {
        List<Node> nodes =
                model.nodes().stream().filter(node -> node.page() == page).toList();
        return new Edit.Move(arrange(model, nodes, below(notesOn(model, page))));
    }

    /** Places the nodes that have no position, below everything on their page. */
    public static Model complete(Model model) {
        List<Edit> moves = new ArrayList<>();
        model.nodes().stream().collect(Collectors.groupingBy(Node::page)).forEach((page, nodes) -> {
            List<Node> unplaced =
                    nodes.stream().filter(node -> node.position().isEmpty()).toList();
            if (!unplaced.isEmpty()) {
                Stream<Position> placed = nodes.stream().flatMap(node -> node.position().stream());
                moves.add(new Edit.Move(arrange(model, unplaced, below(Stream.concat(placed, notesOn(model, page))))));
            }
        });
        return EditTranslator.translate(model, moves).model();
    }

    private static Stream<Position> notesOn(Model model, long page) {
        return model.notes().stream().filter(note -> note.page() == page).map(Note::position);
    }

    private static double below(Stream<Position> obstacles) {
        return obstacles
                .mapToDouble(position -> position.y() + 1.5 * CardSize.ROW)
                .max()
                .orElse(0);
    }

    private static Map<Long, Position> arrange(Model model, List<Node> nodes, double top) {
        Diagram diagram = Diagram.of(model, nodes);
        List<Position> places = place(diagram);
        Map<Long, Position> positions = new LinkedHashMap<>();
        for (int box = 0; box < nodes.size(); box++) {
            positions.put(nodes.get(box).id(), places.get(box).plus(0, top));
        }
        return InputOrder.keep(model, positions);
    }

    private static List<Position> place(Diagram diagram) {
        int[] depths = diagram.depths();
        try {
            return suitsElk(diagram, depths) ? ElkLayout.place(diagram) : inColumns(depths);
        } catch (StackOverflowError elkRecursesAlongChains) {
            return inColumns(depths);
        }
    }

    private static boolean suitsElk(Diagram diagram, int[] depths) {
        long crossings = diagram.arrows().stream()
                .mapToLong(arrow -> Math.max(1, Math.abs(depths[arrow.to()] - depths[arrow.from()])))
                .sum();
        return depths.length + crossings <= LARGEST_FOR_ELK;
    }

    private static List<Position> inColumns(int[] depths) {
        Map<Integer, Integer> filled = new HashMap<>();
        List<Position> places = new ArrayList<>();
        for (int depth : depths) {
            int row = filled.merge(depth, 1, Integer::sum) - 1;
            places.add(new Position((double) depth * CardSize.COLUMN, (double) row * CardSize.ROW));
        }
        return places;
    }
}
