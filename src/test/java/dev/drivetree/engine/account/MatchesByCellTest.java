package dev.drivetree.engine.account;

import static dev.drivetree.testing.Models.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.data.DataTable;
import dev.drivetree.data.Loads;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.account.AccountMatches.Match;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.warning.Warnings;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Tables;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MatchesByCellTest {
    private static final DataTable JOURNAL = Tables.csv("""
Date,Account,Branch,Amount
2027-01-04,Tea sales,Leeds,1
2027-01-04,Tea sales,Bath,2
2027-01-05,Cake sales,Leeds,10
2027-01-06,Rent,Leeds,100
2027-01-06,Rent,Bath,200
""");
    private static final Model PLAN = Models.quoted("""
{'format': 1, 'timeline': {'start': '2027-01-01', 'periods': 2, 'actualsUntil': '2027-01-31'},
 'dimensions': [{'name': 'Shop', 'items': ['Leeds', 'Bath']}, {'name': 'Product', 'items': ['Tea', 'Cake']}],
 'nodes': [{'name': 'Ledger', 'kind': 'datasource', 'datasource': 'Books', 'dateColumn': 'Date'},
  {'name': 'Units', 'kind': 'number', 'value': 5, 'by': ['Shop', 'Product']},
  {'name': 'Sales', 'kind': 'formula', 'formula': '[Units]', 'total': 'sum'},
  {'name': 'Rent', 'kind': 'number', 'value': 7}]}""");

    @Test
    void aColumnNamesTheShopAndEachAccountItsProduct() {
        List<Match> wanted = List.of(
                match(0, "Sales", "{Product: Tea}", false),
                match(1, "Sales", "{Product: Cake}", true),
                match(2, "Rent", "", false));
        Model matched = saved(PLAN, wanted);
        Evaluation evaluation = evaluate(matched);

        assertThat(numbers(evaluation, "Sales{Shop: Bath}{Product: Tea}")).containsExactly(2, 5);
        assertThat(numbers(evaluation, "Sales{Shop: Leeds}{Product: Cake}")).containsExactly(-10, 5);
        assertThat(numbers(evaluation, "Sales")).containsExactly(-7, 20);
        assertThat(numbers(evaluation, "Rent")).containsExactly(300, 7);
        assertThat(Warnings.of(evaluation)).isEmpty();
        assertThat(matches(matched).matches()).isEqualTo(wanted);
        assertThat(matches(matched).editsFor(wanted)).isEmpty();
    }

    @Test
    void anAccountWithoutItsItemIsRefused() {
        assertThatThrownBy(() -> saved(PLAN, List.of(match(0, "Sales", "", false))))
                .hasMessage("[Sales] is by Product. Choose the Product of “Tea sales”, or the column that names it.");
    }

    @Test
    void savingAgainMendsANodeThatWasBrokenDownSinceItWasMatched() {
        Model matched = saved(PLAN, List.of(match(2, "Rent", "", false)));
        Model broken = Models.edited(
                matched, new Edit.BreakDown(Models.named(matched, "Rent").id(), List.of("Shop"), true));

        assertThat(Models.firstError(evaluate(broken), "Rent").kind()).isEqualTo(ErrorKind.TYPE);
        assertThat(numbers(evaluate(saved(broken, matches(broken).matches())), "Rent{Shop: Bath}"))
                .containsExactly(200, 3.5);
    }

    @Test
    void anItemIsSuggestedByTheWordsOfTheAccount() {
        Axis products = matches(PLAN).dimensions().get(1);

        assertThat(matches(PLAN).accounts())
                .extracting(account -> MatchSuggestions.itemFor(account, products)
                        .map(Item::name)
                        .orElse(""))
                .containsExactly("Tea", "Cake", "");
    }

    private static Match match(int account, String node, String items, boolean flipped) {
        return new Match(
                matches(PLAN).accounts().get(account),
                Models.named(PLAN, node).id(),
                flipped,
                Models.address(PLAN, node + items).items());
    }

    private static AccountMatches matches(Model model) {
        AccountColumns columns = AccountMatches.columnsInUse(model, "Ledger", JOURNAL);
        return new AccountMatches(
                model, "Ledger", JOURNAL, columns, AccountMatches.itemColumnsInUse(model, "Ledger", JOURNAL, columns));
    }

    private static Model saved(Model model, List<Match> wanted) {
        return Models.edited(model, matches(model).editsFor(wanted).toArray(Edit[]::new));
    }

    private static Evaluation evaluate(Model model) {
        return Evaluation.of(
                model,
                EvaluationContext.NONE.withData(Map.of(
                        "books", new EvaluationContext.Available(Loads.of(List.of(new Loads.Load("1", JOURNAL)))))));
    }
}
