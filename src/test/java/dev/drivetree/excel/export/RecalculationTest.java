package dev.drivetree.excel.export;

import static dev.drivetree.excel.export.WorkbookComparison.differences;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.drivetree.data.bundle.Bundle;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.model.Change;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.python.PythonMode;
import dev.drivetree.testing.LibreOffice;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Pythons;
import dev.drivetree.testing.XlsxFile;
import dev.drivetree.testing.XlsxFile.Cell;
import dev.drivetree.workspace.home.Examples;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Exports models, changes inputs in the workbooks, and compares what LibreOffice makes of them with the engine. */
class RecalculationTest {
    private static final int SEEDS = Integer.getInteger("seeds", 2);

    /** Each input of these examples feeds Python or an array, so the workbook cannot follow it all the way. */
    private static final Set<String> ALL_INPUTS_FROZEN = Set.of("Ore blend", "Loan in Python", "Truck fuel");

    private final List<Trial> trials = new ArrayList<>();

    private record Trial(String name, XlsxFile workbook, Evaluation expected) {}

    @TestFactory
    Stream<DynamicTest> libreOfficeAgreesWithTheEngine(@TempDir Path folder) throws Exception {
        for (Bundle example : Examples.ALL) {
            addExample(example);
        }
        addBeforeAndAfter("every function", ExportedModels.of(ExportedModels.MONTHS, ExportedModels.listedFormulas()));
        addBeforeAndAfter("past Excel's limits", ExportedModels.oversized());
        addBeforeAndAfter("awkward nodes", ExportedModels.awkward());
        addTimelines();
        addActualsAndOverrides();
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomFormulas random = new RandomFormulas(seed);
            List<String> formulas =
                    Stream.generate(() -> random.next(3)).limit(400).toList();
            addBeforeAndAfter("random formulas, seed " + seed, ExportedModels.of(ExportedModels.MONTHS, formulas));
        }

        List<XlsxFile> saved =
                LibreOffice.recalculate(trials.stream().map(Trial::workbook).toList(), folder);

        return IntStream.range(0, trials.size())
                .mapToObj(index -> dynamicTest(
                        trials.get(index).name(),
                        () -> assertThat(differences(
                                        saved.get(index), trials.get(index).expected()))
                                .as(trials.get(index).name())
                                .isEmpty()));
    }

    private void addExample(Bundle example) throws IOException {
        Model model = example.model();
        Map<String, EvaluationContext.Supply> data = new HashMap<>();
        example.data().forEach((key, loads) -> data.put(key, new EvaluationContext.Available(loads)));
        Evaluation evaluation = Evaluation.of(
                model,
                new EvaluationContext(data, Pythons.runtime(PythonMode.CPYTHON).session(), WaitLimit.FULL));
        addUnchanged(model.name(), evaluation);
        // The inputs that the workbook itself says are live, all at once.
        Map<String, Double> changes = new HashMap<>();
        Map<String, List<Cell>> rows = export(evaluation).nodeRows();
        model.nodes().stream()
                .filter(node -> node.kind() == NodeKind.NUMBER)
                .filter(node -> "input"
                        .equals(Objects.requireNonNull(rows.get(node.name()))
                                .get(2)
                                .value()))
                .forEach(node -> changes.put(node.name(), node.get(Field.VALUE) * (1.03 + node.id() / 1000.0)));
        assertThat(changes.isEmpty()).as(model.name()).isEqualTo(ALL_INPUTS_FROZEN.contains(model.name()));
        if (!changes.isEmpty()) {
            addChanged(model.name(), evaluation, changes);
        }
    }

    private void addActualsAndOverrides() throws IOException {
        Model model = Models.quoted("""
        {'format': 1, 'timeline': {'start': '2027-01-01', 'periods': 6, 'actualsUntil': '2027-02-28'},
         'scenarios': [{'name': 'Cut', 'overrides': {'Sales': '[Sales] * 0.9', 'Units': '[Units] + [Growth]', 'Opening': '[Opening] - 1'}},
                       {'name': 'Deeper', 'parent': 'Cut', 'overrides': {'Sales': 'cumulative([Sales]) + prior([Sales])'}}],
         'nodes': [
          {'name': 'Growth', 'kind': 'number', 'value': 2},
          {'name': 'Rent', 'kind': 'number', 'value': 5, 'actuals': '[Growth] * 3'},
          {'name': 'Units', 'kind': 'series', 'values': [1, null, null, 7], 'fill': 'linear', 'actuals': '[Growth] + period()'},
          {'name': 'Staff', 'kind': 'series', 'values': [4], 'fill': 'forward', 'actuals': 'round(rand() * 9)'},
          {'name': 'Sales', 'kind': 'formula', 'formula': 'prior([Sales], 1) * [Growth]', 'actuals': '[Units] * 10'},
          {'name': 'Opening', 'kind': 'prior', 'of': 'Cash'},
          {'name': 'Cash', 'kind': 'formula', 'formula': '[Opening] + [Sales] - [Rent] * [Staff]', 'values': [null, null, null, 50]}]}""");
        addChanged("actuals", Evaluation.of(model), Map.of("Growth", 3.0, "Rent", 8.0));
        addUnchanged("relative overrides", Models.scenario(model, "Deeper"));
        addChanged("relative overrides", Models.scenario(model, "Deeper"), Map.of("Growth", 3.0));
    }

    private void addTimelines() throws IOException {
        List<String> formulas = List.of(
                "year()",
                "quarter()",
                "month()",
                "day()",
                "hour()",
                "perioddate()",
                "daysinperiod()",
                "hoursinperiod()",
                "yeartodate([N])",
                "fiscalyear()",
                "fiscalquarter()",
                "isactual()",
                "activeshare(date(2028, 1, [N]), date(2028, 2, 10 + [N]))",
                "activeshare(-600 + [N])",
                "xnpvall([Rate], [Flow])",
                "xirrall(if(period() = 0, -1000, (1000 + [N]) / (periods() - 1)))",
                "prior([Self], 1) * (1 + [Rate] / 1000) + [Sales]",
                "total([N])",
                "irrall(if(period() = 0, -1000, [N]))",
                "irrall(if(period() = 0, -10, [N]))",
                "npvall([Rate], [Flow])");
        for (Timeline timeline : List.of(
                new Timeline(LocalDateTime.of(2027, 12, 30, 5, 0), Timeline.Step.HOUR, 1_500),
                new Timeline(LocalDateTime.of(2028, 2, 1, 6, 30), Timeline.Step.WEEK, 60),
                new Timeline(LocalDateTime.of(2027, 5, 1, 0, 0), Timeline.Step.MONTH, 18)
                        .withYearStart(7)
                        .withActualsUntil(Optional.of(LocalDate.of(2027, 8, 31))),
                new Timeline(LocalDateTime.of(1898, 2, 1, 0, 0), Timeline.Step.QUARTER, 12).withYearStart(4),
                new Timeline(LocalDateTime.of(2028, 1, 1, 0, 0), Timeline.Step.YEAR, 1))) {
            addChanged(
                    timeline.toString(), Evaluation.of(ExportedModels.of(timeline, formulas)), ExportedModels.CHANGES);
        }
    }

    private void addBeforeAndAfter(String name, Model model) throws IOException {
        addUnchanged(name, Evaluation.of(model));
        addChanged(name, Evaluation.of(model), ExportedModels.CHANGES);
    }

    private void addUnchanged(String name, Evaluation evaluation) throws IOException {
        XlsxFile workbook = export(evaluation);
        assertThat(differences(workbook, evaluation))
                .as("stored results of " + name)
                .isEmpty();
        workbook.forgetResults();
        trials.add(new Trial(name, workbook, evaluation));
    }

    private void addChanged(String name, Evaluation evaluation, Map<String, Double> changes) throws IOException {
        XlsxFile workbook = export(evaluation);
        Map<String, List<Cell>> rows = workbook.nodeRows();
        Model model = evaluation.model();
        for (Map.Entry<String, Double> change : changes.entrySet()) {
            List<Cell> constants = Objects.requireNonNull(rows.get(change.getKey())).stream()
                    .filter(cell -> cell.formula() == null && cell.value() instanceof Double)
                    .toList();
            assertThat(constants).hasSize(1);
            workbook.overwrite(constants.get(0), change.getValue());
            Node input = model.requireNode(change.getKey());
            model = model.apply(
                    new Change.SetField<>(input.id(), Field.VALUE, input.get(Field.VALUE), change.getValue()));
        }
        trials.add(new Trial(name + ", changed", workbook, evaluation.after(model)));
    }

    private static XlsxFile export(Evaluation evaluation) throws IOException {
        return XlsxFile.of(ExcelExport.of(evaluation, "Baseline"));
    }
}
