package dev.drivetree.ui.grid;

import dev.drivetree.formula.FormulaText;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.layout.CardSize;
import dev.drivetree.ui.canvas.FreeSpots;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where the cards of rows go, so that a model built in the Grid also reads from left to right on the canvas. */
final class CardPlaces {
    private static final int MARGIN = 40;

    private CardPlaces() {}

    /** At the foot of the page's first column. */
    static Position forNewRow(Model model, long page) {
        List<Position> taken = model.nodes().stream()
                .filter(node -> node.page() == page)
                .flatMap(node -> node.position().stream())
                .toList();
        double left = taken.stream().mapToDouble(Position::x).min().orElse(MARGIN);
        double foot = taken.stream()
                .filter(place -> place.x() < left + CardSize.WIDTH)
                .mapToDouble(place -> place.y() + CardSize.ROW)
                .max()
                .orElse(MARGIN);
        return new FreeSpots(model, page).takeLeftOf(new Position(left + CardSize.COLUMN, foot));
    }

    /** Moves a card to the right of those that its first formula reads, unless it is there already. */
    static Optional<Edit> afterInputs(Model model, Node node, String formula) {
        return FormulaText.references(formula).stream()
                .flatMap(reference -> model.node(reference.name()).stream())
                .filter(input -> input.page() == node.page() && input.id() != node.id())
                .flatMap(input -> input.position().stream())
                .max(Comparator.comparingDouble(Position::x))
                .filter(last -> node.position().orElse(last).x() <= last.x())
                .map(last -> new Edit.Move(Map.of(
                        node.id(), new FreeSpots(model, node.page()).takeLeftOf(last.plus(2.0 * CardSize.COLUMN, 0)))));
    }
}
