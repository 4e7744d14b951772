package dev.drivetree.engine.cell;

import static dev.drivetree.testing.Models.numbers;
import static dev.drivetree.testing.Models.override;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.dimension.Shops;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CellOverridesTest {
    private static final Model COHORTS =
            Models.edited(Shops.with(Models.formula("X", "previousitem([X] / 2, {Age}, 100)")), Models.scenario("S"));

    @Test
    void theNarrowerOverrideWinsInAnyOrder() {
        Evaluation scenario = scenario(
                override("S", "Units{Shop: York}{Product: Tea}", 1),
                override("S", "Units", 4),
                override("S", "Units{Shop: York}", 2),
                override("S", "Units{Region: North}", 3));

        assertThat(scenario.cells(Models.address(COHORTS, "Units")).map(cell -> cell.number(0)))
                .containsExactly(3.0, 3.0, 1.0, 2.0, 4.0, 4.0);
    }

    @Test
    void anAdjustmentOfAllCellsDoesNotCompound() {
        assertThat(ages(scenario(override("S", "X", "[X] * 2")))).containsExactly(200, 100, 50);
    }

    @Test
    void anAdjustedCellIsHandedOn() {
        assertThat(ages(scenario(override("S", "X{Age: New}", "[X] * 2")))).containsExactly(200, 100, 50);
        assertThat(ages(scenario(override("S", "X{Age: New}", "[X] * 2"), override("S", "X{Age: Young}", "[X] + 4"))))
                .containsExactly(200, 104, 52);
        assertThat(ages(scenario(override("S", "X{Age: New}", 40), override("S", "X{Age: Old}", "[X] + 4"))))
                .containsExactly(40, 20, 14);
    }

    @Test
    void aChildScenarioAdjustsWhatItsParentHandsOn() {
        Edit child = new Edit.Add(new Scenario(
                0,
                Fields.named("T")
                        .with(Field.PARENT, Optional.of(COHORTS.layers().scenarioNamed("S")))));
        Model model =
                Models.edited(COHORTS, child, override("S", "X{Age: New}", "[X] * 2"), override("T", "X", "[X] + 1"));

        assertThat(ages(Models.scenario(model, "T"))).containsExactly(201, 101, 51);
    }

    private static Evaluation scenario(Edit... overrides) {
        return Models.scenario(Models.edited(COHORTS, overrides), "S");
    }

    private static double[] ages(Evaluation evaluation) {
        return Stream.of("New", "Young", "Old")
                .mapToDouble(age -> numbers(evaluation, "X{Age: " + age + "}")[0])
                .toArray();
    }

    @Test
    void betweenOverridesAsNarrowTheLaterDimensionWinsWhicheverItemIsNewer() {
        Model model = Models.edited(
                COHORTS,
                new Edit.Add(Item.of(COHORTS.dimensions().require("Region").id(), "West", ItemSet.NONE)));
        model = Models.edited(
                model,
                new Edit.SetField<>(
                        Shops.item(model, "Shop", "Bath").id(),
                        Field.IN,
                        ItemSet.of(Shops.item(model, "Region", "West").id())),
                override("S", "Units{Product: Tea}", 1),
                override("S", "Units{Region: West}", 2));

        assertThat(numbers(Models.scenario(model, "S"), "Units{Shop: Bath}{Product: Tea}"))
                .containsOnly(1);
    }
}
