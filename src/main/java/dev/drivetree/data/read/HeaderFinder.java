package dev.drivetree.data.read;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells titles, the header and data apart by the look of the first rows. */
final class HeaderFinder {
    static final int MOST_TITLES = 100;

    private static final int ROWS_COMPARED = 20;
    private static final Pattern YEAR = Pattern.compile("(19|20|21)\\d\\d");

    private final CellGrid grid;

    HeaderFinder(CellGrid grid) {
        this.grid = grid;
    }

    /** The first row below any titles. */
    int tableStart() {
        int start = 0;
        int widest = grid.filled(0).size();
        for (int row = 1; row < Math.min(grid.rowCount(), MOST_TITLES + 1); row++) {
            int width = grid.filled(row).size();
            if (width > 1
                    && ((width >= widest && isTitleAbove(start, row, width > widest)) || isSplitTitle(start, row))) {
                start = row;
            }
            widest = Math.max(widest, width);
        }
        return widest == 1 ? startOfOneColumn() : start;
    }

    /** False where the row looks just like the one below it, values and all. */
    boolean isHeader(int row) {
        if (!hasValues(row) || namesPeriods(row)) {
            return true;
        }
        return row + 1 < grid.rowCount()
                && IntStream.range(0, grid.width()).anyMatch(position -> {
                    CellKind own = kind(row, position);
                    CellKind below = kind(row + 1, position);
                    boolean corner = position == 0 && own == CellKind.EMPTY && below == CellKind.TEXT;
                    return corner || (below.isValue() && own != below && (own.isValue() || own == CellKind.TEXT));
                });
    }

    private boolean isTitleAbove(int upper, int row, boolean wider) {
        List<String> above = grid.filled(upper);
        if (above.size() == 1) {
            // A table of two columns may have a blank corner, as data frames are saved.
            boolean blankCorner = grid.width() == 2 && grid.cell(upper, 0).isEmpty();
            boolean strayLongRow =
                    !isHeader(row) && IntStream.range(upper + 1, row).anyMatch(this::hasValues);
            return wider && !blankCorner && !strayLongRow && (usualWidth(row) > 1 || headsValues(row));
        }
        boolean remark = above.get(0).endsWith(":") || above.get(0).startsWith("#");
        boolean setOff = grid.followsBlankRow(row);
        if (!wider) {
            return setOff && (remark || !isHeader(upper)) && !hasValues(row) && headsValues(row);
        }
        if (hasValues(row)) {
            boolean narrow = grid.filled(row).size() > 2 * above.size() && !startsWithCorner(upper);
            return (remark || setOff || narrow) && usualWidth(row) > above.size() && headsPeriods(row);
        }
        return usualWidth(row) > above.size()
                && (remark || hasValues(upper) || headsValues(row) || (setOff && !startsWithCorner(upper)));
    }

    /** A title with commas in it can be as wide as the table. The row below then labels every column of values. */
    private boolean isSplitTitle(int upper, int row) {
        if (hasValues(row)
                || IntStream.range(upper + 1, row)
                        .anyMatch(at -> grid.filled(at).size() > 1)) {
            return false;
        }
        int[] valued = IntStream.range(0, grid.width())
                .filter(position ->
                        below(row).anyMatch(lower -> kind(lower, position).isValue()))
                .toArray();
        List<String> labels = grid.filled(row);
        if (valued.length == 0
                || labels.stream().distinct().count() < labels.size()
                || !IntStream.of(valued).allMatch(position -> headsValues(row, position))) {
            return false;
        }
        boolean setOff = grid.followsBlankRow(row) && !grid.followsBlankRow(row + 1);
        boolean worded = grid.filled(upper).stream().anyMatch(cell -> cell.contains(" "));
        boolean dated = IntStream.of(valued).anyMatch(position -> kind(row + 1, position) == CellKind.DATE);
        boolean tooWide = grid.filled(upper).size() > grid.fields(row);
        return valued.length > 1 ? setOff || tooWide || (worded && dated) : setOff && (worded || tooWide);
    }

    /** With nothing to compare widths by, a title shows as text above another text that heads values. */
    private int startOfOneColumn() {
        int header = 0;
        while (header + 1 < Math.min(grid.rowCount(), MOST_TITLES) && isText(header) && isText(header + 1)) {
            header++;
        }
        boolean headsOnlyValues = header + 1 < grid.rowCount() && below(header).allMatch(this::hasValues);
        return headsOnlyValues && grid.followsBlankRow(header) ? header : 0;
    }

    private boolean headsValues(int row) {
        return IntStream.range(0, grid.width()).anyMatch(position -> headsValues(row, position));
    }

    private boolean headsValues(int row, int position) {
        return kind(row, position) == CellKind.TEXT
                && below(row).anyMatch(lower -> kind(lower, position).isValue())
                && below(row).noneMatch(lower -> kind(lower, position) == CellKind.TEXT);
    }

    private boolean headsPeriods(int row) {
        return namesPeriods(row) || (row + 1 < grid.rowCount() && isHeader(row));
    }

    /** Years, dates, or numbers that count up, over columns of other figures. */
    private boolean namesPeriods(int row) {
        int[] positions = IntStream.range(0, grid.width())
                .filter(position -> kind(row, position).isValue())
                .toArray();
        boolean years = IntStream.of(positions).allMatch(position -> isYear(row, position))
                && !(row + 1 < grid.rowCount() && IntStream.of(positions).allMatch(at -> isYear(row + 1, at)));
        int first = grid.cell(row, positions[0]).equals("0") ? 0 : 1;
        boolean countsUp = positions.length > 1
                && (first == 0 || positions[0] > 0)
                && IntStream.range(0, positions.length)
                        .allMatch(index -> grid.cell(row, positions[index]).equals(Integer.toString(first + index)));
        boolean dates = positions.length > 1
                && row + 1 < grid.rowCount()
                && IntStream.of(positions)
                        .allMatch(at -> kind(row, at) == CellKind.DATE
                                && below(row).noneMatch(lower -> kind(lower, at) == CellKind.DATE));
        return years || countsUp || dates;
    }

    /** The median number of filled cells from this row down. */
    private int usualWidth(int row) {
        int[] widths = IntStream.concat(IntStream.of(row), below(row))
                .map(lower -> grid.filled(lower).size())
                .sorted()
                .toArray();
        return widths[widths.length / 2];
    }

    private IntStream below(int row) {
        return IntStream.range(row + 1, Math.min(grid.rowCount(), row + 1 + ROWS_COMPARED));
    }

    private boolean startsWithCorner(int row) {
        return grid.cell(row, 0).isEmpty() && grid.column(0).size() > 0;
    }

    private boolean hasValues(int row) {
        return grid.filled(row).stream().anyMatch(cell -> CellKind.of(cell).isValue());
    }

    private boolean isText(int row) {
        return !hasValues(row);
    }

    private boolean isYear(int row, int position) {
        return YEAR.matcher(grid.cell(row, position)).matches();
    }

    private CellKind kind(int row, int position) {
        String cell = grid.cell(row, position);
        return cell.isEmpty() ? CellKind.EMPTY : CellKind.of(cell);
    }
}
