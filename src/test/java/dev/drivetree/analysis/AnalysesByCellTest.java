package dev.drivetree.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.analysis.seek.SeekReport;
import dev.drivetree.analysis.study.StudyReport;
import dev.drivetree.analysis.sweep.SweepReport;
import dev.drivetree.analysis.tornado.TornadoQuestion;
import dev.drivetree.analysis.variance.VarianceReport;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.lanes.Lanes;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.testing.ApiClient;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.TeaShops;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** In the last month, Revenue is 350 in Leeds, 130 in York and 80 in Bath. */
class AnalysesByCellTest {
    private static final Model SHOPS = TeaShops.model("""
   'scenarios': [
     {'name': 'Dear', 'overrides': {'Price{Product: Tea}': 4, 'Units{Shop: York}': 30}},
     {'name': 'Busy', 'overrides': {'Units': '[Units] * 2', 'Units{Shop: Bath}': '[Units]+0', 'Rent{Shop: York}': 50}},
     {'name': 'Mixed', 'overrides': {'Price': 4, 'Price{Product: Cake}': '[Price] * 2', 'Revenue{Shop: Bath}': 100}},
     {'name': 'Flat', 'overrides': {'Revenue': 10}}, {'name': 'Higher', 'overrides': {'Revenue': 20}}]""");

    private static JsonNode answer(String question) {
        return Asking.json(Asking.ask(SHOPS, question));
    }

    private static Map<String, Double> swings(String question) {
        Map<String, Double> swings = new LinkedHashMap<>();
        JsonNode json = answer(question);
        json.get("drivers")
                .forEach(bar -> swings.put(
                        bar.get("name").asText(),
                        rounded(bar.get("high").asDouble() - json.get("base").asDouble())));
        return swings;
    }

    private static Map<String, Double> shares(Model model, String question) {
        return Asking.<VarianceReport>ask(model, question).shares().stream()
                .collect(Collectors.toMap(VarianceReport.Share::name, share -> rounded(share.amount())));
    }

    private static double rounded(double number) {
        return Math.round(number * 1e6) / 1e6;
    }

    private static String sweep(String result, String input) {
        return "{'kind': 'sweep', 'nodes': ['%s'], 'vary': [{'node': '%s', 'from': 1, 'to': 2, 'step': 1}]}"
                .formatted(result, input);
    }

    @Test
    void aSweepVariesACellAndReadsCellsSubtotalsAndRatios() {
        assertThat(answer("""
    {'kind': 'sweep', 'nodes': ['Revenue', 'Revenue{Region: North}', 'Revenue{Shop: Bath}{Product: Cake}', 'Margin'],
     'vary': [{'node': 'Price{Product: Tea}', 'from': 0, 'to': 1, 'step': 1}]}""").get("values").toString()).isEqualTo("[[0,200,150,50,0.4],[1,320,260,50,0.625]]");
    }

    @Test
    void aYearOfASubtotalAddsItsCellsAndItsMonths() {
        assertThat(answer("""
    {'kind': 'sweep', 'nodes': ['Profit{Region: North}', 'Cash{Shop: Bath}'], 'per': 'year',
     'vary': [{'node': 'Rent{Region: South}', 'from': 0, 'to': 10, 'step': 10}]}""").get("values").toString()).isEqualTo("[[0,4650,960],[10,4650,840]]");
    }

    @Test
    void aRateIsSetInEveryCellAndTheNarrowerInputWins() {
        SweepReport report = Asking.ask(SHOPS, """
    {'kind': 'sweep', 'nodes': ['Revenue'], 'vary': [{'node': 'Price{Product: Tea}', 'from': 3, 'to': 3, 'step': 1},
      {'node': 'Price', 'from': 1, 'to': 2, 'step': 1}]}""");
        assertThat(Asking.json(report).get("values").toString()).isEqualTo("[[3,1,400],[3,2,440]]");
        assertThat(report.notes())
                .contains(
                        "[Price]{Product: Tea} keeps its own values within [Price].",
                        "[Price] is replaced by one number for all 2 cells and every period.");
        Model saved = Models.edited(
                SHOPS,
                new NewScenarios("Baseline", report.sweep().inputs())
                        .one(SHOPS, "Kept", List.of(3.0, 2.0))
                        .toArray(Edit[]::new));
        assertThat(Models.numbers(Models.scenario(saved, "Kept"), "Revenue")[11])
                .isEqualTo(440);
    }

    @Test
    void anAmountIsVariedOnlyInOneCell() {
        assertThatThrownBy(() -> answer(sweep("Profit", "Rent")))
                .hasMessageStartingWith(
                        "[Rent] is the sum of 3 cells, and varying it would put the whole amount in each. Vary one cell, such as Rent{Shop: Leeds}, or");
        assertThatThrownBy(
                        () -> answer(
                                "{'kind': 'seek', 'node': 'Profit', 'target': 0, 'vary': [{'node': 'Units{Shop: York}', 'low': 0, 'high': 9}]}"))
                .hasMessageContaining("such as Units{Shop: York}{Product: Tea}");
    }

    @Test
    void anAddressThatTheNodeDoesNotHaveIsRefused() {
        assertThatThrownBy(() -> answer(sweep("Profit{Product: Tea}", "Price")))
                .hasMessage("There is no [Profit]{Product: Tea}, because [Profit] is by Shop.");
        assertThatThrownBy(() -> answer(sweep("Profit", "Price{Shop: York}")))
                .hasMessageContaining("[Price] is by Product");
        assertThatThrownBy(() -> answer("{'kind': 'study', 'nodes': ['Rent{Product: Tea}']}"))
                .hasMessageContaining("[Rent] is by Shop");
        assertThatThrownBy(() -> answer("{'kind': 'tornado', 'node': 'Profit', 'split': ['Prodcut']}"))
                .hasMessageContaining("Product");
    }

    @Test
    void aTornadoScalesEachCellFromItsOwnValue() {
        assertThat(swings("{'kind': 'tornado', 'node': 'Profit'}"))
                .isEqualTo(Map.of("Price", 56.0, "Units", 56.0, "Rent", -12.0));
        assertThat(swings("{'kind': 'tornado', 'node': 'Profit', 'split': ['Region']}"))
                .isEqualTo(Map.of(
                        "Price",
                        56.0,
                        "Units{Region: North}",
                        48.0,
                        "Units{Region: South}",
                        8.0,
                        "Rent{Region: North}",
                        -8.0,
                        "Rent{Region: South}",
                        -4.0));
    }

    @Test
    void aTornadoScalesWhatAScenariosCellsRestOn() {
        assertThat(swings("{'kind': 'tornado', 'node': 'Revenue', 'scenario': 'Mixed', 'split': ['Product']}"))
                .containsEntry("Price{Product: Tea}", 44.0)
                .containsEntry("Price{Product: Cake}", 30.0)
                .containsEntry("Revenue{Product: Tea}", 10.0);
    }

    @Test
    void aGoalSeekForASubtotalIsSavedAsOneCell() {
        SeekReport report = Asking.ask(SHOPS, """
    {'kind': 'seek', 'node': 'Revenue{Region: North}', 'target': 600, 'vary': [{'node': 'Price{Product: Cake}', 'low': 0, 'high': 20}]}""");
        assertThat(report.input(0)).isCloseTo(9, within(1e-9));
        Model saved = Models.edited(
                SHOPS,
                new NewScenarios("Baseline", report.inputs())
                        .one(SHOPS, "Found", List.of(9.0))
                        .toArray(Edit[]::new));
        assertThat(Models.numbers(Models.scenario(saved, "Found"), "Revenue{Region: North}")[11])
                .isEqualTo(600);
    }

    @Test
    void savedRowsGiveWhatTheSweepShowedWhateverTheStudiesChangeByCell() {
        Model model = TeaShops.model("""
    'studies': [{'name': 'Old', 'overrides': {'Rent{Region: North}': '[Rent] + 5', 'Price': '[Price] * 2'}},
                {'name': 'New', 'overrides': {'Units{Product: Tea}': 1, 'Revenue{Shop: Bath}': 0}}],
    'scenarios': [{'name': 'Plan', 'study': 'Old'}]""");
        SweepReport report = Asking.ask(
                model, sweep("Cash", "Price{Product: Tea}").replace("{'kind'", "{'scenario': 'Plan', 'kind'"));
        Model saved = Models.edited(
                model,
                new NewScenarios("Plan", report.sweep().inputs())
                        .inStudy(model, "New", List.of(List.of(2.0)))
                        .toArray(Edit[]::new));
        assertThat(Models.numbers(Models.scenario(saved, "Price{Product: Tea} 2"), "Cash")[11])
                .isEqualTo(report.result(1, 0));
    }

    @Test
    void aBridgeSharesOutTypedCellsWholeOrByItem() {
        String question = "{'kind': 'variance', 'node': 'Revenue', 'to': 'Dear'";
        assertThat(shares(SHOPS, question + "}")).isEqualTo(Map.of("Price", 130.0, "Units", 120.0));
        assertThat(shares(SHOPS, question + ", 'split': ['Product']}"))
                .isEqualTo(Map.of(
                        "Price{Product: Tea}", 130.0, "Units{Product: Tea}", 70.0, "Units{Product: Cake}", 50.0));
    }

    @Test
    void aBridgeSplitsRelativeOverridesToo() {
        assertThat(shares(SHOPS, "{'kind': 'variance', 'node': 'Profit', 'to': 'Busy', 'split': ['Shop']}"))
                .isEqualTo(Map.of(
                        "Units{Shop: Leeds}",
                        350.0,
                        "Units{Shop: York}",
                        130.0,
                        "Units{Shop: Bath}",
                        0.0,
                        "Rent{Shop: York}",
                        -10.0));
    }

    @Test
    void aFormulaThatBothScenariosReplaceKeepsItsCells() {
        assertThat(shares(
                        SHOPS,
                        "{'kind': 'variance', 'node': 'Profit', 'from': 'Flat', 'to': 'Higher', 'split': ['Region']}"))
                .isEqualTo(Map.of("Revenue{Region: North}", 40.0, "Revenue{Region: South}", 20.0));
    }

    @Test
    void shopsWithoutARegionStillCountInASplitByRegion() {
        Model model =
                Models.fromFile(TeaShops.file("'scenarios': [{'name': 'Up', 'overrides': {'Rent': '[Rent] + 1'}}]")
                        .replace("{\"name\": \"Bath\", \"in\": {\"Region\": \"South\"}}", "\"Bath\""));
        assertThat(shares(model, "{'kind': 'variance', 'node': 'Profit', 'to': 'Up', 'split': ['Region']}"))
                .isEqualTo(Map.of("Rent{Region: North}", -2.0, "Rent (other items)", -1.0));
    }

    @Test
    void eachCellHasItsOwnDrawsWhichANewItemLeavesAlone() {
        String question = "{'kind': 'simulate', 'node': '%s', 'samples': 2000, 'seed': 3}";
        assertThat(answer(question.formatted("Risky")).get("sd").asDouble()).isCloseTo(10 * Math.sqrt(3), within(1.0));
        Model larger =
                Models.fromFile(TeaShops.file("").replace("{\"name\": \"Leeds\"", "\"Hull\", {\"name\": \"Leeds\""));
        assertThat(Asking.json(Asking.ask(larger, question.formatted("Risky{Region: North}"))))
                .isEqualTo(answer(question.formatted("Risky{Region: North}")));
    }

    @Test
    void aStudyReadsSubtotalsInEveryScenario() {
        StudyReport report = Asking.ask(SHOPS, "{'kind': 'study', 'nodes': ['Revenue{Region: South}'], 'per': 'year'}");
        assertThat(IntStream.range(0, 6)
                        .mapToDouble(scenario -> report.number(scenario, 0, 0))
                        .toArray())
                .containsExactly(960, 1080, 960, 2400, 240, 480);
    }

    @Test
    void aQuestionFollowsRenamedDimensionsAndItems() {
        Dimension shop = SHOPS.dimensions().require("Shop");
        Model later = Models.edited(
                SHOPS,
                new Edit.SetField<>(SHOPS.dimensions().requireItem(shop, "York").id(), Field.NAME, "Ripon"),
                new Edit.SetField<>(shop.id(), Field.NAME, "Site"),
                Models.set(SHOPS, "Profit", Field.NAME, "Gain"));
        Question tornado =
                Questions.read(ApiClient.json("{'kind': 'tornado', 'node': 'Profit{Shop: York}', 'split': ['Shop']}"));
        assertThat(Questions.renamed(tornado, SHOPS, later).title()).isEqualTo("Tornado of Gain{Site: Ripon}, by Site");
        assertThat(Questions.renamed(Questions.read(ApiClient.json(sweep("Cash", "Rent{Shop: York}"))), SHOPS, later)
                        .title())
                .isEqualTo("Sweep of Cash by Rent{Site: Ripon}");
    }

    @Test
    void onlyTheCellsAndItemsThatReachAResultMakeItStale() {
        Function<Model, String> ofRent = model -> fingerprint(model, "Rent{Region: North}");
        Dimension shop = SHOPS.dimensions().require("Shop");
        Model moved = Models.edited(
                SHOPS,
                new Edit.SetField<>(
                        SHOPS.dimensions().requireItem(shop, "York").id(),
                        Field.IN,
                        Models.address(SHOPS, "Rent{Region: South}").items()));
        Model typed =
                Models.edited(SHOPS, new Edit.SetCell(Models.address(SHOPS, "Rent{Shop: York}"), OptionalDouble.of(1)));
        Model added = Models.edited(
                SHOPS,
                new Edit.Add(new Item(
                        0,
                        SHOPS.dimensions()
                                .requireItem(SHOPS.dimensions().require("Product"), "Cake")
                                .fields()
                                .with(Field.NAME, "Bun"))));

        assertThat(ofRent.apply(SHOPS))
                .isEqualTo(ofRent.apply(added))
                .isNotEqualTo(ofRent.apply(moved))
                .isNotEqualTo(ofRent.apply(typed));
        assertThat(fingerprint(added, "Profit")).isNotEqualTo(fingerprint(SHOPS, "Profit"));
    }

    private static String fingerprint(Model model, String result) {
        return new TornadoQuestion(result, 10, Split.NONE, ScenarioAndPeriod.BASELINE)
                .askOf(model)
                .submodel()
                .fingerprint();
    }

    @Test
    void thousandsOfCellsAreSweptWithoutLanes() {
        String sites =
                IntStream.range(0, 3000).mapToObj(site -> "'S" + site + "'").collect(Collectors.joining(", "));
        Model model = Asking.model("""
{'format': 1, 'dimensions': [{'name': 'Site', 'items': [%s]}], 'timeline': {'start': '2027-01-01', 'step': 'month', 'periods': 24},
 'nodes': [{'name': 'Price', 'kind': 'number', 'value': 1},
 {'name': 'Sales', 'kind': 'formula', 'formula': '[Price] * (itemindex({Site}) + period())', 'total': 'max'}]}""".formatted(sites));
        assertThat(Lanes.of(
                        Evaluation.of(model),
                        List.of(Models.address(model, "Price")),
                        false,
                        List.of(Models.address(model, "Sales")),
                        1000))
                .isEmpty();
        assertThat(Asking.<SweepReport>ask(model, sweep("Sales", "Price")).result(1, 0))
                .isEqualTo(2
                        * Models.numbers(Evaluation.of(model), "Sales")[
                                model.timeline().periods() - 1]);
    }
}
