package dev.drivetree.data.read;

import java.util.List;

/**
 * The cells of a text file or of one sheet.
 *
 * @param settings with the encoding, separator and sheet that were used
 */
record RawTable(CellGrid grid, ReadSettings settings, List<String> sheets) {
    /** There a row's number of cells means something: one too many has shifted the others. */
    boolean isDelimited() {
        return settings.separator() != null;
    }
}
