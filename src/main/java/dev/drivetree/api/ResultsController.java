package dev.drivetree.api;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.drivetree.api.docs.ApiDescription;
import dev.drivetree.api.docs.Shapes;
import dev.drivetree.data.bundle.Bundle;
import dev.drivetree.data.bundle.ZipWriter;
import dev.drivetree.data.write.FileFormat;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.ResultsJson;
import dev.drivetree.engine.rollup.ResultTable;
import dev.drivetree.engine.rollup.RollUps;
import dev.drivetree.excel.export.ExcelExport;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Per;
import dev.drivetree.workspace.editing.ModelSession;
import dev.drivetree.workspace.editing.ModelView;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Files and results")
@RestController
@RequestMapping(path = "/api/v1/models/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
class ResultsController {
    /** Under the minute after which proxies commonly give up. */
    private static final Duration PATIENCE = Duration.ofSeconds(50);

    /** Their names are all in memory at once. */
    private static final int MOST_PARTS = 500_000;

    private record Results(String scenario, long revision, Evaluation evaluation, Supplier<RollUps> rollUps) {}

    @Operation(summary = "Get the model file", description = "It holds the scenarios that you can see.")
    @Shapes(gives = "ModelFile", revisionHeader = true)
    @GetMapping
    ResponseEntity<byte[]> modelFile(ModelSession model) {
        return modelFileAt(model, model.revision());
    }

    @Operation(
            summary = "Get the model file as it was at a revision",
            description = "Revision 0 is the model as it was created.")
    @Shapes(gives = "ModelFile", revisionHeader = true)
    @GetMapping("/revisions/{revision}")
    ResponseEntity<byte[]> modelFileAt(ModelSession model, @PathVariable long revision) {
        return ResponseEntity.ok()
                .header(ApiDescription.REVISION_HEADER, String.valueOf(revision))
                .contentType(MediaType.APPLICATION_JSON)
                .body(ModelFile.write(model.history().modelAt(revision)).getBytes(StandardCharsets.UTF_8));
    }

    @Operation(
            summary = "Get the model and its data as a zip",
            description = "A named version comes with the data that it saw.")
    @Shapes(givesFile = "application/zip")
    @GetMapping(path = "/zip", produces = MediaType.ALL_VALUE)
    void zip(
            ModelSession model,
            @Parameter(description = "The model as it is now by default") @RequestParam Optional<Long> revision,
            HttpServletResponse response)
            throws IOException {
        Bundle bundle = revision.map(model.history()::bundleAt).orElseGet(model.history()::bundle);
        response.setContentType("application/zip");
        ZipWriter.write(bundle, response.getOutputStream());
    }

    @Operation(
            summary = "List the dimensions with their items, and what each node is by",
            description = "A formula is by the dimensions of what it reads, in Baseline.")
    @Shapes(gives = "DimensionList")
    @GetMapping("/dimensions")
    Object listDimensions(ModelSession model) {
        return DimensionListing.of(model.model());
    }

    @Operation(
            summary = "Get every period's values",
            description =
                    "Never older than an edit that any server has acknowledged. It waits for them, and answers 503 after 50 seconds.")
    @Shapes(gives = "Results", revisionHeader = true)
    @GetMapping("/results")
    void results(
            ModelSession model,
            @Parameter(description = "A scenario's name. Baseline by default") @RequestParam Optional<String> scenario,
            @Parameter(
                            description =
                                    "Only these nodes, or addresses such as Revenue{Shop: Leeds}. All nodes by default")
                    @RequestParam(required = false)
                    @Nullable
                    List<String> node,
            @Parameter(description = "Adds each item of these dimensions beside the total")
                    @RequestParam(required = false)
                    @Nullable
                    List<String> by,
            @Parameter(description = "Roll the periods up to month, quarter, year or all") @RequestParam
                    Optional<String> per,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        Results results = resultsOf(model, scenario);
        Evaluation evaluation = results.evaluation();
        // From the request itself, because Spring splits a single name at its commas.
        List<NamedResult> nodes =
                node == null ? evaluation.model().results() : named(request.getParameterValues("node"), evaluation);
        if (by != null) {
            nodes = withParts(nodes, request.getParameterValues("by"), evaluation);
        }

        Per stretch = per.map(word -> Json.choice(Json.NODES.textNode(word), Per.class))
                .orElse(Per.PERIOD);
        ResultTable table = new ResultTable(evaluation, nodes, stretch, results.rollUps());
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        response.setHeader(ApiDescription.REVISION_HEADER, String.valueOf(results.revision()));
        // Closed only on success: closing would make half an answer look like a whole one.
        JsonGenerator json = ResultsJson.FACTORY.createGenerator(response.getOutputStream());
        ResultsJson.write(table, results.scenario(), json);
        json.close();
    }

    @Operation(
            summary = "Get an Excel workbook with live formulas",
            description = "Its sheet Frozen lists whatever is written as values.")
    @Shapes(givesFile = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", revisionHeader = true)
    @GetMapping(path = "/workbook", produces = MediaType.ALL_VALUE)
    void workbook(
            ModelSession model,
            @Parameter(description = "A scenario's name. Baseline by default") @RequestParam Optional<String> scenario,
            HttpServletResponse response)
            throws IOException {
        Results results = resultsOf(model, scenario);
        ExcelExport export = ExcelExport.of(results.evaluation(), results.scenario());
        response.setContentType(FileFormat.XLSX.mediaType());
        response.setHeader(ApiDescription.REVISION_HEADER, String.valueOf(results.revision()));
        export.write(response.getOutputStream());
    }

    private static Results resultsOf(ModelSession model, Optional<String> scenario) {
        long begun = System.nanoTime();
        ModelView view = model.currentView(PATIENCE);
        Layers layers = view.model().layers();
        long layer = Lookups.inAddress(() -> layers.scenarioNamed(scenario.orElse(Layer.BASELINE_NAME)));
        return new Results(
                layers.nameOf(layer),
                view.revision(),
                view.finishedEvaluation(layer, PATIENCE.minusNanos(System.nanoTime() - begun)),
                view::rollUps);
    }

    private static List<NamedResult> named(String[] names, Evaluation evaluation) {
        return Lookups.inAddress(() -> Stream.of(names)
                .map(evaluation.model()::requireResult)
                .map(evaluation.shapes()::requireFit)
                .distinct()
                .toList());
    }

    private static List<NamedResult> withParts(List<NamedResult> nodes, String[] names, Evaluation evaluation) {
        Dimensions all = evaluation.model().dimensions();
        List<Dimension> by =
                Lookups.inAddress(() -> Stream.of(names).map(all::require).toList());
        double parts = 0;
        for (NamedResult node : nodes) {
            Shape shape = evaluation.shapes().of(node.address().node());
            List<Item> fixed = all.itemsIn(node.address().items());
            parts += Shape.of(by.stream()
                            .map(dimension -> all.axis(dimension.id()))
                            .filter(axis -> shape.decides(axis)
                                    && fixed.stream()
                                            .noneMatch(item -> all.axisOf(item).decides(axis)))
                            .toList())
                    .size();
        }
        if (parts > MOST_PARTS) {
            throw new ModelException(String.format(
                    Locale.ROOT,
                    "That would be %,.0f rows, and one answer holds %,d. Ask for fewer nodes, or for one item's at a time.",
                    parts,
                    MOST_PARTS));
        }
        return evaluation.shapes().withParts(nodes, by);
    }
}
