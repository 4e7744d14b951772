package dev.drivetree.model;

import static dev.drivetree.testing.Models.fromFile;
import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.numbers;
import static dev.drivetree.testing.Models.override;
import static dev.drivetree.testing.Models.scenario;
import static dev.drivetree.testing.Models.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.rollup.InferredCells;
import dev.drivetree.model.edit.Difference;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.file.ModelFile;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
    private static final String FILE = """
            {
              "format": 1,
              "name": "Stall",
              "timeline": {"start": "2027-01-01", "step": "month", "periods": 2},
              "nodes": [
                {"name": "Price", "kind": "number", "value": 1},
                {"name": "Units", "kind": "series", "values": [10], "fill": "forward"},
                {"name": "Fee", "kind": "number", "value": 0},
                {"name": "Sales", "kind": "formula", "formula": "[Price] * [Units] + [Fee]"}
              ],
              "studies": [
                {"name": "Pricing", "overrides": {"Price": 9, "Fee": 100}}
              ],
              "scenarios": [
                {"name": "Child", "parent": "Dear", "overrides": {"Units": [20]}},
                {"name": "Dear", "start": "2027-06-01", "study": "Pricing", "overrides": {"Price": 2}},
                {"name": "Flat", "description": "No units", "overrides": {"Sales": "[Price] + month()"}}
              ]
            }
            """;

    private final Model model = fromFile(FILE);

    @Test
    void aValueComesFromTheScenarioThenItsParentsThenTheStudyThenTheModel() {
        assertThat(sales(model, "Baseline")).containsExactly(10, 10);
        assertThat(sales(model, "Dear")).containsExactly(120, 120);
        assertThat(sales(model, "Child")).containsExactly(140, 140);
        assertThat(sales(model, "Flat")).containsExactly(2, 3);
        assertThat(model.resolved(id("Child")).timeline().isoStartOf(0)).isEqualTo("2027-06-01");
    }

    @Test
    void theFileKeepsThem() {
        assertThat(ModelFile.write(model)).isEqualTo(FILE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "parent": "Dear"    | "parent": "Deer"        | scenarios[0] (Child), parent: There is no scenario "Deer". Did you mean "Dear"?
            "study": "Pricing"  | "parent": "Child"       | cannot inherit from itself
            "name": "Flat"      | "name": "dear"          | The name dear is already used
            "name": "Flat"      | "name": "baseline"      | belongs to the model itself
            {"Price": 2}        | {"Prize": 2}            | Line 16, scenarios[1] (Dear), overrides, Prize: There is no node [Prize]
            {"Price": 2}        | {"Price": true}         | Expected a number, a list of numbers or a formula
            {"Price": 2}        | {"Price": 2, "price": 3} | overridden twice
            "description"       | "descripton"            | Did you mean "description"?
            """)
    void aBadScenarioRefusesTheFile(String good, String bad, String message) {
        assertThatThrownBy(() -> fromFile(FILE.replace(good, bad))).hasMessageContaining(message);
    }

    @Test
    void anEditInAScenarioChangesOnlyThatAndItsHeirs() {
        Model edited = apply(model, new Edit.InLayer(id("Dear"), set(model, "Fee", Field.VALUE, 5.0)));

        assertThat(List.of(sales(edited, "Baseline")[0], sales(edited, "Dear")[0], sales(edited, "Child")[0]))
                .containsExactly(10.0, 25.0, 45.0);
        assertThatThrownBy(() -> apply(model, new Edit.InLayer(id("Dear"), set(model, "Fee", Field.UNIT, "$"))))
                .hasMessageContaining("nothing else");
    }

    @Test
    void goingBackToTheInheritedValueFollowsTheParentAgain() {
        Model edited = apply(
                model, override("Child", "Price", 3), override("Child", "Price", 2), override("Dear", "Price", 4));

        assertThat(sales(edited, "Child")[0]).isEqualTo(180);
    }

    @Test
    void aCloneDoesNotFollowItsOriginal() {
        Model edited = apply(model, new Edit.CopyLayer(id("Dear"), "Twin"), override("Dear", "Price", 4));

        assertThat(sales(edited, "Twin")[0]).isEqualTo(120);
        assertThatThrownBy(() -> apply(model, new Edit.CopyLayer(id("Dear"), "FLAT")))
                .hasMessageContaining("already used");
        assertThatThrownBy(() -> apply(model, scenario("flat"))).hasMessageContaining("already used");
    }

    @Test
    void applyingToTheParentLeavesTheScenarioAsItWas() {
        Model toDear = apply(model, new Edit.ApplyToParent(id("Child"), InferredCells::new));
        assertThat(toDear.overridesIn(id("Child"))).isEmpty();
        assertThat(sales(toDear, "Dear")).isEqualTo(sales(model, "Child"));

        Model toBaseline = apply(model, new Edit.ApplyToParent(id("Dear"), InferredCells::new));
        assertThat(named(toBaseline, "Price").get(Field.VALUE)).isEqualTo(2);
        assertThat(toBaseline.timeline().isoStartOf(0)).isEqualTo("2027-06-01");
        assertThat(sales(toBaseline, "Dear"))
                .as("its study's price must not show through")
                .isEqualTo(sales(model, "Dear"));
    }

    @Test
    void aRenameReachesScenariosAndADeletedNodeLeavesNoTraceInTheFile() {
        assertThat(ModelFile.write(apply(model, set(model, "Price", Field.NAME, "List"))))
                .contains("\"[List] + month()\"")
                .doesNotContain("Price");
        assertThat(ModelFile.write(apply(
                        model, new Edit.Delete(Set.of(named(model, "Units").id())))))
                .doesNotContain("[20]");
    }

    @Test
    void anHeirOfADeletedScenarioInheritsFromBaseline() {
        assertThat(sales(apply(model, new Edit.Delete(Set.of(id("Dear")))), "Child")[0])
                .isEqualTo(20);
    }

    @Test
    void namesakesAreToldApartAndNeitherIsGuessed() {
        Model both = model.apply(new Change.Put(new Scenario(99, Fields.named("flat"))));

        assertThat(both.layers().scenarioNamed("flat (#99)")).isEqualTo(99);
        assertThatThrownBy(() -> both.layers().scenarioNamed("Flat")).hasMessageContaining("flat (#99)");
        assertThat(fromFile(ModelFile.write(both)).layers().scenarios()).hasSize(4);
    }

    @Test
    void aDifferenceNamesWhatChanged() {
        Model later = apply(
                model,
                set(model, "Fee", Field.VALUE, 2.5),
                override("Dear", "Price", 3),
                new Edit.SetField<>(id("Child"), Field.PARENT, Optional.of(id("Flat"))));

        assertThat(Difference.between(model, later))
                .containsExactly(
                        new Difference("[Fee]", "value", "0", "2.5"),
                        new Difference("the scenario Child", "parent", "Dear", "Flat"),
                        new Difference("[Price] in Dear", "override", "2", "3"));
    }

    private long id(String scenario) {
        return model.layers().scenarioNamed(scenario);
    }

    private static double[] sales(Model model, String scenario) {
        return numbers(Evaluation.of(model.resolved(model.layers().scenarioNamed(scenario))), "Sales");
    }

    private static Model apply(Model before, Edit... edits) {
        return EditTranslator.translate(before, List.of(edits)).model();
    }
}
