package dev.drivetree.engine.rollup;

import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.model;
import static dev.drivetree.testing.Models.months;
import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.number;
import static dev.drivetree.testing.Models.prior;
import static dev.drivetree.testing.Models.series;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.RollUp;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InferenceTest {
    /** Every formula below is the node X, in a model with these. */
    private static final List<Node> AROUND = List.of(
            series("Units", 10, 20, 30),
            series("Price", 4, 5, 6).with(Field.UNIT, "$/cup"),
            series("Plain", 1, 2, 3),
            series("Heads", 3, 4, 5).with(Field.ROLL_UP, RollUp.LAST),
            number("Rent", 9),
            number("Fee", 2),
            number("Tax", 0.2).with(Field.FORMAT, NumberStyle.PERCENT),
            number("Lease", 5).with(Field.UNIT, "$/month"),
            formula("Revenue", "[Price] * [Units]"),
            formula("Profit", "[Revenue] - [Rent]"),
            prior("Opening", "Cash"),
            formula("Cash", "[Opening] + [Profit]"),
            formula("Margin", "[Profit] / [Revenue]"),
            prior("Last X", "X"),
            formula("Kept", "[Last X] * (1 - [Tax])"),
            formula("Bonus", "[Last X] * [Tax]"));

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        prior([X]) + [Profit]; last
        [Last X] + [Units] - [Fee]; last
        sum([Last X], [Profit]); last
        prior([X]) * 1.01 - [Profit]; last
        (prior([X]) + [Profit]) * (1 + [Tax]); last
        max(0, prior([X], 100) - [Profit]); last
        if([Units] > 0, prior([X]) + [Units], 0); last
        round(prior([X]) + [Profit], 2); last
        [Kept] + [Units]; last
        prior([X], 5000) - 100; last?
        cumulative([Profit]); last
        total([Profit]); last
        yeartodate([Profit]) - [Fee]; last
        [Cash] - [Plain]; last
        [Heads] + 1; last
        -[Cash]; last
        [Cash] / 1000; last
        max([Cash], 0); last
        prior([Cash]); first
        [Opening] - [Fee]; first
        [Cash] - [Opening]; sum
        prior([Cash]) - [Cash]; sum
        [Profit] - ([Heads] - prior([Heads])); sum
        prior([Profit]); sum
        prior([Price]); average
        prior([Margin]); ratio
        [Revenue] - [Bonus]; sum
        [Revenue] - 0.1 * prior([X]); sum
        prior([X], 100) * 1.02; sum?
        [Revenue] * [Tax]; sum?
        [Revenue] / (1 + [Tax]); sum
        [Revenue] / [Price]; sum
        [Revenue] / [Plain]; sum?
        [Revenue] / (1 + [Tax]) ^ period(); sum
        [Rent] * [Profit] / [Revenue]; sum?
        [Units] * [Profit] / [Revenue]; sum?
        [Fee] * [Margin]; sum?
        [Profit] / total([Profit]); sum?
        [Opening] * [Tax]; sum?
        [Fee] * daysinperiod(); sum
        if(month() = 12, [Fee], 0); sum?
        [Profit] / [Revenue]; ratio
        [Profit] / ([Price] * [Units]); ratio
        [Price] * [Units] / [Revenue]; ratio
        [Revenue] / [Heads]; ratio
        [Revenue] / daysinperiod(); ratio
        1 - [Rent] / [Revenue]; ratio
        100 * [Profit] / [Revenue]; ratio
        [Profit] / [Revenue] * 100; ratio
        safedivide([Profit], [Revenue]); ratio
        iferror([Profit] / [Revenue], 0); ratio
        if([Revenue] = 0, 0, [Profit] / [Revenue]); ratio
        [Revenue] / prior([Revenue]) - 1; ratio
        1 - [Margin]; ratio
        [Margin] - prior([Margin]); average?
        [Price] * (1 - [Tax]); average
        [Price] - [Fee]; average?
        [Fee] / 12; average?
        year(); average
        yeartodate([Profit]) / yeartodate([Revenue]); last
        cumulative([Profit]) / total([Profit]); last
        cumulative([Units]) / 60; sum?
        datasource([Plain], 'x'); sum
        datasource([Plain], 'x', 'average'); average?
        datasource([Plain], 'x', last); last?
        arrayaverage(array([Units])); average?
        """)
    void aFormulaRollsUpByWhatItIs(String formula, String expected) {
        assertThat(label(with(formula("X", formula)), "X")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        [Revenue] - [Fee]; Fee; sum
        ([Revenue] - [Fee]) * [Tax]; Fee; sum
        max(0, [Revenue] - [Fee]); Fee; sum
        prior([X]) - [Fee]; Fee; sum
        cumulative([Fee]); Fee; sum
        [Revenue] - [Lease]; Lease; sum
        [Cash] - [Fee]; Fee; average?
        [Units] * ([Plain] - [Fee]); Fee; average?
        [Units] * [Fee]; Fee; average
        [Revenue] - [Price]; Price; average
        prior([X]) + [Opening]; Opening; sum
        prior([X]) + [Cash]; Cash; last
        [Cash] + [Plain]; Plain; sum?
        [Kept] + [Units]; Kept; last
        """)
    void aFormulaTellsWhatItsTermsAre(String formula, String term, String expected) {
        assertThat(label(with(formula("X", formula)), term)).isEqualTo(expected);
    }

    @Test
    void aPerCentOrAUnitMakesARatioOfAnyDivisionAndARateOfTheRest() {
        assertThat(label(with(formula("X", "[Revenue] / [Plain]").with(Field.UNIT, "$/cup")), "X"))
                .isEqualTo("ratio");
        assertThat(label(with(formula("X", "[Revenue] / [Plain]").with(Field.FORMAT, NumberStyle.PERCENT)), "X"))
                .isEqualTo("ratio");
        assertThat(label(with(formula("X", "prior([X], 4) * 1.01").with(Field.UNIT, "$/cup")), "X"))
                .isEqualTo("average");
    }

    @Test
    void aNodesOwnRollUpWinsAndReachesItsReaders() {
        Model model = with(
                formula("X", "[Revenue] * 0.8").with(Field.ROLL_UP, RollUp.LAST),
                formula("Y", "[X] + [Plain]"),
                formula("Z", "[Units] / [Fee]").with(Field.ROLL_UP, RollUp.RATIO));

        assertThat(Stream.of("X", "Y", "Z").map(name -> label(model, name))).containsExactly("last", "last", "ratio");
    }

    @Test
    void aNameSuggestsAndNeverDecides() {
        Model model = with(
                formula("X", "1"),
                series("Headcount", 3),
                formula("Payroll", "[Headcount] * [Fee]"),
                formula("Receivables", "[Revenue] * 0.8"));
        RollUps rollUps = RollUps.of(model);

        assertThat(Stream.of("Headcount", "Receivables")
                        .map(name -> rollUps.rule(named(model, name).address())))
                .containsOnly(new RollUpRule(RollUp.SUM, true, RollUp.LAST));
    }

    @Test
    void aLongChainNeedsNoDeepStack() {
        List<Node> chain = IntStream.range(0, 20_000)
                .mapToObj(
                        index -> formula("N" + index, index == 19_999 ? "cumulative(1)" : "[N" + (index + 1) + "] + 1"))
                .toList();

        assertThat(label(model(months(2), chain), "N0")).isEqualTo("last");
    }

    private static Model with(Node... nodes) {
        return model(months(3), Stream.concat(AROUND.stream(), Stream.of(nodes)).toList());
    }

    private static String label(Model model, String name) {
        return RollUps.of(model).rule(named(model, name).address()).label();
    }
}
