package dev.drivetree.data.read;

/** One of the table's columns before it has a type. Its rows count from the first row of data. */
final class WrittenColumn {
    private final String name;
    private final CellGrid grid;
    private final RawColumn cells;
    private final int[] gridRows;

    WrittenColumn(String name, CellGrid grid, RawColumn cells, int[] gridRows) {
        this.name = name;
        this.grid = grid;
        this.cells = cells;
        this.gridRows = gridRows;
    }

    String name() {
        return name;
    }

    int size() {
        return gridRows.length;
    }

    String cell(int row) {
        return cells.get(gridRows[row]);
    }

    boolean isStoredNumber(int row) {
        return cells.isStoredNumber(gridRows[row]);
    }

    /** As in: “n/a” in row 7. */
    String cite(int row) {
        return ReadNotes.quoted(cell(row)) + " in row " + grid.number(gridRows[row]);
    }

    /** As in: column “Price”. */
    String mention() {
        return "column " + ReadNotes.quoted(name);
    }

    void discard() {
        cells.discard();
    }
}
