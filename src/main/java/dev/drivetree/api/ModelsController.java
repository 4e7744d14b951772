package dev.drivetree.api;

import dev.drivetree.api.docs.Shapes;
import dev.drivetree.api.http.Bodies;
import dev.drivetree.data.UploadedFile;
import dev.drivetree.model.json.Json;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.home.ModelList;
import dev.drivetree.workspace.storage.ModelSummary;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Models")
@RestController
@RequestMapping(path = "/api/v1", produces = MediaType.APPLICATION_JSON_VALUE)
class ModelsController {
    private static final String SEARCH = "Only those with this text in their name or description";

    private final SignedIn signedIn;
    private final ModelList models;

    record NewModel(UUID id) {}

    @Schema(name = "ModelList")
    record ListedModels(List<ListedModel> models) {}

    record ListedModel(
            UUID id,
            @Schema(example = "Stall") String name,
            @Schema(example = "A market stall's first year") String description,
            @Schema(example = "5") int nodes,
            Instant updatedAt,
            @Schema(ref = "Role") String role) {}

    ModelsController(SignedIn signedIn, ModelList models) {
        this.signedIn = signedIn;
        this.models = models;
    }

    @Operation(summary = "List your models, last edited first")
    @GetMapping("/models")
    ListedModels listModels(@Parameter(description = SEARCH) @RequestParam(defaultValue = "") String search) {
        return listOf(models.list(signedIn.account(), search));
    }

    @Operation(
            summary = "Add a model from a model file",
            description =
                    "You become its owner. Its scenarios start out private to you. The body can also be a zip of a model with its data, which becomes datasources of yours.")
    @Shapes(takes = "ModelFile")
    @PostMapping("/models")
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<NewModel> addModel(HttpServletRequest request) throws IOException {
        Account person = signedIn.account();
        try (UploadedFile body = Bodies.file(request)) {
            return created(models.importFile(person, body.path(), "Model"));
        }
    }

    @Operation(summary = "Copy a model, with the scenarios that you can see", description = "The copy is yours alone.")
    @PostMapping("/models/{id}/duplicate")
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<NewModel> duplicateModel(@PathVariable UUID id) {
        return created(models.duplicate(signedIn.account(), id));
    }

    @Operation(summary = "Move a model to the bin", description = "Takes an owner.")
    @DeleteMapping("/models/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void moveToBin(@PathVariable UUID id) {
        models.moveToBin(signedIn.account(), id);
    }

    @Operation(summary = "List the models that you own in the bin")
    @GetMapping("/bin")
    ListedModels listBin(@Parameter(description = SEARCH) @RequestParam(defaultValue = "") String search) {
        return listOf(models.bin(signedIn.account(), search));
    }

    @Operation(summary = "Bring a model back from the bin", description = "Takes an owner.")
    @PostMapping("/bin/{id}/restore")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void restoreFromBin(@PathVariable UUID id) {
        models.restore(signedIn.account(), id);
    }

    @Operation(summary = "Delete a model in the bin for good", description = "Takes an owner. It cannot be undone.")
    @DeleteMapping("/bin/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteForever(@PathVariable UUID id) {
        models.deleteForever(signedIn.account(), id);
    }

    private static ResponseEntity<NewModel> created(UUID id) {
        return ResponseEntity.created(URI.create("/api/v1/models/" + id)).body(new NewModel(id));
    }

    private static ListedModels listOf(List<ModelList.Listing> listings) {
        return new ListedModels(listings.stream().map(ModelsController::listed).toList());
    }

    private static ListedModel listed(ModelList.Listing listing) {
        ModelSummary model = listing.model();
        return new ListedModel(
                model.id(),
                model.name(),
                model.description(),
                model.nodes(),
                model.updatedAt(),
                Json.word(listing.role()));
    }
}
