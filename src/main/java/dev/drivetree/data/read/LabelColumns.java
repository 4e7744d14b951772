package dev.drivetree.data.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The columns that say what a report's rows are, such as a code and a name. */
final class LabelColumns {
    private static final Pattern CODE = Pattern.compile("\\p{L}{0,3}[ -]?\\d[\\d ./-]*\\p{L}?");
    private static final Pattern AMOUNT = Pattern.compile("[-(].*|.*[,%)]\\d*|.*\\p{Sc}.*");
    /** Standing a column further right counts for more than any spaces. */
    private static final int DEPTH_OF_A_COLUMN = 1_000;

    private final CellGrid grid;
    private final PeriodHeader header;
    private final int[] rows;
    /** Some reports indent by using the next column, so several positions can make one column. */
    private final List<List<Integer>> columns = new ArrayList<>();

    LabelColumns(CellGrid grid, PeriodHeader header, int[] rows) {
        this.grid = grid;
        this.header = header;
        this.rows = rows;
        for (int position = 0; position < grid.width(); position++) {
            if (!holdsLabels(position)) {
                continue;
            }
            if (!columns.isEmpty() && continues(columns.get(columns.size() - 1), position)) {
                columns.get(columns.size() - 1).add(position);
            } else {
                columns.add(new ArrayList<>(List.of(position)));
            }
        }
    }

    static boolean isCode(String label) {
        return CODE.matcher(label).matches();
    }

    int count() {
        return columns.size();
    }

    /** How many stand before the periods. */
    int leading() {
        return (int) columns.stream()
                .filter(column -> column.get(0) < header.firstPosition())
                .count();
    }

    /** The first column is always taken for labels, which loses a period where a report has none. */
    boolean firstHoldsAmounts() {
        List<String> cells = cells(List.of(0));
        return !cells.isEmpty()
                && cells.stream().allMatch(cell -> CellKind.of(cell) == CellKind.NUMBER)
                && (cells.stream().anyMatch(cell -> AMOUNT.matcher(cell).matches())
                        || PeriodHeader.periodIn(header.heading(0)).isPresent());
    }

    boolean includes(int position) {
        return columns.stream().anyMatch(column -> column.contains(position));
    }

    /** @param taken gains the names */
    List<String> names(Set<String> taken) {
        List<String> names = new ArrayList<>();
        for (List<Integer> column : columns) {
            String name = heading(column);
            if (name.isEmpty()) {
                long codes = cells(column).stream().filter(LabelColumns::isCode).count();
                name = columns.size() > 1 && codes * 2 > cells(column).size() ? "Code" : "Account";
            }
            names.add(TableLayout.unused(name, taken));
            taken.add(names.get(names.size() - 1));
        }
        return names;
    }

    /** One for each column. */
    List<String> labels(int row) {
        return columns.stream().map(column -> cell(row, column)).toList();
    }

    /** How far the row is indented. It only means something beside another row's. */
    int depth(int row) {
        return columns.isEmpty() ? 0 : grid.firstFilled(row) * DEPTH_OF_A_COLUMN + grid.indent(row);
    }

    private boolean holdsLabels(int position) {
        List<String> cells = cells(List.of(position));
        String heading = header.heading(position);
        if (position >= header.firstPosition()) {
            return !heading.isEmpty()
                    && PeriodHeader.periodIn(header.period(position)).isEmpty()
                    && cells.size() * 2 > rows.length
                    && cells.stream().allMatch(cell -> CellKind.of(cell) == CellKind.TEXT);
        }
        if (cells.isEmpty()) {
            return !heading.isEmpty() && !ReportWords.saysComparison(heading);
        }
        boolean figures = position > 0
                && cells.stream().allMatch(cell -> CellKind.of(cell) == CellKind.NUMBER || CellKind.isPlaceholder(cell))
                && (ReportWords.saysComparison(heading)
                        || cells.stream().anyMatch(cell -> AMOUNT.matcher(cell).matches()));
        return !figures;
    }

    private boolean continues(List<Integer> column, int position) {
        return position < header.firstPosition()
                && (heading(column).isEmpty() || heading(List.of(position)).isEmpty())
                && IntStream.of(rows)
                        .allMatch(row -> grid.cell(row, position).isEmpty()
                                || cell(row, column).isEmpty());
    }

    private String heading(List<Integer> column) {
        String heading = cell(header.bottom(), column);
        return TableLayout.asName(heading.isEmpty() ? cell(header.row(), column) : heading);
    }

    private List<String> cells(List<Integer> column) {
        return IntStream.of(rows)
                .mapToObj(row -> cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private String cell(int row, List<Integer> column) {
        for (int position : column) {
            if (!grid.cell(row, position).isEmpty()) {
                return grid.cell(row, position);
            }
        }
        return "";
    }
}
