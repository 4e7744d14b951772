package dev.drivetree.model.dimension;

import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Replacement;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a scenario makes of one cell, as overrides that a slice can hold.
 *
 * @param foundation what takes the place of the cell's own definition, or is typed over it
 * @param adjustments the relative overrides of that, the oldest first
 */
public record CellDefinition(Optional<Replacement> foundation, List<Replacement> adjustments) {
    /** @param own as the model itself has it */
    public static CellDefinition of(Node own, Node resolved, ItemSet cell, Dimensions dimensions) {
        List<Node> definitions = resolved.inCell(cell, dimensions).definitions();
        return new CellDefinition(
                foundation(own.inCell(cell, dimensions), definitions.get(0)),
                definitions.stream()
                        .skip(1)
                        .map(later -> Replacement.of(later.with(Field.INHERITED, Optional.empty())))
                        .toList());
    }

    public Stream<Replacement> all() {
        return Stream.concat(foundation.stream(), adjustments.stream());
    }

    private static Optional<Replacement> foundation(Node own, Node first) {
        Field<?> essential = own.kind().essential();
        if (own.kind() != first.kind() || !own.get(essential).equals(first.get(essential))) {
            return Optional.of(Replacement.of(first));
        }
        return own.typedOver().equals(first.typedOver())
                ? Optional.empty()
                : Optional.of(new Replacement.TypedOver(first.typedOver()));
    }
}
