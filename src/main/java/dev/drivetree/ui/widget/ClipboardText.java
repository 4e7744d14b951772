package dev.drivetree.ui.widget;

import dev.drivetree.model.Limits;
import java.util.StringJoiner;

/** A sheet's cells as the tab-separated text that spreadsheets paste. */
final class ClipboardText {
    private static final int MOST_CELLS = 1_000_000;

    private ClipboardText() {}

    static String of(SheetWidget.Content content, SheetWidget.Range range, boolean headers) {
        Limits.require(range.cells(), MOST_CELLS, "cells in one copy");
        StringJoiner lines = new StringJoiner("\r\n");
        if (headers) {
            StringJoiner line =
                    new StringJoiner("\t").add(asText(content.shape().corner()));
            for (int column = range.left(); column <= range.right(); column++) {
                line.add(asText(content.columnHeader(column)));
            }
            lines.add(line.toString());
        }
        for (int row = range.top(); row <= range.bottom(); row++) {
            if (content instanceof RowBuilding building && building.isAdder(row)) {
                continue;
            }
            StringJoiner line = new StringJoiner("\t");
            if (headers) {
                line.add(asText(content.heading(row).header()));
            }
            for (int column = range.left(); column <= range.right(); column++) {
                String raw = content.cell(row, column).raw();
                line.add(raw.matches("-?\\d+([.,]\\d+)?(E[+-]\\d+)?%?") ? raw : asText(raw));
            }
            lines.add(line.toString());
        }
        return lines.toString();
    }

    /** An apostrophe stops a spreadsheet from running the text as a formula. */
    static String asText(String text) {
        String inert = text.matches("(?s)\\s*[=+\\-@].*") ? "'" + text : text;
        return inert.matches("(?s).*[\t\r\n\"].*") ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
