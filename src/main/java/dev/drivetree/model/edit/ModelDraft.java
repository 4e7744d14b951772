package dev.drivetree.model.edit;

import dev.drivetree.model.Change;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.Part;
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
        apply(new Change.Put(part.copy(model.nextId(), part.fields())));
    }

    /** Like {@link #update}, for a node that may have changed its kind. */
    void replace(Node node) {
        if (node(node.id()).kind() == node.kind()) {
            update(node);
        } else {
            remove(node.id());
            apply(new Change.Put(node));
        }
    }

    void remove(long id) {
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
