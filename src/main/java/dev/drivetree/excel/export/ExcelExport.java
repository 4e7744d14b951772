package dev.drivetree.excel.export;

import dev.drivetree.data.TemporaryFiles;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.json.Json;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;

/** A model as an Excel workbook whose formulas recalculate when an input is changed there. */
public final class ExcelExport {
    private static final int MOST_PERIODS = Sheet.MOST_COLUMNS - Sheet.FIRST_PERIOD_COLUMN;

    /** Of a model with dimensions, where a few nodes can be more formulas than a spreadsheet opens. */
    private static final int MOST_VALUES = 5_000_000;

    private final WorkbookContents contents;

    /**
     * A node that is written as values, wholly or in part.
     *
     * @param reason continues a sentence that starts with the node's name and a colon
     */
    public record Frozen(String node, String reason) {}

    private ExcelExport(WorkbookContents contents) {
        this.contents = contents;
    }

    /**
     * @param evaluation finished, and of a model that is resolved for the scenario
     * @throws ModelException where Excel cannot hold the model
     */
    public static ExcelExport of(Evaluation evaluation, String scenarioName) {
        Model model = evaluation.model();
        int periods = model.timeline().periods();
        if (periods > MOST_PERIODS) {
            throw new ModelException(String.format(
                    Locale.ROOT,
                    "An Excel sheet has room for %,d periods, and this model has %,d. Shorten its timeline, or use a"
                            + " longer step.",
                    MOST_PERIODS,
                    periods));
        }
        requireRoomForCells(evaluation);
        Translation translation = Translation.of(evaluation);
        List<RowContent> written = new ArrayList<>();
        for (Node node : translation.layout().nodes()) {
            List<RowContent> cells = new NodeRows(node, translation).lines();
            written.addAll(new TotalRows(node, translation).lines());
            written.addAll(cells);
        }
        WorkbookLayout layout = translation.layout();
        List<FrozenPart> frozen = translation.frozen().all();
        FrozenInputs drivers = new FrozenInputs(model, translation.parts(), frozen);
        for (int index = 0; index < written.size(); index++) {
            Node node = layout.rows().get(index).node();
            if (written.get(index).role() == RowContent.Role.INPUT
                    && drivers.drivesFrozen(node)
                    && !layout.showsActuals(node)) {
                written.set(index, written.get(index).as(RowContent.Role.INPUT_OF_FROZEN));
            }
        }
        return new ExcelExport(new WorkbookContents(evaluation, scenarioName, layout, written, frozen, drivers));
    }

    private static void requireRoomForCells(Evaluation evaluation) {
        Model model = evaluation.model();
        Shapes shapes = evaluation.shapes();
        ToLongFunction<Node> rowsOf = node -> {
            Shape shape = shapes.of(node.id());
            return shape.isSingle()
                    ? 1
                    : 1L
                            + shape.cells()
                            + WorkbookLayout.subtotalAxes(shape, model.dimensions()).stream()
                                    .mapToLong(Axis::size)
                                    .sum();
        };
        long rows = model.nodes().stream().mapToLong(rowsOf).sum();
        long most = Math.min(Sheet.MOST_ROWS - 1, MOST_VALUES / model.timeline().periods());
        if (rows > most && !shapes.byNode().isEmpty()) {
            Node largest =
                    model.nodes().stream().max(Comparator.comparingLong(rowsOf)).orElseThrow();
            throw new ModelException(String.format(
                    Locale.ROOT,
                    "With a row for each cell, this workbook would have %,d rows, and with %s it can have %,d. The largest node is %s, by %s. Export a model with fewer items, or download the results as CSV.",
                    rows,
                    Wording.count(model.timeline().periods(), "period"),
                    most,
                    largest.label(),
                    shapes.of(largest.id()).wordsWithSizes()));
        }
    }

    /** Each node once, in the order of the rows. */
    public List<Frozen> frozen() {
        Map<String, Set<String>> reasons = new LinkedHashMap<>();
        for (FrozenPart part : contents.frozen()) {
            String reason = part.text().isEmpty()
                    ? part.reason()
                    : "only " + Json.shortened(part.text()) + ", because " + part.reason();
            reasons.computeIfAbsent(part.node().name(), name -> new LinkedHashSet<>())
                    .add(reason);
        }
        return reasons.entrySet().stream()
                .map(node -> new Frozen(node.getKey(), String.join("; ", node.getValue())))
                .toList();
    }

    /** Leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        Path draft = TemporaryFiles.file(".xlsx");
        try {
            try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(draft))) {
                writeSheets(file);
            }
            WorkbookFinisher.copy(draft, contents, out);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private void writeSheets(OutputStream file) throws IOException {
        Workbook workbook = new Workbook(file, "Drivetree", null);
        workbook.setCompressionLevel(Deflater.BEST_SPEED);
        new PeriodSheet(contents, Sheet.MODEL, workbook).write();
        if (!contents.linesOf(Sheet.WORKINGS).isEmpty()) {
            new PeriodSheet(contents, Sheet.WORKINGS, workbook).write();
        }
        if (!contents.frozen().isEmpty()) {
            ListSheets.frozen(contents, workbook);
        }
        ArraysSheet.write(contents, workbook);
        ListSheets.nodes(contents, workbook);
        workbook.finish();
    }
}
