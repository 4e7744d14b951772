package dev.drivetree.analysis;

import static dev.drivetree.analysis.Asking.ask;
import static dev.drivetree.analysis.Asking.json;
import static dev.drivetree.testing.Models.edited;
import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.quoted;
import static dev.drivetree.testing.Models.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.model.Model;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.testing.ApiClient;
import org.junit.jupiter.api.Test;

class RolledUpAnalysesTest {
    private static final Model BUDGET = quoted("""
        {'format': 1, 'timeline': {'start': '2027-05-01', 'periods': 5, 'yearStart': 7, 'actualsUntil': '2027-05-31'},
         'scenarios': [{'name': 'Dear', 'overrides': {'Price': '[Price] * 1.5'}, 'actualsUntil': 'none'},
                       {'name': 'Fixed', 'overrides': {'Margin': 0.25}}],
         'nodes': [
          {'name': 'Opens', 'kind': 'number', 'value': 46000, 'format': 'date'},
          {'name': 'Units', 'kind': 'series', 'values': [10, 20, 0, 40, 60]},
          {'name': 'Price', 'kind': 'number', 'value': 2},
          {'name': 'Rent', 'kind': 'number', 'value': 10, 'actuals': '7'},
          {'name': 'Sales', 'kind': 'formula', 'formula': '[Price] * [Units] * (perioddate() > [Opens])'},
          {'name': 'Profit', 'kind': 'formula', 'formula': '[Sales] - [Rent]', 'publish': true},
          {'name': 'Cash', 'kind': 'formula', 'formula': 'prior([Cash]) + [Profit]'},
          {'name': 'Margin', 'kind': 'formula', 'formula': '[Profit] / [Sales]', 'format': 'percent'},
          {'name': 'Luck', 'kind': 'formula', 'formula': '[Profit] / ([Sales] + 10 * rand())', 'format': 'percent'}]}""");

    @Test
    void aSweepReadsAYearAndLeavesActualsAlone() {
        JsonNode first = json(
                ask(
                        BUDGET,
                        "{'kind': 'sweep', 'per': 'year', 'period': 0, 'nodes': ['Profit', 'Cash', 'Margin'], 'vary': [{'node': 'Rent', 'from': 0, 'to': 23, 'step': 23}]}"));
        JsonNode second = json(
                ask(
                        BUDGET,
                        "{'kind': 'sweep', 'per': 'year', 'nodes': ['Margin'], 'vary': [{'node': 'Price', 'from': 1, 'to': 3, 'step': 2}]}"));

        assertThat(first.at("/values/1")).hasToString("[23,30,30,0.5]");
        assertThat(first.at("/values/0/1").asInt()).isEqualTo(53);
        assertThat(second.get("values")).hasToString("[[1,0.7],[3,0.9]]");
    }

    @Test
    void anOverriddenRatioIsStillWeighedByItsDenominator() {
        assertThat(json(ask(
                                BUDGET,
                                "{'kind': 'sweep', 'per': 'all', 'scenario': 'Fixed', 'nodes': ['Margin'], 'vary': [{'node': 'Price', 'from': 1, 'to': 2, 'step': 1}]}"))
                        .get("values"))
                .hasToString("[[1,0.25],[2,0.25]]");
    }

    @Test
    void aRatioThatIsItselfVariedIsReplacedInEveryPeriod() {
        Model model = edited(BUDGET, new Edit.Add(formula("Spent", "1 - [Margin]")));

        assertThat(json(ask(
                                model,
                                "{'kind': 'sweep', 'per': 'all', 'nodes': ['Spent'], 'vary': [{'node': 'Margin', 'from': 0.25, 'to': 0.5, 'step': 0.25}]}"))
                        .get("values"))
                .hasToString("[[0.25,0.75],[0.5,0.5]]");
    }

    @Test
    void aTornadoLeavesOutDatesAndVariesAnInputUnderItsAdjustment() {
        JsonNode tornado = json(ask(BUDGET, "{'kind': 'tornado', 'node': 'Profit', 'per': 'all', 'scenario': 'Dear'}"));

        assertThat(tornado.get("base").asDouble()).isEqualTo(340);
        assertThat(tornado.findValuesAsText("name")).containsExactlyInAnyOrder("Units", "Price", "Rent");
        assertThat(tornado.at("/drivers/0/high").asDouble()).isCloseTo(379, within(1e-9));
    }

    @Test
    void aGoalSeekReachesAYearsRatio() {
        assertThat(json(ask(
                                BUDGET,
                                "{'kind': 'seek', 'node': 'Margin', 'per': 'year', 'target': 0.9, 'vary': [{'node': 'Price', 'low': 1, 'high': 9}]}"))
                        .at("/inputs/Price")
                        .asDouble())
                .isCloseTo(3, within(1e-9));
    }

    @Test
    void aSimulationWeighsEachSampleByItsOwnDraws() {
        JsonNode samples = json(ask(BUDGET, "{'kind': 'simulate', 'node': 'Luck', 'per': 'year', 'samples': 400}"));

        assertThat(samples.get("min").asDouble()).isBetween(170.0 / 230, 170.0 / 220);
        assertThat(samples.get("max").asDouble()).isBetween(170.0 / 210, 170.0 / 200);
        assertThat(samples.get("fan")).hasSize(2);
    }

    @Test
    void aBridgeGivesTheActualsTheirOwnShare() {
        JsonNode bridge = json(ask(BUDGET, "{'kind': 'variance', 'node': 'Profit', 'to': 'Dear', 'per': 'all'}"));

        assertThat(bridge)
                .hasToString("{\"from\":213,\"to\":340,\"drivers\":{\"Price\":130,\"Actuals\":-3},\"sampled\":false}");
    }

    @Test
    void aStudyGivesEachScenariosYears() {
        JsonNode study = json(ask(BUDGET, "{'kind': 'study', 'per': 'year'}"));

        assertThat(study.at("/scenarios/1/labels")).hasToString("[\"FY27\",\"FY28\"]");
        assertThat(study.at("/scenarios/1/nodes/Profit")).hasToString("[70,270]");
    }

    @Test
    void aGuessedRollUpIsSaidAndAChangedOneMakesARunStale() {
        Question question = Questions.read(ApiClient.json("{'kind': 'tornado', 'node': 'Opens', 'per': 'year'}"));
        Model declared = edited(BUDGET, set(BUDGET, "Opens", Field.ROLL_UP, RollUp.LAST));
        Model plain = edited(BUDGET, new Edit.Add(formula("Owed", "[Sales] * 0.8")));

        assertThat(question.askOf(declared).submodel().fingerprint())
                .isNotEqualTo(question.askOf(BUDGET).submodel().fingerprint());
        assertThat(ask(plain, "{'kind': 'tornado', 'node': 'Owed', 'per': 'year'}")
                        .notes())
                .containsExactly("[Owed] is rolled up by sum, which is a guess. Set its roll-up to settle that.");
    }

    @Test
    void aYearPastTheTimelineIsRefused() {
        assertThatThrownBy(() -> ask(BUDGET, "{'kind': 'tornado', 'node': 'Profit', 'per': 'year', 'period': 2}"))
                .hasMessage("There is no year 2. The years are numbered from 0 to 1.");
    }
}
