package dev.drivetree.model;

import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.workspace.account.Visitor;
import java.util.List;

/**
 * The difference of one node, or some of its cells, in one layer. It lies dormant while its node or an item is deleted, so that deleting, and undoing
 * that, never touches anyone's scenarios.
 */
public record NodeOverride(long id, Fields fields) implements Part {
    public static final List<Field<?>> SCHEMA = List.of(Field.LAYER, Field.NODE, Field.AT, Field.OVERRIDE);

    public static NodeOverride of(long layer, ResultAddress address, Replacement replacement) {
        requireFit(address, replacement);
        return new NodeOverride(
                0,
                Fields.NONE
                        .with(Field.LAYER, layer)
                        .with(Field.NODE, address.node())
                        .with(Field.AT, address.items())
                        .with(Field.OVERRIDE, replacement));
    }

    public static void requireFit(ResultAddress address, Replacement replacement) {
        if (!address.items().isEmpty()
                && replacement instanceof Replacement.ByFormula by
                && by.of().isPresent()) {
            throw new ModelException(
                    "Only an override of a whole node can have \"of\". Write the two formulas as one.");
        }
    }

    public long layer() {
        return get(Field.LAYER);
    }

    public long node() {
        return get(Field.NODE);
    }

    public ResultAddress address() {
        return new ResultAddress(node(), get(Field.AT));
    }

    public Replacement replacement() {
        return get(Field.OVERRIDE);
    }

    @Override
    public List<Field<?>> schema() {
        return SCHEMA;
    }

    @Override
    public String label() {
        return "a scenario's override";
    }

    @Override
    public NodeOverride copy(long id, Fields fields) {
        return new NodeOverride(id, fields);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.override(this);
    }
}
