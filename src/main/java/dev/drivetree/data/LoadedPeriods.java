package dev.drivetree.data;

import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The periods that a load has rows for, to tell whether a later file with periods across repeats them. */
public final class LoadedPeriods {
    private final DataColumn dates;
    private final int months;
    private final NavigableSet<LocalDate> starts = new TreeSet<>();

    /** A load that was not read with periods across has single days. */
    public LoadedPeriods(DataTable table, LoadOrigin origin) {
        this.dates = table.column(Ledger.DATE)
                .filter(column -> column.type() == ColumnType.DATETIME)
                .orElseGet(() -> DataColumn.ofWholes(Ledger.DATE, ColumnType.DATETIME));
        this.months = origin.periodMonths().orElse(0);
        IntStream.range(0, dates.size()).filter(row -> !dates.isEmpty(row)).forEach(row -> starts.add(startAt(row)));
    }

    /** The names of those of its periods that any of the others has too, in whole or in part. */
    public List<String> sharedWith(List<LoadedPeriods> others) {
        return starts.stream()
                .filter(start -> others.stream().anyMatch(other -> other.overlaps(start, endOf(start))))
                .map(this::name)
                .toList();
    }

    /**
     * Its rows outside a later file's periods.
     *
     * @throws DataException where the later file has only a part of one of its periods
     */
    public int[] rowsOutside(LoadedPeriods later) {
        for (LocalDate start : starts) {
            if (later.overlaps(start, endOf(start))
                    && !start.datesUntil(endOf(start)).allMatch(day -> later.overlaps(day, day.plusDays(1)))) {
                throw new DataException(
                        "The file has only a part of " + name(start) + ", which is loaded as one period."
                                + " Load all of that period, or replace the load that has it.");
            }
        }
        return IntStream.range(0, dates.size())
                .filter(row -> dates.isEmpty(row) || !later.overlaps(startAt(row), endOf(startAt(row))))
                .toArray();
    }

    private boolean overlaps(LocalDate from, LocalDate until) {
        LocalDate start = starts.lower(until);
        return start != null && endOf(start).isAfter(from);
    }

    private LocalDate startAt(int row) {
        LocalDate day = Micros.moment(dates.whole(row)).toLocalDate();
        return months == 0 ? day : day.withDayOfMonth(1);
    }

    private LocalDate endOf(LocalDate start) {
        return months == 0 ? start.plusDays(1) : start.plusMonths(months);
    }

    private String name(LocalDate start) {
        Timeline span = new Timeline(start.atStartOfDay(), months == 0 ? Timeline.Step.DAY : Timeline.Step.MONTH, 1);
        return PeriodLabels.of(span, 0) + (months > 1 ? " to " + PeriodLabels.of(span, months - 1) : "");
    }
}
