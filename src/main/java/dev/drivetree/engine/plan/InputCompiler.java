package dev.drivetree.engine.plan;

import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.Part;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.CellLookup;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.time.Timeline;
import java.util.Arrays;
import java.util.List;

/** A number or a series is one step, whose values are known before anything runs. */
final class InputCompiler {
    private InputCompiler() {}

    /** @param shape its own, or a finer one where a scenario's formula has brought more dimensions */
    static Step compile(Node node, Shape shape, Model model) {
        Step own = given(node, node, model.timeline());
        Shape typed = model.dimensions().shapeOf(node.get(Field.BY));
        if (shape.isSingle()) {
            return own;
        }
        Step[] cells = new Step[typed.cells()];
        Arrays.fill(cells, own);
        node.typedCells().byItems().forEach((items, cell) -> {
            int place = typed.cellOf(items);
            if (place != Axis.NONE) {
                cells[place] = given(cell, node, model.timeline());
            }
        });
        CellLookup lookup = CellLookup.between(shape, typed, List.of()).orElse(null);
        return CellSteps.of(
                shape, cell -> lookup == null || lookup.at(cell) == Axis.NONE ? own : cells[lookup.at(cell)]);
    }

    /** @param typed the node itself, or one of its cells */
    static Step given(Part typed, Node node, Timeline timeline) {
        return new Step.Given(
                node.kind() == NodeKind.NUMBER
                        ? new Vector(typed.get(Field.VALUE))
                        : new Vector(typed.get(Field.VALUES).filledToRead(node.get(Field.FILL), timeline.periods()))
                                .compacted());
    }
}
