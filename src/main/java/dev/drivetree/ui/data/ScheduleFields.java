package dev.drivetree.ui.data;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.model.ModelException;
import dev.drivetree.ui.form.Selects;
import dev.drivetree.workspace.connection.Schedule;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;

/** How often a query runs by itself, with only the fields that the choice needs. */
final class ScheduleFields extends Div {
    private final Select<Schedule.Frequency> frequency =
            Selects.of("Refresh", List.of(Schedule.Frequency.values()), ScheduleFields::describe);
    private final Select<DayOfWeek> day =
            Selects.of("On", List.of(DayOfWeek.values()), each -> each.getDisplayName(TextStyle.FULL, Locale.ENGLISH));
    private final TextField time = new TextField("At");
    private final ComboBox<String> zone = new ComboBox<>(
            "Time zone", ZoneId.getAvailableZoneIds().stream().sorted().toList());

    ScheduleFields(Schedule schedule) {
        setClassName("dt-row dt-schedule");
        day.setValue(schedule.day());
        time.setValue(schedule.time().toString());
        zone.setValue(schedule.zone().getId());
        frequency.addValueChangeListener(change -> {
            day.setVisible(change.getValue() == Schedule.Frequency.WEEKLY);
            time.setVisible(day.isVisible() || change.getValue() == Schedule.Frequency.DAILY);
            zone.setVisible(time.isVisible());
        });
        frequency.setValue(schedule.frequency());
        if (!zone.isVisible()) {
            getElement()
                    .executeJs("return Intl.DateTimeFormat().resolvedOptions().timeZone")
                    .then(String.class, local -> {
                        if (ZoneId.getAvailableZoneIds().contains(local)) {
                            zone.setValue(local);
                        }
                    });
        }
        add(frequency, day, time, zone);
    }

    Schedule schedule() {
        if (!time.isVisible()) {
            return new Schedule(frequency.getValue(), day.getValue(), Schedule.NEVER.time(), Schedule.NEVER.zone());
        }
        String zoneId =
                zone.getOptionalValue().orElseThrow(() -> new ModelException("Choose the schedule's time zone."));
        try {
            LocalTime at = LocalTime.parse(time.getValue().strip(), DateTimeFormatter.ofPattern("H:mm", Locale.ROOT));
            return new Schedule(frequency.getValue(), day.getValue(), at, ZoneId.of(zoneId));
        } catch (DateTimeException unreadable) {
            throw new ModelException("Give the schedule's time by the 24-hour clock, such as 06:00 or 18:30.");
        }
    }

    private static String describe(Schedule.Frequency frequency) {
        return switch (frequency) {
            case NEVER -> "Only on demand";
            case QUARTER_HOURLY -> "Every 15 minutes";
            case HOURLY -> "Every hour";
            case DAILY -> "Every day";
            case WEEKLY -> "Every week";
        };
    }
}
