package dev.drivetree.data.write;

import dev.drivetree.data.Micros;
import dev.drivetree.data.text.Dates;
import dev.drivetree.data.text.Durations;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.concurrent.TimeUnit;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Puts a table's cell into a sheet, as text wherever Excel could not hold it exactly. */
public final class XlsxCells {

    /** Excel keeps 15 digits. */
    private static final long LARGEST_WHOLE = 999_999_999_999_999L;

    private XlsxCells() {}

    public static void put(Worksheet sheet, int row, int column, @Nullable Object cell) {
        if (cell instanceof Double real) {
            if (Double.isFinite(real)) {
                sheet.value(row, column, real);
            }
        } else if (cell instanceof Long whole && whole >= -LARGEST_WHOLE && whole <= LARGEST_WHOLE) {
            sheet.value(row, column, whole);
        } else if (cell instanceof Boolean truth) {
            sheet.value(row, column, truth);
        } else if (cell instanceof LocalDate date) {
            putDate(sheet, row, column, date.atStartOfDay(), false);
        } else if (cell instanceof LocalDateTime moment) {
            putDate(sheet, row, column, moment, true);
        } else if (cell instanceof Duration duration) {
            putDuration(sheet, row, column, TimeUnit.MICROSECONDS.convert(duration));
        } else if (cell != null) {
            // Inline, because shared strings would all stay in memory until the end.
            sheet.inlineString(row, column, XlsxText.escaped(cell.toString()));
        }
    }

    private static void putDate(Worksheet sheet, int row, int column, LocalDateTime moment, boolean withTime) {
        if (moment.getYear() < 1900 || moment.getYear() > 9999) {
            put(sheet, row, column, Dates.text(Micros.of(moment), withTime));
        } else {
            sheet.value(row, column, moment);
            sheet.style(row, column)
                    .format(withTime ? "yyyy-mm-dd hh:mm:ss" : "yyyy-mm-dd")
                    .set();
        }
    }

    private static void putDuration(Worksheet sheet, int row, int column, long micros) {
        // Excel cannot show a negative time.
        if (micros < 0) {
            put(sheet, row, column, Durations.text(micros));
        } else {
            sheet.value(row, column, (double) micros / Micros.PER_DAY);
            sheet.style(row, column).format("[h]:mm:ss").set();
        }
    }
}
