package dev.drivetree.data.read;

import dev.drivetree.data.DataException;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;

/**
 * Splits delimited text into a grid. A stray quote within a line is kept as text. One that may have swallowed lines is
 * reported, which the usual parsers do not do.
 */
final class CsvTokenizer {
    private static final int DEEPEST_INDENT = 100;
    private static final int END = -1;

    private final Reader text;
    private final char separator;
    private final CellGrid grid;
    private final char[] buffer = new char[1 << 16];
    private final char[] cell = new char[ReadLimits.CELL_LENGTH];
    private int at;
    private int buffered;
    private int length;
    /** Before the cell. In a row's first cell it is an indent, which the grid notes. */
    private int padding;

    private int row;
    private int strayQuotes;
    private int unclosedRow;

    CsvTokenizer(Reader text, char separator, CellGrid grid) {
        this.text = text;
        this.separator = separator;
        this.grid = grid;
    }

    /** Passes over the first line, which counts as a row all the same. */
    void skipLine() throws IOException {
        int c = next();
        while (!endsRow(c)) {
            c = next();
        }
        finishLineEnd(c);
        row++;
    }

    /** False at the end of the text. */
    boolean readRow() throws IOException {
        if (peek() == END) {
            return false;
        }
        row++;
        int fields = 0;
        int ending;
        do {
            ending = readCell();
            if (length > 0) {
                grid.add(fields, fields == 0 && padding > 0 ? " ".repeat(padding) + cellText() : cellText());
            }
            fields++;
        } while (ending == separator);
        finishLineEnd(ending);
        grid.endRow(row, fields);
        return true;
    }

    int strayQuotes() {
        return strayQuotes;
    }

    /** The first row with a quote that is not closed, or 0. */
    int unclosedRow() {
        return unclosedRow;
    }

    /** Returns what ended the cell. */
    private int readCell() throws IOException {
        length = 0;
        padding = 0;
        int c = next();
        while (isPadding(c)) {
            padding = Math.min(padding + 1, DEEPEST_INDENT);
            c = next();
        }
        return c == '"' ? readQuoted() : readBare(c);
    }

    private int readBare(int first) throws IOException {
        int c = first;
        while (c != separator && !endsRow(c)) {
            keep(c);
            c = next();
        }
        return c;
    }

    private int readQuoted() throws IOException {
        boolean spansLines = false;
        while (true) {
            int c = next();
            if (c == END || (spansLines && length == cell.length - 1)) {
                reportUnclosed();
                return END;
            }
            if (c == '"' && peek() != '"') {
                return readAfterQuote(spansLines);
            }
            if (c == '"') {
                next();
            }
            finishLineEnd(c);
            spansLines |= endsRow(c);
            keep(c == '\r' ? '\n' : c);
        }
    }

    private int readAfterQuote(boolean spansLines) throws IOException {
        int inside = length;
        keep('"');
        int c = next();
        while (isPadding(c)) {
            keep(c);
            c = next();
        }
        if (c == separator || endsRow(c)) {
            length = inside;
            return c;
        }
        strayQuotes++;
        if (spansLines) {
            reportUnclosed();
        }
        int ending = readBare(c);
        String rest = new String(cell, 0, length).stripTrailing();
        // Either the inner quotes were not doubled, or the first quote was itself text, as in: "Big" Joe.
        String whole =
                rest.endsWith("\"") ? rest.substring(0, rest.length() - 1).replace("\\\"", "\"") : '"' + rest;
        length = 0;
        whole.chars().forEach(this::keep);
        return ending;
    }

    private String cellText() {
        // Exports write ="0010" so that Excel keeps the zeros.
        boolean wrapped = length >= 3 && cell[0] == '=' && cell[1] == '"' && cell[length - 1] == '"';
        String inner = wrapped ? new String(cell, 2, length - 3) : "";
        return wrapped && inner.indexOf('"') < 0 ? inner : new String(cell, 0, length);
    }

    private void reportUnclosed() {
        unclosedRow = unclosedRow == 0 ? row : unclosedRow;
    }

    private void keep(int c) {
        if (length == cell.length) {
            throw new DataException(String.format(
                    Locale.ROOT,
                    "Row %d has a cell of more than %,d characters. Check the separator, or shorten the cell.",
                    row,
                    cell.length));
        }
        cell[length++] = (char) c;
    }

    private boolean isPadding(int c) {
        return c != separator && (c == ' ' || c == '\t' || c == '\u00A0' || c == '\uFEFF' || c == 0x1A || c == 0);
    }

    private static boolean endsRow(int c) {
        return c == '\n' || c == '\r' || c == END;
    }

    private void finishLineEnd(int c) throws IOException {
        if (c == '\r' && peek() == '\n') {
            at++;
        }
    }

    private int next() throws IOException {
        return at < buffered || fill() ? buffer[at++] : END;
    }

    private int peek() throws IOException {
        return at < buffered || fill() ? buffer[at] : END;
    }

    private boolean fill() throws IOException {
        at = 0;
        buffered = text.read(buffer);
        return buffered > 0;
    }
}
