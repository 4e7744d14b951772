package dev.drivetree.data.read;

import dev.drivetree.data.DataLimits;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file's trimmed cells, titles and header included. Blank rows are left out, so each row keeps its number. */
final class CellGrid {
    private static final RawColumn BLANK = new RawColumn();
    /** Indents only matter in reports, which are short. */
    private static final int MOST_INDENTED = 100_000;

    private final List<@Nullable RawColumn> columns = new ArrayList<>();
    private final IntArrayList numbers = new IntArrayList();
    private final IntArrayList fieldCounts = new IntArrayList();
    private final Int2IntMap indents = new Int2IntOpenHashMap();
    private int usedColumns;
    private long characters;
    private boolean rowHasCells;

    /** Adds to the open row, from left to right. */
    void add(int position, String written) {
        String text = trim(written);
        if (text.isEmpty()) {
            return;
        }
        ReadLimits.require(position + 1L, ReadLimits.POSITIONS, "columns");
        characters += text.length();
        ReadLimits.require(characters, DataLimits.FILE_BYTES, "characters");
        while (columns.size() <= position) {
            columns.add(null);
        }
        RawColumn column = columns.get(position);
        if (column == null) {
            column = new RawColumn();
            columns.set(position, column);
            ReadLimits.requireTable(rowCount() - HeaderFinder.MOST_TITLES - 1L, ++usedColumns);
        }
        column.set(rowCount(), text);
        if (!rowHasCells && isInvisible(written.charAt(0)) && rowCount() < MOST_INDENTED) {
            indents.put(rowCount(), written.indexOf(text));
        }
        rowHasCells = true;
    }

    void addNumber(int position, String text) {
        add(position, text);
        column(position).markAsNumber(rowCount());
    }

    /** @param fields how many cells were written, empty ones too */
    void endRow(int number, int fields) {
        if (rowHasCells) {
            numbers.add(number);
            fieldCounts.add(fields);
            rowHasCells = false;
            // The exact size is checked once the titles and the header are known.
            ReadLimits.requireTable(rowCount() - HeaderFinder.MOST_TITLES - 1L, usedColumns);
        }
    }

    int rowCount() {
        return numbers.size();
    }

    int width() {
        return columns.size();
    }

    /** The row as a spreadsheet numbers it. */
    int number(int row) {
        return numbers.getInt(row);
    }

    /** -1 where that row is blank or past the end. */
    int rowNumbered(int number) {
        return numbers.indexOf(number);
    }

    boolean followsBlankRow(int row) {
        return row > 0 && number(row) > number(row - 1) + 1;
    }

    /** How many spaces its first cell was written after. */
    int indent(int row) {
        return indents.get(row);
    }

    int fields(int row) {
        return fieldCounts.getInt(row);
    }

    RawColumn column(int position) {
        return position < columns.size() ? Objects.requireNonNullElse(columns.get(position), BLANK) : BLANK;
    }

    String cell(int row, int position) {
        return column(position).get(row);
    }

    /** The cells that are not empty. */
    List<String> filled(int row) {
        List<String> cells = new ArrayList<>();
        for (int position = 0; position < Math.min(width(), fields(row)); position++) {
            String cell = cell(row, position);
            if (!cell.isEmpty()) {
                cells.add(cell);
            }
        }
        return cells;
    }

    int firstFilled(int row) {
        int position = 0;
        while (cell(row, position).isEmpty()) {
            position++;
        }
        return position;
    }

    private static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isInvisible(text.charAt(start))) {
            start++;
        }
        while (end > start && isInvisible(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** With the marks left by joining files, DOS's end-of-file sign, and the direction marks of copied dates. */
    private static boolean isInvisible(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || "\uFEFF\u200B\u200E\u200F".indexOf(c) >= 0));
    }
}
