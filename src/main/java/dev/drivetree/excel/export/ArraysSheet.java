package dev.drivetree.excel.export;

import dev.drivetree.data.write.Rows;
import dev.drivetree.data.write.XlsxCells;
import dev.drivetree.engine.display.Tabular;
import dev.drivetree.engine.value.TablesValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.time.PeriodLabels;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes the arrays, tables and dicts that nodes hold, one below another, for reading only. */
final class ArraysSheet {
    private static final int CELLS_PER_NODE = 20_000;
    private static final int CELLS_IN_ALL = 300_000;
    private static final int MOST_COLUMNS = 200;
    private static final int COLUMN_WIDTH = 18;

    private final WorkbookContents contents;
    private final Worksheet sheet;
    private int row;
    private int roomInAll = CELLS_IN_ALL;
    private int room;

    private ArraysSheet(WorkbookContents contents, Worksheet sheet) {
        this.contents = contents;
        this.sheet = sheet;
    }

    static void write(WorkbookContents contents, Workbook workbook) throws IOException {
        List<Node> nodes = contents.layout().nodes().stream()
                .filter(node -> !contents.evaluation().cells(node.address()).allMatch(CellValues::fitCells))
                .toList();
        if (nodes.isEmpty()) {
            return;
        }
        ArraysSheet writer = new ArraysSheet(contents, workbook.newWorksheet("Arrays"));
        IntStream.range(0, MOST_COLUMNS).forEach(column -> writer.sheet.width(column, COLUMN_WIDTH));
        for (Node node : nodes) {
            writer.node(node);
            writer.sheet.flush();
        }
        writer.sheet.finish();
    }

    private void node(Node node) {
        room = Math.min(CELLS_PER_NODE, roomInAll);
        for (ResultRow cell : contents.layout().cellsOf(node.id())) {
            if (!cell(cell.result())) {
                return;
            }
        }
    }

    /** Returns whether there was room for all of it. */
    private boolean cell(NamedResult cell) {
        Vector values = contents.evaluation().values(cell.address());
        for (int period = 0; period < values.cells().length; period++) {
            String title = cell.name() + " · "
                    + (values.isConstant()
                            ? "every period"
                            : PeriodLabels.of(contents.model().timeline(), period));
            Value value = values.get(period);
            List<Tabular.Piece> pieces = Tabular.is(value) ? Tabular.pieces(value) : List.of();
            for (Tabular.Piece piece : pieces) {
                boolean isWhole = piece.value() instanceof TablesValue
                        || block(
                                pieces.size() > 1 ? title + " · " + piece.label() : title, Tabular.rows(piece.value()));
                if (!isWhole) {
                    note(String.format(
                            Locale.ROOT,
                            "The rest of %s is left out: this sheet takes %,d cells of a node, and %,d in all.",
                            cell.node().name(),
                            CELLS_PER_NODE,
                            CELLS_IN_ALL));
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns whether there was room for all of its rows. */
    private boolean block(String title, Rows rows) {
        List<String> header = rows.header().stream().limit(MOST_COLUMNS).toList();
        int width = Math.max(1, header.size());
        if (!take(width + 2)) {
            return false;
        }
        Styles.text(sheet, row, 0, title + " (FROZEN values)");
        sheet.style(row++, 0).bold().set();
        Styles.headings(sheet, row, header);
        sheet.range(row, 0, row, width - 1).style().horizontalAlignment("right").set();
        row++;
        for (int index = 0; index < rows.count(); index++) {
            if (!take(width)) {
                return false;
            }
            for (int column = 0; column < header.size(); column++) {
                put(column, rows.cell(index, column));
                sheet.style(row, column)
                        .fontColor(Styles.INK)
                        .horizontalAlignment("right")
                        .set();
            }
            row++;
        }
        if (rows.header().size() > MOST_COLUMNS) {
            note("Only the first " + MOST_COLUMNS + " columns are shown.");
        } else {
            row++;
        }
        return true;
    }

    private boolean take(int cells) {
        if (cells > room) {
            return false;
        }
        room -= cells;
        roomInAll -= cells;
        return true;
    }

    private void note(String text) {
        Styles.text(sheet, row, 0, text);
        sheet.style(row, 0).italic().set();
        row += 2;
    }

    private void put(int column, @Nullable Object cell) {
        if (cell instanceof String text) {
            Styles.text(sheet, row, column, text);
        } else {
            XlsxCells.put(sheet, row, column, cell);
        }
    }
}
