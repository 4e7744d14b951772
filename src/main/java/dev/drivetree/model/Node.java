package dev.drivetree.model;

import dev.drivetree.formula.Names;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.Position;
import dev.drivetree.workspace.account.Visitor;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A named value over the timeline. Nodes refer to each other by name, so a reference can outlive its node. */
public record Node(long id, NodeKind kind, Fields fields) implements Part {
    /** The order of linked inputs: page by page, top to bottom, then left to right, then those not yet placed. */
    public static final Comparator<Node> CANVAS_ORDER = Comparator.comparingLong(Node::page)
            .thenComparingDouble(node -> node.position().map(Position::y).orElse(Double.MAX_VALUE))
            .thenComparingDouble(node -> node.position().map(Position::x).orElse(0.0))
            .thenComparingLong(Node::id);

    /** Whether it holds typed numbers. */
    public boolean isInput() {
        return kind == NodeKind.NUMBER || kind == NodeKind.SERIES;
    }

    /** The address of its own result. */
    public ResultAddress address() {
        return new ResultAddress(id);
    }

    public String name() {
        return get(Field.NAME);
    }

    public long page() {
        return get(Field.PAGE);
    }

    public Optional<Position> position() {
        return get(Field.POSITION);
    }

    public <V> Node with(Field<V> field, V value) {
        return copy(id, fields.with(field, value));
    }

    @Override
    public List<Field<?>> schema() {
        return kind.schema();
    }

    @Override
    public String label() {
        return Names.reference(name());
    }

    @Override
    public Node copy(long id, Fields fields) {
        return new Node(id, kind, fields);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.node(this);
    }
}
