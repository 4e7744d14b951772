package dev.drivetree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.model.Model;
import dev.drivetree.model.edit.TranslatedEdit;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.dimension.RandomDimensionModel;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A model with dimensions equals the same model written out node by node. */
class DimensionPropertiesTest {
    private static final String SEED = "2027";

    @Property(seed = SEED, tries = 400)
    void asItIsOpened(@ForAll long seed) {
        RandomDimensionModel random = new RandomDimensionModel(seed);
        assertSame(random, Evaluation.of(random.model()), "as it is opened");
    }

    @Property(seed = SEED, tries = 80)
    void afterAnyEdits(@ForAll long seed) {
        RandomDimensionModel random = new RandomDimensionModel(seed);
        Evaluation evaluation = Evaluation.of(random.model());
        for (int count = 0; count < 12; count++) {
            TranslatedEdit edit = random.edit();
            evaluation = evaluation.after(edit.model(), edit.changes());
            assertSame(random, evaluation, edit.summary());
        }
    }

    private static void assertSame(RandomDimensionModel random, Evaluation baseline, String when) {
        Model model = random.model();
        Model plain = random.writtenOut();
        assertSame(random, baseline, Evaluation.of(plain), when);
        assertSame(
                random,
                baseline.after(model.resolved(model.layers().scenarioNamed(RandomDimensionModel.SCENARIO))),
                Models.scenario(plain, RandomDimensionModel.SCENARIO),
                "in the scenario, " + when);
        assertThat(model.nodes().stream()
                        .mapToInt(node -> baseline.shapes().of(node.id()).cells())
                        .sum())
                .as(() -> ModelFile.write(model))
                .isEqualTo(plain.nodes().size());
    }

    private static void assertSame(RandomDimensionModel random, Evaluation actual, Evaluation expected, String when) {
        random.cells()
                .forEach((address, name) -> assertThat(Models.numbers(actual, address))
                        .as(() -> address + " " + when + " " + Models.values(actual, address) + "\n"
                                + ModelFile.write(random.model()))
                        .usingComparatorWithPrecision(1e-6)
                        .containsExactly(Models.numbers(expected, name)));
    }
}
