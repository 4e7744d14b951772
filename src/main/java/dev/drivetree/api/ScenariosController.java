package dev.drivetree.api;

import dev.drivetree.api.docs.Shapes;
import dev.drivetree.api.edits.Batch;
import dev.drivetree.api.edits.LayerType;
import dev.drivetree.api.http.Bodies;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.json.Json;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.editing.EditReceipt;
import dev.drivetree.workspace.editing.ModelSession;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Scenarios")
@RestController
@RequestMapping(path = "/api/v1/models/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
class ScenariosController {
    private static final String WHO_DELETES = "Takes its author, or an owner. It can be undone.";

    record NewLayer(
            @Schema(example = "12") long id,
            @Schema(example = "7") long revision) {}

    private record Readers(boolean everyone, List<String> usernames) {}

    @Operation(summary = "List the scenarios that you can see")
    @Shapes(gives = "ScenarioList")
    @GetMapping("/scenarios")
    Object listScenarios(ModelSession model) {
        return new LayerListing(model).of(LayerType.SCENARIO, "scenarios");
    }

    @Operation(summary = "Add a scenario", description = "Takes a planner. It is private to you until you share it.")
    @Shapes(takes = "Scenario")
    @PostMapping("/scenarios")
    @ResponseStatus(HttpStatus.CREATED)
    NewLayer addScenario(ModelSession model, HttpServletRequest request) {
        return add(model, LayerType.SCENARIO, request);
    }

    @Operation(summary = "Delete a scenario", description = WHO_DELETES)
    @DeleteMapping("/scenarios/{scenarioId}")
    Saved deleteScenario(ModelSession model, @PathVariable long scenarioId) {
        return delete(model, LayerType.SCENARIO, scenarioId);
    }

    @Operation(summary = "Share a scenario", description = "Takes its author. This replaces whom it was shared with.")
    @Shapes(takes = "Audience")
    @PutMapping("/scenarios/{scenarioId}/audience")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void shareScenario(ModelSession model, @PathVariable long scenarioId, HttpServletRequest request) {
        Readers readers = Bodies.object(
                request,
                List.of("everyone", "readers"),
                json -> new Readers(
                        Json.optional(json, "everyone", Json::flag, false),
                        Json.optional(json, "readers", list -> Json.list(list, Json::text), List.of())));
        Set<UUID> ids = readers.usernames().stream()
                .map(username -> Lookups.member(model.sharing(), username).id())
                .collect(Collectors.toSet());
        model.sharing().shareScenario(existing(model, LayerType.SCENARIO, scenarioId), readers.everyone(), ids);
    }

    @Operation(summary = "Make a scenario private again", description = "Takes its author.")
    @DeleteMapping("/scenarios/{scenarioId}/audience")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void withdrawScenario(ModelSession model, @PathVariable long scenarioId) {
        model.sharing().shareScenario(existing(model, LayerType.SCENARIO, scenarioId), false, Set.of());
    }

    @Operation(
            summary = "List the studies that you can see",
            description = "Yours, and those of the scenarios that you can see.")
    @Shapes(gives = "StudyList")
    @GetMapping("/studies")
    Object listStudies(ModelSession model) {
        return new LayerListing(model).of(LayerType.STUDY, "studies");
    }

    @Operation(summary = "Add a study", description = "Takes a planner.")
    @Shapes(takes = "Study")
    @PostMapping("/studies")
    @ResponseStatus(HttpStatus.CREATED)
    NewLayer addStudy(ModelSession model, HttpServletRequest request) {
        return add(model, LayerType.STUDY, request);
    }

    @Operation(summary = "Delete a study, and keep its scenarios", description = WHO_DELETES)
    @DeleteMapping("/studies/{studyId}")
    Saved deleteStudy(ModelSession model, @PathVariable long studyId) {
        return delete(model, LayerType.STUDY, studyId);
    }

    private static NewLayer add(ModelSession model, LayerType type, HttpServletRequest request) {
        EditReceipt receipt = Batch.addLayer(model, type, Bodies.json(request, Json::object));
        return new NewLayer(receipt.added().get(0), receipt.revision());
    }

    private static Saved delete(ModelSession model, LayerType type, long id) {
        Edit deletion = new Edit.Delete(Set.of(existing(model, type, id)));
        try {
            return Saved.of(model.edit(List.of(deletion)));
        } catch (ModelException refusal) {
            throw refusal.outsideABatch();
        }
    }

    /** Nodes and pages take their ids from the same series, and must not be reached through these routes. */
    private static long existing(ModelSession model, LayerType type, long id) {
        if (type.allIn(model.model()).stream().noneMatch(layer -> layer.id() == id)) {
            throw new WorkspaceException(WorkspaceException.Reason.NOT_FOUND, "There is no such " + type.key() + ".");
        }
        return id;
    }
}
