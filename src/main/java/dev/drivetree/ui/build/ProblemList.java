package dev.drivetree.ui.build;

import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Section;
import dev.drivetree.engine.Problem;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.ScenarioResults;
import java.util.List;

/** Every error in the model, once, at the node where it begins. Choosing one goes there. */
final class ProblemList extends Section {
    private static final int MOST_LISTED = 100;

    private final transient ScenarioResults results;
    private final transient Focus focus;
    private final NativeButton toggle = Buttons.of("", "dt-button dt-quiet dt-problem-count", this::toggleExpanded);
    private transient List<Problem> listed = List.of();
    private boolean expanded;

    ProblemList(ScenarioResults results, Focus focus) {
        this.results = results;
        this.focus = focus;
        setClassName("dt-problems");
        getElement().setAttribute("aria-label", "Problems");
        results.onChange(this::refresh);
    }

    NativeButton toggle() {
        return toggle;
    }

    private void toggleExpanded() {
        expanded = !expanded;
        refresh();
        if (expanded) {
            getComponentAt(0).getElement().callJsFunction("focus");
        }
    }

    private void refresh() {
        List<Problem> problems = results.shown().model().nodes().stream()
                .flatMap(node -> results.shown().problems(node).stream())
                .toList();
        expanded &= !problems.isEmpty();
        toggle.setText(problems.isEmpty() ? "No problems" : "⚠ " + Wording.count(problems.size(), "problem"));
        toggle.setEnabled(!problems.isEmpty());
        toggle.getElement().setAttribute("aria-expanded", String.valueOf(expanded));
        setVisible(expanded);
        if (expanded && !problems.equals(listed)) {
            listed = problems;
            removeAll();
            problems.stream().limit(MOST_LISTED).map(this::row).forEach(this::add);
            if (problems.size() > MOST_LISTED) {
                add(Html.span("dt-empty", "And " + (problems.size() - MOST_LISTED) + " more."));
            }
        }
    }

    private NativeButton row(Problem problem) {
        NativeButton row = Buttons.of("", "dt-problem", () -> goTo(problem));
        row.add(
                Html.span("dt-problem-node", problem.error().origin().name()),
                Html.span("dt-problem-cause", Wording.sentence(problem.error().cause())),
                Html.span(
                        "dt-hint", Wording.when(problem, results.shown().model().timeline())));
        return row;
    }

    private void goTo(Problem problem) {
        if (problem.periods() > 0
                && problem.periods() < results.shown().model().timeline().periods()) {
            focus.showPeriod(problem.firstPeriod());
        }
        focus.jumpTo(results.shown().model().require(problem.error().origin().id()), Focus.Request.EDIT_VALUE);
    }
}
