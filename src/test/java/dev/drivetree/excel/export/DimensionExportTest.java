package dev.drivetree.excel.export;

import static dev.drivetree.excel.export.WorkbookComparison.differences;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.drivetree.data.DataTable;
import dev.drivetree.data.Loads;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.testing.LibreOffice;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Tables;
import dev.drivetree.testing.XlsxFile;
import dev.drivetree.testing.XlsxFile.Cell;
import dev.drivetree.testing.dimension.RandomDimensionModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class DimensionExportTest {
    private static final int SEEDS = Integer.getInteger("seeds", 10);

    private final Model shops = ModelFile.read(Files.readAllBytes(ExportedModels.SHOPS), "shops");
    private final List<Trial> trials = new ArrayList<>();

    private record Trial(String name, XlsxFile workbook, Evaluation expected) {}

    DimensionExportTest() throws IOException {}

    @TestFactory
    Stream<DynamicTest> libreOfficeAgreesWithTheEngineInEveryCellAndTotal(@TempDir Path folder) throws Exception {
        addEveryScenario("shops", shops);
        addEveryScenario("many shops", manyShops(4_000));
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomDimensionModel random = new RandomDimensionModel(seed);
            IntStream.range(0, seed % 4).forEach(count -> random.edit());
            addEveryScenario("seed " + seed, random.model());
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

    @Test
    void aNodeHasItsTotalThenItsSubtotalsThenItsCells() throws IOException {
        List<String> rows = export(Evaluation.of(shops)).rows("Model").stream()
                .map(row -> row.get(0).value() + " = " + row.get(row.size() - 1).formula())
                .filter(row -> row.startsWith("Revenue"))
                .toList();

        assertThat(rows)
                .containsExactly(
                        "Revenue = SUM(G41:G46)",
                        "Revenue{Region: North} = SUM(G41:G42,G45:G46)",
                        "Revenue{Region: South} = SUM(G43:G44)",
                        "Revenue{Region: West} = 0",
                        "Revenue{Shop: Leeds} = SUM(G41:G42)",
                        "Revenue{Shop: Bath} = SUM(G43:G44)",
                        "Revenue{Shop: York} = SUM(G45:G46)",
                        "Revenue{Product: Tea} = SUM(Revenue_Leeds_Tea,Revenue_Bath_Tea,Revenue_York_Tea)",
                        "Revenue{Product: Cake} = SUM(Revenue_Leeds_Cake,Revenue_Bath_Cake,Revenue_York_Cake)",
                        "Revenue{Shop: Leeds}{Product: Tea} = Price_Tea*Units_Leeds_Tea",
                        "Revenue{Shop: Leeds}{Product: Cake} = Price_Cake*Units_Leeds_Cake",
                        "Revenue{Shop: Bath}{Product: Tea} = Price_Tea*Units_Bath_Tea",
                        "Revenue{Shop: Bath}{Product: Cake} = Price_Cake*Units_Bath_Cake",
                        "Revenue{Shop: York}{Product: Tea} = Price_Tea*Units_York_Tea",
                        "Revenue{Shop: York}{Product: Cake} = Price_Cake*Units_York_Cake");
    }

    @Test
    void aRatioDividesTheTotals() throws IOException {
        XlsxFile workbook = export(Evaluation.of(shops));

        assertThat(lastFormula(workbook, "Yield"))
                .isEqualTo("IF(SUM(G26:G31)=0,AVERAGE(G84:G89)+0*SUM(G41:G46),SUM(G41:G46)/SUM(G26:G31))");
        assertThat(workbook.rows("Nodes").stream()
                        .filter(row -> "Yield".equals(row.get(0).value()))
                        .flatMap(List::stream)
                        .map(Cell::value))
                .contains("Shop and Product", "ratio");
    }

    @Test
    void aTotalThatEveryCellReadsIsWorkedOutOnce() throws IOException {
        XlsxFile workbook = export(Evaluation.of(shops));

        assertThat(lastFormula(workbook, "Share{Shop: Leeds}{Product: Tea}"))
                .isEqualTo("Revenue_Leeds_Tea/Share_part1");
        assertThat(lastFormula(workbook, "Share{Shop: York}{Product: Cake}"))
                .isEqualTo("Revenue_York_Cake/Share_part1");
    }

    @Test
    void theCellsOfAFrozenPartAreOneEntry() throws IOException {
        ExcelExport export = ExcelExport.of(Evaluation.of(shops), "Baseline");
        List<List<Cell>> drawn = XlsxFile.of(export).rows("Frozen").stream()
                .filter(row -> "Drawn".equals(row.get(0).value()))
                .toList();

        assertThat(export.frozen())
                .extracting(ExcelExport.Frozen::node)
                .containsExactly("Label", "Orphan", "Rescued orphan", "Orphan before", "Drawn", "Lists", "Circle");
        assertThat(drawn).hasSize(1);
        assertThat((String) drawn.get(0).get(drawn.get(0).size() - 1).value())
                .matches("Workings, row \\d+ and 2 others");
    }

    @Test
    void aDatasourceIsFrozenByCellAndWhatReadsItStaysLive() throws IOException {
        Model model = Models.fromFile("""
{"format": 1, "timeline": {"start": "2027-01-01", "periods": 1}, "datasources": [{"name": "Till"}],
 "dimensions": [{"name": "Shop", "items": ["Leeds", "Bath"]}],
 "nodes": [
  {"name": "Till", "kind": "datasource", "datasource": "Till", "dateColumn": "day"},
  {"name": "Price", "kind": "number", "value": 3},
  {"name": "Sales", "kind": "formula", "formula": "[Price] * datasource([Till], 'cups', 'sum', 'zero', 'shop', {Shop})"}]}""");
        DataTable till = Tables.csv("day,shop,cups\n2027-01-03,Leeds,5\n2027-01-04,Bath,7\n2027-01-05,Leeds,1");
        Evaluation evaluation = Evaluation.of(
                model,
                EvaluationContext.NONE.withData(Map.of(
                        "till", new EvaluationContext.Available(Loads.of(List.of(new Loads.Load("till", till)))))));
        XlsxFile workbook = export(evaluation);

        assertThat(differences(workbook, evaluation)).isEmpty();
        assertThat(lastFormula(workbook, "Sales{Shop: Bath}")).isEqualTo("Price*Sales_part2");
        assertThat(workbook.rows("Workings").stream()
                        .skip(1)
                        .map(row -> row.get(0).value() + " " + row.get(2).value() + " "
                                + row.get(3).value()))
                .containsExactly("Sales{Shop: Leeds} FROZEN values 6.0", "Sales{Shop: Bath} FROZEN values 7.0");
    }

    @Test
    void manyCellsStayWithinExcelsLimitsForAFormula() throws IOException {
        XlsxFile workbook = export(Evaluation.of(manyShops(4_000)));

        assertThat(Stream.of("Model", "Workings")
                        .flatMap(sheet -> workbook.rows(sheet).stream())
                        .flatMap(List::stream)
                        .map(Cell::formula)
                        .filter(Objects::nonNull))
                .allMatch(formula -> formula.length() <= 8_192 && formula.split(",", -1).length <= 255);
        assertThat(workbook.definedNames()).hasSizeLessThan(10_010);
    }

    @Test
    void tooManyCellsAreRefusedWithTheLargestNode() {
        Model model = Models.quoted("""
{'format': 1, 'timeline': {'start': '2027-01-01', 'periods': 1200},
 'dimensions': [{'name': 'From', 'items': [%1$s]}, {'name': 'To', 'items': [%1$s]}],
 'nodes': [{'name': 'Rate', 'kind': 'number', 'value': 1}, {'name': 'Fare', 'kind': 'number', 'value': 1, 'by': ['From', 'To']}]}""".formatted(
                IntStream.range(0, 100).mapToObj(index -> "'T" + index + "'").collect(Collectors.joining(","))));

        assertThatThrownBy(() -> ExcelExport.of(Evaluation.of(model), "Baseline"))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("10,202 rows, and with 1,200 periods it can have 4,166")
                .hasMessageContaining("[Fare], by From (100) and To (100)");
    }

    /** More rows than get a name, and subtotals of rows that are scattered. */
    private static Model manyShops(int count) {
        String items = IntStream.range(0, count)
                .mapToObj(index ->
                        "{'name': 'S%d', 'in': {'Region': '%s'}}".formatted(index, index % 2 == 0 ? "North" : "South"))
                .collect(Collectors.joining(","));
        return Models.quoted("""
{'format': 1, 'timeline': {'start': '2027-01-01', 'periods': 2},
 'dimensions': [{'name': 'Region', 'items': ['North', 'South']}, {'name': 'Shop', 'items': [%s]}],
 'nodes': [
  {'name': 'Growth', 'kind': 'number', 'value': 2},
  {'name': 'Sales', 'kind': 'formula', 'formula': 'prior([Sales], itemindex({Shop})) + [Growth] * [Staff]'},
  {'name': 'Per head', 'kind': 'formula', 'formula': '[Sales] / [Staff]'},
  {'name': 'Staff', 'kind': 'number', 'value': 3, 'by': ['Shop'], 'total': 'average', 'cells': [{'at': ['S1'], 'value': 900}]},
  {'name': 'Regional', 'kind': 'formula', 'formula': 'sumby([Sales], {Region}) + maxover([Sales] - [Staff])'}]}""".formatted(items));
    }

    /** Each as it is exported, and with every live number of Baseline changed in the workbook. */
    private void addEveryScenario(String name, Model model) throws IOException {
        addUnchanged(name, Evaluation.of(model));
        addChanged(name + ", changed", model, Layer.BASELINE);
        for (Scenario scenario : model.layers().scenarios()) {
            addUnchanged(name + ", " + scenario.label(), Evaluation.of(model.resolved(scenario.id())));
            addChanged(name + ", " + scenario.label() + ", changed", model, scenario.id());
        }
    }

    private void addUnchanged(String name, Evaluation evaluation) throws IOException {
        XlsxFile workbook = export(evaluation);
        assertThat(differences(workbook, evaluation))
                .as("stored results of " + name)
                .isEmpty();
        workbook.forgetResults();
        trials.add(new Trial(name, workbook, evaluation));
    }

    private void addChanged(String name, Model model, long layer) throws IOException {
        Evaluation evaluation = Evaluation.of(model.resolved(layer));
        XlsxFile workbook = export(evaluation);
        Map<String, List<Cell>> rows = workbook.nodeRows();
        List<Edit> edits = new ArrayList<>();
        for (Node node : model.nodes()) {
            Shape shape = evaluation.shapes().of(node.id());
            boolean plain = node.kind() == NodeKind.NUMBER
                    && node.equals(evaluation.model().require(node.id()));
            for (int cell = 0; plain && cell < Math.min(shape.cells(), 6); cell++) {
                List<Cell> row = Objects.requireNonNull(rows.get(node.name() + shape.writtenAt(cell)));
                Optional<Cell> typed = row.stream()
                        .filter(one -> one.formula() == null && one.value() instanceof Double)
                        .findFirst();
                if ("input".equals(row.get(2).value()) && typed.isPresent()) {
                    double value = (Double) Objects.requireNonNull(typed.get().value()) * 1.25 + 0.125 * (cell + 1);
                    workbook.overwrite(typed.get(), value);
                    edits.add(
                            shape.isSingle()
                                    ? new Edit.SetField<>(node.id(), Field.VALUE, value)
                                    : new Edit.SetCell(
                                            new ResultAddress(node.id(), shape.itemSetAt(cell)),
                                            OptionalDouble.of(value)));
                }
            }
        }
        if (!edits.isEmpty()) {
            trials.add(new Trial(
                    name,
                    workbook,
                    Evaluation.of(EditTranslator.translate(model, edits).model().resolved(layer))));
        }
    }

    private static @Nullable String lastFormula(XlsxFile workbook, String label) {
        List<Cell> row = Objects.requireNonNull(workbook.nodeRows().get(label));
        return row.get(row.size() - 1).formula();
    }

    private static XlsxFile export(Evaluation evaluation) throws IOException {
        return XlsxFile.of(ExcelExport.of(evaluation, "Baseline"));
    }
}
