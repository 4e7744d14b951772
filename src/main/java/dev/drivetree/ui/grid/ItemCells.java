package dev.drivetree.ui.grid;

import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Series;
import dev.drivetree.ui.widget.SheetWidget.Cell;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.SheetCells;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The periods of one row of a node with dimensions, marked for what has been typed or overridden there. */
final class ItemCells {
    private final GridState grid;
    private final GridRow row;
    private final ItemSet around;
    /** For a row of one cell, the node as that cell has it. */
    private final Node definition;
    /** Whether the shown scenario has a number, values or a formula of its own for some of the row. */
    private final boolean overridden;
    /** For a total, the periods in which a number is typed over the formula of one of its cells. */
    private final BitSet typedOver = new BitSet();

    ItemCells(GridState grid, GridRow row) {
        this.grid = grid;
        this.row = row;
        Node node = row.ownNode();
        Dimensions dimensions = grid.model().dimensions();
        this.around = dimensions.withAncestors(row.items());
        this.definition = row.isTotal() ? node : node.inCell(row.items(), dimensions);
        boolean replaced = false;
        for (NodeOverride override :
                grid.model().layers().ownOfNode(grid.workbench().layer(), node.id())) {
            if (!overlaps(override.address().items())) {
                continue;
            }
            if (override.replacement() instanceof Replacement.TypedOver typed) {
                mark(typed.values());
            } else {
                replaced = true;
            }
        }
        this.overridden = replaced;
        if (row.isTotal() && node.kind() == NodeKind.FORMULA) {
            mark(node.typedOver());
            node.typedCells().all().stream()
                    .filter(cell -> overlaps(cell.at()))
                    .forEach(cell -> mark(cell.get(Field.VALUES)));
        }
    }

    Cell inPeriod(int period, Node format) {
        Cell cell = SheetCells.inPeriod(grid.workbench(), row.address(), definition, period, format);
        if (grid.isHeld(definition, period)) {
            return cell;
        }
        if (!row.isTotal()) {
            boolean plain =
                    !"error".equals(cell.state()) && !"typed".equals(cell.state()) && !"changed".equals(cell.state());
            return overridden && plain
                    ? SheetCells.marked(cell, cell.editable(), "changed", "Changed in this scenario")
                    : cell;
        }
        if ("error".equals(cell.state())) {
            return cell;
        }
        if (typedOver.get(period)) {
            return SheetCells.marked(
                    cell,
                    cell.editable(),
                    "typed",
                    "A number is typed over one or more of its cells. Delete takes that back");
        }
        if (overridden) {
            return SheetCells.marked(
                    cell, cell.editable(), "changed", "One or more of its cells are changed in this scenario");
        }
        return definition.restsOnInput()
                ? SheetCells.marked(
                        cell,
                        cell.editable(),
                        "total",
                        cell.editable() ? whatTypingDoes(grid.values().shown(), row.address()) : null)
                : SheetCells.marked(cell, cell.editable(), "calculated", null);
    }

    boolean isTypedOver(int period) {
        return typedOver.get(period);
    }

    static String whatTypingDoes(Results results, ResultAddress total) {
        return results.totalRule(total).adds()
                ? "A number typed here is spread over its cells in proportion"
                : "A number typed here goes into every one of its cells";
    }

    /** Whether the row and a slice have a cell in common. */
    private boolean overlaps(ItemSet slice) {
        Dimensions dimensions = grid.model().dimensions();
        return row.isTotal()
                ? dimensions.hasAll(slice) && dimensions.mayOverlap(slice, row.items())
                : around.containsAll(slice);
    }

    private void mark(Series typed) {
        IntStream.range(0, typed.length())
                .filter(period -> !typed.isBlank(period))
                .forEach(typedOver::set);
    }
}
