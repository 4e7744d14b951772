package dev.drivetree.python;

import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Pythons;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PythonByCellTest {
    private static final Model SHOPS = Models.quoted("""
{'format': 1, 'timeline': {'start': '2027-01-01', 'periods': 2},
 'dimensions': [{'name': 'Region', 'items': ['North', 'South']},
  {'name': 'Shop', 'items': [{'name': 'Leeds', 'in': {'Region': 'North'}}, {'name': 'Bath', 'in': {'Region': 'South'}}]}],
 'nodes': [{'name': 'Units', 'kind': 'series', 'values': [1, 2], 'by': ['Shop'], 'x': 0, 'y': 0, 'cells': [{'at': ['Bath'], 'values': [0, 20]}]},
  {'name': 'Price', 'kind': 'number', 'value': 3, 'by': ['Region'], 'x': 0, 'y': 99, 'cells': [{'at': ['South'], 'value': 5}]},
  {'name': 'Label', 'kind': 'formula', 'formula': '{Shop}', 'x': 0, 'y': 199}]}""");

    @ParameterizedTest
    @EnumSource(names = {"CPYTHON", "GRAALPY"})
    void eachCellGetsItsOwnInputsAndThoseOfItsParent(PythonMode mode) {
        Evaluation evaluation = Pythons.evaluate(
                mode,
                with(
                        formula("Sales", "def akumen(units, price): return units * price", "Units", "Price"),
                        formula("Letters", "def runonce(label): return len(label)", "Label")),
                Map.of());

        assertThat(numbers(evaluation, "Sales{Shop: Leeds}")).containsExactly(3, 6);
        assertThat(numbers(evaluation, "Sales{Shop: Bath}")).containsExactly(0, 100);
        assertThat(numbers(evaluation, "Letters{Shop: Bath}")).containsExactly(4, 4);
    }

    @Test
    void anErrorStaysInItsCellAndNamesIt() {
        Evaluation evaluation = evaluate(with(formula("Each", "def akumen(units): return 2 / units", "Units")));

        assertThat(numbers(evaluation, "Each{Shop: Leeds}")).containsExactly(2, 1);
        assertThat(numbers(evaluation, "Each{Shop: Bath}")).containsExactly(Double.NaN, 0.1);
        assertThat(Models.firstError(evaluation, "Each").message()).contains("{Shop: Bath}");
        assertThat(evaluation.problems(Models.named(evaluation.model(), "Each")))
                .hasSize(1);
    }

    @Test
    void eachCellHasItsOwnLoop() {
        Evaluation evaluation = evaluate(with(
                Models.at(0, 300, formula("Before", "prior([Stock], 100)")),
                formula("Stock", "def akumen(units, before): return before - units", "Units", "Before")));

        assertThat(numbers(evaluation, "Stock{Shop: Leeds}")).containsExactly(99, 97);
        assertThat(numbers(evaluation, "Stock{Shop: Bath}")).containsExactly(100, 80);
    }

    @Test
    void eachCellDrawsForItselfAndANewItemChangesNoOthersDraws() {
        Model model = with(
                formula("Flat", "0 * [Units]"),
                formula("Draw", "def akumen(flat):\n    import random\n    return random.random()", "Flat"));
        Model more = Models.edited(
                model,
                new Edit.Add(Item.of(model.dimensions().require("Shop").id(), "York", ItemSet.NONE)),
                new Edit.MoveItem(model.nextId(), 0));
        double[] bath = numbers(evaluate(model), "Draw{Shop: Bath}");

        assertThat(bath).doesNotContain(Double.NaN).isNotEqualTo(numbers(evaluate(model), "Draw{Shop: Leeds}"));
        assertThat(numbers(evaluate(more), "Draw{Shop: Bath}")).isEqualTo(bath);
    }

    @Test
    void whatEachCellPrintsIsKept() {
        Evaluation evaluation =
                evaluate(with(formula("Said", "def akumen(label):\n    print(label)\n    return 1", "Label")));

        assertThat(evaluation
                        .transcript(Models.named(evaluation.model(), "Said"))
                        .orElseThrow()
                        .printed()
                        .get(0))
                .contains("Leeds", "Bath");
    }

    private static Model with(Node... nodes) {
        return Models.edited(SHOPS, Stream.of(nodes).map(Edit.Add::new).toArray(Edit[]::new));
    }

    private static Evaluation evaluate(Model model) {
        return Pythons.evaluate(PythonMode.CPYTHON, model, Map.of());
    }
}
