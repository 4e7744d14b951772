package dev.drivetree.model.edit;

import dev.drivetree.formula.Adjustment;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps scenarios' overrides meaning the same when an input gets other dimensions. An override sets every cell, so the
 * 330 of a scenario would otherwise become 330 for each shop.
 *
 * @param model before the change
 */
public record ReshapedOverrides(Model model, Node node) {

    /** Those of items that the node is no longer by, which have no cell left to set. */
    public List<NodeOverride> lostBy(List<String> by) {
        Shape after = model.dimensions().shapeOf(by);
        return overrides()
                .filter(override -> !after.fits(override.address().items()))
                .toList();
    }

    /** To follow the {@link Edit.BreakDown}. */
    public List<Edit> edits(List<String> by, boolean keepTotal) {
        List<NodeOverride> lost = lostBy(by);
        Set<Long> lostIds = lost.stream().map(NodeOverride::id).collect(Collectors.toSet());
        Shape before = model.dimensions().shapeOf(node.get(Field.BY));
        List<Edit> edits = new ArrayList<>();
        lost.forEach(
                override -> edits.add(new Edit.SetOverride(override.layer(), override.address(), Optional.empty())));
        overrides()
                .filter(override -> keepTotal && !lostIds.contains(override.id()))
                .forEach(override -> edits.add(new Edit.Deferred(now -> {
                    ItemSet slice = override.address().items();
                    double cellsBefore = before.cellsIn(slice).length;
                    double cellsNow = Math.max(1, now.dimensions().shapeOf(by).cellsIn(slice).length);
                    return new Edit.SetField<>(
                            override.id(),
                            Field.OVERRIDE,
                            scaled(now.require(override.id()).get(Field.OVERRIDE), cellsBefore, cellsNow));
                })));
        return edits;
    }

    /** Formulas that give amounts, and that cannot be shared out as numbers can. A change such as +10% is not among them. */
    public List<NodeOverride> formulas() {
        return overrides()
                .filter(override -> override.replacement() instanceof Replacement.ByFormula by
                        && Adjustment.in(by.formula(), node.name())
                                .filter(Adjustment::isScaling)
                                .isEmpty())
                .toList();
    }

    private Stream<NodeOverride> overrides() {
        return model.layers().all().stream()
                .filter(layer -> node.isInput())
                .flatMap(layer -> model.layers().ownOfNode(layer.id(), node.id()).stream())
                .filter(override -> model.dimensions().hasAll(override.address().items()));
    }

    private static Replacement scaled(Replacement replacement, double times, double over) {
        UnaryOperator<Series> each =
                series -> Series.mapped(series.length(), period -> series.at(period) * times / over);
        if (replacement instanceof Replacement.ByNumber number) {
            return new Replacement.ByNumber(number.value() * times / over);
        }
        if (replacement instanceof Replacement.ByFormula by) {
            return new Replacement.ByFormula(
                    by.formula(), each.apply(by.typedOver()), by.of().map(inner -> scaled(inner, times, over)));
        }
        return replacement instanceof Replacement.BySeries series
                ? new Replacement.BySeries(each.apply(series.values()))
                : new Replacement.TypedOver(each.apply(((Replacement.TypedOver) replacement).values()));
    }
}
