package dev.drivetree.ui.grid;

import dev.drivetree.ui.workbench.ItemLine;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.RandomAccess;
import java.util.stream.IntStream;

/** The rows of nodes and pages, each followed by those that it is opened into. A row is made only when it is asked for. */
final class OpenedRows extends AbstractList<GridRow> implements RandomAccess {
    static final OpenedRows NONE = new OpenedRows(List.of(), List.of());

    private final List<GridRow> heads;
    private final List<List<ItemLine>> lines;
    private final int[] starts;

    /** @param lines those under each head */
    OpenedRows(List<GridRow> heads, List<List<ItemLine>> lines) {
        this.heads = heads;
        this.lines = lines;
        this.starts = new int[heads.size() + 1];
        for (int head = 0; head < heads.size(); head++) {
            starts[head + 1] = starts[head] + 1 + lines.get(head).size();
        }
    }

    @Override
    public GridRow get(int row) {
        int found = Arrays.binarySearch(starts, Objects.checkIndex(row, size()));
        int head = found >= 0 ? found : -found - 2;
        return found >= 0
                ? heads.get(head)
                : heads.get(head).under(lines.get(head).get(row - starts[head] - 1));
    }

    @Override
    public int size() {
        return starts[heads.size()];
    }

    List<GridRow> heads() {
        return heads;
    }

    /** The place of a node's own row, if it is shown. */
    OptionalInt placeOf(long node) {
        return IntStream.range(0, heads.size())
                .filter(head -> heads.get(head).id() == node)
                .map(head -> starts[head])
                .findFirst();
    }

    /** Whether every row is where it was, found without reading those under the heads. */
    @SuppressWarnings("ReferenceEquality") // lines that have not changed are the same list
    boolean isLaidOutLike(OpenedRows other) {
        return heads.size() == other.heads.size()
                && IntStream.range(0, heads.size())
                        .allMatch(head ->
                                heads.get(head).id() == other.heads.get(head).id()
                                        && lines.get(head) == other.lines.get(head));
    }

    List<Object> keys() {
        return new AbstractList<>() {
            @Override
            public Object get(int row) {
                return OpenedRows.this.get(row).key();
            }

            @Override
            public int size() {
                return OpenedRows.this.size();
            }
        };
    }
}
