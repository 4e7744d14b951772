package dev.drivetree.ui.inspector;

import dev.drivetree.engine.Problem;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Text;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Node;
import dev.drivetree.ui.widget.FormulaWidget.Diagnostic;
import dev.drivetree.ui.workbench.Results;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The errors and warnings that stand under one of a node's formulas. Those in an inherited formula are listed under the
 * one that adjusts it, with nothing underlined.
 *
 * @param shown the text that is in the editor
 */
record FormulaDiagnostics(Results results, Text shown, boolean offersRepair) {
    private static final int MOST = 10;

    List<Diagnostic> of(Node node) {
        return Stream.concat(
                        results.problems(node).stream()
                                .filter(problem -> belongs(problem.error().origin()))
                                .map(this::describe),
                        results.warnings(node).stream()
                                .filter(warning -> belongs(warning.origin()))
                                .map(this::describe))
                .limit(MOST)
                .toList();
    }

    private boolean belongs(ErrorValue.Origin origin) {
        return (origin.text() == Text.ACTUALS) == (shown == Text.ACTUALS);
    }

    private Diagnostic describe(Problem problem) {
        ErrorValue error = problem.error();
        String when = Stream.of(
                        cells(problem), Wording.when(problem, results.model().timeline()))
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(", "));
        if (error.origin().text() != shown) {
            return unplaced(
                    elsewhere(error.origin()) + (when.isEmpty() ? "" : ", in " + when) + ": " + error.cause(), false);
        }
        return new Diagnostic(
                error.span().start(),
                error.span().end(),
                when.isEmpty() ? Wording.sentence(error.cause()) : "In " + when + ": " + error.cause(),
                offersRepair ? problem.missingNode() : null,
                offersRepair ? problem.replacement() : null);
    }

    private Diagnostic describe(Warning warning) {
        if (warning.origin().text() != shown) {
            return unplaced(elsewhere(warning.origin()) + ": " + warning.cause(), true);
        }
        String message = Wording.sentence(warning.cause());
        Span span = warning.span();
        return span.equals(Span.NONE)
                ? unplaced(message, true)
                : new Diagnostic(
                        span.start(), span.end(), message, null, offersRepair ? warning.replacement() : null, true);
    }

    private String cells(Problem problem) {
        return !results.failsSomeCells(problem)
                ? ""
                : results.model().dimensions().words(problem.firstCell())
                        + (problem.cells() > 1 ? " and " + Wording.count(problem.cells() - 1, "more cell") : "");
    }

    private static String elsewhere(ErrorValue.Origin origin) {
        return origin.text() == Text.CELL_OVERRIDE ? "In an override of some cells" : "In what it inherits";
    }

    private static Diagnostic unplaced(String message, boolean warning) {
        return new Diagnostic(Diagnostic.NOWHERE, Diagnostic.NOWHERE, message, null, null, warning);
    }
}
