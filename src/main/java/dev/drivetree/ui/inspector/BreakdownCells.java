package dev.drivetree.ui.inspector;

import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.ui.widget.SheetWidget.Cell;
import dev.drivetree.ui.workbench.CellOverrides;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.SheetCells;
import dev.drivetree.ui.workbench.Workbench;

/** How the inspector's tables show one period of a cell or a total. */
final class BreakdownCells {
    private BreakdownCells() {}

    /** @param format the node, with the decimals of its table */
    static Cell at(Workbench workbench, ResultAddress address, int period, Node format) {
        Results results = workbench.results().shown();
        Node node = results.node(address);
        Cell plain = SheetCells.readOnly(results, address, results.value(address, period), format);
        boolean editable = SheetCells.takesNumbers(node)
                && workbench.mayChange(node, workbench.layer())
                && !SheetCells.isHeld(results.model().timeline(), node, period);
        Node cell = node.inCell(address.items(), results.model().dimensions());
        String state = plain.state();
        String hint = plain.hint();
        if (state == null
                && CellOverrides.reaching(results.model(), workbench.layer(), address).stream()
                        .anyMatch(override -> override.layer() == workbench.layer())) {
            state = "changed";
            hint = "Changed in this scenario";
        } else if (state == null && !cell.typedOver().isBlank(period)) {
            state = "typed";
            hint = "Typed over the formula. Delete brings the formula back";
        } else if (state == null && !node.restsOnInput()) {
            state = "calculated";
        }
        return new Cell(plain.text(), plain.raw(), editable, state, hint);
    }
}
