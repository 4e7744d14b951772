package dev.drivetree.ui.inspector;

import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.field.Total;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Changes the kind of a node with dimensions. One that becomes an input starts with the values that each cell had. */
final class CellConversion {
    private static final int MOST_CELLS = 20_000;

    private CellConversion() {}

    static List<Edit> edits(Workbench workbench, Node node, NodeKind kind) {
        Results results = workbench.results().shown();
        Shape shape = results.shape(node.id());
        boolean onBaseline = workbench.layer() == Layer.BASELINE;
        List<Edit> edits = new ArrayList<>(List.of(new Edit.ChangeKind(node.id(), kind)));
        if (kind == NodeKind.NUMBER || kind == NodeKind.SERIES) {
            Limits.require(shape.cells(), MOST_CELLS, "cells whose values a change of kind keeps");
            if (onBaseline) {
                edits.add(new Edit.BreakDown(
                        node.id(), shape.axes().stream().map(Axis::name).toList(), false));
                // The formula told how its cells add up, and typed numbers do not.
                Total total = results.totalRule(node.address()).method();
                if (!node.isInput() && total != Total.RATIO) {
                    edits.add(new Edit.SetField<>(node.id(), Field.TOTAL, total));
                }
            }
            for (ResultAddress cell : results.evaluation().shapes().addressesIn(node.address())) {
                Vector values = results.values(cell);
                double now = values.number(workbench.focus().period());
                double[] all = IntStream.range(0, results.model().timeline().periods())
                        .mapToDouble(values::number)
                        .toArray();
                if (kind == NodeKind.NUMBER) {
                    edits.add(new Edit.SetCell(
                            cell, Double.isNaN(now) ? OptionalDouble.empty() : OptionalDouble.of(now)));
                } else if (onBaseline) {
                    edits.add(new Edit.EnterCellValues(
                            cell, 0, DoubleStream.of(all).boxed().toList()));
                } else {
                    edits.add(new Edit.SetOverride(
                            workbench.layer(), cell, Optional.of(new Replacement.BySeries(Series.of(all)))));
                }
            }
        }
        if (node.kind() != NodeKind.NUMBER || kind != NodeKind.SERIES) {
            Toasts.info("Changing the kind replaces what " + node.label() + " held. Undo brings that back.");
        }
        return edits;
    }
}
