package dev.drivetree.engine.function.array;

import dev.drivetree.data.DateIndex;
import dev.drivetree.data.RowSearch;
import dev.drivetree.engine.function.Call;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.model.time.Timeline;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The rows of a table that pass a test, by period. Without a date column, every period has them all. */
final class PeriodRows {
    private final Timeline timeline;
    private final @Nullable DateIndex byDate;
    private final int[] undated;

    private PeriodRows(Timeline timeline, @Nullable DateIndex byDate, int[] undated) {
        this.timeline = timeline;
        this.byDate = byDate;
        this.undated = undated;
    }

    static PeriodRows of(Call call, TableValue source, RowSearch search) {
        call.spend(source.table().rowCount());
        return source.dates()
                .map(dates -> new PeriodRows(call.timeline(), search.byDate(dates), new int[0]))
                .orElseGet(() -> new PeriodRows(call.timeline(), null, search.rows()));
    }

    boolean isDated() {
        return byDate != null;
    }

    /** In the order of their dates. */
    int[] in(long period) {
        return byDate == null ? undated : byDate.rowsIn(timeline, period);
    }

    /** The latest period with rows before this one, even outside the timeline. */
    OptionalLong before(int period) {
        return periodAt(byDate == null ? -1 : byDate.placeOf(timeline.startOf(period)) - 1);
    }

    OptionalLong after(int period) {
        return periodAt(byDate == null ? -1 : byDate.placeOf(timeline.startOf(period + 1L)));
    }

    private OptionalLong periodAt(int place) {
        return byDate == null || place < 0 || place >= byDate.size()
                ? OptionalLong.empty()
                : OptionalLong.of(timeline.periodOf(byDate.dateAt(place)));
    }
}
