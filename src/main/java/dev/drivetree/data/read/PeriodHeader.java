package dev.drivetree.data.read;

import dev.drivetree.data.text.PeriodHeading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows that head a report with periods across: the row of periods, and any row of years or of kinds, such as Actual
 * and Budget, just above or below it.
 */
final class PeriodHeader {
    private static final int ROWS_COMPARED = 40;
    private static final int LONGEST_HEADING = 100;

    private final CellGrid grid;
    private final int row;
    private final int firstPosition;
    private final boolean hasRowAbove;
    private final boolean hasRowBelow;

    private PeriodHeader(CellGrid grid, int row, int firstPosition) {
        this.grid = grid;
        this.row = row;
        this.firstPosition = firstPosition;
        List<String> above = row == 0 ? List.of() : cellsOverFigures(row - 1);
        hasRowAbove = !above.isEmpty()
                && !grid.followsBlankRow(row)
                && above.stream()
                        .map(ReportWords::withoutKind)
                        .allMatch(rest -> rest.isEmpty() || periodIn(rest).isPresent());
        List<String> below = row + 2 < grid.rowCount() ? cellsOverFigures(row + 1) : List.of();
        hasRowBelow = !below.isEmpty()
                && below.stream().allMatch(cell -> CellKind.of(cell) == CellKind.TEXT)
                && (grid.firstFilled(row + 1) >= firstPosition
                        || grid.firstFilled(row) >= firstPosition
                        || below.stream()
                                .anyMatch(cell -> ReportWords.withoutKind(cell).isEmpty()));
    }

    /** @param chosen the number of the row, where the person has set it */
    static Optional<PeriodHeader> find(CellGrid grid, @Nullable Integer chosen) {
        return chosen == null ? among(grid, HeaderFinder.MOST_TITLES + 1) : at(grid, grid.rowNumbered(chosen));
    }

    /** The likeliest of the first rows. */
    static Optional<PeriodHeader> among(CellGrid grid, int rows) {
        int best = -1;
        long bestScore = 0;
        for (int row = 0; row < Math.min(grid.rowCount(), rows); row++) {
            long score = score(grid, row);
            if (score > bestScore) {
                best = row;
                bestScore = score;
            }
        }
        return at(grid, best);
    }

    private static Optional<PeriodHeader> at(CellGrid grid, int row) {
        int[] positions = row < 0 ? new int[0] : periodPositions(grid, row);
        return positions.length == 0 ? Optional.empty() : Optional.of(new PeriodHeader(grid, row, positions[0]));
    }

    /** In either order of day and month. */
    static Optional<PeriodHeading> periodIn(String heading) {
        return periodIn(heading, true).or(() -> periodIn(heading, false));
    }

    static Optional<PeriodHeading> periodIn(String heading, boolean dayFirst) {
        return heading.isEmpty() || heading.length() > LONGEST_HEADING
                ? Optional.empty()
                : PeriodHeading.of(ReportWords.withoutKind(heading), dayFirst);
    }

    /** As Jan 2027 is, and 2027 is not. */
    boolean isWorded() {
        return isWordedPeriod(grid.cell(row, firstPosition));
    }

    int row() {
        return row;
    }

    /** The rows before this one are titles. */
    int top() {
        return hasRowAbove ? row - 1 : row;
    }

    int bottom() {
        return hasRowBelow ? row + 1 : row;
    }

    /** Of the first column that names a period. */
    int firstPosition() {
        return firstPosition;
    }

    /** A merged cell has its text in its first place only, so it reaches over the kinds below it. */
    String period(int position) {
        return below(position).isEmpty() ? grid.cell(row, position) : reaching(row, position);
    }

    String above(int position) {
        if (!hasRowAbove) {
            return "";
        }
        boolean merged = !grid.cell(row - 1, firstPosition).isEmpty();
        return merged ? reaching(row - 1, position) : grid.cell(row - 1, position);
    }

    String below(int position) {
        return hasRowBelow ? grid.cell(row + 1, position) : "";
    }

    /** All that is written over a column. */
    String heading(int position) {
        return String.join(" ", above(position), period(position), below(position))
                .replaceAll("[\\h\\s]+", " ")
                .strip();
    }

    List<String> titles() {
        return IntStream.range(0, top())
                .mapToObj(title -> String.join(" ", grid.filled(title)))
                .toList();
    }

    private String reaching(int inRow, int position) {
        int from = position;
        while (from > firstPosition && grid.cell(inRow, from).isEmpty()) {
            from--;
        }
        return position < firstPosition ? "" : grid.cell(inRow, from);
    }

    private List<String> cellsOverFigures(int inRow) {
        List<String> cells = new ArrayList<>();
        for (int position = firstPosition; position < grid.width(); position++) {
            cells.add(grid.cell(inRow, position));
        }
        cells.removeIf(String::isEmpty);
        return cells;
    }

    /** A title may hold a date, and an amount may look like a year, so more periods and plainer ones count for more. */
    private static long score(CellGrid grid, int row) {
        int[] positions = periodPositions(grid, row);
        long worded = IntStream.of(positions)
                .filter(position -> isWordedPeriod(grid.cell(row, position)))
                .count();
        if (positions.length == 0 || IntStream.of(positions).noneMatch(position -> headsFigures(grid, row, position))) {
            return 0;
        }
        if (worded > 0) {
            return 1 + worded;
        }
        long numbers = IntStream.range(positions[0], grid.width())
                .filter(position -> CellKind.of(grid.cell(row, position)) == CellKind.NUMBER)
                .count();
        return numbers == positions.length ? 1 : 0;
    }

    private static boolean headsFigures(CellGrid grid, int row, int position) {
        boolean dashes = false;
        for (int lower = row + 1; lower < Math.min(grid.rowCount(), row + 1 + ROWS_COMPARED); lower++) {
            String cell = grid.cell(lower, position);
            if (CellKind.of(cell) == CellKind.NUMBER) {
                return true;
            }
            if (periodIn(cell).isPresent()) {
                return false;
            }
            dashes |= cell.equals("-");
        }
        return dashes && periodPositions(grid, row).length > 2;
    }

    private static boolean isWordedPeriod(String cell) {
        return CellKind.of(cell) != CellKind.NUMBER;
    }

    /** The first column is for the labels, whatever heads it. */
    private static int[] periodPositions(CellGrid grid, int row) {
        return IntStream.range(1, Math.min(grid.width(), grid.fields(row)))
                .filter(position -> periodIn(grid.cell(row, position)).isPresent())
                .toArray();
    }
}
