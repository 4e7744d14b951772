package dev.drivetree.engine.rollup;

import dev.drivetree.engine.display.PeriodLabels;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.model.time.Timeline;
import java.time.LocalDateTime;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;

/** The periods themselves, or the calendar months, quarters or years in which they start. */
public final class PeriodGroups {
    private final Timeline timeline;
    private final Timeline.Step step;
    /** Each column's first period, and then the number of periods. */
    private final List<Integer> bounds = new ArrayList<>();

    public PeriodGroups(Timeline timeline, Timeline.Step step) {
        this.timeline = timeline;
        this.step = step;
        for (int period = 0; period < timeline.periods(); period++) {
            if (period == 0 || !isRolledUp() || groupOf(period) != groupOf(period - 1)) {
                bounds.add(period);
            }
        }
        bounds.add(timeline.periods());
    }

    /** The timeline's own step, and the longer ones that it rolls up to. */
    public static List<Timeline.Step> choices(Timeline timeline) {
        List<Timeline.Step> choices = new ArrayList<>(List.of(timeline.step()));
        List.of(Timeline.Step.MONTH, Timeline.Step.QUARTER, Timeline.Step.YEAR).stream()
                .filter(longer -> longer.compareTo(timeline.step()) > 0)
                .forEach(choices::add);
        return choices;
    }

    public boolean isFor(Timeline other, Timeline.Step otherStep) {
        return timeline.equals(other) && step == otherStep;
    }

    public boolean isRolledUp() {
        return step != timeline.step();
    }

    public int count() {
        return bounds.size() - 1;
    }

    public String label(int column) {
        int first = bounds.get(column);
        boolean partial = isRolledUp()
                && (groupOf(first - 1) == groupOf(first) || groupOf(bounds.get(column + 1)) == groupOf(first));
        return PeriodLabels.of(timeline.startOf(first), step) + (partial ? " (part)" : "");
    }

    public Value rollUp(Vector values, int column, RollUp method) {
        int first = bounds.get(column);
        int end = bounds.get(column + 1);
        if (method == RollUp.FIRST || method == RollUp.LAST) {
            return values.get(method == RollUp.FIRST ? first : end - 1);
        }
        double total = 0;
        for (int period = first; period < end; period++) {
            if (Double.isNaN(values.number(period))) {
                return values.get(period);
            }
            total += values.number(period) / (method == RollUp.AVERAGE ? end - first : 1);
        }
        return Double.isFinite(total) ? new NumberValue(total) : new TextValue("Too large");
    }

    private int groupOf(int period) {
        LocalDateTime start = timeline.startOf(period);
        int withinYear = step == Timeline.Step.MONTH ? start.getMonthValue() : start.get(IsoFields.QUARTER_OF_YEAR);
        return start.getYear() * 100 + (step == Timeline.Step.YEAR ? 0 : withinYear);
    }
}
