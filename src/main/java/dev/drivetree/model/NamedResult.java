package dev.drivetree.model;

import dev.drivetree.formula.Braces;
import java.util.List;
import java.util.Objects;

/**
 * An address as one state of a model has it.
 *
 * @param name as a person or a script writes the address
 * @param node says how its values are shown
 */
public record NamedResult(ResultAddress address, String name, Node node) {
    public static NamedResult of(Node node) {
        return new NamedResult(node.address(), node.name(), node);
    }

    /** What messages call it. */
    public String label() {
        return node.label() + name.substring(node.name().length());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof NamedResult result
                && address.equals(result.address)
                && name.equals(result.name)
                && Objects.equals(node, result.node);
    }

    /** A node's own hash goes through all of its typed cells. */
    @Override
    public int hashCode() {
        return address.hashCode();
    }

    /** For a chart's axis, as in "Units: Leeds, Tea". */
    public String shortName() {
        List<Braces> items = Braces.itemsIn(name.substring(node.name().length()));
        return items.isEmpty()
                ? name
                : node.name() + ": "
                        + String.join(", ", items.stream().map(Braces::item).toList());
    }
}
