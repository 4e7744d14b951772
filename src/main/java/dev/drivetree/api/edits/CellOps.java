package dev.drivetree.api.edits;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.edit.CellEdits;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.json.Json;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Spells out a "set" that addresses one cell in Baseline. */
final class CellOps {
    /** Inferring them reads every formula, which a batch of many cells should do once. */
    private @Nullable Shapes shapes;

    /** After any op but a cell's, which may have changed what a formula is by. */
    void forgetShapes() {
        shapes = null;
    }

    Edit set(ResultAddress address, JsonNode op, Model model) {
        NamedResult cell = model.result(address).orElseThrow();
        String field = FieldEdits.name(op);
        if (!List.of(Field.VALUE.name(), Field.VALUES.name()).contains(field)) {
            throw new ModelException("A cell has only a value or values. Set the " + Json.shortened(field) + " of "
                    + cell.node().label() + " itself.");
        }
        // What was typed over a formula can be cleared even where the formula no longer has that cell.
        if (!FieldEdits.isNull(op)
                || cell.node().typedCells().at(address.items()).isEmpty()) {
            requireCell(cell, model);
        }
        if (FieldEdits.isNull(op)) {
            return new Edit.SetCell(address, OptionalDouble.empty());
        }
        if (field.equals(Field.VALUE.name())) {
            return new Edit.SetCell(address, OptionalDouble.of(Json.required(op, "value", Field.VALUE::read)));
        }
        Series values = Json.required(op, "value", Field.VALUES::read);
        int before = cell.node()
                .inCell(address.items(), model.dimensions())
                .get(Field.VALUES)
                .length();
        return new Edit.EnterCellValues(
                address,
                0,
                IntStream.range(0, Math.max(before, values.length()))
                        .mapToObj(values::at)
                        .toList());
    }

    private void requireCell(NamedResult cell, Model model) {
        ItemSet items = cell.address().items();
        CellEdits.requireCell(cell.node(), items, model.dimensions());
        if (!cell.node().isInput()) {
            shapes = shapes == null ? Shapes.of(model) : shapes;
            Shape shape = shapes.of(shapes.requireFit(cell).address().node());
            if (shape.cellOf(items) == Axis.NONE) {
                throw new ModelException(
                        "A cell of " + cell.node().label() + " needs one item for each of " + shape.words() + ".");
            }
        }
    }
}
