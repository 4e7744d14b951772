package dev.drivetree.engine.rollup;

import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Per;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import java.time.LocalDateTime;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Some periods in a row that are read as one: a quarter, a year, the whole timeline or a single period.
 *
 * @param end one past the last
 * @param name such as "Q2 FY27"
 * @param partial whether the timeline covers only a part of it
 */
public record PeriodRange(int first, int end, String name, boolean partial) {
    public static PeriodRange single(Timeline timeline, int period) {
        return new PeriodRange(period, period + 1, PeriodLabels.of(timeline, period), false);
    }

    /**
     * A period belongs to the month, quarter or year in which it starts.
     *
     * @throws ModelException where the timeline's own step is longer
     */
    public static List<PeriodRange> of(Timeline timeline, Per per) {
        if (per.against(timeline) < 0) {
            throw new ModelException("This model's step is a " + Json.word(timeline.step())
                    + ", so it cannot be read by " + Json.word(per) + ".");
        }
        if (per == Per.ALL) {
            String last = timeline.periods() == 1 ? "" : " to " + PeriodLabels.of(timeline, timeline.periods() - 1);
            return List.of(new PeriodRange(0, timeline.periods(), PeriodLabels.of(timeline, 0) + last, false));
        }
        if (per.against(timeline) == 0) {
            return singles(timeline);
        }
        Timeline.Step step = Timeline.Step.valueOf(per.name());
        List<PeriodRange> ranges = new ArrayList<>();
        for (int first = 0, end = 1; first < timeline.periods(); first = end++) {
            int key = keyOf(timeline, first, step);
            while (end < timeline.periods() && keyOf(timeline, end, step) == key) {
                end++;
            }
            boolean partial = keyOf(timeline, first - 1, step) == key || keyOf(timeline, end, step) == key;
            ranges.add(new PeriodRange(first, end, PeriodLabels.of(timeline, first, step), partial));
        }
        return ranges;
    }

    /** The place, among ranges in order, of the one that holds a period. */
    public static int indexOf(List<PeriodRange> ranges, int period) {
        int found = Collections.binarySearch(
                ranges, new PeriodRange(period, period, "", false), Comparator.comparingInt(PeriodRange::first));
        return Math.max(0, found >= 0 ? found : -found - 2);
    }

    /** For a heading. A part of a year must not pass for the whole. */
    public String label() {
        return partial ? name + " (part)" : name;
    }

    public int length() {
        return end - first;
    }

    /** Each is made when it is asked for, since a timeline can be long. */
    private static List<PeriodRange> singles(Timeline timeline) {
        return new AbstractList<>() {
            @Override
            public PeriodRange get(int period) {
                return single(timeline, Objects.checkIndex(period, size()));
            }

            @Override
            public int size() {
                return timeline.periods();
            }
        };
    }

    private static int keyOf(Timeline timeline, int period, Timeline.Step step) {
        LocalDateTime start = timeline.startOf(period);
        int withinYear = step == Timeline.Step.MONTH ? start.getMonthValue() : timeline.fiscalQuarter(start);
        return timeline.fiscalYear(start) * 100 + (step == Timeline.Step.YEAR ? 0 : withinYear);
    }
}
