package dev.drivetree.ui.grid;

import dev.drivetree.formula.Names;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.Page;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.edit.RowOrder;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.model.field.Total;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.widget.SheetWidget.Range;
import dev.drivetree.ui.workbench.DeleteAction;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adding, naming, moving and deleting the Grid's rows. These change the model, whichever scenario is shown. */
final class RowEdits {
    private final GridState grid;
    private final Workbench workbench;

    RowEdits(GridState grid) {
        this.grid = grid;
        this.workbench = grid.workbench();
    }

    /** Returns the place of a row that this added. */
    OptionalInt name(int index, String text) {
        GridRow row = grid.rows().get(index);
        if (row.role() != GridRow.Kind.ADDER) {
            workbench.edit(new Edit.SetField<>(
                    row.node().map(Node::id).orElse(row.page().id()), Field.NAME, text));
            return OptionalInt.empty();
        }
        if (text.isBlank()) {
            return OptionalInt.empty();
        }
        // A name that is taken is not refused, because the row's numbers may have been typed already.
        String wanted = Field.NAME.check(text);
        String name = workbench.freeName(wanted);
        long id = workbench.edit(adding(name, row.page())).added().get(0);
        if (!name.equals(wanted)) {
            Toasts.info("There is a " + Names.reference(wanted) + " already, so this row is " + Names.reference(name)
                    + ".");
        }
        return grid.rows().all().placeOf(id);
    }

    /** Each line has a name, and then a number for each period from the first. */
    void addPasted(int adder, List<List<String>> lines) {
        Page page = grid.rows().get(adder).page();
        List<Edit> edits = new ArrayList<>();
        for (List<String> line : lines) {
            if (line.stream().allMatch(String::isBlank)) {
                continue;
            }
            if (line.get(0).isBlank() || line.get(0).matches("[-+(\\p{Sc}\\s]*\\d[\\d.,%)\\s]*")) {
                throw new ModelException("Nothing was pasted. To add rows, start each line with its name.");
            }
            String name = Field.NAME.check(line.get(0));
            Model model = workbench.session().model();
            // Tried on a copy, because the node has no id until it is added.
            Model added =
                    EditTranslator.translate(model, List.of(adding(name, page))).model();
            List<Edit> numbers = line.size() == 1
                    ? List.of()
                    : new RowEntry(new EditContext(added, Layer.BASELINE), added.requireNode(name), workbench.locale())
                            .numbers(0, line.subList(1, line.size()), NumberStyle.AUTO);
            edits.add(placed(EditTranslator.translate(added, numbers).model().requireNode(name)));
        }
        workbench.edit(edits.toArray(Edit[]::new));
    }

    void remove(Range range) {
        DeleteAction.ask(workbench, wholeRows(range).stream().map(Node::id).collect(Collectors.toSet()));
    }

    /** From the edge of a page, it goes on to the nearer end of the next. */
    void step(Range range, boolean down) {
        RowList rows = grid.rows();
        int direction = down ? 1 : -1;
        int next = down ? range.bottom() + 1 : range.top() - 1;
        long page = rows.get(next - direction).page().id();
        while (next >= 0
                && next < rows.size()
                && (rows.get(next).node().isEmpty() || rows.get(next).line().isPresent())
                && rows.get(next).page().id() == page) {
            next += direction;
        }
        if (next < 0 || next >= rows.size()) {
            return;
        }
        GridRow neighbour = rows.get(next);
        if (neighbour.page().id() == page) {
            moveBeside(range, neighbour, down);
        } else {
            moveTo(range, neighbour.page(), down ? 0 : Integer.MAX_VALUE);
        }
    }

    void move(Range range, int before) {
        RowList rows = grid.rows();
        if (before < rows.size() && rows.get(before).node().isPresent()) {
            moveBeside(range, rows.get(before), rows.get(before).line().isPresent());
        } else if (before == 0) {
            moveTo(range, rows.get(0).page(), 0);
        } else {
            moveTo(range, rows.get(before - 1).page(), Integer.MAX_VALUE);
        }
    }

    /** @param word that of a roll-up, or of how cells add up */
    void settle(int row, String word) {
        Node node = selected(new Range(row, 0, row, 0)).get(0);
        Stream.of(Total.values())
                .filter(method -> (RowHeadings.TOTAL + Json.word(method)).equals(word))
                .forEach(method -> workbench.edit(new Edit.SetField<>(node.id(), Field.TOTAL, method)));
        Stream.of(RollUp.values())
                .filter(method -> Json.word(method).equals(word))
                .forEach(method -> workbench.edit(new Edit.SetField<>(node.id(), Field.ROLL_UP, method)));
    }

    List<Node> selected(Range range) {
        List<Node> nodes = grid.rows().nodes(range);
        if (nodes.isEmpty()) {
            throw new ModelException("Select the rows of one or more nodes first.");
        }
        return nodes;
    }

    /** Selecting some of a node's items must not move or delete the node. */
    private List<Node> wholeRows(Range range) {
        if (grid.rows().get(range.top()).line().isPresent()) {
            throw new ModelException("Select either the rows of whole nodes, or items of one dimension.");
        }
        return selected(range);
    }

    private void moveBeside(Range range, GridRow neighbour, boolean after) {
        List<Long> order = RowOrder.of(grid.model(), neighbour.page().id()).stream()
                .map(Node::id)
                .toList();
        moveTo(range, neighbour.page(), order.indexOf(neighbour.id()) + (after ? 1 : 0));
    }

    private void moveTo(Range range, Page page, int place) {
        workbench.edit(
                RowOrder.move(grid.model(), wholeRows(range), page.id(), place).toArray(Edit[]::new));
    }

    /** A formula with nothing in it, so that what reads the row fails aloud until it is filled in. */
    private static Edit adding(String name, Page page) {
        return placed(new Node(0, NodeKind.FORMULA, Fields.named(name).with(Field.PAGE, page.id())));
    }

    private static Edit placed(Node node) {
        return new Edit.Deferred(model ->
                new Edit.Add(node.with(Field.POSITION, Optional.of(CardPlaces.forNewRow(model, node.page())))));
    }
}
