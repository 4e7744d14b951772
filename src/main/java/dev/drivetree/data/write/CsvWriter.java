package dev.drivetree.data.write;

import dev.drivetree.data.Micros;
import dev.drivetree.data.text.Dates;
import dev.drivetree.data.text.Durations;
import dev.drivetree.data.text.Reals;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** RFC 4180 in UTF-8, with the mark that Excel needs to see that. */
final class CsvWriter {
    private static final String FORMULA_STARTS = "=+-@\t\r";
    /** A spreadsheet may split at semicolons or tabs, and would then find a formula in the middle of a bare text. */
    private static final String NEEDS_QUOTES = "\",;\t\r\n";

    private CsvWriter() {}

    static void write(Rows rows, OutputStream out) throws IOException {
        Writer file = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        file.write('\uFEFF');
        List<String> header = rows.header();
        writeLine(file, header.size(), column -> field(header.get(column)));
        for (int index = 0; index < rows.count(); index++) {
            int row = index;
            writeLine(file, header.size(), column -> field(rows.cell(row, column)));
        }
        file.flush();
    }

    private static void writeLine(Writer file, int width, IntFunction<String> fields) throws IOException {
        for (int column = 0; column < width; column++) {
            if (column > 0) {
                file.write(',');
            }
            file.write(fields.apply(column));
        }
        file.write("\r\n");
    }

    private static String field(@Nullable Object cell) {
        if (cell instanceof String text) {
            return guarded(text);
        }
        if (cell instanceof Double real) {
            return Double.isFinite(real) ? Reals.text(real) : "";
        }
        if (cell instanceof LocalDateTime moment) {
            // Excel takes a date with a T in it for text.
            return Dates.text(Micros.of(moment), true).replace('T', ' ');
        }
        if (cell instanceof Duration duration) {
            return Durations.text(TimeUnit.MICROSECONDS.convert(duration));
        }
        return cell == null ? "" : cell.toString();
    }

    private static String guarded(String text) {
        String safe = startsLikeFormula(text) || startsLikeFormula(text.stripLeading()) ? "'" + text : text;
        boolean quoted = safe.chars().anyMatch(c -> NEEDS_QUOTES.indexOf(c) >= 0);
        return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    private static boolean startsLikeFormula(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    }
}
