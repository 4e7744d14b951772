package dev.drivetree.engine;

import static dev.drivetree.testing.Models.edited;
import static dev.drivetree.testing.Models.firstError;
import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.fromFile;
import static dev.drivetree.testing.Models.model;
import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.numbers;
import static dev.drivetree.testing.Models.override;
import static dev.drivetree.testing.Models.prior;
import static dev.drivetree.testing.Models.quoted;
import static dev.drivetree.testing.Models.scenario;
import static dev.drivetree.testing.Models.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.drivetree.engine.rollup.InferredCells;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.engine.warning.Warnings;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.testing.Models;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ActualsAndOverridesTest {
    private static final Model BUDGET = quoted("""
        {'format': 1, 'timeline': {'start': '2027-01-01', 'periods': 4, 'actualsUntil': '2027-01-31'},
         'scenarios': [{'name': 'Plan', 'actualsUntil': 'none'}, {'name': 'Later', 'actualsUntil': '2027-02-01'},
                       {'name': 'Cut', 'overrides': {'Sales': '[Sales] * 0.5', 'Rent': '[Rent] + 1', 'Units': '[Units] * 2'}},
                       {'name': 'Deeper', 'parent': 'Cut', 'overrides': {'Sales': '[Sales] - 1', 'Rent': '[Rent] * 10'}},
                       {'name': 'Flat', 'overrides': {'Sales': 7, 'Cash': '[Sales]'}}],
         'nodes': [
          {'name': 'Books', 'kind': 'series', 'values': [40, 50, 60, 70]},
          {'name': 'Units', 'kind': 'series', 'values': [1, null, 3], 'fill': 'forward', 'actuals': '9'},
          {'name': 'Rent', 'kind': 'number', 'value': 5, 'actuals': '[Books] / 10'},
          {'name': 'Sales', 'kind': 'formula', 'formula': 'prior([Sales], 1) * 2', 'actuals': '[Books]'},
          {'name': 'Cash', 'kind': 'formula', 'formula': 'prior([Cash]) + [Sales] - [Rent]', 'values': [null, null, 0]}]}""");

    @Test
    void theForecastCarriesOnFromActualsAndTypedValues() {
        assertThat(in("Baseline", "Sales")).containsExactly(40, 80, 160, 320);
        assertThat(in("Baseline", "Rent")).containsExactly(4, 5, 5, 5);
        assertThat(in("Baseline", "Units")).containsExactly(9, 1, 3, 3);
        assertThat(in("Baseline", "Cash")).containsExactly(36, 111, 0, 315);
    }

    @Test
    void aScenarioHasItsOwnLastActualDayOrNone() {
        assertThat(in("Plan", "Sales")).containsExactly(2, 4, 8, 16);
        assertThat(in("Later", "Sales")).containsExactly(40, 50, 100, 200);
    }

    @Test
    void anOverrideGoesAfterActualsAndBeforeTypedValues() {
        assertThat(in("Flat", "Sales")).containsExactly(40, 7, 7, 7);
        assertThat(in("Flat", "Cash")).containsExactly(40, 7, 7, 7);
    }

    @Test
    void aRelativeOverrideAdjustsWhatItInheritsAndDoesNotCompound() {
        assertThat(in("Cut", "Sales")).containsExactly(40, 40, 80, 160);
        assertThat(in("Cut", "Units")).containsExactly(9, 2, 6, 6);
        assertThat(in("Deeper", "Sales")).containsExactly(40, 39, 79, 159);
        assertThat(in("Deeper", "Rent")).containsExactly(4, 60, 60, 60);
    }

    @Test
    void anOverrideThatReadsOnlyItsOwnPastIsNotRelative() {
        Model model = edited(BUDGET, override("Plan", "Sales", "prior([Sales], 1) * 3"));

        assertThat(numbers(scenario(model, "Plan"), "Sales")).containsExactly(3, 9, 27, 81);
    }

    @Test
    void aRelativeOverrideThatRepeatsItsParentsIsKept() {
        Model model = edited(BUDGET, override("Deeper", "Sales", "[Sales] * 0.5"));

        assertThat(numbers(scenario(model, "Deeper"), "Sales")).containsExactly(40, 20, 40, 80);
    }

    @Test
    void typingOverAFormulaInAScenarioStillFollowsTheModelsFormula() {
        long plan = BUDGET.layers().scenarioNamed("Plan");
        Model typed = edited(
                BUDGET,
                new Edit.InLayer(
                        plan, new Edit.EnterValues(named(BUDGET, "Sales").id(), 1, List.of(100.0))));
        Model changed = edited(typed, set(typed, "Sales", Field.FORMULA, "prior([Sales], 1) * 3"));

        assertThat(numbers(scenario(typed, "Plan"), "Sales")).containsExactly(2, 100, 200, 400);
        assertThat(numbers(scenario(changed, "Plan"), "Sales")).containsExactly(3, 100, 300, 900);
        assertThat(edited(
                                typed,
                                new Edit.InLayer(
                                        plan,
                                        new Edit.EnterValues(
                                                named(BUDGET, "Sales").id(), 1, List.of(Series.BLANK))))
                        .overridesIn(plan))
                .isEmpty();
    }

    @Test
    void aFaultInTheActualsStaysInActualPeriodsAndSaysWhereItIs() {
        Model model = edited(BUDGET, set(BUDGET, "Rent", Field.ACTUALS, "[Books] +"));

        assertThat(numbers(Evaluation.of(model), "Rent")).containsExactly(Double.NaN, 5, 5, 5);
        assertThat(firstError(Evaluation.of(model), "Rent").message())
                .startsWith("Rent, in its actuals: a value is missing");
        assertThat(scenario(model, "Plan").problems(named(model, "Rent"))).hasSize(1);
    }

    @Test
    void aRenameReachesActualsAndRelativeOverrides() {
        Model model =
                edited(BUDGET, set(BUDGET, "Books", Field.NAME, "Ledger"), set(BUDGET, "Sales", Field.NAME, "Takings"));

        assertThat(numbers(scenario(model, "Deeper"), "Takings")).containsExactly(in("Deeper", "Sales"));
    }

    @Test
    void applyingKeepsInputsAsInputsAndMovesASelfReadingFormulaToANodeOfItsOwn() {
        Model model = edited(BUDGET, new Edit.ApplyToParent(BUDGET.layers().scenarioNamed("Cut"), InferredCells::new));

        assertThat(named(model, "Rent").get(Field.VALUE)).isEqualTo(6);
        assertThat(named(model, "Units").get(Field.VALUES)).isEqualTo(Series.of(2, Series.BLANK, 6));
        assertThat(named(model, "Sales").get(Field.FORMULA)).isEqualTo("[Sales before Cut] * 0.5");
        assertThat(numbers(Evaluation.of(model), "Sales")).containsExactly(in("Cut", "Sales"));
    }

    @Test
    void aNodeCopiedInAScenarioIsPastedWithoutItsAdjustment() {
        Node adjusted = named(scenario(BUDGET, "Deeper").model(), "Rent");
        Model model = edited(BUDGET, new Edit.Paste(List.of(adjusted), adjusted.page(), Position.ORIGIN));

        assertThat(numbers(Evaluation.of(fromFile(ModelFile.write(model))), "Rent 2"))
                .containsExactly(4, 5, 5, 5);
    }

    @Test
    void anAdjustmentThatComesBackThroughAPriorValueGetsAWarning() {
        Model model = edited(
                model(3, prior("Opening", "Cash"), formula("Cash", "[Opening] + 10")),
                Models.scenario("Less"),
                override("Less", "Cash", "[Cash] * 0.5"));

        assertThat(Warnings.of(scenario(model, "Less")))
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("Cash", "builds up");
        assertThat(Warnings.of(scenario(BUDGET, "Deeper"))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anOverrideNeverChangesANodesActuals(int seed) {
        Model model = withRandomOverrides(new Random(seed));

        for (String node : List.of("Units", "Rent", "Sales")) {
            assertThat(numbers(scenario(model, "Deeper"), node)[0])
                    .as(ModelFile.write(model))
                    .isEqualTo(in("Baseline", node)[0]);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void applyingToTheParentKeepsTheScenariosResultsAndGivesThemToTheParent(int seed) {
        Model model = withRandomOverrides(new Random(seed));
        Evaluation before = scenario(model, "Deeper");
        Model once = fromFile(ModelFile.write(
                edited(model, new Edit.ApplyToParent(model.layers().scenarioNamed("Deeper"), InferredCells::new))));
        Model twice = fromFile(ModelFile.write(
                edited(once, new Edit.ApplyToParent(once.layers().scenarioNamed("Cut"), InferredCells::new))));

        for (Evaluation after : List.of(
                scenario(once, "Deeper"), scenario(once, "Cut"), scenario(twice, "Deeper"), Evaluation.of(twice))) {
            for (Node node : model.nodes()) {
                assertThat(numbers(after, node.name()))
                        .as("%s in %s", node.name(), ModelFile.write(model))
                        .containsExactly(numbers(before, node.name()), within(1e-9));
            }
        }
        assertThat(twice.overridesIn(twice.layers().scenarioNamed("Cut"))).isEmpty();
    }

    static IntStream seeds() {
        return IntStream.range(0, 150);
    }

    private static Model withRandomOverrides(Random random) {
        List<String> formulas = List.of(
                "@ * 0.9",
                "@ + 3",
                "@ / 4",
                "2 - @",
                "max(@, 6)",
                "@ * @",
                "cumulative(@)",
                "@ + prior(@)",
                "prior(@, 2) + 1",
                "[Books] * 2",
                "= [Books] + 1 # why",
                "-@ ^ 2");
        Model model = BUDGET;
        for (String scenario : List.of("Cut", "Deeper")) {
            for (String name : List.of("Units", "Rent", "Sales", "Cash")) {
                Replacement replacement = switch (random.nextInt(7)) {
                    case 0 -> new Replacement.ByNumber(random.nextInt(9) - 4);
                    case 1 -> new Replacement.BySeries(Series.of(Series.BLANK, 3, Series.BLANK, 5));
                    case 2 -> new Replacement.TypedOver(Series.of(8, 9));
                    default ->
                        new Replacement.ByFormula(
                                formulas.get(random.nextInt(formulas.size())).replace("@", "[" + name + "]"));
                };
                model = edited(
                        model,
                        new Edit.SetOverride(
                                model.layers().scenarioNamed(scenario),
                                named(model, name).address(),
                                Optional.of(replacement).filter(any -> random.nextInt(5) > 0)));
            }
        }
        return model;
    }

    private static double[] in(String scenario, String node) {
        return numbers(scenario(BUDGET, scenario), node);
    }
}
