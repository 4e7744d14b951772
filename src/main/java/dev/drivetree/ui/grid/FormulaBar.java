package dev.drivetree.ui.grid;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.inspector.FormulaPane;
import dev.drivetree.ui.inspector.PreviewPane;
import dev.drivetree.ui.workbench.KindLabels;
import dev.drivetree.ui.workbench.SheetCells;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.Optional;

/** The inspector's formula editor and preview on one line, for the selected row. */
final class FormulaBar extends Div {
    private final transient Workbench workbench;
    private final Span name = new Span();
    private final Span period = Html.span("dt-hint", "");
    private final Span note = Html.span("dt-hint", "");
    private final FormulaPane editor;
    private transient Optional<Node> edited = Optional.empty();

    FormulaBar(Workbench workbench) {
        this.workbench = workbench;
        PreviewPane preview = new PreviewPane(workbench);
        editor = new FormulaPane(
                workbench, preview, (since, node, text) -> new RowEntry(since, node, workbench.locale()).formula(text));
        editor.addClassName("dt-formula-bar-editor");
        setClassName("dt-formula-bar");
        add(Html.div("dt-formula-bar-place", name, period), editor, note, preview);
    }

    boolean edits(Node node) {
        return edited.filter(shown -> shown.id() == node.id()).isPresent();
    }

    void refresh() {
        Optional<Node> selected = workbench.focus().node();
        name.setText(selected.map(Node::name).orElse(""));
        period.setText(
                selected.isEmpty()
                        ? ""
                        : PeriodLabels.of(
                                workbench.model().timeline(), workbench.focus().period()));
        note.setText(selected.map(this::about)
                .orElse(
                        workbench.isAtLeast(Role.EDITOR)
                                ? "Name a row, then type a number or = and a formula."
                                : "Select a row to see its formula."));
        note.setVisible(!note.getText().isEmpty());
        note.setTitle(note.getText());
        edited = selected.filter(SheetCells::takesNumbers);
        // Not setVisible, or a formula that is applied as the selection moves on would be dropped.
        editor.setClassName("dt-hidden", edited.isEmpty());
        edited.ifPresentOrElse(editor::show, editor::leave);
    }

    /** What the editor alone would not tell about the selected cell. */
    private String about(Node node) {
        int now = workbench.focus().period();
        if (SheetCells.isHeld(workbench.model().timeline(), node, now)) {
            return "An actual, from " + node.get(Field.ACTUALS);
        }
        if (!node.typedOver().isBlank(now)) {
            return "Typed over. Delete brings the formula back.";
        }
        return switch (node.kind()) {
            case FORMULA -> "";
            case NUMBER ->
                "One number for every period: "
                        + workbench.display().exact(node.get(Field.VALUE), node.get(Field.FORMAT));
            case SERIES -> "A number for each period";
            default -> KindLabels.label(node.kind()) + ". Enter opens it in Build.";
        };
    }
}
