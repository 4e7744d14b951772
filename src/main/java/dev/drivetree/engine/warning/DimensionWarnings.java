package dev.drivetree.engine.warning;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.cell.CellExpressions;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.rollup.RepeatedFlow;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.Item;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where dimensions count something more than once, or leave it out. */
final class DimensionWarnings {
    private DimensionWarnings() {}

    static List<Warning> of(Node node, Evaluation evaluation) {
        if (evaluation.model().dimensions().isEmpty()) {
            return List.of();
        }
        List<Warning> found = new ArrayList<>();
        CellExpressions cells = new CellExpressions(evaluation.shapes(), node);
        for (RepeatedFlow flow : evaluation.rollUps().repeatedFlows(node, cells.shapes())) {
            String by = flow.lacking().words();
            String term = flow.term().span().in(node.get(Field.FORMULA));
            found.add(new Warning(
                    new Origin(node.id(), node.name()),
                    Json.shortened(term) + " is not by " + by
                            + ", so all of it is counted for every item. Share it out, or add the rest up first with sumover. If each item does have that amount, break it down by "
                            + by + ".",
                    flow.term().span(),
                    null));
        }
        evaluation.formula(node).stream()
                .flatMap(BoundFormula::expressions)
                .flatMap(formula -> formula.allParts().stream())
                .forEach(part -> {
                    if (part instanceof ByItems.Aggregate aggregate && aggregate.keepsAxes()) {
                        leftOut(aggregate, cells.shapes().combinedBy(aggregate)).ifPresent(found::add);
                    }
                });
        unusedCells(node, evaluation.shapes()).ifPresent(found::add);
        return found;
    }

    private static Optional<Warning> leftOut(ByItems.Aggregate aggregate, Shape all) {
        for (Axis parent : aggregate.axes()) {
            for (Axis child : all.without(axis -> !axis.isIn(parent)).axes()) {
                List<String> orphans = child.items().stream()
                        .filter(item -> child.ancestorOf(item, parent).isEmpty())
                        .map(Item::name)
                        .toList();
                if (!orphans.isEmpty()) {
                    String cause = "this leaves out " + Spelling.listed(orphans) + ", for want of a " + parent.name()
                            + ". Set that in the list of " + child.name() + ".";
                    return Optional.of(new Warning(aggregate.site().node(), cause, aggregate.span(), null));
                }
            }
        }
        return Optional.empty();
    }

    /** A formula's dimensions can change after values were typed over it. */
    private static Optional<Warning> unusedCells(Node node, Shapes shapes) {
        Shape shape = shapes.of(node.id());
        return Stream.of(node.definitions().get(0))
                .filter(own -> !own.isInput() && !shapes.refusals().containsKey(node.id()))
                .flatMap(own -> own.typedCells().all().stream())
                .filter(cell -> shape.cellOf(cell.at()) == Axis.NONE)
                .findFirst()
                .map(cell -> DataWarnings.about(
                        node,
                        "the values typed for " + shapes.dimensions().written(cell.at())
                                + " are not used, because the node is now "
                                + (shape.isSingle() ? "by no dimension" : "by " + shape.words())
                                + ". Type them again, and clear the old ones."));
    }
}
