package dev.drivetree.engine.account;

import dev.drivetree.data.DataTable;
import dev.drivetree.data.Ledger;
import dev.drivetree.engine.account.ActualsFormula.Term;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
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

    private final Map<Long, String> itemColumns;
    private final Shapes shapes;
    /** The nodes whose dimensions have changed since they were matched. */
    private final Set<Long> outdated = new HashSet<>();

    /**
     * @param flipped the account is taken away, and not added
     * @param items those that get the whole account, for the node's dimensions that no column names
     */
    public record Match(Account account, long node, boolean flipped, ItemSet items) {
        public Match(Account account, long node, boolean flipped) {
            this(account, node, flipped, ItemSet.NONE);
        }
    }

    public AccountMatches(Model model, String source, DataTable table, AccountColumns columns) {
        this(model, source, table, columns, Map.of());
    }

    /**
     * @param source the name of the datasource node that has this table, or will have it
     * @param itemColumns the columns that name items, by their dimensions' ids
     */
    public AccountMatches(
            Model model, String source, DataTable table, AccountColumns columns, Map<Long, String> itemColumns) {
        this.itemColumns = itemColumns;
        this.shapes = Shapes.of(model);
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

    /** Those that the model's matches use already, or else the likeliest that are not needed to name the accounts. */
    public static Map<Long, String> itemColumnsInUse(
            Model model, String source, DataTable table, AccountColumns accounts) {
        List<Term> terms = model.nodes().stream()
                .filter(Node::hasActuals)
                .flatMap(node -> new ActualsFormula(node.get(Field.ACTUALS), source, table).terms().stream())
                .toList();
        Map<Long, String> found = new LinkedHashMap<>();
        terms.forEach(term -> term.dimensions()
                .forEach((column, name) -> model.dimensions()
                        .find(name)
                        .filter(dimension -> AccountColumns.ofLabels(table).contains(column))
                        .ifPresent(dimension -> found.putIfAbsent(dimension.id(), column))));
        for (ItemColumn likely : ItemColumn.likelyIn(table, model.dimensions())) {
            String column = likely.column().name();
            boolean namesAccounts = terms.stream()
                            .anyMatch(term -> term.filters().containsKey(column))
                    || accounts.labels().stream()
                            .allMatch(label ->
                                    label.equals(column) || found.containsValue(label) || label.equals(Ledger.SECTION));
            if (!found.containsValue(column) && !(accounts.labels().contains(column) && namesAccounts)) {
                found.putIfAbsent(likely.dimension().id(), column);
            }
        }
        return found;
    }

    /** Those that some node which can have actuals is by. */
    public List<Axis> dimensions() {
        return nodes().stream()
                .flatMap(node -> shapes.of(node.id()).axes().stream())
                .distinct()
                .sorted(Comparator.comparingLong(Axis::id))
                .toList();
    }

    /** The node's dimensions that no column names, so that each of its accounts needs an item of them. */
    public List<Axis> needingItems(long node) {
        return shapes.of(node)
                .without(axis -> itemColumns.containsKey(axis.id()))
                .axes();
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
                .filter(node -> outdated.contains(node)
                        || !Set.copyOf(feeding(node, matches)).equals(Set.copyOf(feeding(node, wanted))))
                .<Edit>map(node -> new Edit.SetField<>(node, Field.ACTUALS, formula(feeding(node, wanted))))
                .toList();
    }

    private String formula(List<Match> feeding) {
        return ActualsFormula.write(
                source,
                feeding.stream()
                        .map(match -> new Term(
                                columns.amounts(),
                                match.account().labels(),
                                dimensionsOf(match.node()),
                                itemsOf(match),
                                match.flipped()))
                        .toList());
    }

    private Map<String, String> dimensionsOf(long node) {
        Map<String, String> byColumn = new LinkedHashMap<>();
        for (Axis axis : shapes.of(node)
                .without(axis -> !itemColumns.containsKey(axis.id()))
                .axes()) {
            String column = Objects.requireNonNull(itemColumns.get(axis.id()));
            if (byColumn.put(column, axis.name()) != null || columns.labels().contains(column)) {
                throw new ModelException("The column “" + column + "” cannot name both " + axis.name()
                        + " and something else. Choose another.");
            }
        }
        return byColumn;
    }

    /** @throws ModelException where one is missing, since a company's total must never land on each shop */
    private Map<String, String> itemsOf(Match match) {
        Map<String, String> names = new LinkedHashMap<>();
        for (Axis axis : needingItems(match.node())) {
            Item item = model.dimensions().itemsIn(match.items()).stream()
                    .filter(each -> each.dimension() == axis.id())
                    .findFirst()
                    .orElseThrow(() -> new ModelException(model.require(match.node())
                                    .label() + " is by " + axis.name() + ". Choose the " + axis.name() + " of "
                            + match.account().mention() + ", or the column that names it."));
            names.put(axis.name(), item.name());
        }
        return names;
    }

    /** Empty where it names an item that is gone, or filters by another column than the chosen one. */
    private Optional<ItemSet> itemsIn(Term term, Node node) {
        Dimensions all = model.dimensions();
        List<Item> items = term.items().entrySet().stream()
                .flatMap(named ->
                        all
                                .find(named.getKey())
                                .flatMap(dimension -> all.item(dimension.id(), named.getValue()))
                                .stream())
                .toList();
        List<Long> filtered = term.dimensions().entrySet().stream()
                .flatMap(named -> all
                        .find(named.getValue())
                        .map(Dimension::id)
                        .filter(id -> named.getKey().equals(itemColumns.get(id)))
                        .stream())
                .toList();
        if (items.size() < term.items().size()
                || filtered.size() < term.dimensions().size()) {
            return Optional.empty();
        }
        Set<Long> needed = needingItems(node.id()).stream().map(Axis::id).collect(Collectors.toSet());
        Set<Long> inColumns = shapes.of(node.id()).axes().stream()
                .map(Axis::id)
                .filter(itemColumns::containsKey)
                .collect(Collectors.toSet());
        if (!needed.equals(items.stream().map(Item::dimension).collect(Collectors.toSet()))
                || !inColumns.equals(Set.copyOf(filtered))) {
            outdated.add(node.id());
        }
        return Optional.of(ItemSet.of(
                items.stream().filter(item -> needed.contains(item.dimension())).toList()));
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
                itemsIn(term, node)
                        .ifPresent(items -> found.add(new Match(account, node.id(), term.negative(), items)));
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
