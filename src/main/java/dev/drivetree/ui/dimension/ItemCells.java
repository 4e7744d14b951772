package dev.drivetree.ui.dimension;

import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.field.Field;
import dev.drivetree.ui.widget.SheetWidget.Cell;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.SheetCells;
import dev.drivetree.ui.workbench.Workbench;
import java.util.Objects;

/** What a list shows in an item's row. */
final class ItemCells {
    private ItemCells() {}

    static Cell parent(Dimensions all, Item item, Dimension parent, boolean editable) {
        return all.itemsIn(item.get(Field.IN)).stream()
                .filter(above -> above.dimension() == parent.id())
                .findFirst()
                .map(above -> new Cell(above.name(), above.name(), editable, null, null))
                .orElseGet(() -> new Cell(
                        "(none)",
                        "",
                        editable,
                        "filled",
                        "It is in no " + parent.name() + ", so the subtotals by " + parent.name() + " leave it out"));
    }

    /** As the shown scenario has it. */
    static Cell number(Workbench workbench, Item item, long input, boolean editable) {
        Results results = workbench.results().shown();
        ResultAddress address = new ResultAddress(input, ItemSet.of(item.id()));
        Node node = results.node(address);
        Node cell = node.inCell(address.items(), results.model().dimensions());
        if (cell.kind() != NodeKind.NUMBER || cell.typedOver().length() > 0) {
            Cell value = SheetCells.readOnly(results, address, results.value(address, 0));
            return results.values(address).isConstant() || value.state() != null
                    ? new Cell(
                            value.text(),
                            value.raw(),
                            editable,
                            Objects.requireNonNullElse(value.state(), "changed"),
                            Objects.requireNonNullElse(value.hint(), "Changed in this scenario"))
                    : new Cell(
                            "Varies",
                            "Varies",
                            editable,
                            "changed",
                            "In this scenario it varies by period. The Grid shows how");
        }
        double number = cell.get(Field.VALUE);
        String text = results.display().unrounded(number, node);
        String raw = results.display().exact(number, node.get(Field.FORMAT));
        Node planned = workbench.results().baseline().model().node(input).orElse(node);
        if (planned.inCell(address.items(), results.model().dimensions()).get(Field.VALUE) != number) {
            return new Cell(text, raw, editable, "changed", "Changed in this scenario");
        }
        return planned.typedCells().at(address.items()).isPresent()
                ? new Cell(text, raw, editable, null, null)
                : new Cell(
                        text,
                        raw,
                        editable,
                        "filled",
                        "Nothing is typed for this item, so it has the number of " + node.label() + " itself");
    }
}
