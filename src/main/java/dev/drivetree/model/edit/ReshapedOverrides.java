package dev.drivetree.model.edit;

import dev.drivetree.formula.Adjustment;
import dev.drivetree.model.Change;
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
import java.util.function.UnaryOperator;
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

    /** Shares out or adds up the overrides' numbers, for a change of dimensions that keeps the total. */
    public List<Change> keepingTotals(Model after) {
        Shape before = model.dimensions().shapeOf(node.get(Field.BY));
        Shape now =
                after.dimensions().shapeOf(after.part(node.id()).orElse(node).get(Field.BY));
        List<Change> changes = new ArrayList<>();
        overrides()
                .filter(override -> now.fits(override.address().items())
                        && after.part(override.id()).isPresent())
                .forEach(override -> {
                    ItemSet slice = override.address().items();
                    Replacement scaled = scaled(
                            override.replacement(),
                            before.cellsIn(slice).length,
                            Math.max(1, now.cellsIn(slice).length));
                    if (!scaled.equals(override.replacement())) {
                        changes.add(
                                new Change.SetField<>(override.id(), Field.OVERRIDE, override.replacement(), scaled));
                    }
                });
        return changes;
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
        if (times == over) {
            return replacement;
        }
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
