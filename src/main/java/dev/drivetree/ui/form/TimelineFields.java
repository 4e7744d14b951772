package dev.drivetree.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.Limits;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Timeline;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;

/** The start, step, length and fiscal year of a timeline. */
public final class TimelineFields extends Div {
    private final DatePicker start = datePicker("Start");
    private final Select<Timeline.Step> step = new Select<>();
    private final TextField periods = new TextField("Periods");
    private final Select<Month> yearStart = Selects.of(
            "Year starts in", List.of(Month.values()), month -> month.getDisplayName(TextStyle.FULL, Locale.US));
    private final Div secondRow = Html.div("dt-row", yearStart);
    private final transient Timeline opened;

    public TimelineFields(Timeline timeline) {
        opened = timeline;
        start.setValue(timeline.start().toLocalDate());

        step.setLabel("Step");
        step.setItems(Timeline.Step.values());
        step.setItemLabelGenerator(item -> Wording.sentence(Json.word(item)));
        step.setValue(timeline.step());
        periods.setValue(String.valueOf(timeline.periods()));
        periods.setAutoselect(true);
        yearStart.setValue(Month.of(timeline.yearStart()));
        add(Html.div("dt-row", start, step, periods), secondRow);
    }

    public void addBesideYearStart(Component field) {
        secondRow.add(field);
    }

    /** Year first cannot be misread, whatever the reader's habit. */
    public static DatePicker datePicker(String label) {
        DatePicker picker = new DatePicker(label);
        picker.setI18n(
                new DatePicker.DatePickerI18n().setDateFormat("yyyy-MM-dd").setFirstDayOfWeek(1));
        picker.setAutoOpen(false);
        return picker;
    }

    public TextField periodsField() {
        return periods;
    }

    /**
     * With the actuals that it was opened with.
     *
     * @throws ModelException where the fields make no timeline
     */
    public Timeline timeline() {
        if (start.getValue() == null) {
            throw new ModelException("Give a start date, like 2027-01-31.");
        }
        double count = TypedNumber.parse(periods.getValue(), getLocale()).value();
        if (count != Math.rint(count)) {
            throw new ModelException("The number of periods must be whole.");
        }
        Limits.require((long) count, Limits.PERIODS, "periods");
        return new Timeline(
                start.getValue().atTime(opened.start().toLocalTime()),
                step.getValue(),
                (int) count,
                yearStart.getValue().getValue(),
                opened.actualsUntil());
    }
}
