package dev.drivetree.engine.warning;

import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.number;
import static dev.drivetree.testing.Models.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.data.Loads;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.account.ItemColumn;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Tables;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DataByCellTest {
    private static final String TILL = """
date,region,shop,product,cups
2027-01-04,North,Leeds,Tea,1
2027-01-20,North,LEEDS,Cake,2
2027-02-02,North,Leeds,Tea,4
2027-01-09,South,Bath,Tea,10
2027-02-09,South,Bath,Tea,20
""";
    private static final String BY_SHOP = read("'shop', {Shop}");

    @Test
    void eachCellReadsItsOwnRowsAndACombinationWithoutRowsIsNoCauseForAWarning() {
        Evaluation evaluation = evaluate(TILL, 0, formula("Cups", read("'shop', {Shop}, 'product', {Product}")));

        assertThat(numbers(evaluation, "Cups{Shop: Leeds}{Product: Tea}")).containsExactly(1, 4, 0);
        assertThat(numbers(evaluation, "Cups{Shop: Bath}{Product: Cake}")).containsExactly(0, 0, 0);
        assertThat(numbers(evaluation, "Cups")).containsExactly(13, 24, 0);
        assertThat(Warnings.of(evaluation)).isEmpty();
    }

    @Test
    void rowsOfNoItemAreNamedOnceForAllTheirReaders() {
        String more = "2027-01-05,North,Hull,Tea,3\n2027-02-05,North,Hull,Tea,3\n2027-02-06,North,,Tea,1\n";

        assertThat(messages(
                        TILL + more,
                        0,
                        formula("Cups", BY_SHOP),
                        formula("Tea", read("'product', 'Tea', 'shop', {Shop}"))))
                .containsExactly(
                        "Till: no item of Shop takes shop “Hull” (2 rows), shop empty (1 row). Those rows are left out of [Cups], [Tea]. Add or rename items in the list of Shop, or filter those rows out.");
    }

    @Test
    void rowsThatChangeNothingOrAreReadByNameAreNotLost() {
        String more = "2025-01-05,North,Closed,Tea,3\n2027-01-05,North,Idle,Tea,0\n2027-01-05,North,Office,Tea,5\n";

        assertThat(messages(TILL + more, 0, formula("Cups", BY_SHOP), formula("Office", read("'shop', 'Office'"))))
                .isEmpty();
        assertThat(messages(TILL + more, 0, formula("Cups", BY_SHOP), formula("All", "datasource([Till], 'cups')")))
                .singleElement()
                .asString()
                .contains("takes shop “Office” (1 row).");
    }

    @Test
    void aShopUnderAnotherRegionIsLostToAFormulaThatAsksForBoth() {
        assertThat(messages(
                        TILL + "2027-01-05,South,Leeds,Tea,3\n",
                        0,
                        formula("Cups", read("'region', {Region}, 'shop', {Shop}"))))
                .singleElement()
                .asString()
                .contains("takes region “South” with shop “Leeds” (1 row)");
    }

    @Test
    void aTotalAmongTheLabelsIsLeftOutAndNotCountedTwice() {
        assertThat(messages(TILL + "2027-02-28,,Total,,37\n", 0, formula("Cups", BY_SHOP)))
                .singleElement()
                .asString()
                .contains("takes shop “Total”");
    }

    @Test
    void manyItemsWithoutRowsMakeOneWarning() {
        Evaluation known = evaluate(TILL, 0, formula("Cups", BY_SHOP), formula("Again", BY_SHOP));
        long shop = known.model().dimensions().require("Shop").id();
        Model more = Models.edited(
                known.model(),
                IntStream.range(0, 500)
                        .mapToObj(index -> new Edit.Add(Item.of(shop, "New " + index, ItemSet.NONE)))
                        .toArray(Edit[]::new));

        assertThat(Warnings.of(Evaluation.of(more, known.context())))
                .extracting(Warning::message)
                .singleElement()
                .asString()
                .startsWith("Till: no row has shop “New 0”, ")
                .contains("and 495 more, so those items of Shop get nothing");
    }

    @Test
    void aSlipInASharedFilterIsMendedOnce() {
        String text = read("'shop', {Shop}, 'product', 'Caek'");

        assertThat(Warnings.of(evaluate(TILL, 0, formula("Cups", text))))
                .singleElement()
                .satisfies(warning -> {
                    assertThat(warning.span().in(text)).isEqualTo("'Caek'");
                    assertThat(warning.replacement()).isEqualTo("'Cake'");
                });
    }

    @Test
    void actualsGoToTheirOwnCellsAndAnItemWhoseRowsStopIsNamed() {
        Node cups = number("Cups", 100).with(Field.BY, List.of("Shop")).with(Field.ACTUALS, BY_SHOP);
        String opening = TILL.replace("2027-01-09,South,Bath,Tea,10\n", "");

        assertThat(numbers(evaluate(TILL, 2, cups), "Cups{Shop: Bath}")).containsExactly(10, 20, 100);
        assertThat(messages(opening, 2, cups)).isEmpty();
        assertThat(messages(TILL, 3, cups)).singleElement().asString().contains("no rows in Mar 2027", "Load it");
        assertThat(messages(TILL + "2027-03-01,North,Leeds,Tea,1\n", 3, cups))
                .singleElement()
                .asString()
                .startsWith("Cups, in its actuals: there are no rows for shop “Bath” in Mar 2027, although");
    }

    @Test
    void aCompanysActualsNeverLandOnEachShop() {
        Node cups =
                number("Cups", 100).with(Field.BY, List.of("Shop")).with(Field.ACTUALS, "datasource([Till], 'cups')");

        assertThat(Models.firstError(evaluate(TILL, 1, cups), "Cups{Shop: Bath}")
                        .kind())
                .isEqualTo(ErrorKind.TYPE);
    }

    @Test
    void aColumnIsKnownToListADimensionByAFormulaItsNameOrItsLabels() {
        String till =
                "date,outlet,product,area,cups\n2027-01-04,Hull,Pie,North,1\n2027-01-04,hull,Tea,North,1\n2027-01-04,Bath,Tea,East,1\n";
        Evaluation evaluation = evaluate(till, 0, formula("Cups", read("'outlet', {Shop}")));

        assertThat(ItemColumn.of(Models.named(evaluation.model(), "Till"), evaluation))
                .extracting(column -> column.dimension().name() + " "
                        + column.newLabels(evaluation.model().dimensions()))
                .containsExactly("Shop [Hull]", "Region [East]", "Product [Pie]");
    }

    private static String read(String filters) {
        return "datasource([Till], 'cups', 'sum', 'zero', " + filters + ")";
    }

    private static List<String> messages(String file, int closedMonths, Node... nodes) {
        return Warnings.of(evaluate(file, closedMonths, nodes)).stream()
                .map(Warning::message)
                .toList();
    }

    private static Evaluation evaluate(String file, int closedMonths, Node... nodes) {
        Model shops = Models.quoted("""
{'format': 1, 'timeline': {'start': '2027-01-01', 'periods': 3, 'actualsUntil': '%s'},
 'dimensions': [{'name': 'Region', 'items': ['North', 'South']},
  {'name': 'Shop', 'items': [{'name': 'Leeds', 'in': {'Region': 'North'}}, {'name': 'Bath', 'in': {'Region': 'South'}}]},
  {'name': 'Product', 'items': ['Tea', 'Cake']}],
 'nodes': [{'name': 'Till', 'kind': 'datasource', 'datasource': 'Till', 'dateColumn': 'date'}]}""".formatted(LocalDate.of(2026, 12, 31).plusMonths(closedMonths)));
        Loads loads = Loads.of(List.of(new Loads.Load("1", Tables.csv(file))));
        return Evaluation.of(
                Models.edited(shops, Stream.of(nodes).map(Edit.Add::new).toArray(Edit[]::new)),
                EvaluationContext.NONE.withData(Map.of("till", new EvaluationContext.Available(loads))));
    }
}
