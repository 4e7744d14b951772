package dev.drivetree.engine.cell;

import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Item;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.CellLookup;
import dev.drivetree.model.dimension.Shape;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Looks values up from one shape in another for one node's formulas, and words what cannot be. */
public final class CellLookups {
    private final Origin origin;
    private final Map<List<Shape>, Optional<CellLookup>> known = new HashMap<>(0);

    CellLookups(Origin origin) {
        this.origin = origin;
    }

    /** Empty where it is {@link #unclear}. */
    public Optional<CellLookup> between(Shape reader, Shape read) {
        return read.isSingle()
                ? Optional.of(CellLookup.FIRST)
                : known.computeIfAbsent(List.of(reader, read), pair -> CellLookup.between(reader, read, List.of()));
    }

    public ErrorValue unclear(Shape reader, Shape read, Span span) {
        Shape missing = read.without(reader::decides);
        if (!missing.isSingle()) {
            return mistake(
                    "this is by " + missing.words()
                            + ", and what it goes into is not. Pick an item, add it up with sumover, or break the node down too.",
                    span);
        }
        Shape shared = read.without(
                axis -> reader.axes().stream().filter(own -> own.decides(axis)).count() < 2);
        return mistake(
                "it is not clear which " + shared.words() + " is meant, since more than one of " + reader.words()
                        + " is in it. Combine it with one of those first.",
                span);
    }

    /** For a cell whose item has no parent to look up. */
    public ErrorValue orphan(Shape reader, int cell, Span span) {
        return orphan(reader.itemsAt(cell), reader.axes(), span).inCell(reader.writtenAt(cell));
    }

    ErrorValue orphan(List<Item> items, List<Axis> axes, Span span) {
        String cause = IntStream.range(0, items.size())
                .boxed()
                .flatMap(index -> axes
                        .get(index)
                        .missingParent(items.get(index))
                        .map(parent ->
                                items.get(index).name() + " is in no " + parent.name() + ". Give it one in the list of "
                                        + axes.get(index).name() + ".")
                        .stream())
                .findFirst()
                .orElse("an item has no parent to look this up by.");
        return new ErrorValue(ErrorKind.VALUE, cause, origin, span);
    }

    public ErrorValue mistake(String cause, Span span) {
        return new ErrorValue(ErrorKind.TYPE, cause, origin, span);
    }
}
