package dev.drivetree.model.edit;

import dev.drivetree.model.Part;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Position;
import java.util.List;
import java.util.Optional;

/** Moves nodes and notes as one block. */
final class BlockPlacement {
    /** From the top of a card to a comfortable distance below it. */
    static final int CLEARANCE = 140;

    private BlockPlacement() {}

    static Position of(Part part) {
        return part.get(Field.POSITION).orElse(Position.ORIGIN);
    }

    static Position topLeft(List<Part> parts) {
        return new Position(
                parts.stream().mapToDouble(part -> of(part).x()).min().orElse(0),
                parts.stream().mapToDouble(part -> of(part).y()).min().orElse(0));
    }

    static List<Part> moved(List<Part> parts, long page, Position corner) {
        Position from = topLeft(parts);
        return parts.stream()
                .map(part -> {
                    Position place = corner.plus(of(part).x() - from.x(), of(part).y() - from.y());
                    return part.copy(
                            part.id(), part.fields().with(Field.PAGE, page).with(Field.POSITION, Optional.of(place)));
                })
                .toList();
    }
}
