package dev.drivetree.engine.cell;

import static dev.drivetree.testing.Models.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.warning.Warnings;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.dimension.Shops;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimensionLanguageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        [Revenue] * [Tax]                              | Shop and Product | {Shop: Bath}{Product: Tea}  | 6
        [Revenue]{Shop: Leeds}                         | Product          | {Product: Tea}              | 180
        [Revenue]{shop: leeds}{Product: Tea}           | ``               | ``                          | 180
        [Price]{Shop: York}                            | Product          | {Product: Cake}             | 5
        [Tax]{Shop: Bath}                              | ``               | ``                          | 0.2
        ([Units] + 1){Product: Cake}                   | Shop             | {Shop: Bath}                | 21
        cumulative([Units]){Shop: Leeds}               | Product          | {Product: Tea}              | 110
        [Units] * {Region: North}                      | Shop and Product | {Shop: Bath}{Product: Cake} | 0
        {Shop} == 'York'                               | Shop             | {Shop: York}                | 1
        sumover([Revenue])                             | ``               | ``                          | 440
        sumover([Revenue], {Product})                  | Shop             | {Shop: Leeds}               | 230
        sumover([Price], {Shop})                       | Product          | {Product: Tea}              | 9
        averageover([Units], {Shop})                   | Product          | {Product: Cake}             | 13.333333333333334
        minover([Revenue])                             | ``               | ``                          | 30
        maxover([Units], {Shop}, {Product})            | ``               | ``                          | 60
        sumby([Revenue], {Region})                     | Region           | {Region: North}             | 310
        sumby([Revenue], {Region}, {Product})          | Region and Product | {Region: South}{Product: Cake} | 100
        [Revenue] / sumby([Revenue], {Region}) * 310   | Shop and Product | {Shop: York}{Product: Tea}  | 30
        itemindex({Shop})                              | Shop             | {Shop: Bath}                | 2
        previousitem([Price], {Product}, -1)           | Product          | {Product: Tea}              | -1
        previousitem(prior([X]) / 2, {Age}, 100)       | Age              | {Age: Young}                | 50
        previousitem([X], {Age}) + 2                   | Age              | {Age: Old}                  | 6
        if({Product: Tea}, 7, [X]{Product: Tea} * 2)   | Product          | {Product: Cake}             | 14
        prior(sumover([X])) + [Price]                  | Product          | {Product: Tea}              | 11
        """)
    void aFormulaHasItsDimensionsAndItsValueInFebruary(String formula, String by, String cell, double february) {
        Evaluation evaluation = Shops.evaluate(formula);

        assertThat(evaluation
                        .shapes()
                        .of(Models.named(evaluation.model(), "X").id())
                        .words())
                .isEqualTo(by);
        assertThat(numbers(evaluation, "X" + cell)[1]).isCloseTo(february, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        [Revenue]{Region: North}     | TYPE   | sumby(x, {Region})
        [Revenue]{Shop: Leds}        | NAME   | Did you mean {Shop: Leeds}?
        sumover([Revenue], {Shp})    | NAME   | Did you mean {Shop}?
        sumover([Revenue], Shop)     | SYNTAX | in braces
        [Revenue]{Shop: Leeds        | SYNTAX | }
        sumover([X]) + [Price]       | CYCLE  | [X]
        """)
    void aMistakeSaysTheWayOut(String formula, ErrorKind kind, String words) {
        ErrorValue error = Models.firstError(Shops.evaluate(formula), "X");

        assertThat(error.kind()).isEqualTo(kind);
        assertThat(error.message()).contains(words);
    }

    @Test
    void anErrorStaysInItsCellAndTheTotalsThatIncludeIt() {
        Evaluation evaluation = Shops.evaluate("sqrt([Units] - 1)");

        assertThat(numbers(evaluation, "X{Shop: Bath}{Product: Tea}")).containsOnly(3);
        assertThat(numbers(evaluation, "X{Region: North}")[0]).isFinite();
        assertThat(numbers(evaluation, "X")[1]).isFinite();
        assertThat(Models.firstError(evaluation, "X").message()).contains("{Shop: Bath}{Product: Cake}");
    }

    @Test
    void addingAnItemChangesNoOtherItemsDraws() {
        Evaluation before = Shops.evaluate("normal([Units], 1) - [Units]");
        Model added = Models.edited(
                before.model(),
                new Edit.Add(
                        Item.of(before.model().dimensions().require("Product").id(), "Bun", ItemSet.NONE)));
        Evaluation after = Evaluation.of(Models.edited(
                added, new Edit.MoveItem(Shops.item(added, "Product", "Bun").id(), 0)));

        String york = "X{Shop: York}{Product: Cake}";
        assertThat(numbers(after, york))
                .isEqualTo(numbers(before, york))
                .isNotEqualTo(numbers(after, "X{Shop: York}{Product: Tea}"));
    }

    @Test
    void aCompanysActualsNeverLandOnEachShop() {
        Evaluation evaluation =
                Evaluation.of(Shops.with(Models.formula("X", "[Revenue]").with(Field.ACTUALS, "1000")));

        assertThat(Models.firstError(evaluation, "X{Shop: York}{Product: Tea}").kind())
                .isEqualTo(ErrorKind.TYPE);
        assertThat(numbers(evaluation, "X")[1]).isEqualTo(440);
    }

    @Test
    void aFlowThatIsCountedForEveryItemIsWarnedOf() {
        Node office = Models.number("Head office", 100).with(Field.ROLL_UP, RollUp.SUM);

        assertThat(Warnings.of(Evaluation.of(Shops.with(office, Models.formula("X", "[Revenue] - [Head office]")))))
                .singleElement()
                .asString()
                .contains("[Head office]");
        assertThat(Warnings.of(
                        Evaluation.of(Shops.with(office, Models.formula("X", "sumover([Revenue]) - [Head office]")))))
                .isEmpty();
    }

    @Test
    void tooManyCellsFailThatNodeAlone() {
        String items =
                IntStream.range(0, 1000).mapToObj(item -> "'i" + item + "'").collect(Collectors.joining(","));
        Evaluation evaluation = Evaluation.of(Models.quoted("""
        {'format': 1, 'dimensions': [{'name': 'A', 'items': [@]}, {'name': 'B', 'items': [@]}, {'name': 'C', 'items': [@]}],
         'nodes': [{'name': 'X', 'kind': 'formula', 'formula': 'itemindex({A}) * itemindex({B}) * itemindex({C})'},
          {'name': 'Y', 'kind': 'formula', 'formula': 'sumover(itemindex({A}))'}]}""".replace("@", items)));

        assertThat(Models.firstError(evaluation, "X").kind()).isEqualTo(ErrorKind.LIMIT);
        assertThat(Models.firstError(evaluation, "X").message()).contains("A (1,000), B (1,000) and C (1,000)");
        assertThat(numbers(evaluation, "Y")[0]).isEqualTo(499_500);
    }
}
