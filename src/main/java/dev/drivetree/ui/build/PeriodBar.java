package dev.drivetree.ui.build;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.frame.CloseMonthButton;
import dev.drivetree.ui.frame.SettingsDialog;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;

/** Chooses the period that the cards show, and marks those that are actual. */
public final class PeriodBar extends Div {

    public PeriodBar(Workbench workbench, Component... extras) {
        setClassName("dt-period-bar");
        Focus focus = workbench.focus();
        NativeButton earlier =
                Buttons.icon(VaadinIcon.CARET_LEFT, "Earlier period", () -> focus.showPeriod(focus.period() - 1));
        NativeButton later =
                Buttons.icon(VaadinIcon.CARET_RIGHT, "Later period", () -> focus.showPeriod(focus.period() + 1));
        Span label = Html.span("dt-period", "");
        PeriodSlider slider = new PeriodSlider(focus::showPeriod);
        NativeButton length = Buttons.of("", "dt-button dt-quiet", () -> SettingsDialog.open(workbench));
        length.setTitle("Change the timeline");
        Span phase = Html.span("dt-period-phase", "");
        add(earlier, label, later, phase, slider, new CloseMonthButton(workbench), length);
        add(extras);

        workbench.onChange(
                () -> {
                    Timeline timeline = workbench.model().timeline();
                    label.setText(PeriodLabels.of(timeline, focus.period()));
                    length.setEnabled(workbench.isAtLeast(Role.EDITOR));
                    length.setText(PeriodLabels.length(timeline));
                    boolean actual = timeline.isActual(focus.period());
                    phase.setVisible(timeline.actualPeriods() > 0);
                    phase.setText(actual ? "Actual" : "Forecast");
                    phase.setClassName("dt-period-actual", actual);
                    slider.show(focus.period(), timeline.periods(), label.getText() + (actual ? ", actual" : ""));
                    slider.shade(timeline.actualPeriods(), timeline.periods());
                },
                Topic.MODEL,
                Topic.FOCUS,
                Topic.ACCESS);
    }
}
