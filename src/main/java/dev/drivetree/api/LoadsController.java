package dev.drivetree.api;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.api.docs.Shapes;
import dev.drivetree.api.http.Bodies;
import dev.drivetree.data.DataException;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.TableJson;
import dev.drivetree.data.UploadedFile;
import dev.drivetree.data.read.Obstacle;
import dev.drivetree.data.read.ReadResult;
import dev.drivetree.data.read.ReadSettings;
import dev.drivetree.data.write.FileFormat;
import dev.drivetree.data.write.Rows;
import dev.drivetree.model.file.JsonText;
import dev.drivetree.model.json.Json;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.data.DataLoader;
import dev.drivetree.workspace.data.Datasources;
import dev.drivetree.workspace.data.EarlierLoads;
import dev.drivetree.workspace.data.LoadTarget;
import dev.drivetree.workspace.data.NewLoad;
import dev.drivetree.workspace.data.RepeatedPeriodsException;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Datasources")
@RestController
@RequestMapping("/api/v1/datasources/{id}")
class LoadsController {
    private static final JsonFactory JSON = new JsonFactory();
    private static final String OFFER = "To read it that way, send read={\"periodsAcross\": true}.";

    private final SignedIn signedIn;
    private final Datasources datasources;
    private final DataLoader loading;

    record Loaded(
            @Schema(description = "The load's id", example = "2027-01")
            String load,

            @Schema(example = "31") int rows,

            @Schema(description = "What was noticed in reading the file")
            List<String> notes) {}

    LoadsController(SignedIn signedIn, Datasources datasources, DataLoader loading) {
        this.signedIn = signedIn;
        this.datasources = datasources;
        this.loading = loading;
    }

    @Operation(
            summary = "Load a CSV or XLSX file",
            description =
                    "Takes an editor. The file is the body itself. Whatever is not given is detected. A refusal changes nothing.")
    @Shapes(takesFile = true)
    @PostMapping(path = "/loads", produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    Loaded load(
            @PathVariable UUID id,
            @Parameter(description = "The load's id. The next number by default") @RequestParam(defaultValue = "")
                    String load,
            @Parameter(description = "append, replace (that load) or replace-all")
                    @RequestParam(defaultValue = "append")
                    String mode,
            @Parameter(
                            description =
                                    "For a file with periods across that repeats loaded periods: refuse (with 409),"
                                            + " replace (their rows) or keep (both)")
                    @RequestParam(defaultValue = "refuse")
                    String repeats,
            @Parameter(description = "What the list of loads calls it") @RequestParam(defaultValue = "upload")
                    String file,
            @Parameter(
                            description = "How to read it, as JSON like a model file's `read`."
                                    + " `{\"periodsAcross\": true}` is for accounts down and months across",
                            example = "{\"dateOrder\": \"day-first\"}")
                    @RequestParam(defaultValue = "{}")
                    String read,
            @Parameter(description = "Settles what the cells leave open, such as en-AU")
                    @RequestParam(defaultValue = "")
                    String locale,
            HttpServletRequest request) {
        Account person = signedIn.account();
        LoadTarget placement = new LoadTarget(
                load,
                Json.choice(Json.NODES.textNode(mode.replace('-', '_')), LoadTarget.Mode.class),
                Json.choice(Json.NODES.textNode(repeats), LoadTarget.Repeats.class));
        ReadSettings settings = JsonText.read(
                read.getBytes(StandardCharsets.UTF_8),
                json -> ReadSettings.fromJson(
                        locale.isEmpty() ? json : ((ObjectNode) Json.object(json)).put("locale", locale)));
        EarlierLoads others = loading.earlierLoads(person, id, placement);
        try (UploadedFile body = Bodies.file(request)) {
            ReadResult reading = loading.read(body.path(), file, settings, others, share -> {});
            DataTable table = accepted(reading);
            settings.requireColumnsIn(table);
            return new Loaded(
                    loading.load(person, id, new NewLoad(placement, file, reading), share -> {}),
                    table.rowCount(),
                    (reading.offersPeriodsAcross() ? reading.noting(OFFER) : reading).notes());
        } catch (RepeatedPeriodsException repeated) {
            throw new RepeatedPeriodsException(
                    repeated.periods(), "Send repeats=replace to replace them, or repeats=keep to count both.");
        }
    }

    @Operation(summary = "Remove a load's rows", description = "Takes an editor.")
    @DeleteMapping("/loads")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removeLoad(@PathVariable UUID id, @Parameter(description = "The load's id") @RequestParam String load) {
        loading.removeLoad(signedIn.account(), id, load);
    }

    @Operation(summary = "Get the rows of all loads")
    @Shapes(gives = "Table")
    @GetMapping("/rows")
    void rows(
            @PathVariable UUID id,
            @Parameter(description = "json, csv or xlsx") @RequestParam(defaultValue = "json") String format,
            HttpServletResponse response)
            throws IOException {
        DataTable table = datasources.rows(signedIn.account(), id).table();
        if (format.equalsIgnoreCase("json")) {
            response.setContentType(MediaType.APPLICATION_JSON_VALUE);
            // Closed only on success: closing would make half an answer look like a whole one.
            JsonGenerator json = JSON.createGenerator(response.getOutputStream());
            TableJson.write(table, json);
            json.close();
            return;
        }
        FileFormat file = Json.choice(Json.NODES.textNode(format), FileFormat.class);
        file.require(Rows.of(table));
        response.setContentType(file.mediaType());
        file.write(Rows.of(table), "Data", response.getOutputStream());
    }

    private static DataTable accepted(ReadResult reading) {
        reading.obstacle().ifPresent(obstacle -> {
            String parameter = obstacle.kind() == Obstacle.Kind.DATE_ORDER ? "\"locale\" or \"read\"" : "\"read\"";
            throw new DataException(obstacle.message() + " The parameter " + parameter + " says how to read the file.");
        });
        return reading.table();
    }
}
