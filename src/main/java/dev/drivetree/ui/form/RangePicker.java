package dev.drivetree.ui.form;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Per;
import dev.drivetree.model.time.Timeline;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Chooses the time for which results are read: a period, a quarter, a year or the whole timeline, and which one. */
public final class RangePicker extends Div {
    private final Select<Per> per = new Select<>();
    private final ComboBox<Integer> range = new ComboBox<>();
    private final transient Predicate<Per> asksWhich;
    private transient Timeline timeline;
    private transient List<PeriodRange> ranges = List.of();
    private Per shown = Per.PERIOD;
    private int period;

    /**
     * @param asksWhich whether there is a list of the periods, quarters or years to choose from
     * @param onPick runs when the person has changed either
     */
    public RangePicker(Timeline timeline, Predicate<Per> asksWhich, Runnable onPick) {
        this.timeline = timeline;
        this.asksWhich = asksWhich;
        per.setAriaLabel("Read by");
        range.setAriaLabel("Period");
        per.addValueChangeListener(change -> {
            if (change.isFromClient() && change.getValue() != null) {
                show(this.timeline, change.getValue(), period);
                onPick.run();
            }
        });
        range.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                show(
                        this.timeline,
                        shown,
                        change.getValue() == null
                                ? period
                                : ranges.get(change.getValue()).end() - 1);
                onPick.run();
            }
        });
        setClassName("dt-row dt-range-picker");
        add(per, range);
        show(timeline, Per.PERIOD, timeline.periods() - 1);
    }

    /** For a form, where each field has its name above it. */
    public RangePicker labelled() {
        per.setLabel("Read by");
        range.setLabel("Period");
        return this;
    }

    /** Shows the range that holds a period. Where the timeline cannot be read so, it is read by its own periods. */
    public void show(Timeline now, Per wanted, int holding) {
        Per possible = wanted.on(now);
        boolean otherTimeline = ranges.isEmpty() || !now.equals(timeline);
        if (otherTimeline) {
            per.setItemLabelGenerator(choice -> nameOf(choice, now));
            per.setItems(Per.choices(now));
        }
        if (otherTimeline || possible != shown) {
            List<PeriodRange> all = PeriodRange.of(now, possible);
            ranges = all;
            range.clear();
            range.setItemLabelGenerator(
                    index -> index < all.size() ? all.get(index).label() : "");
            range.setItems(IntStream.range(0, all.size()).boxed().toList());
        }
        timeline = now;
        shown = possible;
        period = Math.min(holding, now.periods() - 1);
        per.setValue(shown);
        range.setValue(index());
        range.setVisible(shown != Per.ALL && asksWhich.test(shown));
    }

    /** Keeps the choice on a changed timeline, and the last stays the last. */
    public void follow(Timeline now) {
        if (!now.equals(timeline)) {
            show(now, shown, isLast() ? now.periods() - 1 : period);
        }
    }

    public Per per() {
        return shown;
    }

    /** A period that the chosen range holds. */
    public int period() {
        return period;
    }

    /** The chosen range's place among the periods, quarters or years. */
    public int index() {
        return PeriodRange.indexOf(ranges, period);
    }

    public boolean isLast() {
        return index() == ranges.size() - 1;
    }

    private static String nameOf(Per per, Timeline timeline) {
        return per == Per.ALL
                ? "Whole timeline"
                : Wording.sentence(Json.word(per == Per.PERIOD ? timeline.step() : per));
    }
}
