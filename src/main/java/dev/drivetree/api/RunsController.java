package dev.drivetree.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.analysis.AnalysisReport;
import dev.drivetree.analysis.Questions;
import dev.drivetree.analysis.ReportFormat;
import dev.drivetree.api.docs.ApiDescription;
import dev.drivetree.api.docs.Shapes;
import dev.drivetree.api.http.Bodies;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.model.json.Json;
import dev.drivetree.workspace.editing.ModelSession;
import dev.drivetree.workspace.run.DataUsed;
import dev.drivetree.workspace.run.Runs;
import dev.drivetree.workspace.run.StoredRun;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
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

@Tag(name = "Analyses and runs")
@RestController
@RequestMapping(path = "/api/v1/models/{id}/runs", produces = MediaType.APPLICATION_JSON_VALUE)
class RunsController {
    /** Under the minute after which proxies commonly give up. */
    private static final int LONGEST_WAIT = 50;

    private static final String WAIT = "Seconds to wait for it to end, up to 50. None by default";

    private final Runs runs;

    record RunList(List<ListedRun> runs) {}

    record ListedRun(
            UUID id,
            @Schema(example = "Tornado of Cash") String title,

            @Schema(implementation = Object.class, description = "As it was asked, with its defaults filled in")
            JsonNode question,

            @Schema(allowableValues = {"running", "done", "failed", "cancelled"})
            String state,

            @Schema(description = "Why it failed") String problem,
            int cases,
            int casesDone,
            @Schema(description = "Of the model") long revision,
            List<DataUsed> data,

            @Schema(description = "Whether an edit or a load since then affects its results")
            boolean stale,

            Instant startedAt,
            @Nullable Instant endedAt) {}

    RunsController(Runs runs) {
        this.runs = runs;
    }

    @Operation(
            summary = "Start a sweep, tornado, goal seek, simulation, variance bridge or study",
            description = "Any member may. It reads the model and its data as they are now.")
    @Shapes(takes = "Question")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ListedRun startRun(
            ModelSession model,
            @Parameter(description = WAIT) @RequestParam Optional<Integer> wait,
            HttpServletRequest request)
            throws InterruptedException {
        Duration patience = patience(wait);
        StoredRun started = runs.start(model, Bodies.json(request, Questions::read));
        return listed(model, runs.await(model, started.id(), patience));
    }

    @Operation(summary = "List your runs of this model, newest first")
    @GetMapping
    RunList listRuns(ModelSession model) {
        return new RunList(
                runs.list(model).stream().map(run -> listed(model, run)).toList());
    }

    @Operation(summary = "Get a run's progress")
    @GetMapping("/{run}")
    ListedRun describeRun(
            ModelSession model,
            @PathVariable UUID run,
            @Parameter(description = WAIT) @RequestParam Optional<Integer> wait)
            throws InterruptedException {
        return listed(model, runs.await(model, run, patience(wait)));
    }

    @Operation(
            summary = "Get a run's results",
            description = "The JSON is what the command of that name prints. It answers 409 unless the run is done.")
    @Shapes(gives = "Report", revisionHeader = true)
    @GetMapping(path = "/{run}/results", produces = MediaType.ALL_VALUE)
    void runResults(
            ModelSession model,
            @PathVariable UUID run,
            @Parameter(description = "json (the default), csv or xlsx") @RequestParam Optional<String> format,
            HttpServletResponse response)
            throws IOException {
        ReportFormat wanted = Json.choice(Json.NODES.textNode(format.orElse("json")), ReportFormat.class);
        StoredRun stored = runs.find(model, run);
        AnalysisReport report = runs.report(model, run);
        wanted.require(report);
        response.setContentType(wanted.mediaType());
        response.setHeader(ApiDescription.REVISION_HEADER, String.valueOf(stored.revision()));
        wanted.write(report, titleOf(model, stored), response.getOutputStream());
    }

    @Operation(summary = "Get a run's log, with what Python printed")
    @Shapes(givesFile = MediaType.TEXT_PLAIN_VALUE)
    @GetMapping(path = "/{run}/log", produces = MediaType.ALL_VALUE)
    void runLog(ModelSession model, @PathVariable UUID run, HttpServletResponse response) throws IOException {
        byte[] log = runs.log(model, run).getBytes(StandardCharsets.UTF_8);
        response.setContentType("text/plain;charset=UTF-8");
        response.getOutputStream().write(log);
    }

    @Operation(summary = "Cancel a run", description = "One that has ended stays as it is.")
    @PostMapping("/{run}/cancel")
    ListedRun cancelRun(ModelSession model, @PathVariable UUID run) {
        runs.cancel(model, run);
        return listed(model, runs.find(model, run));
    }

    @Operation(summary = "Delete a run and its results")
    @DeleteMapping("/{run}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteRun(ModelSession model, @PathVariable UUID run) {
        runs.delete(model, run);
    }

    private static Duration patience(Optional<Integer> seconds) {
        return Duration.ofSeconds(Math.max(0, Math.min(seconds.orElse(0), LONGEST_WAIT)));
    }

    private static String titleOf(ModelSession model, StoredRun run) {
        return run.question().title(model.model(), new NumberDisplay(Locale.ROOT));
    }

    private ListedRun listed(ModelSession model, StoredRun run) {
        return new ListedRun(
                run.id(),
                titleOf(model, run),
                run.question().toJson(),
                Json.word(run.state()),
                run.problem(),
                run.cases(),
                run.casesDone(),
                run.revision(),
                run.data(),
                runs.isStale(model, run),
                run.startedAt(),
                run.endedAt().orElse(null));
    }
}
