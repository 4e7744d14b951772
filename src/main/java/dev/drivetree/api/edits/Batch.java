package dev.drivetree.api.edits;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.model.Limits;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.json.Json;
import dev.drivetree.workspace.editing.EditReceipt;
import dev.drivetree.workspace.editing.ModelSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The edits of one request, read from JSON and made all at once or not at all. */
public final class Batch {
    private static final int MOST_EDITS = 10_000;

    private final List<JsonNode> ops;
    private final Optional<Long> revision;

    private Batch(List<JsonNode> ops, Optional<Long> revision) {
        this.ops = ops;
        this.revision = revision;
    }

    public static Batch read(JsonNode json) {
        Json.object(json, List.of("edits", "revision"));
        List<JsonNode> ops = Json.required(json, "edits", list -> Json.list(list, op -> op));
        Limits.require(ops.size(), MOST_EDITS, "edits in a batch");
        return new Batch(
                ops, Json.optional(json, "revision", base -> Optional.of(Json.wholeNumber(base)), Optional.empty()));
    }

    /** Adds a scenario or a study, with its overrides, as the model file spells it. */
    public static EditReceipt addLayer(ModelSession session, LayerType type, JsonNode json) {
        BaseRevision viewpoint = new BaseRevision(Optional.empty());
        try {
            return session.edit(explained(() -> new LayerOps(viewpoint).add(type, json)).stream()
                    .map(step -> deferred(step, viewpoint))
                    .toList());
        } catch (ModelException refusal) {
            throw refusal.outsideABatch();
        }
    }

    /** @throws ModelException with the index of the edit that was refused */
    public EditReceipt applyTo(ModelSession session) {
        BaseRevision viewpoint = new BaseRevision(revision.map(session.history()::modelAt));
        Ops reader = new Ops(viewpoint);
        List<Edit> edits = new ArrayList<>();
        // One op may take several steps, and a refusal must name the op.
        List<Integer> opOfStep = new ArrayList<>();
        for (int index = 0; index < ops.size(); index++) {
            for (NamedEdit step : steps(reader, index)) {
                edits.add(deferred(step, viewpoint));
                opOfStep.add(index);
            }
        }
        try {
            return session.edit(edits);
        } catch (ModelException refusal) {
            refusal.editIndex().ifPresent(step -> refusal.atEdit(opOfStep.get(step)));
            throw refusal;
        }
    }

    private List<NamedEdit> steps(Ops reader, int index) {
        try {
            return explained(() -> reader.read(ops.get(index)));
        } catch (ModelException refusal) {
            throw refusal.atEdit(index);
        }
    }

    private static Edit deferred(NamedEdit step, BaseRevision viewpoint) {
        return new Edit.Deferred(model -> explained(() -> viewpoint.spellOut(step, model)));
    }

    private static <T> T explained(Supplier<T> read) {
        try {
            return read.get();
        } catch (Json.Misfit misfit) {
            String path = misfit.path().stream()
                    .map(step -> Json.shortened(step.toString()))
                    .collect(Collectors.joining(", "));
            throw new ModelException(path + ": " + misfit.getMessage());
        }
    }
}
