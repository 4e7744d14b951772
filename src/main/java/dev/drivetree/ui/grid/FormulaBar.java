package dev.drivetree.ui.grid;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.inspector.FormulaPane;
import dev.drivetree.ui.inspector.PreviewPane;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.KindLabels;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.SheetCells;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.List;
import java.util.Optional;

/** The inspector's formula editor and preview on one line, for the selected row. */
final class FormulaBar extends Div {
    private final transient Workbench workbench;
    private final transient GridState grid;
    private final Span name = new Span();
    private final Span period = Html.span("dt-hint", "");
    private final Div place = Html.div("dt-formula-bar-place", name, period);
    private final Span note = Html.span("dt-hint", "");
    private final FormulaPane editor;
    private transient Optional<Node> edited = Optional.empty();
    /** The selected row, where that is one of those under a node. */
    private transient Optional<ResultAddress> part = Optional.empty();

    FormulaBar(GridState grid) {
        this.grid = grid;
        this.workbench = grid.workbench();
        PreviewPane preview = new PreviewPane(workbench);
        editor = new FormulaPane(workbench, preview, this::edits);
        editor.addClassName("dt-formula-bar-editor");
        setClassName("dt-formula-bar");
        add(place, editor, note, preview);
    }

    /** A formula is for all of a node's items, so one that is typed for some would drop the numbers of the rest. */
    static boolean takesFormula(GridRow row) {
        return takesFormula(row.ownNode(), row.items());
    }

    private static boolean takesFormula(Node node, ItemSet items) {
        return SheetCells.takesNumbers(node) && (items.isEmpty() || !node.restsOnInput());
    }

    void select(GridRow row) {
        part = row.line().map(line -> row.address());
    }

    private List<Edit> edits(EditContext since, Node node, String text) {
        return new RowEntry(since, node, workbench.locale())
                .formula(text, grid.values().shown());
    }

    boolean edits(Node node) {
        return edited.filter(shown -> shown.id() == node.id()).isPresent();
    }

    void refresh() {
        Optional<Node> selected = workbench.focus().node();
        Optional<ResultAddress> address = selected.map(node -> part.filter(own -> own.node() == node.id()
                        && workbench.results().shown().shape(node.id()).fits(own.items()))
                .orElseGet(() -> workbench.focus().address(node)));
        ItemSet items = address.map(ResultAddress::items).orElse(ItemSet.NONE);
        name.setText(selected.map(Node::name).orElse(""));
        period.setText(
                selected.isEmpty()
                        ? ""
                        : (items.isEmpty() ? "" : workbench.model().dimensions().words(items) + " · ")
                                + PeriodLabels.of(
                                        workbench.model().timeline(),
                                        workbench.focus().period()));
        place.setTitle((name.getText() + " " + period.getText()).strip());
        note.setText(address.map(this::about)
                .orElse(
                        workbench.isAtLeast(Role.EDITOR)
                                ? "Name a row, then type a number or = and a formula."
                                : "Select a row to see its formula."));
        note.setVisible(!note.getText().isEmpty());
        note.setTitle(note.getText());
        edited = selected.filter(node -> takesFormula(node, items));
        // Not setVisible, or a formula that is applied as the selection moves on would be dropped.
        editor.setClassName("dt-hidden", edited.isEmpty());
        edited.ifPresentOrElse(editor::show, editor::leave);
    }

    /** What the editor alone would not tell about the selected cell. */
    private String about(ResultAddress address) {
        Results results = workbench.results().shown();
        Node whole = results.node(address);
        boolean total = results.isTotal(address);
        Node node =
                total ? whole : whole.inCell(address.items(), results.model().dimensions());
        int now = workbench.focus().period();
        if (SheetCells.isHeld(workbench.model().timeline(), node, now)) {
            return "An actual, from " + node.get(Field.ACTUALS);
        }
        if (total && node.restsOnInput()) {
            return ItemCells.whatTypingDoes(results, address);
        }
        if (!node.typedOver().isBlank(now)) {
            return "Typed over. Delete brings the formula back.";
        }
        return switch (node.kind()) {
            case FORMULA ->
                node.get(Field.FORMULA).equals(whole.get(Field.FORMULA))
                        ? ""
                        : "In this scenario, this cell is " + node.get(Field.FORMULA);
            case NUMBER ->
                "One number for every period: "
                        + workbench.display().exact(node.get(Field.VALUE), node.get(Field.FORMAT));
            case SERIES -> "A number for each period";
            default -> KindLabels.label(node.kind()) + ". Enter opens it in Build.";
        };
    }
}
