package dev.drivetree.engine.account;

import dev.drivetree.data.DataTable;
import dev.drivetree.data.Ledger;
import dev.drivetree.engine.account.ActualsFormula.Term;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which accounts of one table feed which nodes, as a model's actuals formulas have it, and the edits that change that. */
public final class AccountMatches {
    private final Model model;
    private final String source;
    private final AccountColumns columns;
    private final List<Account> accounts;
    private final List<Match> matches = new ArrayList<>();
    /** The nodes whose actuals are more than a sum of single accounts, with whatever those read. */
    private final Map<Long, List<Term>> handWritten = new LinkedHashMap<>();

    /** @param flipped the account is taken away, and not added */
    public record Match(Account account, long node, boolean flipped) {}

    /** @param source the name of the datasource node that has this table, or will have it */
    public AccountMatches(Model model, String source, DataTable table, AccountColumns columns) {
        this.model = model;
        this.source = source;
        this.columns = columns;
        this.accounts = new ArrayList<>(columns.accountsIn(table, IntStream.range(0, table.rowCount())));
        for (Node node : model.nodes()) {
            if (node.hasActuals()) {
                read(node, new ActualsFormula(node.get(Field.ACTUALS), source, table));
            }
        }
    }

    /** Those that the model's matches use already, or else the likeliest. */
    public static AccountColumns columnsInUse(Model model, String source, DataTable table) {
        AccountColumns likely = AccountColumns.likelyIn(table);
        List<String> possible = AccountColumns.ofLabels(table);
        return model.nodes().stream()
                .filter(Node::hasActuals)
                .flatMap(node -> new ActualsFormula(node.get(Field.ACTUALS), source, table).terms().stream())
                .filter(term -> !term.filters().isEmpty()
                        && possible.containsAll(term.filters().keySet())
                        && AccountColumns.ofAmounts(table).contains(term.amounts()))
                .findFirst()
                .filter(term -> !likely.amounts().equals(term.amounts())
                        || !likely.labels().containsAll(term.filters().keySet()))
                .map(term -> new AccountColumns(
                        possible.stream().filter(term.filters()::containsKey).toList(), term.amounts()))
                .orElse(likely);
    }

    /** The table's, and then any that a match names and the table lacks. */
    public List<Account> accounts() {
        return accounts;
    }

    public List<Match> matches() {
        return matches;
    }

    /** Those that can have actuals. */
    public List<Node> nodes() {
        return model.nodes().stream()
                .filter(node -> node.schema().contains(Field.ACTUALS))
                .toList();
    }

    public boolean isHandWritten(Node node) {
        return handWritten.containsKey(node.id());
    }

    /** The nodes whose hand-written actuals read the account. */
    public List<Node> readByHand(Account account) {
        return model.nodes().stream()
                .filter(node -> handWritten.getOrDefault(node.id(), List.of()).stream()
                        .anyMatch(term -> account.passes(term.filters())))
                .toList();
    }

    /** For the nodes whose accounts differ from now. Hand-written actuals are replaced only where a match names their node. */
    public List<Edit> editsFor(List<Match> wanted) {
        return Stream.concat(matches.stream(), wanted.stream())
                .map(Match::node)
                .distinct()
                .filter(node -> !Set.copyOf(feeding(node, matches)).equals(Set.copyOf(feeding(node, wanted))))
                .<Edit>map(node -> new Edit.SetField<>(node, Field.ACTUALS, formula(feeding(node, wanted))))
                .toList();
    }

    private String formula(List<Match> feeding) {
        return ActualsFormula.write(
                source,
                feeding.stream()
                        .map(match ->
                                new Term(columns.amounts(), match.account().labels(), match.flipped()))
                        .toList());
    }

    private static List<Match> feeding(long node, List<Match> all) {
        return all.stream().filter(match -> match.node() == node).distinct().toList();
    }

    private void read(Node node, ActualsFormula formula) {
        List<Match> found = new ArrayList<>();
        Set<Account> seen = new HashSet<>();
        for (Term term : formula.isPlain() ? formula.terms() : List.<Term>of()) {
            List<Account> read = accounts.stream()
                    .filter(account -> account.hasRows() && account.passes(term.filters()))
                    .toList();
            Account account = read.isEmpty() ? new Account(term.filters(), Double.NaN) : read.get(0);
            if (read.size() <= 1 && namesOneAccount(term) && seen.add(account)) {
                found.add(new Match(account, node.id(), term.negative()));
            }
        }
        if (found.isEmpty() || found.size() < formula.terms().size()) {
            handWritten.put(node.id(), formula.terms());
            return;
        }
        matches.addAll(found);
        found.stream()
                .map(Match::account)
                .filter(account -> !accounts.contains(account))
                .forEach(accounts::add);
    }

    /** A filter on the section alone also takes the accounts that later files bring. */
    private boolean namesOneAccount(Term term) {
        Set<String> filtered = term.filters().keySet();
        return term.amounts().equals(columns.amounts())
                && !filtered.isEmpty()
                && columns.labels().containsAll(filtered)
                && (!filtered.equals(Set.of(Ledger.SECTION)) || columns.labels().size() == 1);
    }
}
