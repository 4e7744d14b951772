package dev.drivetree.model.time;

import java.util.List;
import java.util.stream.Stream;

/** The stretches of time in which results are read. Scripts see these names in lower case. */
public enum Per {
    /** The timeline's own step. */
    PERIOD,
    MONTH,
    QUARTER,
    YEAR,
    /** The whole timeline. */
    ALL;

    /** The timeline's own periods, and the longer stretches that they roll up to. */
    public static List<Per> choices(Timeline timeline) {
        return Stream.of(values())
                .filter(per -> per == PERIOD || per.against(timeline) > 0)
                .toList();
    }

    /** This one, or the timeline's own periods where those are no shorter. */
    public Per on(Timeline timeline) {
        return against(timeline) > 0 ? this : PERIOD;
    }

    /** Above 0 where it is longer than the timeline's step, and below 0 where it is shorter. */
    public int against(Timeline timeline) {
        return switch (this) {
            case PERIOD -> 0;
            case MONTH -> Timeline.Step.MONTH.compareTo(timeline.step());
            case QUARTER -> Timeline.Step.QUARTER.compareTo(timeline.step());
            case YEAR -> Timeline.Step.YEAR.compareTo(timeline.step());
            case ALL -> 1;
        };
    }
}
