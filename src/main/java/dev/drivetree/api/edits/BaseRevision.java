package dev.drivetree.api.edits;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.model.ConflictException;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.json.Json;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the author of a batch was looking at: the model at its base revision, or else the model as it is. */
final class BaseRevision {
    private final Optional<Model> seen;
    private @Nullable Model beforeBatch;

    BaseRevision(Optional<Model> seen) {
        this.seen = seen;
    }

    Edit spellOut(NamedEdit step, Model model) {
        if (beforeBatch == null) {
            beforeBatch = model;
        }
        Edit edit = step.against(model);
        return seen.<Edit>map(earlier -> new Edit.Seen(earlier, edit, false)).orElse(edit);
    }

    Node node(JsonNode op, String key, Model model) {
        return node(Json.required(op, key, Json::text), model);
    }

    /** The node that the author meant, whatever a teammate has renamed it to since. */
    Node node(String name, Model model) {
        Node meant = seen.flatMap(earlier -> earlier.node(name)).orElse(null);
        Model start = Objects.requireNonNull(beforeBatch);
        boolean addedByBatch =
                model.node(name).filter(node -> start.node(node.id()).isEmpty()).isPresent();
        if (meant == null || addedByBatch) {
            return model.requireNode(name);
        }
        Node theirs = start.node(meant.id())
                .orElseThrow(() -> new ConflictException(meant.label() + " has been deleted in the meantime."));
        return model.node(meant.id())
                .filter(node -> node.name().equals(theirs.name()))
                .orElseGet(() -> model.requireNode(name));
    }
}
