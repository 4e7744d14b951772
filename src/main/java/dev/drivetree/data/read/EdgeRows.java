package dev.drivetree.data.read;

import static dev.drivetree.data.read.ReadNotes.counted;
import static dev.drivetree.data.read.ReadNotes.quoted;

import dev.drivetree.data.TypedValues;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the rows at a table's edges that are no data: units under the header, a total, and footnotes. */
final class EdgeRows {
    private static final int MOST_FOOTNOTES = 10;
    private static final int ROWS_COMPARED = 20;
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?total[se]?:?|sum|summe|gesamt|totaal");
    private static final String MEASURE =
            "(?:\\p{Sc}|%|°[CF]|[kmc]?m[23²³]?|[km]?g|[kM]?t|m?[lL]|[kMG]?Wh?|h|min|m?s|oz|lb|ppm|pcs|USD|EUR|GBP)";
    private static final Pattern UNIT =
            Pattern.compile("\\[.{1,20}]|\\(\\D.{0,20}\\)|(?i:units?)|-|" + MEASURE + "(?:/" + MEASURE + ")?");

    private final CellGrid grid;
    private final int top;
    private final ReadNotes findings;

    /** @param top the header, or else the first row of data */
    EdgeRows(CellGrid grid, int top, ReadNotes findings) {
        this.grid = grid;
        this.top = top;
        this.findings = findings;
    }

    /** The first row of data under a header. */
    int belowUnits() {
        int row = top + 1;
        boolean units = row + 1 < grid.rowCount()
                && grid.filled(row).stream().allMatch(cell -> UNIT.matcher(cell).matches())
                && IntStream.range(0, grid.width()).anyMatch(position -> headsNumbers(row, position));
        if (units) {
            findings.note("Dropped row " + grid.number(row) + ", which holds units such as "
                    + quoted(grid.filled(row).get(0)) + ".");
        }
        return units ? row + 1 : row;
    }

    /** Footnotes are lone texts at the end, set off by a blank row or written under figures as a sentence. */
    int aboveFootnotes(int first) {
        int end = grid.rowCount();
        while (end > first && grid.rowCount() - end < MOST_FOOTNOTES && isLoneText(end - 1)) {
            end--;
        }
        if (end == first || end == grid.rowCount() || grid.filled(end - 1).size() < 2) {
            return grid.rowCount();
        }
        String footnote = grid.filled(end).get(0);
        boolean setOff = grid.followsBlankRow(end) && !grid.followsBlankRow(end - 1);
        boolean underFigures = isUnderValue(end)
                && (grid.followsBlankRow(end)
                        || footnote.contains(" ")
                        || footnote.chars().noneMatch(Character::isLetterOrDigit));
        if (!setOff && !underFigures) {
            return grid.rowCount();
        }
        findings.note("Dropped " + counted(grid.rowCount() - end, "row") + " below the table, starting with "
                + quoted(footnote) + ".");
        return end;
    }

    /** A last row called Total would be counted twice. It could be a name, so the cells must bear it out. */
    int aboveTotal(int first, int end) {
        int last = end - 1;
        List<String> cells = grid.filled(last);
        if (last <= first || cells.size() < 2 || !TOTAL.matcher(cells.get(0)).matches()) {
            return end;
        }
        boolean total = isUnderValue(last)
                || (last - first > 1
                        && IntStream.range(0, grid.width())
                                .anyMatch(at -> addsUp(first, last, at, '.') || addsUp(first, last, at, ',')));
        findings.note(
                total
                        ? "Dropped row " + grid.number(last) + ", which is the total of the others."
                        : "Row " + grid.number(last) + " starts with " + quoted(cells.get(0))
                                + ", but is kept because it is not the sum of the others.");
        return total ? last : end;
    }

    private boolean addsUp(int first, int last, int position, char decimalMark) {
        TypedValues values = new TypedValues(true);
        double stated = values.real(grid.cell(last, position), decimalMark);
        if (Double.isNaN(stated) || stated == 0) {
            return false;
        }
        double sum = IntStream.range(first, last)
                .mapToDouble(row -> values.real(grid.cell(row, position), decimalMark))
                .filter(Double::isFinite)
                .sum();
        return Math.abs(sum - stated) <= 1e-6 * Math.abs(stated);
    }

    private boolean headsNumbers(int row, int position) {
        List<CellKind> below = IntStream.range(row + 1, Math.min(grid.rowCount(), row + 1 + ROWS_COMPARED))
                .mapToObj(lower -> CellKind.of(grid.cell(lower, position)))
                .toList();
        return CellKind.of(grid.cell(row, position)) == CellKind.TEXT
                && below.contains(CellKind.NUMBER)
                && !below.contains(CellKind.TEXT);
    }

    private boolean isUnderValue(int row) {
        return CellKind.of(grid.cell(row - 1, grid.firstFilled(row))).isValue();
    }

    private boolean isLoneText(int row) {
        List<String> cells = grid.filled(row);
        return cells.size() == 1
                && CellKind.of(cells.get(0)) == CellKind.TEXT
                && grid.firstFilled(row) <= grid.firstFilled(top);
    }
}
