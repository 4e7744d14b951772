package dev.drivetree.ui.frame;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.Settings;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.ScenarioResults;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the next period actual, and says what warnings that brought. Editors see it once a node has actuals. */
public final class CloseMonthButton extends NativeButton {
    private static final int MOST_LISTED = 20;

    private final transient Workbench workbench;
    private transient @Nullable Closing closing;

    /** One whose results have yet to arrive. */
    private record Closing(String period, long revision, Timeline before, Set<String> known) {}

    public CloseMonthButton(Workbench workbench) {
        this.workbench = workbench;
        setClassName("dt-button dt-close-month");
        addClickListener(click -> {
            // The second half of a double click would close another month.
            if (click.getClickCount() < 2) {
                close();
            }
        });
        workbench.onChange(this::refresh, Topic.MODEL, Topic.RESULTS, Topic.ACCESS);
    }

    /** The last day of the first period that is not actual. Hours are closed a day at a time. */
    static LocalDate nextLastDay(Timeline timeline) {
        int next = timeline.actualPeriods();
        return timeline.step() == Timeline.Step.HOUR
                ? timeline.startOf(next).toLocalDate()
                : timeline.startOf(next + 1L).toLocalDate().minusDays(1);
    }

    private void refresh() {
        Model model = workbench.results().baseline().model();
        Timeline timeline = model.timeline();
        setVisible(workbench.isAtLeast(Role.EDITOR)
                && timeline.actualPeriods() < timeline.periods()
                && model.nodes().stream().anyMatch(Node::hasActuals));
        setText("Close " + nextLabel(timeline));
        setTitle("Use actuals until " + nextLastDay(timeline) + ", and forecast on from there");
        reportOnceCalculated();
    }

    private void close() {
        Results baseline = workbench.results().baseline();
        Timeline before = baseline.model().timeline();
        Set<String> known = messages(baseline).collect(Collectors.toSet());
        Timeline after = before.withActualsUntil(Optional.of(nextLastDay(before)));
        long revision = workbench.edit(change(before, after)).revision();
        closing = new Closing(nextLabel(before), revision, before, known);
        reportOnceCalculated();
    }

    private void reportOnceCalculated() {
        Closing closed = closing;
        ScenarioResults results = workbench.results();
        if (closed == null || results.revision() < closed.revision() || results.isCalculating()) {
            return;
        }
        closing = null;
        List<String> brought = messages(results.baseline())
                .filter(message -> !closed.known().contains(message))
                .toList();
        if (brought.isEmpty()) {
            Toasts.info("Closed " + closed.period() + ", with no new warnings.");
            return;
        }
        FormDialog dialog =
                new FormDialog("Closed " + closed.period() + ", with " + Wording.count(brought.size(), "new warning"));
        Div list = new Div();
        // So that a long list can be scrolled by keyboard.
        list.getElement().setAttribute("tabindex", "0");
        brought.stream().limit(MOST_LISTED).forEach(message -> list.add(new Paragraph("⚠ " + message)));
        dialog.addContent(list);
        dialog.addContent(Html.span(
                "dt-hint",
                (brought.size() > MOST_LISTED ? "And " + (brought.size() - MOST_LISTED) + " more. " : "")
                        + "Build lists warnings among the problems until they are mended."));
        Timeline after = closed.before().withActualsUntil(Optional.of(nextLastDay(closed.before())));
        NativeButton reopen = Buttons.plain("Reopen " + closed.period(), () -> {
            if (dialog.attempt(() -> workbench.edit(change(after, closed.before())))) {
                dialog.close();
            }
        });
        dialog.choose(reopen, "Keep it closed", () -> {});
    }

    private static Edit change(Timeline seen, Timeline wanted) {
        return new Edit.Deferred(now -> {
            if (!now.timeline().equals(seen)) {
                throw new ModelException(
                        "Nothing was changed, because the timeline has just been changed. Look again.");
            }
            return new Edit.SetField<>(Settings.ID, Field.TIMELINE, wanted);
        });
    }

    /** Errors count too, since a node's actuals are first worked out when a period becomes actual. */
    private static Stream<String> messages(Results results) {
        return results.model().nodes().stream()
                .flatMap(node -> Stream.concat(
                        results.problems(node).stream().map(problem -> {
                            String when = Wording.when(problem, results.model().timeline());
                            return problem.error().message() + (when.isEmpty() ? "" : " (" + when + ")");
                        }),
                        results.warnings(node).stream().map(Warning::message)));
    }

    private static String nextLabel(Timeline timeline) {
        Timeline.Step step = timeline.step() == Timeline.Step.HOUR ? Timeline.Step.DAY : timeline.step();
        return PeriodLabels.of(timeline, timeline.actualPeriods(), step);
    }
}
