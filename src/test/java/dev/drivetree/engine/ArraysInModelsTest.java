package dev.drivetree.engine;

import static dev.drivetree.testing.Models.at;
import static dev.drivetree.testing.Models.firstError;
import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.model;
import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.number;
import static dev.drivetree.testing.Models.numbers;
import static dev.drivetree.testing.Models.set;
import static dev.drivetree.testing.Models.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.Part;
import dev.drivetree.model.edit.ChangeGuard;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.edit.TranslatedEdit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Position;
import dev.drivetree.testing.Models;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What takes several nodes, or an edit. Single formulas are in language/arrays.txt. */
class ArraysInModelsTest {
    private static final Node ORE = formula("Ore", "arrayfromcsv(pit, tonnes, fe\na, 10, 60\nb, 30, 56)");

    @Test
    void linkedInputsGoInCanvasOrderAndGiveTheirNames() {
        Evaluation evaluation = Evaluation.of(model(
                1,
                at(0, 100, number("Low", 1)),
                at(0, 0, number("High", 2)),
                at(200, 100, formula("Second", "arrayrow()", "Low", "High")),
                at(200, 0, formula("First", "arrayrow('top')", "High", "Low")),
                at(400, 0, formula("Group", "nodegroup()", "Low", "High")),
                formula("Rows", "array()", "Second", "First"),
                formula("Columns", "array([Group], [group])")));

        assertThat(shown(evaluation, "Rows")).isEqualTo("{_High _Low; top: 2 1; Second: 2 1}");
        assertThat(shown(evaluation, "Columns")).isEqualTo("{_Group _Group; High: 2 2; Low: 1 1}");
        assertThat(shown(
                        after(
                                evaluation,
                                set(evaluation.model(), "Low", Field.POSITION, Optional.of(new Position(0, -9)))),
                        "Rows"))
                .isEqualTo("{_Low _High; top: 1 2; Second: 1 2}");
    }

    @Test
    void aRowFollowsItsNodeEvenWhereOnlyTheCaseChanges() {
        Evaluation evaluation = Evaluation.of(model(1, number("fe", 1), formula("List", "array([Fe])")));

        assertThat(shown(after(evaluation, set(evaluation.model(), "fe", Field.NAME, "Fe")), "List"))
                .isEqualTo("{_List; Fe: 1}");
    }

    @Test
    void anArrayWithArgumentsStillTakesALinkedNodeThatSetsNames() {
        Evaluation evaluation = Evaluation.of(model(1, formula("Names", "5"), formula("List", "array(1, 2)", "Names")));
        Evaluation naming =
                after(evaluation, set(evaluation.model(), "Names", Field.FORMULA, "=arraysetrownames('a', 'b')"));

        assertThat(shown(evaluation, "List")).isEqualTo("{_List; Row 0: 1; Row 1: 2}");
        assertThat(shown(naming, "List")).isEqualTo("{_List; a: 1; b: 2}");
        assertThat(shown(after(naming, set(naming.model(), "Names", Field.FORMULA, "5")), "List"))
                .isEqualTo("{_List; Row 0: 1; Row 1: 2}");
    }

    @Test
    void aNodeCalledLikeAColumnIsNoCycleAndItsRenamingLeavesTheColumn() {
        String calculation = "arraycalculatedcolumn([Ore], 'sales', '[tonnes] * [Price]')";
        Evaluation evaluation = Evaluation.of(model(
                1,
                ORE,
                number("Price", 2),
                formula("Valued", calculation),
                formula("Tonnes", "arraysum([Valued], 'sales') / [Price]")));

        Evaluation renamed = after(
                evaluation,
                set(evaluation.model(), "Tonnes", Field.NAME, "Total"),
                set(evaluation.model(), "Price", Field.NAME, "Ann's [net]"));

        assertThat(numbers(evaluation, "Tonnes")).containsExactly(40);
        assertThat(named(renamed.model(), "Valued").get(Field.FORMULA))
                .isEqualTo("arraycalculatedcolumn([Ore], 'sales', '[tonnes] * [Ann''s [net]]]')");
        assertThat(numbers(renamed, "Total")).containsExactly(40);
        assertThat(numbers(after(renamed, set(renamed.model(), "Ann's [net]", Field.NAME, "P")), "Total"))
                .containsExactly(40);
    }

    @Test
    void aCalculatedColumnFindsANodeThatIsAddedLater() {
        Evaluation evaluation = Evaluation.of(
                model(1, ORE, formula("Sum", "arraysum(arraycalculatedcolumn([Ore], 'a', '[Rate]'), 'a')")));

        assertThat(firstError(evaluation, "Sum").kind()).isEqualTo(ErrorKind.NAME);
        assertThat(numbers(after(evaluation, new Edit.Add(number("Rate", 4))), "Sum"))
                .containsExactly(8);
    }

    @Test
    void anArrayOfDrawsStartsWithTheSingleDraw() {
        double[] single = numbers(Evaluation.of(model(3, formula("A", "normal(0, 1, 9)"))), "A");

        assertThat(numbers(Evaluation.of(model(3, formula("A", "arrayvalue(normal(0, 1, 9, 5), 0)"))), "A"))
                .containsExactly(single);
    }

    @Test
    void oneFunctionsArraysHaveALimitOverAllPeriods() {
        Evaluation evaluation = Evaluation.of(model(26, formula("Rows", "arraycount(rand(1, 1000000))")));

        assertThat(numbers(evaluation, "Rows")[24]).isEqualTo(1_000_000);
        assertThat(firstError(evaluation, "Rows").message()).contains("25,000,000 cells");
    }

    @Test
    void aModelsArraysHaveALimitTogetherAndAnEditCanMakeRoom() {
        List<Node> nodes = new ArrayList<>(List.of(formula("One", "rand(1, 2000000)")));
        IntStream.range(0, 5)
                .forEach(
                        index -> nodes.add(formula("Wide " + index, "arrayconcat([One], [One], [One], [One], [One])")));
        Evaluation full = Evaluation.of(model(Models.months(1), nodes));

        assertThat(firstError(full, "Wide 4").message()).contains("50,000,000 cells");
        assertThat(values(after(full, set(full.model(), "Wide 0", Field.FORMULA, "[One]")), "Wide 4")
                        .get(0))
                .isInstanceOf(ArrayValue.class);
    }

    @Test
    void aPastedCalculatedColumnStillMeansItsColumn() {
        Model model = Models.model(
                1,
                Models.number("Price", 7),
                Models.formula("Ore", "arrayfromcsv(name\tprice\tCost, $\nA\t2\t3)"),
                Models.formula("Worth", "arraycalculatedcolumn([Ore], 'w', '[price] * 2') * [Price]"));
        List<Part> copied = List.of(model.requireNode("Price"), model.requireNode("Worth"));

        Evaluation pasted = after(
                Evaluation.of(model),
                new Edit.Paste(copied, model.requireNode("Ore").page(), Position.ORIGIN));

        assertThat(pasted.model().requireNode("Worth 2").get(Field.FORMULA)).endsWith("'[price] * 2') * [Price 2]");
    }

    private static String shown(Evaluation evaluation, String node) {
        return values(evaluation, node).get(0).toString();
    }

    private static Evaluation after(Evaluation evaluation, Edit... edits) {
        TranslatedEdit translated =
                EditTranslator.translate(evaluation.model(), List.of(edits), ChangeGuard.NONE, evaluation::hasColumn);
        return evaluation.after(translated.model(), translated.changes());
    }
}
