package dev.drivetree.data.write;

import dev.drivetree.data.DataException;
import dev.drivetree.model.json.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** One sheet, streamed. Text goes into text cells, which a spreadsheet never evaluates. */
final class XlsxWriter {
    private static final int MOST_ROWS = 1_048_575;
    private static final int MOST_COLUMNS = 16_384;
    private static final int LONGEST_SHEET_NAME = 31;

    private static final int CELLS_PER_FLUSH = 20_000;
    private static final int NARROWEST_COLUMN = 12;
    private static final int WIDEST_COLUMN = 60;
    private static final int ROWS_MEASURED = 100;

    private XlsxWriter() {}

    static void require(Rows rows) {
        int width = rows.header().size();
        requireAtMost(rows.count(), MOST_ROWS, "rows below its header");
        requireAtMost(width, MOST_COLUMNS, "columns");
        for (int row = 0; row < rows.count(); row++) {
            for (int column = 0; column < width; column++) {
                if (rows.cell(row, column) instanceof String text && text.length() > XlsxText.LONGEST) {
                    requireAtMost(text.length(), XlsxText.LONGEST, "characters in “" + Json.shortened(text) + "”");
                }
            }
        }
    }

    static void write(Rows rows, String sheetName, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Drivetree", null);
        Worksheet sheet = workbook.newWorksheet(allowedName(sheetName));
        List<String> header = rows.header();
        for (int column = 0; column < header.size(); column++) {
            XlsxCells.put(sheet, 0, column, header.get(column));
            sheet.style(0, column).bold().set();
            sheet.width(column, width(rows, column, header.get(column)));
        }
        sheet.freezePane(0, 1);
        int rowsPerFlush = CELLS_PER_FLUSH / Math.max(1, header.size());
        for (int row = 0; row < rows.count(); row++) {
            for (int column = 0; column < header.size(); column++) {
                XlsxCells.put(sheet, row + 1, column, rows.cell(row, column));
                Optional<String> format = rows.numberFormat(row, column);
                if (format.isPresent()) {
                    sheet.style(row + 1, column).format(format.get()).set();
                }
            }
            if (row % rowsPerFlush == 0) {
                sheet.flush();
            }
        }
        workbook.finish();
        out.flush();
    }

    private static void requireAtMost(int count, int limit, String what) {
        if (count > limit) {
            throw new DataException(String.format(
                    Locale.ROOT,
                    "An Excel sheet can hold %,d %s, and this needs %,d. Download it as CSV instead.",
                    limit,
                    what,
                    count));
        }
    }

    private static String allowedName(String name) {
        String plain = name.replaceAll("[\\p{Cc}/\\\\?*\\[\\]:]", " ").strip();
        String allowed = plain.substring(0, Math.min(plain.length(), LONGEST_SHEET_NAME))
                .replaceAll("^'+|'+$|\\p{Cs}", "")
                .strip();
        return allowed.isEmpty() ? "Sheet1" : allowed;
    }

    /** Excel shows a date that does not fit as ####. */
    private static int width(Rows rows, int column, String name) {
        int longest = name.length();
        for (int row = 0; row < Math.min(rows.count(), ROWS_MEASURED); row++) {
            longest = Math.max(longest, String.valueOf(rows.cell(row, column)).length());
        }
        return Math.max(NARROWEST_COLUMN, Math.min(longest + 4, WIDEST_COLUMN));
    }
}
