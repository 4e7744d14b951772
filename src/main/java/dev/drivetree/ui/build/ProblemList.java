package dev.drivetree.ui.build;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Section;
import dev.drivetree.engine.Problem;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.ScenarioResults;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.WarningMend;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every error in the model, once, at the node where it begins, and then every warning. Choosing one goes there. */
final class ProblemList extends Section {
    private static final int MOST_LISTED = 100;

    private final transient Workbench workbench;
    private final transient ScenarioResults results;
    private final transient Focus focus;
    private final NativeButton toggle = Buttons.of("", "dt-button dt-quiet dt-problem-count", this::toggleExpanded);
    private transient @Nullable Listed listed;
    private boolean expanded;

    private record Listed(List<Problem> problems, List<Warning> warnings, boolean mayMend) {}

    ProblemList(Workbench workbench) {
        this.workbench = workbench;
        this.results = workbench.results();
        this.focus = workbench.focus();
        setClassName("dt-problems");
        getElement().setAttribute("aria-label", "Problems");
        workbench.onChange(this::refresh, Topic.RESULTS, Topic.ACCESS);
    }

    NativeButton toggle() {
        return toggle;
    }

    private void toggleExpanded() {
        expanded = !expanded;
        refresh();
        if (expanded) {
            getElement().executeJs("this.querySelector('button')?.focus()");
        }
    }

    private void refresh() {
        Results shown = results.shown();
        List<Problem> problems = shown.model().nodes().stream()
                .flatMap(node -> shown.problems(node).stream())
                .toList();
        List<Warning> warnings = shown.model().nodes().stream()
                .flatMap(node -> shown.warnings(node).stream())
                .toList();
        int count = problems.size() + warnings.size();
        expanded &= count > 0;
        toggle.setText(summary(problems.size(), warnings.size()));
        toggle.setEnabled(count > 0);
        toggle.setClassName("dt-warns", problems.isEmpty());
        toggle.getElement().setAttribute("aria-expanded", String.valueOf(expanded));
        setVisible(expanded);
        Listed wanted = new Listed(problems, warnings, workbench.isAtLeast(Role.EDITOR));
        if (expanded && !wanted.equals(listed)) {
            listed = wanted;
            removeAll();
            Stream.<Component>concat(
                            problems.stream().map(this::row), warnings.stream().map(this::row))
                    .limit(MOST_LISTED)
                    .forEach(this::add);
            if (count > MOST_LISTED) {
                add(Html.span("dt-empty", "And " + (count - MOST_LISTED) + " more."));
            }
        }
    }

    private static String summary(int problems, int warnings) {
        if (warnings == 0) {
            return problems == 0 ? "No problems" : "⚠ " + Wording.count(problems, "problem");
        }
        return "⚠ " + (problems == 0 ? "" : Wording.count(problems, "problem") + ", ")
                + Wording.count(warnings, "warning");
    }

    private Component row(Problem problem) {
        ErrorValue error = problem.error();
        boolean someCells = results.shown().failsSomeCells(problem);
        NativeButton row =
                row(someCells ? error.origin() : error.origin().inCell(""), error.cause(), () -> goTo(problem));
        row.add(Html.span(
                "dt-hint",
                Stream.of(
                                someCells && problem.cells() > 1
                                        ? "And " + Wording.count(problem.cells() - 1, "more cell")
                                        : "",
                                Wording.when(problem, results.shown().model().timeline()))
                        .filter(words -> !words.isEmpty())
                        .collect(Collectors.joining(" · "))));
        return row;
    }

    private Component row(Warning warning) {
        Div row = Html.div("dt-warning-row", row(warning.origin(), warning.cause(), () -> goTo(warning.origin())));
        if (WarningMend.isOffered(warning, workbench)) {
            row.add(Buttons.plain("Use " + warning.replacement(), () -> WarningMend.apply(warning, workbench)));
        }
        return row;
    }

    private static NativeButton row(ErrorValue.Origin origin, String cause, Runnable goTo) {
        NativeButton row = Buttons.of("", "dt-problem", goTo);
        row.add(Html.span("dt-problem-node", origin.label()), Html.span("dt-problem-cause", Wording.sentence(cause)));
        return row;
    }

    private void goTo(ErrorValue.Origin origin) {
        focus.jumpTo(
                results.shown().model().require(origin.id()),
                origin.text() == ErrorValue.Text.ACTUALS ? Focus.Request.EDIT_ACTUALS : Focus.Request.EDIT_VALUE);
    }

    private void goTo(Problem problem) {
        if (problem.periods() > 0
                && problem.periods() < results.shown().model().timeline().periods()) {
            focus.showPeriod(problem.firstPeriod());
        }
        if (results.shown().failsSomeCells(problem)) {
            focus.narrowTo(problem.firstCell());
        }
        goTo(problem.error().origin());
    }
}
