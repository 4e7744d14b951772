package dev.drivetree.excel.export;

import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/** The look that the sheets share. */
final class Styles {
    /** Not quite black: LibreOffice shows a cell that keeps the default font in another typeface. */
    static final String INK = "1A1A1A";

    static final String INPUT_INK = "0000FF";
    static final String INPUT_FILL = "FFF8DC";
    static final String FROZEN_FILL = "E7E6E6";
    static final String ACTUAL_FILL = "E9ECF5";
    static final String QUIET_INK = "666666";

    private static final String HEADER_FILL = "1F3A5F";

    private Styles() {}

    static StyleSetter header(StyleSetter style) {
        return style.bold().fontColor("FFFFFF").fillColor(HEADER_FILL);
    }

    /** In a text cell, which a spreadsheet never evaluates. */
    static void text(Worksheet sheet, int row, int column, String text) {
        if (!text.isEmpty()) {
            sheet.inlineString(row, column, CellValues.text(text));
        }
    }

    static void headings(Worksheet sheet, int row, List<String> headings) {
        for (int column = 0; column < headings.size(); column++) {
            text(sheet, row, column, headings.get(column));
            header(sheet.style(row, column)).set();
        }
    }

    static double widthFor(Stream<String> texts, int least, int most) {
        return Math.max(
                least, Math.min(most, texts.mapToInt(String::length).max().orElse(0) + 2));
    }
}
