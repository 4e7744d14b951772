package dev.drivetree.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.rollup.InferredCells;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.TeaShops;
import dev.drivetree.testing.dimension.RandomDimensionModel;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ApplyByCellTest {
    private static final List<String> NODES = List.of("Price", "Units", "Rent", "Revenue", "Profit", "Margin", "Cash");

    private static Model applied(Model model, String scenario) {
        return Models.edited(model, new Edit.ApplyToParent(model.layers().scenarioNamed(scenario), InferredCells::new));
    }

    private static Model intoBaseline(String overrides) {
        Model model = TeaShops.model("'scenarios': [{'name': 'Plan', 'overrides': {" + overrides + "}}]");
        Model applied = applied(model, "Plan");
        assertSameCells(Evaluation.of(applied), Models.scenario(model, "Plan"), overrides);
        assertThat(applied.layers().overrides()).isEmpty();
        NODES.forEach(node -> assertThat(Models.numbers(Evaluation.of(applied), node))
                .as("total of " + node)
                .containsExactly(Models.numbers(Models.scenario(model, "Plan"), node), within(1e-9)));
        return applied;
    }

    private static void assertSameCells(Evaluation actual, Evaluation expected, String about) {
        for (String name : NODES) {
            ResultAddress address = Models.address(expected.model(), name);
            assertThat(numbersIn(actual, address))
                    .as("%s with %s", name, about)
                    .containsExactly(numbersIn(expected, address), within(1e-6));
        }
    }

    private static double[] numbersIn(Evaluation evaluation, ResultAddress address) {
        return evaluation
                .cells(address)
                .flatMapToDouble(cell -> IntStream.range(0, 12).mapToDouble(cell::number))
                .toArray();
    }

    @Test
    void anInputStaysAnInput() {
        Model model = intoBaseline(
                "'Price': '[Price] * 1.1', 'Units{Region: North}': '[Units] * 2', 'Rent{Shop: York}': [1, 2]");
        assertThat(model.nodes()).hasSize(8);
        assertThat(Models.named(model, "Price").get(Field.VALUE))
                .as("a new product's")
                .isEqualTo(3.3);
        assertThat(Models.named(model, "Units").typedCells().all()).hasSize(4);
        assertThat(Models.named(model, "Rent").kind()).isEqualTo(NodeKind.SERIES);
    }

    @Test
    void aFormulaThatBecomesANumberKeepsItsDimensions() {
        assertThat(Models.named(intoBaseline("'Revenue': 7"), "Revenue").get(Field.BY))
                .containsExactly("Shop", "Product");
    }

    @Test
    void aNumberIsTypedOverAFormulasCellsAndAFormulaBecomesABranch() {
        Node revenue = Models.named(
                intoBaseline("'Revenue{Shop: Bath}': 7, 'Revenue{Region: North}{Product: Tea}': '[Units] * 9'"),
                "Revenue");
        assertThat(revenue.get(Field.FORMULA))
                .isEqualTo("if(and({Region: North}, {Product: Tea}), [Units] * 9, [Price] * [Units])");
        assertThat(revenue.typedCells().all()).hasSize(2);
    }

    @Test
    void aRatiosTotalStaysAsItWas() {
        intoBaseline("'Margin{Shop: Bath}': 0.1");
        intoBaseline("'Margin{Shop: Bath}': '[Margin] / 2'");
        intoBaseline("'Margin{Shop: Bath}': '1 / 4'");
        intoBaseline("'Margin{Shop: Bath}': '[Rent] / 100'");
    }

    @Test
    void aParentScenarioTakesTheChangesOnTopOfItsOwn() {
        Model model = applied(TeaShops.model("""
    'scenarios': [{'name': 'Dear', 'overrides': {'Price{Product: Tea}': 5}},
                  {'name': 'Up', 'parent': 'Dear', 'overrides': {'Price': '[Price] * 1.1'}}]"""), "Up");
        assertThat(model.layers().overrides().values())
                .extracting(override -> override.replacement().toJson().asText())
                .containsExactlyInAnyOrder("[Price] * 1.1", "5.5");
    }

    @Test
    void randomOverridesGiveTheSameCellsOnceTheyAreApplied() {
        int refused = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            String node = NODES.get(random.nextInt(NODES.size()));
            String layers =
                    "'scenarios': [{'name': 'A', 'overrides': {%s}}, {'name': 'B', 'parent': 'A', 'overrides': {%s}}]"
                            .formatted(overrides(node, random), overrides(node, random));
            Model model = TeaShops.model(layers);
            Evaluation expected = Models.scenario(model, "B");
            assertSameCells(Evaluation.of(applied(model, "A")), Models.scenario(model, "A"), layers);

            try {
                model = applied(model, "B");
            } catch (ModelException refusal) {
                assertThat(refusal).hasMessageContaining("cannot be written as one formula");
                refused++;
                continue;
            }
            assertSameCells(Models.scenario(model, "A"), expected, layers);
            assertSameCells(Models.scenario(model, "B"), expected, layers);
            assertSameCells(Evaluation.of(applied(model, "A")), expected, layers);
        }
        assertThat(refused)
                .as("only where a cell would need one adjustment inside another")
                .isLessThan(130);
    }

    @Test
    void aRandomModelsScenarioBecomesItsBaseline() {
        int refused = 0;
        for (int seed = 0; seed < 300; seed++) {
            RandomDimensionModel random = new RandomDimensionModel(seed);
            Evaluation expected = Models.scenario(random.model(), RandomDimensionModel.SCENARIO);
            try {
                Evaluation actual = Evaluation.of(applied(random.model(), RandomDimensionModel.SCENARIO));
                random.cells()
                        .keySet()
                        .forEach(cell -> assertThat(Models.numbers(actual, cell))
                                .as(() -> cell + Models.values(actual, cell) + " of " + ModelFile.write(random.model()))
                                .usingComparatorWithPrecision(1e-6)
                                .containsExactly(Models.numbers(expected, cell)));
            } catch (ModelException refusal) {
                assertThat(refusal).hasMessageContaining("read one another");
                refused++;
            }
        }
        assertThat(refused).isLessThan(75);
    }

    private static String overrides(String node, Random random) {
        List<String> shops =
                node.equals("Price") ? List.of("") : List.of("", "{Region: North}", "{Shop: York}", "{Shop: Bath}");
        List<String> products =
                List.of("Price", "Units", "Revenue").contains(node) ? List.of("", "{Product: Tea}") : List.of("");
        List<String> values = List.of(
                "7",
                "3",
                "[4, null, 6]",
                "{'values': [null, 9]}",
                "'[@] * 2'",
                "'[@] + 1'",
                "'period() + 1'",
                "'max([@], 8)'",
                "'prior([@], 1) + 2'",
                "{'formula': '[@] / 2', 'values': [5]}");
        return Stream.generate(
                        () -> shops.get(random.nextInt(shops.size())) + products.get(random.nextInt(products.size())))
                .limit(1 + random.nextInt(3))
                .distinct()
                .map(items -> "'" + node + items + "': "
                        + values.get(random.nextInt(values.size())).replace("@", node))
                .collect(Collectors.joining(", "));
    }
}
