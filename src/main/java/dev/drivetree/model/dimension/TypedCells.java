package dev.drivetree.model.dimension;

import dev.drivetree.model.TypedCell;
import java.util.Collection;
import java.util.Optional;
import org.pcollections.PSortedMap;
import org.pcollections.TreePMap;

/** One node's typed cells, by their items. */
public record TypedCells(PSortedMap<ItemSet, TypedCell> byItems) {
    public static final TypedCells NONE = new TypedCells(TreePMap.empty());

    public static TypedCells of(Collection<TypedCell> cells) {
        TypedCells all = NONE;
        for (TypedCell cell : cells) {
            all = all.with(cell);
        }
        return all;
    }

    public Collection<TypedCell> all() {
        return byItems.values();
    }

    public Optional<TypedCell> at(ItemSet items) {
        return Optional.ofNullable(byItems.get(items));
    }

    public boolean isEmpty() {
        return byItems.isEmpty();
    }

    public TypedCells with(TypedCell cell) {
        return new TypedCells(byItems.plus(cell.at(), cell));
    }

    public TypedCells without(ItemSet items) {
        return new TypedCells(byItems.minus(items));
    }
}
