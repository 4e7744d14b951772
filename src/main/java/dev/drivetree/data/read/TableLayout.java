package dev.drivetree.data.read;

import static dev.drivetree.data.read.ReadNotes.counted;
import static dev.drivetree.data.read.ReadNotes.quoted;

import dev.drivetree.data.read.ReadSettings.Misfits;
import dev.drivetree.model.Limits;
import dev.drivetree.model.json.Json;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Where the table is in a grid: its header, its rows and its named columns. */
final class TableLayout {
    private static final Pattern SCALE = Pattern.compile("(?i)\\b(thousand|million|billion)s?\\b|(?<![\\d.,])000s?\\b");
    private static final int NO_HEADER = -1;

    private final RawTable source;
    private final CellGrid grid;
    private final ReadNotes findings;
    private final int header;
    /** Cells from this position on have no column. */
    private final int width;

    private final BitSet longRows = new BitSet();
    private final int[] rows;

    TableLayout(RawTable source, ReadNotes findings) {
        this.source = source;
        this.grid = source.grid();
        this.findings = findings;
        HeaderFinder finder = new HeaderFinder(grid);
        Integer chosen = source.settings().headerRow();
        int start = chosen == null ? -1 : grid.rowNumbered(chosen);
        boolean headed = start >= 0;
        if (!headed) {
            start = finder.tableStart();
            headed = finder.isHeader(start);
            if (chosen != null && chosen == 0) {
                start = headed ? 0 : start;
                headed = false;
            } else if (chosen != null) {
                findings.obstruct(Obstacle.Kind.SHAPE, "Row " + chosen + " is empty. Choose another header row.");
            } else if (!headed) {
                findings.note("Row " + grid.number(start) + " looks like data, so the columns are numbered."
                        + " If it is the header, choose it as the header row.");
            }
        }
        noteTitles(start);
        header = headed ? start : NO_HEADER;
        width = headed && source.isDelimited() ? Math.min(grid.fields(start), grid.width()) : grid.width();
        EdgeRows margins = new EdgeRows(grid, start, findings);
        int first = headed ? margins.belowUnits() : start;
        rows = dataRows(first, margins.aboveTotal(first, margins.aboveFootnotes(first)), true);
    }

    private TableLayout(RawTable source, int titles, int header, int first, ReadNotes findings) {
        this.source = source;
        this.grid = source.grid();
        this.findings = findings;
        this.header = header;
        noteTitles(titles);
        int fields = IntStream.range(titles, first).map(grid::fields).max().orElseThrow();
        width = source.isDelimited() ? Math.min(fields, grid.width()) : grid.width();
        rows = dataRows(first, grid.rowCount(), false);
    }

    /** Every row from the first on, where the header is known and short rows and totals are the caller's to judge. */
    static TableLayout under(RawTable source, int titles, int header, int first, ReadNotes findings) {
        return new TableLayout(source, titles, header, first, findings);
    }

    /** As a setting: the number of the row, or 0. */
    int headerRow() {
        return header == NO_HEADER ? 0 : grid.number(header);
    }

    /** The rows of the grid that hold data. */
    int[] rows() {
        return rows;
    }

    /** Those of the table's rows that have cells past the last column. */
    BitSet longRows() {
        return longRows;
    }

    /** The first cell of a row that has no column, or "". */
    String surplusCell(int gridRow) {
        for (int position = width; position < Math.min(grid.fields(gridRow), grid.width()); position++) {
            if (!grid.cell(gridRow, position).isEmpty()) {
                return grid.cell(gridRow, position);
            }
        }
        return "";
    }

    /** The columns that have a heading or a cell. */
    List<WrittenColumn> columns() {
        int[] positions = IntStream.range(0, width)
                .filter(position -> !heading(position).isEmpty() || hasCells(grid.column(position)))
                .toArray();
        ReadLimits.requireTable(rows.length, positions.length);
        Set<String> headings = new HashSet<>();
        IntStream.of(positions).forEach(position -> headings.add(heading(position)));
        Set<String> taken = new HashSet<>();
        List<WrittenColumn> columns = new ArrayList<>();
        for (int position : positions) {
            String heading = heading(position);
            String name = heading;
            if (heading.isEmpty() || !taken.add(heading)) {
                name = unused(heading.isEmpty() ? "Column " + (columns.size() + 1) : heading, headings);
                headings.add(name);
                if (header != NO_HEADER) {
                    findings.note("Column " + (columns.size() + 1) + " has " + (heading.isEmpty() ? "no" : "a repeated")
                            + " heading, and is called " + quoted(name) + ".");
                }
            }
            columns.add(new WrittenColumn(name, grid, grid.column(position), rows));
        }
        return columns;
    }

    static String unused(String name, Set<String> taken) {
        String free = name;
        for (int number = 2; taken.contains(free); number++) {
            free = name + " (" + number + ")";
        }
        return free;
    }

    private String heading(int position) {
        return header == NO_HEADER ? "" : asName(grid.cell(header, position));
    }

    static String asName(String heading) {
        return heading.length() > Limits.NAME_LENGTH
                ? Json.shortened(heading)
                : heading.replaceAll("\\h*+[\\r\\n]\\s*+", " ").replace('\u00A0', ' ');
    }

    private boolean hasCells(RawColumn column) {
        return column.size() > 0
                && IntStream.of(rows).anyMatch(row -> !column.get(row).isEmpty());
    }

    private void noteTitles(int count) {
        List<String> cells = IntStream.range(0, count)
                .mapToObj(grid::filled)
                .flatMap(List::stream)
                .toList();
        if (count > 0) {
            // Periods mark the header beyond doubt, so words above it are only a report's title.
            findings.note(
                    "Dropped " + counted(count, "row") + " above the table, starting with " + quoted(cells.get(0))
                            + ".",
                    source.settings().hasPeriodsAcross()
                            && cells.stream().noneMatch(cell -> CellKind.of(cell) == CellKind.NUMBER));
        }
        cells.stream()
                .filter(SCALE.asPredicate())
                .findFirst()
                .ifPresent(title ->
                        findings.note("A title says " + quoted(title) + ", but the amounts are read as they stand."));
    }

    private int[] dataRows(int first, int end, boolean noteShortRows) {
        IntArrayList kept = new IntArrayList(end - first);
        IntArrayList shortRows = new IntArrayList();
        IntArrayList repeats = new IntArrayList();
        IntArrayList tooLong = new IntArrayList();
        List<String> headings = header == NO_HEADER ? List.of() : grid.filled(header);
        int key = grid.firstFilled(Math.max(header, 0));
        for (int row = first; row < end; row++) {
            if (headings.size() > 1
                    && grid.cell(row, key).equals(headings.get(0))
                    && grid.filled(row).equals(headings)) {
                repeats.add(row);
                continue;
            }
            if (grid.fields(row) > width && !surplusCell(row).isEmpty()) {
                tooLong.add(row);
                if (source.settings().misfits() == Misfits.SKIP) {
                    continue;
                }
                longRows.set(kept.size());
            } else if (noteShortRows && source.isDelimited() && grid.fields(row) < width) {
                shortRows.add(row);
            }
            kept.add(row);
        }
        noteRows("Dropped %s where the header is repeated", repeats);
        noteRows("Filled up %s with empty cells, for lack of separators", shortRows);
        reportLongRows(tooLong);
        return kept.toIntArray();
    }

    private void reportLongRows(IntArrayList tooLong) {
        Misfits misfits = source.settings().misfits();
        if (misfits == Misfits.SKIP) {
            noteRows("Skipped %s with more cells than the header", tooLong);
        } else if (misfits != Misfits.REFUSE) {
            noteRows("Dropped the cells past the last column in %s", tooLong);
        } else if (!tooLong.isEmpty()) {
            int row = tooLong.getInt(0);
            findings.obstruct(
                    Obstacle.Kind.SHAPE,
                    "Row " + grid.number(row) + " has " + counted(grid.fields(row), "cell") + ", but the header in row "
                            + headerRow() + " has " + grid.fields(header) + ", so " + quoted(surplusCell(row))
                            + " has no column. Check the separator and the header row, put quotes around cells that"
                            + " hold the separator, or skip such rows.");
        }
    }

    private void noteRows(String format, IntArrayList concerned) {
        if (!concerned.isEmpty()) {
            findings.note(format.replace("%s", counted(concerned.size(), "row")) + "; the first is row "
                    + grid.number(concerned.getInt(0)) + ".");
        }
    }
}
