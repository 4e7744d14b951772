package dev.drivetree.data.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A column's cells as they are written. Runs of them share one string, which takes a fraction of the memory. */
final class RawColumn {
    private static final int BLOCK = 256;

    private final List<String> blocks = new ArrayList<>();
    private final List<int[]> blockEnds = new ArrayList<>();
    private final BitSet storedNumbers = new BitSet();
    private final StringBuilder open = new StringBuilder();
    private int[] openEnds = new int[BLOCK];
    private int size;

    /** Rows come in order; those that are passed over are empty. */
    void set(int row, String text) {
        while (size < row) {
            endCell();
        }
        open.append(text);
        endCell();
    }

    /** A workbook stores it as a number, so it has a decimal point whatever the text cells around it have. */
    void markAsNumber(int row) {
        storedNumbers.set(row);
    }

    boolean isStoredNumber(int row) {
        return storedNumbers.get(row);
    }

    int size() {
        return size;
    }

    String get(int row) {
        if (row >= size) {
            return "";
        }
        int place = row % BLOCK;
        if (row / BLOCK == blocks.size()) {
            return open.substring(place == 0 ? 0 : openEnds[place - 1], openEnds[place]);
        }
        int[] ends = blockEnds.get(row / BLOCK);
        return blocks.get(row / BLOCK).substring(place == 0 ? 0 : ends[place - 1], ends[place]);
    }

    /** Frees the memory, once the typed column has been made. */
    void discard() {
        blocks.clear();
        blockEnds.clear();
        size = 0;
    }

    private void endCell() {
        openEnds[size++ % BLOCK] = open.length();
        if (size % BLOCK == 0) {
            blocks.add(open.toString());
            blockEnds.add(openEnds);
            openEnds = new int[BLOCK];
            open.setLength(0);
            if (open.capacity() > 64 * BLOCK) {
                open.trimToSize();
            }
        }
    }
}
