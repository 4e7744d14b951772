package dev.drivetree.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.analysis.simulation.SampleStatistics;
import dev.drivetree.analysis.simulation.SimulationReport;
import dev.drivetree.analysis.study.StudyQuestion;
import dev.drivetree.analysis.study.StudyReport;
import dev.drivetree.analysis.sweep.SweepReport;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.lanes.Case;
import dev.drivetree.engine.lanes.Lanes;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.field.Field;
import dev.drivetree.python.PythonMode;
import dev.drivetree.testing.ApiClient;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Pythons;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysesTest {
    private static final Model STALL = Asking.model("""
            {'format': 1, 'timeline': {'start': '2027-01-01', 'step': 'month', 'periods': 2}, 'nodes': [
              {'name': 'Price', 'kind': 'number', 'value': 10},
              {'name': 'Units', 'kind': 'series', 'values': [20, 30]},
              {'name': 'Rent', 'kind': 'number', 'value': 40},
              {'name': 'Unused', 'kind': 'number', 'value': 1},
              {'name': 'SEED', 'kind': 'number', 'value': 7},
              {'name': 'Cash', 'kind': 'formula', 'formula': 'prior([Cash]) + [Price] * [Units] - [Rent]', 'publish': true},
              {'name': 'Daily', 'kind': 'formula', 'formula': '[Rent] * daysinperiod()'},
              {'name': 'Risky', 'kind': 'formula', 'formula': 'sqrt(continuousuniform(-1, 3)) + [Rent]'},
              {'name': 'Noise', 'kind': 'formula', 'formula': 'cumulative(normal(5, 2))'},
              {'name': 'Odd', 'kind': 'formula', 'formula': '1 / ([Price] - 9) + 1 / ([Price] * [Rent] - 480)'},
              {'name': 'Grid', 'kind': 'formula', 'formula': 'array(1, 2) * [Price]'}],
             'studies': [{'name': 'Plans'}],
             'scenarios': [
              {'name': 'Dear', 'study': 'Plans', 'overrides': {'Price': 12, 'Units': [10, 20], 'Unused': 2}},
              {'name': 'Reworked', 'overrides': {'Price': 12, 'Rent': '[Price] * 5'}},
              {'name': 'Late', 'study': 'Plans', 'start': '2027-03-01', 'overrides': {'Rent': 50}}]}""");

    @ParameterizedTest
    @CsvSource({
        "0.1, 0.3, 0.1, 0.1 0.2 0.3",
        "3, 1, 1, 3 2 1",
        "3, 1, -2, 3 1",
        "0, 1, 0.3, 0 0.3 0.6 0.9",
        "5, 5, 0, 5",
        "0, 1, 0.33333333333333337, 0 0.33333333333333337 0.6666666666666667 1"
    })
    void aRangeStepsInDecimalsWithItsEnds(String from, String to, String step, String expected) {
        JsonNode rows = answer(
                        "{'kind': 'sweep', 'nodes': ['Cash'], 'vary': [{'node': 'Price', 'from': %s, 'to': %s, 'step': %s}]}"
                                .formatted(from, to, step))
                .get("values");

        assertThat(rows.valueStream().map(row -> row.get(0).asText())).containsExactly(expected.split(" "));
    }

    @Test
    void aSweepVariesItsFirstInputSlowestInAScenarioAndAPeriod() {
        assertThat(answer("""
                {'kind': 'sweep', 'nodes': ['cash', 'Price'], 'scenario': 'Late', 'period': 0,
                 'vary': [{'node': 'Price', 'from': 1, 'to': 2, 'step': 1}, {'node': 'Units', 'from': 10, 'to': 20, 'step': 10}]}"""))
                .isEqualTo(
                        ApiClient.json(
                                "{'columns': ['Price', 'Units', 'Cash', 'Price'], 'values': [[1, 10, -40, 1], [1, 20, -30, 1], [2, 10, -30, 2], [2, 20, -10, 2]]}"));
    }

    @Test
    void aSweepKeepsFailedRowsAndSaysWhatDoesNotMatter() {
        SweepReport report = Asking.ask(
                STALL,
                "{'kind': 'sweep', 'nodes': ['Odd', 'Grid'], 'vary': [{'node': 'Price', 'from': 8, 'to': 9, 'step': 1}, {'node': 'Unused', 'from': 1, 'to': 1, 'step': 1}]}");

        assertThat(Asking.json(report).at("/values/1/2/error").asText()).isEqualTo("div0");
        assertThat(report.failures())
                .satisfiesExactly(
                        first -> assertThat(first)
                                .startsWith("In 2 results: Grid: it is")
                                .contains("needs a number"),
                        second -> assertThat(second).startsWith("In 1 result: Odd: division by zero"));
        assertThat(report.notes()).containsExactly("[Unused] does not affect the result.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'sweep', 'nodes': ['Cash'], 'vary': [{'node': 'Price', 'from': 0, 'to': 2e6, 'step': 1}]    | has 2,000,001 scenarios, and the limit is 2,000,000
            'sweep', 'nodes': ['Cash'], 'vary': [{'node': 'Price', 'from': 0, 'to': 1, 'step': 1e-300}] | has 1.0e+300 scenarios
            'sweep', 'nodes': ['Cash'], 'vary': [{'node': 'Price', 'from': 0, 'to': 1, 'step': 0}]      | step of [Price] must be above 0
            'sweep', 'nodes': ['Cash'], 'vary': []                                                      | needs an input
            'sweep', 'nodes': ['Cash', 'Price', 'Rent', 'Units', 'Odd', 'Daily'], 'vary': [{'node': 'Price', 'from': 1, 'to': 2e6, 'step': 1}] | limit is 10,000,000
            'seek', 'node': 'Cash', 'target': 1, 'vary': [{'node': 'Rent', 'low': 0, 'high': 1}, {'node': 'rent', 'low': 0, 'high': 1}] | varied twice
            'seek', 'node': 'Cash', 'target': 1, 'vary': [{'node': 'Rent', 'low': 1, 'high': 1}]        | below its high one
            'seek', 'node': 'Cash', 'target': 1, 'goal': 'minimise', 'vary': []                         | not both
            'tornado', 'node': 'Csah'                                                                   | Did you mean [Cash]
            'tornado', 'node': 'Cash', 'period': 2                                                      | numbered from 0 to 1
            'tornado', 'node': 'Cash', 'by': 0                                                          | more than 0 per cent
            'tornado', 'node': 'Cash', 'samples': 5                                                     | no field "samples"
            'simulate', 'node': 'Cash', 'samples': 5000001                                              | limit is 5,000,000 samples
            'simulate', 'node': 'Cash', 'samples': 0                                                    | at least one sample
            'variance', 'node': 'Cash', 'to': 'Cheap'                                                   | no scenario "Cheap"
            'swep'                                                                                      | Did you mean "sweep"
            """)
    void anUnusableQuestionIsRefusedWithTheReason(String fields, String reason) {
        assertThatThrownBy(() -> answer("{'kind': " + fields + "}"))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aTornadoMovesEveryNumberAndSeriesThatReachesTheResult() {
        assertThat(answer("{'kind': 'tornado', 'node': 'Cash', 'by': 50}")).isEqualTo(ApiClient.json("""
                {'base': 420, 'drivers': [{'name': 'Price', 'low': 170, 'high': 670}, {'name': 'Units', 'low': 170, 'high': 670},
                  {'name': 'Rent', 'low': 460, 'high': 380}]}"""));
        assertThat(answer("{'kind': 'tornado', 'node': 'Noise'}").get("drivers"))
                .as("the seed is no driver")
                .isEmpty();
        assertThat(Asking.<AnalysisReport>ask(STALL, "{'kind': 'tornado', 'node': 'Odd'}")
                        .failures())
                .singleElement()
                .asString()
                .startsWith("With [Price] lower: Odd: division");
    }

    @Test
    void aSimulationHasOneAnswerForASeedOnAnyNumberOfThreads() {
        String question = "{'kind': 'simulate', 'node': 'Noise', 'samples': 30000, 'threshold': 12, 'seed': %d}";
        SimulationReport report =
                Asking.ask(STALL, question.formatted(1), EvaluationContext.NONE, 1, ProgressListener.NOBODY);

        assertThat(Asking.json(report))
                .isEqualTo(Asking.json(
                        Asking.ask(STALL, question.formatted(1), EvaluationContext.NONE, 5, ProgressListener.NOBODY)))
                .isNotEqualTo(answer(question.formatted(2)));
        assertThat(report.spread().mean()).isCloseTo(10, within(0.06));
        assertThat(report.spread().sd()).isCloseTo(2 * Math.sqrt(2), within(0.05));
        assertThat(report.spread().percentile(90)).isCloseTo(10 + 1.2816 * 2 * Math.sqrt(2), within(0.1));
        assertThat(report.spread().chanceAbove(12)).isCloseTo(0.2398, within(0.01));
        assertThat(report.spread().histogram().stream()
                        .mapToInt(SampleStatistics.Bin::count)
                        .sum())
                .isEqualTo(30_000);
        assertThat(report.fan().get(0).percentiles().get(3)).isCloseTo(5, within(0.1));
    }

    @Test
    void failedSamplesAreCountedWithTheirReason() {
        JsonNode report = answer("{'kind': 'simulate', 'node': 'Risky', 'samples': 4000}");

        assertThat(report.get("failed").asInt())
                .isBetween(900, 1100)
                .isEqualTo(report.at("/failures/0/samples").asInt());
        assertThat(report.at("/failures/0/message").asText())
                .isEqualTo("Risky: sqrt needs a number that is not negative.");
        assertThat(answer("{'kind': 'simulate', 'node': 'Grid', 'samples': 3}")
                        .get("mean")
                        .isNull())
                .isTrue();
        assertThat(Asking.<AnalysisReport>ask(STALL, "{'kind': 'simulate', 'node': 'Cash', 'samples': 3}")
                        .notes())
                .singleElement()
                .asString()
                .startsWith("No random function");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Cash  | Dear     | {'from': 420, 'to': 280, 'drivers': {'Units': -220, 'Price': 80, 'Unused': 0}, 'sampled': false}
            Cash  | Reworked | {'from': 420, 'to': 480, 'drivers': {'Price': 90, 'Rent': -30}, 'sampled': false}
            Daily | Late     | {'from': 1120, 'to': 1500, 'drivers': {'Rent': 290, 'Start date': 90}, 'sampled': false}
            Cash  | Baseline | {'from': 420, 'to': 420, 'drivers': {}, 'sampled': false}
            """)
    void aBridgeGivesShapleySharesForNumbersSeriesFormulasAndTheStart(String node, String to, String expected) {
        assertThat(answer("{'kind': 'variance', 'node': '%s', 'to': '%s'}".formatted(node, to)))
                .isEqualTo(ApiClient.json(expected));
    }

    @Test
    void aBridgeNamesTheMixtureThatFails() {
        assertThat(Asking.<AnalysisReport>ask(STALL, "{'kind': 'variance', 'node': 'Odd', 'to': 'Reworked'}")
                        .failures())
                .singleElement()
                .asString()
                .contains("With only Price changed: Odd: division by zero");
        assertThat(answer("{'kind': 'variance', 'node': 'Odd', 'to': 'Reworked'}")
                        .get("failure")
                        .asText())
                .contains("With only Price");
    }

    @Test
    void aStudyGivesThePublishedNodesOfEachScenarioOnItsOwnTimeline() {
        assertThat(answer("{'kind': 'study', 'study': 'Plans'}")).isEqualTo(ApiClient.json("""
                {'scenarios': [{'scenario': 'Dear', 'periods': ['2027-01-01', '2027-02-01'], 'nodes': {'Cash': [80, 280]}},
                  {'scenario': 'Late', 'periods': ['2027-03-01', '2027-04-01'], 'nodes': {'Cash': [150, 400]}}]}"""));
        assertThat(answer("{'kind': 'study', 'nodes': ['Grid']}")
                        .at("/scenarios/1/nodes/Grid/1/values")
                        .toString())
                .contains("12", "24");
    }

    @ParameterizedTest
    @CsvSource({"Slump, New", "Slump, Boom", "Baseline, Boom"})
    void aSavedRowEqualsTheSweptOneWhateverEitherStudyChanges(String parent, String study) {
        Model model = Asking.model("""
            {'format': 1, 'nodes': [{'name': 'Price', 'kind': 'number', 'value': 10}, {'name': 'Cost', 'kind': 'number', 'value': 4},
              {'name': 'Profit', 'kind': 'formula', 'formula': '([Price] - [Cost]) * month()'}],
             'studies': [{'name': 'Bust', 'start': '2027-03-01', 'overrides': {'Cost': 9}}, {'name': 'Boom', 'start': '2027-07-01', 'overrides': {'Cost': 1, 'Price': 12}}],
             'scenarios': [{'name': 'Slump', 'study': 'Bust'}]}""");
        SweepReport swept = Asking.ask(
                model,
                "{'kind': 'sweep', 'nodes': ['Profit'], 'scenario': '%s', 'vary': [{'node': 'Price', 'from': 12, 'to': 12, 'step': 1}]}"
                        .formatted(parent));

        Model saved = EditTranslator.translate(
                        model,
                        new NewScenarios(parent, swept.sweep().inputs()).inStudy(model, study, List.of(List.of(12.0))))
                .model();

        assertThat(Models.numbers(Evaluation.of(saved.resolved(saved.layers().scenarioNamed("Price 12"))), "Profit"))
                .containsExactly(swept.result(0, 0));
    }

    @Test
    void aQuestionFollowsRenames() {
        Model renamed = EditTranslator.translate(
                        STALL,
                        List.of(
                                Models.set(STALL, "Price", Field.NAME, "Fare"),
                                Models.set(STALL, "Cash", Field.NAME, "Price"),
                                new Edit.SetField<>(STALL.layers().scenarioNamed("Dear"), Field.NAME, "Steep")))
                .model();
        String question =
                "{'kind': 'sweep', 'scenario': '%s', 'vary': [{'node': '%s', 'from': 1.0, 'to': 2.0, 'step': 1.0}], 'nodes': ['%s']}";

        assertThat(Questions.renamed(
                        Questions.read(ApiClient.json(question.formatted("Dear", "Price", "Cash"))), STALL, renamed))
                .isEqualTo(Questions.read(ApiClient.json(question.formatted("Steep", "Fare", "Price"))));
    }

    @Test
    void figuresSurviveStorage() {
        AnalysisReport report = Asking.ask(STALL, "{'kind': 'study', 'nodes': ['Grid', 'Odd', 'Cash']}");
        ResultValues stored = new ResultValues();

        stored.addStored(((StudyReport) report).figures().toBytes());

        assertThat(Asking.json(new StudyQuestion(Optional.empty(), List.of("Grid", "Odd", "Cash"))
                        .askOf(STALL)
                        .report(stored)))
                .isEqualTo(Asking.json(report));
    }

    @Test
    void everyAnalysisWorksThroughPythonAndArraysAndLogsItsPrints() {
        Model model = Models.model(
                2,
                Models.number("Price", 2),
                Models.formula("Grid", "array(1, 2) * [Price]"),
                Models.formula("Sum", "def akumen(grid):\n  print('saw', grid.sum())\n  return grid.sum()", "Grid"),
                Models.formula("Draw", "def akumen():\n  return random.random()"),
                Models.formula("Elsewhere", "def akumen():\n  print('never run')\n  return 1"));
        model = EditTranslator.translate(model, List.of(Models.scenario("Dear"), Models.override("Dear", "Price", 5)))
                .model();
        Model asked = model;
        List<String> log = new CopyOnWriteArrayList<>();
        ProgressListener watch = new ProgressListener() {
            @Override
            public boolean isWanted() {
                return true;
            }

            @Override
            public void log(String line) {
                log.add(line);
            }
        };
        EvaluationContext python = new EvaluationContext(
                Map.of(), Pythons.runtime(PythonMode.CPYTHON).session(), WaitLimit.FULL);
        Function<String, JsonNode> answer = question -> Asking.json(Asking.ask(asked, question, python, 2, watch));

        assertThat(answer.apply(
                                "{'kind': 'sweep', 'nodes': ['Sum'], 'vary': [{'node': 'Price', 'from': 1, 'to': 3, 'step': 2}]}")
                        .get("values"))
                .hasToString("[[1,3],[3,9]]");
        assertThat(answer.apply("{'kind': 'tornado', 'node': 'Sum', 'by': 50}")
                        .at("/drivers/0/high")
                        .asInt())
                .isEqualTo(9);
        assertThat(answer.apply(
                                "{'kind': 'seek', 'node': 'Sum', 'target': 21, 'vary': [{'node': 'Price', 'low': 0, 'high': 10}]}")
                        .at("/inputs/Price")
                        .asDouble())
                .isEqualTo(7);
        assertThat(answer.apply("{'kind': 'variance', 'node': 'Sum', 'to': 'Dear'}")
                        .at("/drivers/Price")
                        .asInt())
                .isEqualTo(9);
        assertThat(answer.apply("{'kind': 'simulate', 'node': 'Draw', 'samples': 300}")
                        .get("sd")
                        .asDouble())
                .isCloseTo(Math.sqrt(1.0 / 12), within(0.04));
        assertThat(log).contains("Price 3: Sum, period 1: saw 9.0").noneMatch(line -> line.contains("never run"));
    }

    private static JsonNode answer(String question) {
        return Asking.json(Asking.ask(STALL, question));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<", "<=", ">", ">="})
    void lanesCompareNumbersThatAreAHairOrAWorldApart(String test) {
        double[] numbers = {
            0, -0.0, Double.MIN_VALUE, -Double.MIN_VALUE, 1, Math.nextUp(1.0), Double.MAX_VALUE, -Double.MAX_VALUE
        };
        Model model = Models.model(
                numbers.length,
                Models.number("X", 0),
                Models.series("Y", numbers),
                Models.formula("Left", "[X] " + test + " [Y]"),
                Models.formula("Right", "[Y] " + test + " [X]"));
        Node x = model.requireNode("X");
        List<ResultAddress> results = List.of(
                model.requireNode("Left").address(), model.requireNode("Right").address());
        Lanes lanes = Lanes.of(Evaluation.of(model), List.of(x.address()), false, results, numbers.length)
                .orElseThrow();

        lanes.run(DoubleStream.of(numbers)
                .mapToObj(number -> new Case(List.of(new Vector(number)), 0))
                .toList());

        for (int lane = 0; lane < numbers.length; lane++) {
            Evaluation alone = Evaluation.of(model.withNode(x.with(Field.VALUE, numbers[lane])));
            for (int cell = 0; cell < 2 * numbers.length; cell++) {
                assertThat(lanes.number(cell % 2, cell / 2, lane))
                        .isEqualTo(alone.values(results.get(cell % 2)).number(cell / 2));
            }
        }
    }
}
