package dev.drivetree.model.dimension;

import dev.drivetree.model.Item;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** For each cell of one shape, the cell of another that it reads: the same items, or their parents. */
public final class CellLookup {
    public static final CellLookup SAME = new CellLookup(null, Axis.NONE);
    public static final CellLookup FIRST = fixed(0);

    private final int @Nullable [] cells;
    private final int fixed;

    private CellLookup(int @Nullable [] cells, int fixed) {
        this.cells = cells;
        this.fixed = fixed;
    }

    public static CellLookup fixed(int cell) {
        return new CellLookup(null, cell);
    }

    /** Takes the array over. */
    public static CellLookup of(int[] cells) {
        return new CellLookup(cells, Axis.NONE);
    }

    /**
     * Empty where the reader's cells do not say which is meant.
     *
     * @param picked items that go before the reader's own
     */
    public static Optional<CellLookup> between(Shape reader, Shape read, List<Item> picked) {
        if (read.isSingle() || (picked.isEmpty() && reader.equals(read))) {
            return Optional.of(read.isSingle() ? FIRST : SAME);
        }
        int[] cells = new int[reader.cells()];
        for (Axis axis : read.axes()) {
            IntUnaryOperator places = placesIn(axis, reader, picked);
            if (places == null) {
                return Optional.empty();
            }
            for (int cell = 0; cell < cells.length; cell++) {
                int place = places.applyAsInt(cell);
                cells[cell] =
                        place == Axis.NONE || cells[cell] == Axis.NONE ? Axis.NONE : cells[cell] * axis.size() + place;
            }
        }
        return Optional.of(of(cells));
    }

    /** {@link Axis#NONE} where an item has no parent to look up. */
    public int at(int cell) {
        return cells != null ? cells[cell] : fixed == Axis.NONE ? cell : fixed;
    }

    public boolean canMiss() {
        return cells != null;
    }

    private static @Nullable IntUnaryOperator placesIn(Axis wanted, Shape reader, List<Item> picked) {
        for (Item item : picked) {
            Axis own = wanted.dimensions().axisOf(item);
            if (own.decides(wanted)) {
                int place = own.placesIn(wanted)[own.placeOf(item.id())];
                return cell -> place;
            }
        }
        List<Axis> deciding =
                reader.axes().stream().filter(axis -> axis.decides(wanted)).toList();
        if (deciding.size() != 1) {
            return null;
        }
        int[] places = deciding.get(0).placesIn(wanted);
        int stride = reader.stride(deciding.get(0));
        return cell -> places[cell / stride % places.length];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CellLookup lookup && fixed == lookup.fixed && Arrays.equals(cells, lookup.cells);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(cells) + fixed;
    }
}
