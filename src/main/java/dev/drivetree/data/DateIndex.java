package dev.drivetree.data;

import dev.drivetree.model.time.Timeline;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Some rows in the order of their dates, and in their own order within one date. Rows without a date are left out. */
public final class DateIndex {
    private final DataColumn dates;
    private final int[] rows;

    DateIndex(DataColumn dates, int[] rows) {
        this.dates = dates;
        this.rows = rows;
    }

    static DateIndex of(DataColumn dates) {
        int[] rows = IntStream.range(0, dates.size())
                .filter(row -> !dates.isEmpty(row))
                .toArray();
        IntArrays.mergeSort(rows, (a, b) -> Long.compare(dates.whole(a), dates.whole(b)));
        return new DateIndex(dates, rows);
    }

    public DateIndex where(IntPredicate keeps) {
        return new DateIndex(dates, IntStream.of(rows).filter(keeps).toArray());
    }

    /** For reading only. */
    int[] rows() {
        return rows;
    }

    public int size() {
        return rows.length;
    }

    public LocalDateTime dateAt(int place) {
        return Micros.moment(dates.whole(rows[place]));
    }

    /** The place of the first row at or after a moment. */
    public int placeOf(LocalDateTime moment) {
        long wanted = Micros.of(moment);
        int low = 0;
        int high = rows.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (dates.whole(rows[middle]) < wanted) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public int[] rowsIn(Timeline timeline, long period) {
        return Arrays.copyOfRange(rows, placeOf(timeline.startOf(period)), placeOf(timeline.startOf(period + 1)));
    }
}
