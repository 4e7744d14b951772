package dev.drivetree.model.dimension;

import dev.drivetree.formula.Braces;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads an address as a person or a script writes it: a node's name, and then perhaps items, as in {@code Revenue{Shop: Leeds}}. */
public final class Addresses {
    private Addresses() {}

    /** @throws ModelException with the nearest name, where the node, a dimension or an item is unknown */
    public static NamedResult read(String written, Model model) {
        if (model.node(written).isEmpty()) {
            // From the right, because a node's own name may end in braces too.
            for (int brace = written.lastIndexOf('{'); brace > 0; brace = written.lastIndexOf('{', brace - 1)) {
                Optional<Node> node = model.node(written.substring(0, brace));
                List<Braces> braces = node.isPresent() ? Braces.itemsIn(written.substring(brace)) : List.of();
                if (!braces.isEmpty()) {
                    return named(node.orElseThrow(), items(braces, model.dimensions()), model.dimensions());
                }
            }
        }
        int brace = written.indexOf('{');
        boolean endsInItems = brace > 0
                && model.node(written).isEmpty()
                && !Braces.itemsIn(written.substring(brace)).isEmpty();
        if (brace > 0
                && model.node(written).isEmpty()
                && !model.dimensions().isEmpty()
                && model.node(written.substring(0, brace)).isPresent()) {
            throw new ModelException("“" + Json.shortened(written)
                    + "” is no address. After the node's name, write each item as {Dimension: Item}.");
        }
        return NamedResult.of(model.requireNode(endsInItems ? written.substring(0, brace) : written));
    }

    /** The items stay in this order. */
    public static NamedResult named(Node node, List<Item> items, Dimensions dimensions) {
        return new NamedResult(
                new ResultAddress(node.id(), ItemSet.of(items)), node.name() + dimensions.written(items), node);
    }

    private static List<Item> items(List<Braces> written, Dimensions dimensions) {
        List<Item> items = new ArrayList<>();
        for (Braces braces : written) {
            Dimension dimension = dimensions.require(braces.dimension());
            if (items.stream().anyMatch(item -> item.dimension() == dimension.id())) {
                throw new ModelException("An address can name only one item of " + dimension.name() + ".");
            }
            Item named = dimensions.requireItem(dimension, braces.item());
            for (Item other : items) {
                requireInside(named, other, dimensions);
                requireInside(other, named, dimensions);
            }
            items.add(named);
        }
        return items;
    }

    /** Otherwise the address would have no cells, and read as 0. */
    private static void requireInside(Item child, Item parent, Dimensions dimensions) {
        if (dimensions.axisOf(child).isIn(dimensions.axisOf(parent))
                && !dimensions.isWithin(ItemSet.of(child.id()), ItemSet.of(parent.id()))) {
            throw new ModelException(child.name() + " is not in " + parent.name() + ". Name only one of them.");
        }
    }
}
