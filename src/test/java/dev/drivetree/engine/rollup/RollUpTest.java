package dev.drivetree.engine.rollup;

import static dev.drivetree.testing.Models.edited;
import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.model;
import static dev.drivetree.testing.Models.months;
import static dev.drivetree.testing.Models.number;
import static dev.drivetree.testing.Models.prior;
import static dev.drivetree.testing.Models.quoted;
import static dev.drivetree.testing.Models.rolledUp;
import static dev.drivetree.testing.Models.scenario;
import static dev.drivetree.testing.Models.series;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.formula.Expression;
import dev.drivetree.formula.FormulaText;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.model.time.Per;
import dev.drivetree.model.time.Timeline;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RollUpTest {
    private static final Model SHOP = quoted("""
        {'format': 1, 'timeline': {'start': '2027-01-01', 'periods': 3},
         'scenarios': [{'name': 'Fixed', 'overrides': {'Margin': 0.5}}, {'name': 'Closed', 'actualsUntil': '2027-01-31'},
                       {'name': 'Typed', 'overrides': {'Margin': {'values': [null, null, 1]}}},
                       {'name': 'Shut', 'overrides': {'Sales': 0}}],
         'nodes': [
          {'name': 'Sales', 'kind': 'series', 'values': [100, 0, 400]},
          {'name': 'Rent', 'kind': 'number', 'value': 50},
          {'name': 'Profit', 'kind': 'formula', 'formula': '[Sales] - [Rent]'},
          {'name': 'Margin', 'kind': 'formula', 'formula': 'safedivide([Profit], [Sales])', 'format': 'percent', 'actuals': '0.2'},
          {'name': 'Bare', 'kind': 'formula', 'formula': '[Profit] / [Sales]', 'format': 'percent'},
          {'name': 'Spent', 'kind': 'formula', 'formula': '100 * (1 - [Margin])'}]}""");

    @Test
    void quartersFollowTheFiscalYearAndMarkAPart() {
        Timeline timeline = new Timeline(LocalDateTime.of(2026, 11, 1, 0, 0), Timeline.Step.MONTH, 10);

        assertThat(PeriodRange.of(timeline, Per.QUARTER))
                .extracting(PeriodRange::label)
                .containsExactly("Q4 2026 (part)", "Q1 2027", "Q2 2027", "Q3 2027 (part)");
        assertThat(PeriodRange.of(timeline.withYearStart(7), Per.YEAR))
                .containsExactly(new PeriodRange(0, 8, "FY27", true), new PeriodRange(8, 10, "FY28", true));
        assertThat(PeriodRange.of(timeline.withYearStart(2), Per.QUARTER))
                .extracting(PeriodRange::label)
                .containsExactly("Q4 FY27", "Q1 FY28", "Q2 FY28", "Q3 FY28 (part)");
        assertThat(PeriodRange.of(timeline, Per.ALL))
                .containsExactly(new PeriodRange(0, 10, "Nov 2026 to Aug 2027", false));
    }

    @Test
    void aLongerStepCannotBeReadByAShorterOne() {
        assertThatThrownBy(() -> PeriodRange.of(
                        new Timeline(LocalDateTime.of(2027, 1, 1, 0, 0), Timeline.Step.YEAR, 3), Per.QUARTER))
                .hasMessage("This model's step is a year, so it cannot be read by quarter.");
    }

    @Test
    void aMonthWithoutADenominatorKeepsItsNumerator() {
        assertThat(quarter("Baseline", "Rent")).isEqualTo(150);
        assertThat(quarter("Baseline", "Margin")).isEqualTo(350.0 / 500);
        assertThat(quarter("Baseline", "Bare")).isEqualTo(350.0 / 500);
        assertThat(quarter("Baseline", "Spent")).isCloseTo(30, within(1e-9));
    }

    @Test
    void whatReplacesARatioIsWeighedByItsDenominator() {
        assertThat(quarter("Fixed", "Margin")).isEqualTo(0.5);
        assertThat(quarter("Fixed", "Spent")).isEqualTo(50);
        assertThat(quarter("Closed", "Margin")).isEqualTo((0.2 * 100 - 50 + 350) / 500);
        assertThat(quarter("Typed", "Margin")).isEqualTo((50 - 50 + 400.0) / 500);
    }

    @Test
    void withNoDenominatorAtAllTheFormulasOwnAnswerStands() {
        assertThat(quarter("Shut", "Margin")).isZero();
        assertThat(quarter("Shut", "Bare")).isNaN();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void flowsThatAddUpByMonthAddUpByYear(int seed) {
        Random random = new Random(seed);
        Model model = randomBudget(random, 1 + random.nextInt(12));
        Evaluation evaluation = Evaluation.of(model);
        for (Node node : model.nodes()) {
            if (node.name().startsWith("Sum")) {
                double[] terms =
                        new double[PeriodRange.of(model.timeline(), Per.YEAR).size()];
                for (Expression.Reference term : FormulaText.references(node.get(Field.FORMULA))) {
                    double sign = node.get(Field.FORMULA).charAt(term.span().start() - 1) == '-' ? -1 : 1;
                    double[] years = rolledUp(model, evaluation, term.name(), Per.YEAR);
                    Arrays.setAll(terms, year -> terms[year] + sign * years[year]);
                }
                assertThat(rolledUp(model, evaluation, node.name(), Per.YEAR))
                        .as("%s in %s", node.name(), ModelFile.write(model))
                        .containsExactly(terms, within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void beingReadThroughAPriorValueChangesNoRollUp(int seed) {
        Model model = randomBudget(new Random(seed), 1);
        Model read = model;
        for (Node node : model.nodes()) {
            read = edited(
                    read,
                    new Edit.Add(prior("Last " + node.name(), node.name())),
                    new Edit.Add(formula("Then " + node.name(), "prior(" + node.label() + ") + [Flow 0]")));
        }
        RollUps before = RollUps.of(model);
        RollUps after = RollUps.of(read);

        assertThat(model.nodes())
                .allSatisfy(node -> assertThat(after.rule(node.address()).method())
                        .as("%s in %s", node.name(), ModelFile.write(model))
                        .isEqualTo(before.rule(node.address()).method()));
    }

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    /** Each node called Sum adds a flow to some numbers, products, other sums and earlier values, written as +[Name] or -[Name]. */
    private static Model randomBudget(Random random, int yearStart) {
        List<Node> nodes = new ArrayList<>();
        List<String> flows = new ArrayList<>();
        List<String> terms = new ArrayList<>();
        for (int index = 0; index < 3; index++) {
            nodes.add(series("Flow " + index, random.doubles(30, 1, 100).toArray()));
            nodes.add(number("Cost " + index, 1 + random.nextInt(50)));
            nodes.add(formula(
                    "Fixed " + index,
                    "[Cost " + index + "] " + pick(random, List.of("/ 12", "+ [Cost 0]", "* 2 + 1"))));
            flows.add("Flow " + index);
            terms.addAll(List.of("Flow " + index, "Cost " + index, "Fixed " + index));
        }
        for (int index = 0; index < 10; index++) {
            String flow = "[" + pick(random, flows) + "]";
            String name = "Sum " + index;
            nodes.add(formula(
                    "Part " + index, flow + pick(random, List.of(" * [Cost 1]", " * 0.3", " / (1 + [Cost 2])"))));
            nodes.add(formula("Held " + index, "prior([Held " + index + "]) + " + flow));
            nodes.add(formula("Share " + index, flow + " / [Part " + index + "]"));
            terms.add("Part " + index);
            nodes.add(formula(
                    name,
                    "+" + flow
                            + Stream.generate(() -> pick(random, List.of(" +[", " -[")) + pick(random, terms) + "]")
                                    .limit(1 + random.nextInt(3))
                                    .collect(Collectors.joining())));
            flows.add(name);
            terms.add(name);
        }
        Collections.shuffle(nodes, random);
        return model(months(30).withYearStart(yearStart), nodes);
    }

    private static String pick(Random random, List<String> options) {
        return options.get(random.nextInt(options.size()));
    }

    private static double quarter(String scenario, String node) {
        return rolledUp(SHOP, scenario(SHOP, scenario), node, Per.QUARTER)[0];
    }
}
