package dev.drivetree.engine;

import static dev.drivetree.testing.Models.firstError;
import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.Loads;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.datasource.Comparison;
import dev.drivetree.model.datasource.RowFilter;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.edit.TranslatedEdit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Tables;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DatasourceNodeTest {
    private static final Loads TILL = Loads.of(
            List.of(
                    new Loads.Load("old", Tables.csv("date,shop,cups\n2026-10-31,North,7\n2026-10-01,South,1\n")),
                    new Loads.Load(
                            "new",
                            Tables.csv(
                                    "cups,Date,shop\n2.5,2027-02-28 23:59,North\n4,2027-02-01,\n,2027-03-05,North\n9,,South\n"))));
    private static final Node SALES = Models.datasource("Sales", "Till").with(Field.DATE_COLUMN, "date");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'sum'                | 0 6.5 0
            'count'              | 0 2 0
            'first'              | 0 4 0
            'last', 'forward'    | 7 2.5 2.5
            'sum', 'forward'     | 8 6.5 6.5
            'sum', 'linear'      | 6.875 6.5 6.5
            """)
    void rollsUpByDateSkippingEmptyCellsAndLookingBeforeTheTimeline(String arguments, String expected) {
        Evaluation evaluation = evaluate(SALES, "datasource([Sales], 'cups', " + arguments + ")");

        assertThat(numbers(evaluation, "Result"))
                .containsExactly(Stream.of(expected.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "shop, =, north, 3",
        "shop, <>, North, 3",
        "shop, =, '', 1",
        "cups, >, 2.5, 3",
        "cups, <>, '', 5",
        "date, <, 2027-02-01, 2",
        "shop, >=, o, 2",
        "date, <=, 2027-02-28, 4",
        "date, =, 2027-02-28, 1",
        "date, =, 2027-02, 2",
        "date, <=, Oct 2026, 2",
        "date, >, Feb 2027, 1",
        "date, >, 20270228T120000, 2",
        "date, >, 2027-02-28 12:00, 2"
    })
    void filtersRowsByTypedValues(String column, String test, String value, int rows) {
        RowFilter filter = new RowFilter(column, Comparison.spelt(test).orElseThrow(), value);

        assertThat(table(SALES.with(Field.FILTERS, List.of(filter))).rowCount()).isEqualTo(rows);
    }

    @Test
    void takesOnlyItsLoads() {
        assertThat(table(SALES.with(Field.LOADS, List.of("OLD"))).rowCount()).isEqualTo(2);
        assertThat(table(SALES).require("cups").type()).isEqualTo(ColumnType.FLOAT);
    }

    @Test
    void saysWhatIsWrongWithItsSettings() {
        assertThat(failure(SALES.with(Field.LOADS, List.of("neu"))))
                .isEqualTo("DATA Sales: there is no load “neu”. Did you mean “new”?");
        assertThat(failure(SALES.with(Field.DATE_COLUMN, "day"))).startsWith("NAME Sales: there is no column “day”");
        assertThat(failure(SALES.with(Field.DATE_COLUMN, "shop")))
                .startsWith("DATA")
                .contains("not dates");
        assertThat(failure(SALES.with(Field.DATASOURCE, "Bank")))
                .startsWith("NAME")
                .contains("Bank");
        assertThat(failure(SALES.with(Field.FILTERS, List.of(new RowFilter("cups", Comparison.LESS, "few")))))
                .startsWith("DATA")
                .contains("cups", "few");
    }

    @Test
    void anEmptyCellCannotEnterAnArray() {
        Evaluation evaluation = evaluate(SALES, "arraycount(datasourcearray([Sales], 'cups'))");

        assertThat(numbers(evaluation, "Result")).startsWith(0, 2);
        assertThat(firstError(evaluation, "Result").kind()).isEqualTo(ErrorKind.DATA);
        assertThat(firstError(evaluation, "Result").message()).contains("row 5", "cups");
    }

    @Test
    void withoutADateColumnEveryPeriodHasAllRowsUnlessThatLooksForgotten() {
        Node undated = Models.datasource("Sales", "Till");
        Loads prices = Loads.of(List.of(new Loads.Load("1", Tables.csv("item,price\ntea,3\ncake,5\n"))));
        Model lookup = Models.model(
                2, undated, formula("Result", "datasource([Sales], 'price', 'sum', 'error', 'item', 'cake')"));

        assertThat(numbers(Evaluation.of(lookup, with(prices)), "Result")).containsExactly(5, 5);
        assertThat(firstError(evaluate(undated, "datasource([Sales], 'cups')"), "Result")
                        .message())
                .contains("no date column");
    }

    @Test
    void anEditElsewhereLeavesTheRollUpAloneAndNewDataDoesNot() {
        Model model = Models.model(
                3,
                SALES,
                formula("Cups", "datasource([Sales], 'cups')"),
                Models.number("Price", 2),
                formula("Result", "[Cups] * [Price]"));
        Evaluation before = Evaluation.of(model, with(TILL));
        TranslatedEdit added = EditTranslator.translate(
                model, List.of(new Edit.Add(Models.number("Rent", 1)), Models.set(model, "Price", Field.VALUE, 3.0)));
        Loads other = Loads.of(List.of(new Loads.Load("1", Tables.csv("date,cups\n2027-01-31,5\n"))));

        assertThat(before.after(added.model(), added.changes()).stepsComputed()).isEqualTo(3);
        assertThat(numbers(before.after(model, with(other)), "Result")).containsExactly(10, 0, 0);
    }

    @ParameterizedTest
    @EnumSource
    void everyMomentLiesInThePeriodThatTheTimelineGivesIt(Timeline.Step step) {
        Timeline timeline = new Timeline(LocalDateTime.of(2027, 1, 31, 6, 0), step, 1);
        for (long period = -40; period < 40; period++) {
            assertThat(timeline.periodOf(timeline.startOf(period))).isEqualTo(period);
            assertThat(timeline.periodOf(timeline.startOf(period + 1).minusNanos(1_000)))
                    .isEqualTo(period);
        }
    }

    private static DataTable table(Node source) {
        return ((TableValue) Models.values(evaluate(source, "1"), "Sales").get(0)).table();
    }

    private static String failure(Node source) {
        ErrorValue error = firstError(evaluate(source, "datasource([Sales], 'cups')"), "Result");
        return error.kind() + " " + error.message();
    }

    private static Evaluation evaluate(Node source, String formula) {
        return Evaluation.of(Models.model(3, source, formula("Result", formula)), with(TILL));
    }

    private static EvaluationContext with(Loads till) {
        return EvaluationContext.NONE.withData(Map.of("till", new EvaluationContext.Available(till)));
    }
}
