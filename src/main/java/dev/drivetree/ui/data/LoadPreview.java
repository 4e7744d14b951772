package dev.drivetree.ui.data;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.data.DataTable;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.values.CellTexts;
import dev.drivetree.ui.values.RowsView;

/** The rows that a file or a query would load, under a note on them and any reason why they cannot be loaded. */
final class LoadPreview extends Div {
    private final Div obstacle = Html.div("dt-obstacle");
    private final Span notes = Html.span("dt-hint dt-notes", "");
    private final RowsView rows = new RowsView();

    LoadPreview(Component progressBar) {
        setClassName("dt-values");
        obstacle.getElement().setAttribute("role", "alert");
        add(obstacle, notes, progressBar, rows);
    }

    void show(DataTable table, String note) {
        clearRefusal();
        notes.setText(note);
        rows.show(CellTexts.of(table, new NumberDisplay(getLocale())));
    }

    /** In place of the rows. */
    void showMessage(String message) {
        clearRefusal();
        notes.setText("");
        rows.showMessage(message);
    }

    /** For a file or a query that gave no rows to show. */
    void showFailure(String reason) {
        showMessage("There is nothing to show.");
        refuse(reason);
    }

    /** The rows stay. */
    void refuse(String reason) {
        clearRefusal();
        obstacle.add(new Span("⚠ " + reason));
    }

    /** For a choice that must be made before the rows can be loaded. */
    void ask(String question, Component answers) {
        clearRefusal();
        obstacle.addClassName("dt-question");
        obstacle.add(new Span(question), answers);
    }

    /** Beside the refusal. */
    void offerRemedy(Component remedy) {
        obstacle.add(remedy);
    }

    void clearRefusal() {
        obstacle.removeAll();
        obstacle.removeClassName("dt-question");
    }
}
