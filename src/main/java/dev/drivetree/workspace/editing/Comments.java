package dev.drivetree.workspace.editing;

import dev.drivetree.formula.Names;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.field.Field;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.storage.CommentRow;
import java.util.List;
import java.util.UUID;

/** Remarks on nodes, which any member may make. A deleted node's come back with it. */
public final class Comments {
    public static final int LONGEST = 5_000;
    public static final int MOST_PER_MODEL = 5_000;

    private final OpenModel model;
    private final UUID person;
    private final ModelServices stores;

    Comments(OpenModel model, UUID person, ModelServices stores) {
        this.model = model;
        this.person = person;
        this.stores = stores;
    }

    /** Oldest first. */
    public List<Comment> all() {
        return visibleIn(model.head());
    }

    public UUID add(long node, long layer, String text) {
        return model.write(head -> {
            Model visible = head.visibleTo(person);
            if (visible.node(node).isEmpty()) {
                throw new ModelException("That node has been deleted.");
            }
            if (layer != Layer.BASELINE) {
                visible.layers().require(layer);
            }
            String remark = Names.trim(text);
            if (remark.isEmpty()) {
                throw new ModelException("Write something first.");
            }
            Limits.require(remark.length(), LONGEST, "characters in a comment");
            Limits.require(head.comments().size() + 1L, MOST_PER_MODEL, "comments on a model");
            return stores.comments()
                    .save(new CommentRow(model.id(), node, layer, person, Field.TEXT.check(remark)))
                    .id();
        });
    }

    public void delete(UUID id) {
        model.write(head -> {
            Comment comment = visibleIn(head).stream()
                    .filter(each -> each.id().equals(id))
                    .findFirst()
                    .orElseThrow(() ->
                            new WorkspaceException(WorkspaceException.Reason.NOT_FOUND, "There is no such comment."));
            if (!comment.author().id().equals(person)) {
                head.access().require(person, Role.OWNER, "delete a teammate's comment");
            }
            stores.comments().deleteById(id);
            return true;
        });
    }

    private List<Comment> visibleIn(StoredModel head) {
        Model visible = head.visibleTo(person);
        return head.comments().stream()
                .filter(comment -> visible.node(comment.node()).isPresent())
                .filter(comment -> comment.layer() == Layer.BASELINE
                        || visible.layers().find(comment.layer()).isPresent())
                .toList();
    }
}
