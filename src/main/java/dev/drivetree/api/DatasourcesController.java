package dev.drivetree.api;

import dev.drivetree.api.docs.Shapes;
import dev.drivetree.api.http.Bodies;
import dev.drivetree.model.json.Json;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.data.Datasource;
import dev.drivetree.workspace.data.Datasources;
import dev.drivetree.workspace.editing.ModelSession;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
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
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Datasources")
@RestController
@RequestMapping(path = "/api/v1", produces = MediaType.APPLICATION_JSON_VALUE)
class DatasourcesController {
    private final SignedIn signedIn;
    private final Datasources datasources;

    record NewDatasource(UUID id) {}

    record DatasourceList(List<ListedDatasource> datasources) {}

    record ListedDatasource(
            UUID id,
            @Schema(example = "Till") String name,
            @Schema(ref = "Role") String role,

            @Schema(description = "Counts the changes to its rows", example = "3")
            long revision,

            boolean binned,
            List<ListedColumn> columns,
            List<ListedLoad> loads) {}

    record ListedColumn(
            @Schema(example = "Cups") String name,
            @Schema(example = "integer") String type) {}

    record ListedLoad(
            @Schema(example = "2027-01") String id,
            @Schema(example = "till.csv") String file,
            @Schema(example = "31") int rows,
            @Schema(example = "ada") String author,
            Instant loadedAt,

            @Schema(description = "What was dropped or assumed in reading the file")
            List<String> notes) {}

    DatasourcesController(SignedIn signedIn, Datasources datasources) {
        this.signedIn = signedIn;
        this.datasources = datasources;
    }

    @Operation(
            summary = "List your datasources, by name",
            description = "Those that you own in the bin are among them.")
    @GetMapping("/datasources")
    DatasourceList listDatasources() {
        return new DatasourceList(datasources.list(signedIn.account()).stream()
                .map(DatasourcesController::listed)
                .toList());
    }

    @Operation(summary = "Add a datasource, with no loads yet", description = "You become its owner.")
    @Shapes(takes = "DatasourceName")
    @PostMapping("/datasources")
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<NewDatasource> addDatasource(HttpServletRequest request) {
        UUID id = datasources.create(signedIn.account(), name(request), List.of(), share -> {});
        return ResponseEntity.created(URI.create("/api/v1/datasources/" + id)).body(new NewDatasource(id));
    }

    @Operation(summary = "Get a datasource's columns and loads")
    @GetMapping("/datasources/{id}")
    ListedDatasource datasource(@PathVariable UUID id) {
        return listed(datasources.find(signedIn.account(), id));
    }

    @Operation(summary = "Rename a datasource", description = "Takes an editor. Models keep their own name for it.")
    @Shapes(takes = "DatasourceName")
    @PutMapping("/datasources/{id}/name")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void renameDatasource(@PathVariable UUID id, HttpServletRequest request) {
        datasources.rename(signedIn.account(), id, name(request));
    }

    @Operation(summary = "Move a datasource to the bin", description = "Takes an owner.")
    @DeleteMapping("/datasources/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void moveDatasourceToBin(@PathVariable UUID id) {
        datasources.moveToBin(signedIn.account(), id);
    }

    @Operation(summary = "Bring a datasource back from the bin", description = "Takes an owner.")
    @PostMapping("/bin/datasources/{id}/restore")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void restoreDatasource(@PathVariable UUID id) {
        datasources.restore(signedIn.account(), id);
    }

    @Operation(
            summary = "Delete a datasource in the bin for good",
            description = "Takes an owner. It cannot be undone, and named versions lose their data too.")
    @DeleteMapping("/bin/datasources/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteDatasourceForever(@PathVariable UUID id) {
        datasources.deleteForever(signedIn.account(), id);
    }

    @Operation(summary = "List the people on a datasource")
    @GetMapping("/datasources/{id}/members")
    MembersController.MemberList listDatasourceMembers(@PathVariable UUID id) {
        return MembersController.list(datasources.sharing(signedIn.account(), id));
    }

    @Operation(
            summary = "Add someone to a datasource, or change their role",
            description = "Takes an owner. There are no planners.")
    @Shapes(takes = "Grant")
    @PutMapping("/datasources/{id}/members")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void setDatasourceRole(@PathVariable UUID id, HttpServletRequest request) {
        MembersController.grant(datasources.sharing(signedIn.account(), id), request);
    }

    @Operation(
            summary = "Remove someone from a datasource",
            description = "Takes an owner, but anyone may remove themselves.")
    @DeleteMapping("/datasources/{id}/members")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removeDatasourceMember(@PathVariable UUID id, @RequestParam String username) {
        MembersController.remove(datasources.sharing(signedIn.account(), id), username);
    }

    @Operation(
            summary = "Let a model read one of your datasources",
            description =
                    "Takes an editor of the model. Everyone on the model then sees its rows. Datasource nodes name it as the model file's `datasources` does.")
    @PutMapping("/models/{id}/datasources/{datasource}")
    Saved linkDatasource(ModelSession model, @PathVariable UUID datasource) {
        return Saved.of(model.data().link(datasource, name -> List.of()));
    }

    private static String name(HttpServletRequest request) {
        return Bodies.object(request, List.of("name"), json -> Json.required(json, "name", Json::text));
    }

    private static ListedDatasource listed(Datasource datasource) {
        return new ListedDatasource(
                datasource.id(),
                datasource.name(),
                Json.word(datasource.role()),
                datasource.revision(),
                datasource.binned(),
                datasource.schema().columns().stream()
                        .map(column -> new ListedColumn(column.name(), Json.word(column.type())))
                        .toList(),
                datasource.uploads().stream()
                        .map(upload -> new ListedLoad(
                                upload.loadId(),
                                upload.fileName(),
                                upload.rows(),
                                upload.author().username(),
                                upload.addedAt(),
                                upload.notes()))
                        .toList());
    }
}
