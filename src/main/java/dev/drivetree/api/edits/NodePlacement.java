package dev.drivetree.api.edits;

import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.Part;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.layout.CardSize;
import dev.drivetree.model.link.Mentions;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds a place for each node that a batch adds without one: right of its inputs, and below everything on its page.
 * Linked inputs count from top to bottom, so they then count in the order in which they were added.
 */
final class NodePlacement {
    /** By page. It is kept so that a long batch does not look through the model for every node. */
    private final Map<Long, Double> firstFreeRow = new HashMap<>();

    Node place(Node node, Model model) {
        double free = firstFreeRow.computeIfAbsent(node.page(), page -> firstFreeRow(page, model));
        Position position = node.position().orElseGet(() -> new Position(rightOfInputs(node, model), free));
        firstFreeRow.put(node.page(), Math.max(free, position.y() + CardSize.ROW));
        return node.with(Field.POSITION, Optional.of(position));
    }

    /** For when something on the page moves. */
    void forget(long page) {
        firstFreeRow.remove(page);
    }

    private static double firstFreeRow(long page, Model model) {
        return positionsOn(page, model.parts())
                .mapToDouble(taken -> taken.y() + CardSize.ROW)
                .max()
                .orElse(0);
    }

    private static double rightOfInputs(Node node, Model model) {
        return positionsOn(node.page(), Mentions.linkedTo(model, node).stream())
                .mapToDouble(input -> input.x() + CardSize.COLUMN)
                .max()
                .orElse(0);
    }

    private static Stream<Position> positionsOn(long page, Stream<? extends Part> parts) {
        return parts.filter(part -> part.get(Field.PAGE) == page).flatMap(part -> part.get(Field.POSITION).stream());
    }
}
