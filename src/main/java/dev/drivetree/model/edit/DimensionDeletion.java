package dev.drivetree.model.edit;

import dev.drivetree.formula.FormulaText;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.TypedCell;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Replacement;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What deleting some dimensions or items would take with it, and what it would affect.
 *
 * @param items those that are named, and those of a named dimension
 * @param brokenDown the nodes that are by a dimension that goes
 * @param formulas the nodes whose formulas or actuals name something that goes
 * @param overrides those that would lie dormant, or whose formulas name something that goes
 * @param children the items that stay, and lose a parent
 */
public record DimensionDeletion(
        List<Dimension> dimensions,
        List<Item> items,
        List<TypedCell> cells,
        List<Node> brokenDown,
        List<Node> formulas,
        List<NodeOverride> overrides,
        List<Item> children) {

    /** Ids of any other parts are ignored. */
    public static DimensionDeletion of(Model model, Set<Long> ids) {
        Dimensions all = model.dimensions();
        List<Item> everyItem =
                all.parts().filter(Item.class::isInstance).map(Item.class::cast).toList();
        List<Item> items = everyItem.stream()
                .filter(item -> ids.contains(item.id()) || ids.contains(item.dimension()))
                .toList();
        Set<Long> going = items.stream().map(Item::id).collect(Collectors.toSet());
        Predicate<ItemSet> loses = set -> set.ids().anyMatch(going::contains);
        Predicate<String> names = formula -> FormulaText.braces(formula).stream()
                .anyMatch(braces -> all.find(braces.dimension())
                        .filter(dimension -> ids.contains(dimension.id())
                                || all.item(dimension.id(), braces.item())
                                        .filter(item -> going.contains(item.id()))
                                        .isPresent())
                        .isPresent());
        return new DimensionDeletion(
                all.all().stream()
                        .filter(dimension -> ids.contains(dimension.id()))
                        .toList(),
                items,
                model.nodes().stream()
                        .flatMap(node -> node.typedCells().all().stream())
                        .filter(cell -> loses.test(cell.at()))
                        .toList(),
                model.nodes().stream()
                        .filter(node -> node.get(Field.BY).stream()
                                .flatMap(name -> all.find(name).stream())
                                .anyMatch(by -> ids.contains(by.id())))
                        .toList(),
                model.nodes().stream()
                        .filter(node -> names.test(node.get(Field.FORMULA)) || names.test(node.get(Field.ACTUALS)))
                        .toList(),
                model.layers().overrides().values().stream()
                        .filter(override -> model.result(override.address()).isPresent())
                        .filter(override -> loses.test(override.address().items())
                                || (override.replacement() instanceof Replacement.ByFormula by
                                        && names.test(by.formula())))
                        .toList(),
                everyItem.stream()
                        .filter(item -> !going.contains(item.id()) && loses.test(item.get(Field.IN)))
                        .toList());
    }
}
