package dev.drivetree.data.read;

import dev.drivetree.data.DataException;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the separator that splits the start of a file most evenly. */
final class Separators {
    /** The rarer inside cells, the earlier, and the earlier wins a tie. */
    private static final String CANDIDATES = "\t;,|";

    private static final int ROWS_TRIED = 200;

    private Separators() {}

    static char detect(String sample) throws IOException {
        char best = 0;
        int bestScore = 0;
        StringBuilder harmless = new StringBuilder();
        for (int index = 0; index < CANDIDATES.length(); index++) {
            char candidate = CANDIDATES.charAt(index);
            CellGrid grid = new CellGrid();
            CsvTokenizer tokenizer = new CsvTokenizer(new StringReader(sample), candidate, grid);
            try {
                boolean more = true;
                while (more && grid.rowCount() < ROWS_TRIED) {
                    more = tokenizer.readRow();
                }
            } catch (DataException pastALimit) {
                if (grid.width() > 1) {
                    // The reading proper meets the same limit, and reports it.
                    return candidate;
                }
                continue;
            }
            int[] split = IntStream.range(0, grid.rowCount())
                    .filter(row -> grid.fields(row) > 1)
                    .toArray();
            if (split.length == 0) {
                harmless.append(candidate);
            } else if (!isOneColumn(grid, split, candidate)) {
                int score = Math.max(1, score(grid, split) - tokenizer.strayQuotes());
                best = score > bestScore ? candidate : best;
                bestScore = Math.max(score, bestScore);
            }
        }
        if (best != 0) {
            return best;
        }
        return harmless.isEmpty() || harmless.indexOf(",") >= 0 ? ',' : harmless.charAt(0);
    }

    /** Under a lone heading, the candidate is only in a few cells, or is part of values such as 1,5. */
    private static boolean isOneColumn(CellGrid grid, int[] split, char candidate) {
        if (split[0] == 0) {
            return false;
        }
        return split.length == 1
                || split.length * 2 <= grid.rowCount() - split[0]
                || IntStream.of(split).allMatch(row -> isOneValue(grid.filled(row), candidate));
    }

    private static boolean isOneValue(List<String> cells, char candidate) {
        return candidate == ','
                && cells.size() > 1
                && CellKind.of(String.join(",", cells)).isValue();
    }

    private static int score(CellGrid grid, int[] split) {
        Map<Integer, Integer> rowsByWidth = new HashMap<>();
        int usual = 0;
        for (int row : split) {
            int rows = rowsByWidth.merge(grid.fields(row), 1, Integer::sum);
            usual = rows >= rowsByWidth.getOrDefault(usual, 0) ? grid.fields(row) : usual;
        }
        int unsplitBelow = grid.rowCount() - split[0] - split.length;
        int score = split.length - 2 * unsplitBelow;
        for (int row : split) {
            if (grid.fields(row) == usual) {
                score += grid.filled(row).stream().anyMatch(Separators::holdsAnotherSeparator) ? 1 : 2;
            }
        }
        return score;
    }

    private static boolean holdsAnotherSeparator(String cell) {
        return cell.chars().anyMatch(c -> CANDIDATES.indexOf(c) >= 0)
                && !CellKind.of(cell).isValue();
    }
}
