package dev.drivetree.engine.account;

import static dev.drivetree.testing.Models.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.data.DataTable;
import dev.drivetree.data.Loads;
import dev.drivetree.data.read.ReadSettings;
import dev.drivetree.data.read.Samples;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.account.AccountMatches.Match;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Tables;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccountMatchesTest {
    private static final DataTable LEDGER =
            Samples.read("""
            Account,Jan 2027
            Shop
            Wages,100
            "Baker’s ""best"" [Rent]') + ('",20
            Office
            Wages,7
            Rent and rates,3
            """, ReadSettings.DETECT.withPeriodsAcross(true)).require();
    private static final String READ = "datasource([Ledger], 'Value', 'sum', 'zero', ";

    @Test
    void severalAccountsFeedOneNodeAndAreReadBack() {
        Model model = model(number("Shop", 1), number("Office", 1));
        List<Account> accounts = matches(model).accounts();
        List<Match> wanted = List.of(
                new Match(accounts.get(0), id(model, "Shop"), false),
                new Match(accounts.get(1), id(model, "Shop"), true),
                new Match(accounts.get(2), id(model, "Office"), true));

        Model matched = saved(model, wanted);

        assertThat(Models.numbers(evaluate(matched), "Shop")).containsExactly(80, 1);
        assertThat(Models.numbers(evaluate(matched), "Office")).containsExactly(-7, 1);
        assertThat(matches(matched).matches()).isEqualTo(wanted);
        assertThat(matches(matched).editsFor(wanted)).isEmpty();
        assertThat(Models.named(saved(matched, wanted.subList(0, 2)), "Office").hasActuals())
                .isFalse();
    }

    @Test
    void aMatchSurvivesRenamingTheDatasourcesNode() {
        Model model = model(number("Rent", 1).with(Field.ACTUALS, READ + "'account', 'RENT AND RATES')"));
        Model renamed = Models.edited(model, Models.set(model, "Ledger", Field.NAME, "Books [2027]"));

        AccountMatches known = new AccountMatches(renamed, "Books [2027]", LEDGER, AccountColumns.likelyIn(LEDGER));

        assertThat(known.matches())
                .extracting(match -> match.account().mention())
                .containsExactly("“Rent and rates” under “Office”");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                READ + "'Account', 'Wages')",
                READ + "'Section', 'Office')",
                READ + "'Account', 'Wages', 'Section', 'Office') * 1.2",
                "round(" + READ + "'Account', 'Wages', 'Section', 'Office'))",
                "datasource([Ledger], 'Value', 'max', 'zero', 'Account', 'Wages', 'Section', 'Office')"
            })
    void handWrittenActualsAreLeftAloneAndTheirAccountsAreKnown(String actuals) {
        Model model = model(number("Pay", 1).with(Field.ACTUALS, actuals));
        AccountMatches known = matches(model);

        assertThat(known.isHandWritten(Models.named(model, "Pay"))).isTrue();
        assertThat(known.editsFor(List.of())).isEmpty();
        assertThat(known.readByHand(known.accounts().get(2)))
                .extracting(Node::name)
                .containsExactly("Pay");
        assertThat(known.readByHand(known.accounts().get(1))).isEmpty();
    }

    @Test
    void aMatchedAccountThatTheTableLacksIsListedAndKept() {
        Model model = model(number("Rent", 1).with(Field.ACTUALS, READ + "'Account', 'Old rent')"));
        AccountMatches known = matches(model);
        List<Match> wanted = new ArrayList<>(known.matches());
        wanted.add(new Match(known.accounts().get(3), id(model, "Rent"), false));

        assertThat(known.accounts().get(4).hasRows()).isFalse();
        assertThat(Models.named(saved(model, wanted), "Rent").get(Field.ACTUALS))
                .contains("'Old rent'", "'Rent and rates'");
    }

    @Test
    void suggestsByNameAndSectionButNotWhereTwoAccountsAreAsGood() {
        assertThat(suggestions("Shop wages", "Wages of the office", "Rent", "Rent per foot"))
                .containsExactly(
                        "Shop Wages: Shop wages", "Office Wages: Wages of the office", "Office Rent and rates: Rent");
        assertThat(suggestions("Wages", "Shop", "Wage rate")).isEmpty();
    }

    @Test
    void aJournalIsMatchedByItsLikeliestColumnsOrThoseInUse() {
        DataTable journal = Tables.csv("Day,Memo,Account,Shop,Amount,Entry\n2027-01-04,May rent,Rent,North,9.5,1\n");
        Model byShop = model(number("North", 1)
                .with(Field.ACTUALS, "datasource([Ledger], 'Amount', 'sum', 'zero', 'Shop', 'North')"));

        assertThat(AccountMatches.columnsInUse(model(), "Ledger", journal))
                .isEqualTo(new AccountColumns(List.of("Account"), "Amount"));
        assertThat(AccountMatches.columnsInUse(byShop, "Ledger", journal))
                .isEqualTo(new AccountColumns(List.of("Shop"), "Amount"));
    }

    private static List<String> suggestions(String... names) {
        AccountMatches known =
                matches(model(Stream.of(names).map(name -> number(name, 1)).toArray(Node[]::new)));
        List<Account> accounts = new ArrayList<>(known.accounts());
        accounts.remove(1);
        return MatchSuggestions.of(accounts, known.nodes()).entrySet().stream()
                .map(pair -> pair.getKey().section() + " " + pair.getKey().name() + ": "
                        + pair.getValue().name())
                .toList();
    }

    private static Model saved(Model model, List<Match> wanted) {
        return Models.edited(model, matches(model).editsFor(wanted).toArray(Edit[]::new));
    }

    private static AccountMatches matches(Model model) {
        return new AccountMatches(model, "Ledger", LEDGER, AccountMatches.columnsInUse(model, "Ledger", LEDGER));
    }

    private static long id(Model model, String name) {
        return Models.named(model, name).id();
    }

    private static Model model(Node... nodes) {
        List<Node> all = new ArrayList<>(List.of(nodes));
        all.add(Models.datasource("Ledger", "Books").with(Field.DATE_COLUMN, "Date"));
        return Models.model(Models.months(2).withActualsUntil(Optional.of(LocalDate.of(2027, 1, 31))), all);
    }

    private static Evaluation evaluate(Model model) {
        Loads loads = Loads.of(List.of(new Loads.Load("1", LEDGER)));
        return Evaluation.of(
                model, EvaluationContext.NONE.withData(Map.of("books", new EvaluationContext.Available(loads))));
    }
}
