package dev.drivetree.engine.rollup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.warning.Warnings;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Total;
import dev.drivetree.model.time.Per;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.dimension.Shops;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellTotalsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        [Revenue]                                | AUTO    | ``              | 440  | 1220
        [Revenue]                                | AUTO    | {Region: South} | 130  | 290
        [Revenue]                                | MAX     | {Product: Cake} | 100  | 200
        [Revenue]                                | AVERAGE | {Shop: York}    | 40   | 120
        prior([X]) + [Units]                     | AUTO    | ``              | 210  | 340
        [Tax]                                    | AUTO    | ``              | 0.15 | 0.15
        [Revenue] / [Units]                      | AUTO    | {Shop: Leeds}   | 3.2857142857 | 3.2857142857
        [Revenue] / [Units]                      | AUTO    | {Shop: Bath}    | 4.3333333333 | 4.1428571429
        [Revenue] / sumover([Revenue])           | AUTO    | ``              | 1    | 1
        [Revenue] / sumby([Revenue], {Region})   | AUTO    | {Region: North} | 1    | 1
        sumover([Revenue]) / sumover([Units])    | AUTO    | ``              | 3.6666666667 | 3.5882352941
        """)
    void aTotalInFebruaryAndForTheQuarter(String formula, Total total, String items, double february, double quarter) {
        Model model = Shops.with(Models.formula("X", formula).with(Field.TOTAL, total));
        Evaluation evaluation = Evaluation.of(model);

        assertThat(Models.numbers(evaluation, "X" + items)[1]).isCloseTo(february, within(1e-9));
        assertThat(Models.rolledUp(model, evaluation, "X" + items, Per.QUARTER)[0])
                .isCloseTo(quarter, within(1e-9));
    }

    @Test
    void whatIsMadeFromANumberThatAddsUpAddsUpToo() {
        Node staff = Models.number("Staff", 2).with(Field.BY, List.of("Shop")).with(Field.TOTAL, Total.SUM);
        Evaluation evaluation = Evaluation.of(Shops.with(
                staff,
                Models.number("Wage", 10),
                Models.number("Grant", 5),
                Models.formula("Cost", "[Staff] * [Wage]"),
                Models.formula("Each", "[Cost] / [Staff]"),
                Models.formula("Net", "[Cost] - [Grant]")));

        assertThat(Models.numbers(evaluation, "Cost")).containsOnly(60);
        assertThat(Models.numbers(evaluation, "Each")).containsOnly(10);
        assertThat(Warnings.of(evaluation)).singleElement().asString().contains("[Grant] is not by Shop");
    }
}
