package dev.drivetree.data;

import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.columns.Column;

/** Puts a column together from pieces: blocks from the database, or the loads of a datasource. */
public final class ColumnBuilder {
    private final String name;
    private final ColumnType type;
    private final Column<?> cells;

    public ColumnBuilder(String name, ColumnType type) {
        this.name = name;
        this.type = type;
        this.cells = DataColumn.blank(type);
    }

    /** The piece has this column's type, or is whole numbers for real ones, or has no values. */
    public void append(DataColumn piece) {
        for (int row = 0; row < piece.size(); row++) {
            if (piece.isEmpty(row)) {
                cells.appendMissing();
            } else if (cells instanceof LongColumn wholes) {
                wholes.append(piece.whole(row));
            } else if (cells instanceof DoubleColumn reals) {
                reals.append(piece.number(row));
            } else {
                ((StringColumn) cells).append(piece.text(row));
            }
        }
    }

    /** Takes what {@link ColumnBytes#of} made of a piece. */
    public void append(byte[] block, ColumnType blockType, int rows) {
        if (blockType == type && cells instanceof StringColumn texts) {
            ColumnBytes.readTexts(block, rows, texts::append);
        } else {
            append(ColumnBytes.read(name, blockType, block, rows));
        }
    }

    public void appendEmpty(int rows) {
        for (int row = 0; row < rows; row++) {
            cells.appendMissing();
        }
    }

    public DataColumn build() {
        return DataColumn.of(name, type, cells);
    }
}
