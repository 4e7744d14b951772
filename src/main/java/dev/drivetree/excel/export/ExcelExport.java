package dev.drivetree.excel.export;

import dev.drivetree.data.TemporaryFiles;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.FormulaParts;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;

/** A model as an Excel workbook whose formulas recalculate when an input is changed there. */
public final class ExcelExport {
    private static final int MOST_PERIODS = Sheet.MOST_COLUMNS - Sheet.FIRST_PERIOD_COLUMN;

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
        FormulaParts parts = new FormulaParts(evaluation);
        WorkbookLayout layout = new WorkbookLayout(model);
        Set<Long> textNodes = TextNodes.of(evaluation, parts);
        Map<Long, RowContent> computed = new HashMap<>();
        List<FrozenPart> frozen = new ArrayList<>();
        for (Node node : layout.nodes()) {
            if (!node.isInput() || layout.showsActuals(node)) {
                Translator translator = new Translator(node, evaluation, parts, layout, textNodes);
                computed.put(node.id(), translator.line());
                frozen.addAll(translator.frozen());
            }
        }
        FrozenInputs drivers = new FrozenInputs(model, parts, frozen);
        List<RowContent> lines = layout.nodes().stream()
                .map(node -> Objects.requireNonNullElseGet(
                        computed.get(node.id()),
                        () -> inputLine(node, layout.rowOf(node.address()), evaluation, drivers)))
                .toList();
        return new ExcelExport(new WorkbookContents(evaluation, scenarioName, layout, lines, frozen, drivers));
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

    private static RowContent inputLine(Node node, Row row, Evaluation evaluation, FrozenInputs drivers) {
        return new RowContent(
                row,
                node.name(),
                node.get(Field.UNIT),
                drivers.drivesFrozen(node) ? RowContent.Role.INPUT_OF_FROZEN : RowContent.Role.INPUT,
                evaluation.values(node.address()),
                InputCells.of(node, row, evaluation.model().timeline().periods()));
    }
}
