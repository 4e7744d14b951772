package dev.drivetree.model.edit;

import dev.drivetree.model.Change;
import dev.drivetree.model.ConflictException;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.Part;
import dev.drivetree.model.TypedCell;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.link.Mentions;
import dev.drivetree.model.link.Renames;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Undoes or redoes an edit in a model that others have changed since. It follows their renames, carries its own into
 * what they have written, and refuses to overwrite anything else of theirs.
 */
public final class UndoReplay {
    private final Model current;
    private final Model base;
    private final Renames theirRenames;
    private final ModelDraft draft;

    /** @param base the model to which the changes would apply as they are */
    private UndoReplay(Model current, Model base) {
        this.current = current;
        this.base = base;
        this.theirRenames = Renames.between(base, current);
        this.draft = new ModelDraft(current, ChangeGuard.NONE);
    }

    /**
     * @param since everything that has happened after the edit
     * @param guard is spared the changes that only follow a rename
     * @throws ConflictException where it can no longer be done
     */
    public static TranslatedEdit undo(
            Model current, List<Change> edit, List<Change> since, ChangeGuard guard, String summary) {
        Model edited = current.apply(Change.inverseOf(since));
        Set<Change> followers =
                followers(edit, edited).stream().map(Change::inverse).collect(Collectors.toSet());
        return new UndoReplay(current, edited).run(Change.inverseOf(edit), followers, guard, summary);
    }

    public static TranslatedEdit redo(
            Model current, List<Change> edit, List<Change> since, ChangeGuard guard, String summary) {
        Model edited = current.apply(Change.inverseOf(since));
        return new UndoReplay(current, edited.apply(Change.inverseOf(edit)))
                .run(edit, followers(edit, edited), guard, summary);
    }

    /** Those of an edit's changes that only keep up with one of its renames, or with an input's new dimensions. */
    public static Set<Change> followers(List<Change> edit, Model edited) {
        Renames renames = Renames.in(edit, edited);
        Set<Long> reshaped = edit.stream()
                .filter(change ->
                        change instanceof Change.SetField<?> set && set.field().equals(Field.BY))
                .map(Change::partId)
                .collect(Collectors.toSet());
        return edit.stream()
                .filter(change -> change instanceof Change.SetField<?> set
                        && ((!renames.isEmpty() && follows(set, renames))
                                || (edited.part(set.partId()).orElse(null) instanceof NodeOverride override
                                        && reshaped.contains(override.address().node()))))
                .collect(Collectors.toSet());
    }

    private static <V> boolean follows(Change.SetField<V> set, Renames renames) {
        return renames.apply(set.field(), set.before()).equals(set.after());
    }

    private TranslatedEdit run(List<Change> changes, Set<Change> followers, ChangeGuard guard, String summary) {
        for (Change change : changes) {
            if (!followers.contains(change)) {
                Change updated = updated(change);
                guard.check(draft.model(), updated);
                draft.apply(updated);
            } else if (change instanceof Change.SetField<?> set && stillApplies(set)) {
                // Exactly as it was, so that a reference gets its old spelling back.
                draft.apply(set);
            }
        }
        List<Part> theirs = current.parts()
                .filter(part -> !base.part(part.id()).equals(Optional.of(part)))
                .toList();
        carryOwnRenames(theirs);
        theirs.forEach(this::requireNotOrphaned);
        requireCellsFit();
        return new TranslatedEdit(draft.model(), draft.changes(), summary);
    }

    private boolean stillApplies(Change.SetField<?> set) {
        return draft.model()
                .part(set.partId())
                .filter(part -> part.schema().contains(set.field())
                        && part.get(set.field()).equals(set.before()))
                .isPresent();
    }

    private Change updated(Change change) {
        return change.accept(new Change.Visitor<>() {
            @Override
            public Change put(Change.Put put) {
                return new Change.Put(theirRenames.apply(put.part()));
            }

            @Override
            public Change remove(Change.Remove remove) {
                return new Change.Remove(theirRenames.apply(remove.part()));
            }

            @Override
            public Change set(Change.SetField<?> set) {
                return updated(set);
            }
        });
    }

    private <V> Change updated(Change.SetField<V> set) {
        Field<V> field = set.field();
        return new Change.SetField<>(
                set.partId(), field, theirRenames.apply(field, set.before()), theirRenames.apply(field, set.after()));
    }

    private void carryOwnRenames(List<Part> theirs) {
        Renames own = Renames.in(draft.changes(), draft.model());
        Set<List<Object>> alreadySet = new HashSet<>();
        for (Change change : draft.changes()) {
            if (change instanceof Change.SetField<?> set) {
                alreadySet.add(List.of(set.partId(), set.field()));
            }
        }
        for (Part part : theirs) {
            for (Change.SetField<?> set : own.changesTo(part)) {
                if (stillApplies(set) && !alreadySet.contains(List.of(set.partId(), set.field()))) {
                    draft.apply(set);
                }
            }
        }
    }

    /** A typed cell that no longer has a place would be ignored without a word. */
    private void requireCellsFit() {
        for (Change change : draft.changes()) {
            Part part = draft.model().part(change.partId()).orElse(null);
            if (change instanceof Change.Put && part instanceof TypedCell cell) {
                requireFit(cell);
            } else if (change instanceof Change.SetField<?> set && set.field().equals(Field.BY) && part != null) {
                part.get(Field.CELLS).all().forEach(this::requireFit);
            }
        }
    }

    private void requireFit(TypedCell cell) {
        Node node = draft.node(cell.node());
        Dimensions dimensions = draft.model().dimensions();
        if (!dimensions.hasAll(cell.at())) {
            throw new ConflictException("A cell of " + node.label() + " is for an item that has been deleted since.");
        }
        boolean converted = !base.node(node.id())
                .map(Node::kind)
                .equals(current.node(node.id()).map(Node::kind));
        if (converted
                || (node.isInput() && dimensions.shapeOf(node.get(Field.BY)).cellOf(cell.at()) == Axis.NONE)) {
            throw new ConflictException("A teammate has changed " + node.label() + " since, so its cell "
                    + dimensions.written(cell.at()) + " would have no place.");
        }
    }

    /** Taking back the addition of a node must not break a formula that a teammate has built on it. */
    private void requireNotOrphaned(Part part) {
        if (draft.model().part(part.id()).isPresent()) {
            // Overrides are left out: they lie dormant, and may be in scenarios that this person cannot see.
            ItemSet items = part instanceof TypedCell cell ? cell.at() : part.get(Field.IN);
            Stream<Part> used = Stream.concat(
                    current.dimensions().itemsIn(items).stream(),
                    part.get(Field.BY).stream().flatMap(name -> current.dimensions().find(name).stream()));
            used.filter(gone -> draft.model().part(gone.id()).isEmpty())
                    .findFirst()
                    .ifPresent(gone -> {
                        throw new ConflictException("A teammate now uses " + gone.label() + ".");
                    });
        }
        if (part instanceof Node node && draft.model().node(node.id()).isPresent()) {
            List<Long> before = base.node(node.id()).stream()
                    .flatMap(old -> Mentions.linkedTo(base, old).stream())
                    .map(Node::id)
                    .toList();
            for (Node input : Mentions.linkedTo(current, node)) {
                if (draft.model().node(input.id()).isEmpty() && !before.contains(input.id())) {
                    throw new ConflictException(node.label() + " now depends on " + input.label() + ".");
                }
            }
        }
    }
}
