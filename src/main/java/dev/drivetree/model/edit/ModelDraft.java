package dev.drivetree.model.edit;

import dev.drivetree.model.Change;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.Part;
import dev.drivetree.model.TypedCell;
import dev.drivetree.model.dimension.TypedCells;
import dev.drivetree.model.field.Field;
import java.util.ArrayList;
import java.util.List;

/** A model in the middle of an edit, and the changes that have brought it there. */
final class ModelDraft {
    private final List<Change> changes = new ArrayList<>();
    private final ChangeGuard guard;
    private Model model;

    ModelDraft(Model model, ChangeGuard guard) {
        this.model = model;
        this.guard = guard;
    }

    Model model() {
        return model;
    }

    List<Change> changes() {
        return List.copyOf(changes);
    }

    int size() {
        return changes.size();
    }

    Node node(long id) {
        Part part = model.require(id);
        if (part instanceof Node node) {
            return node;
        }
        throw new ModelException("That needs a node, not " + part.label() + ".");
    }

    void add(Part part) {
        put(part.copy(model.nextId(), part.fields()), false);
    }

    /** With the id that it has, and for a node with its typed cells and theirs. */
    void restore(Part part) {
        put(part, true);
    }

    private void put(Part part, boolean sameCellIds) {
        apply(new Change.Put(part instanceof Node node ? node.uniform() : part));
        for (TypedCell cell : part.get(Field.CELLS).all()) {
            apply(new Change.Put(cell.copy(
                    sameCellIds ? cell.id() : model.nextId(), cell.fields().with(Field.NODE, part.id()))));
        }
    }

    /** Makes these a node's typed cells, and changes only those that differ. */
    void setCells(long node, TypedCells wanted) {
        TypedCells present = node(node).typedCells();
        present.all().stream().filter(cell -> wanted.at(cell.at()).isEmpty()).forEach(cell -> remove(cell.id()));
        wanted.all().forEach(this::setCell);
    }

    /** Whatever its id is, it takes the place of the one with its address. */
    void setCell(TypedCell cell) {
        node(cell.node())
                .typedCells()
                .at(cell.at())
                .ifPresentOrElse(present -> update(cell.copy(present.id(), cell.fields())), () -> add(cell));
    }

    /** Like {@link #update}, for a node that may have changed its kind. */
    void replace(Node node) {
        if (node(node.id()).kind() == node.kind()) {
            update(node);
            setCells(node.id(), node.typedCells());
        } else {
            remove(node.id());
            put(node, false);
        }
    }

    void remove(long id) {
        model.require(id).get(Field.CELLS).all().forEach(cell -> apply(new Change.Remove(cell)));
        apply(new Change.Remove(model.require(id)));
    }

    <V> void set(long id, Field<V> field, V value) {
        V before = model.require(id).get(field);
        V after = field.check(value);
        if (!after.equals(before)) {
            apply(new Change.SetField<>(id, field, before, after));
        }
    }

    /** Sets each field in which the part differs from the one with its id. */
    void update(Part part) {
        part.schema().stream().filter(field -> differs(part, field)).forEach(field -> copyField(part, field));
    }

    void apply(Change change) {
        guard.check(model, change);
        model = model.apply(change);
        changes.add(change);
    }

    private boolean differs(Part part, Field<?> field) {
        return !part.get(field).equals(model.require(part.id()).get(field));
    }

    private <V> void copyField(Part part, Field<V> field) {
        set(part.id(), field, part.get(field));
    }
}
