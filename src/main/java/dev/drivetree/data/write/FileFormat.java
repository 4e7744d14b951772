package dev.drivetree.data.write;

import dev.drivetree.data.DataException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** The kinds of file that can be downloaded. In both, a spreadsheet takes no text for a formula. */
public enum FileFormat {
    CSV("text/csv;charset=UTF-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private final String mediaType;

    FileFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** Without the dot. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }

    /**
     * To call before a download starts, while a refusal can still be shown.
     *
     * @throws DataException where this format cannot hold the rows
     */
    public void require(Rows rows) {
        if (this == XLSX) {
            XlsxWriter.require(rows);
        }
    }

    /** Leaves the stream open. */
    public void write(Rows rows, String sheetName, OutputStream out) throws IOException {
        require(rows);
        switch (this) {
            case CSV -> CsvWriter.write(rows, out);
            case XLSX -> XlsxWriter.write(rows, sheetName, out);
        }
    }
}
