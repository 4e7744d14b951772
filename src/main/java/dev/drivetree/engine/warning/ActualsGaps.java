package dev.drivetree.engine.warning;

import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.DateIndex;
import dev.drivetree.data.Ledger;
import dev.drivetree.data.Loads;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.account.Account;
import dev.drivetree.engine.account.AccountColumns;
import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.value.Decimals;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.engine.warning.RowQuery.Filter;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where closed periods and the accounts disagree: a matched account without rows, or rows that no node takes. */
final class ActualsGaps {
    private static final int MOST_NAMED = 5;

    private ActualsGaps() {}

    /** The actual periods in which some row passes. */
    private record PeriodsWithRows(RowQuery query, String dateColumn, Timeline timeline)
            implements TableFindings.Question<BitSet> {
        @Override
        public BitSet answer(DataTable table) {
            return actualPeriodsOf(query.searchIn(table).byDate(table.require(dateColumn)), timeline);
        }
    }

    /** @param offered the rows of the nodes that actuals read, which leave out what their filters do */
    private record Untaken(
            Set<RowQuery> offered, Set<RowQuery> taken, AccountColumns columns, String dateColumn, Timeline timeline)
            implements TableFindings.Question<List<Account>> {
        @Override
        public List<Account> answer(DataTable table) {
            BitSet left = new BitSet();
            offered.forEach(query -> left.or(query.rowsIn(table)));
            taken.forEach(query -> left.andNot(query.rowsIn(table)));
            DateIndex dates = table.require(dateColumn).dateIndex();
            DataColumn amounts = table.require(columns.amounts());
            IntStream rows = IntStream.range(0, timeline.actualPeriods())
                    .flatMap(period -> IntStream.of(dates.rowsIn(timeline, period)))
                    .filter(row -> left.get(row) && amounts.hasNumbers() && amounts.number(row) != 0)
                    .sorted();
            return columns.accountsIn(table, rows);
        }
    }

    /** For each query, the first actual period that has no rows although an earlier one has, or -1. */
    private record FirstGaps(RowQuery shared, List<RowQuery> queries, String dateColumn, Timeline timeline)
            implements TableFindings.Question<List<Integer>> {
        @Override
        public List<Integer> answer(DataTable table) {
            return queries.stream()
                    .map(query -> {
                        BitSet periods = actualPeriodsOf(
                                shared.and(query).searchIn(table).byDate(table.require(dateColumn)), timeline);
                        int gap = periods.isEmpty() ? -1 : periods.nextClearBit(periods.nextSetBit(0));
                        return gap < timeline.actualPeriods() ? gap : -1;
                    })
                    .toList();
        }
    }

    static RowQuery filtersOf(Node datasource) {
        return new RowQuery(
                datasource.get(Field.FILTERS).stream().map(Filter::of).toList());
    }

    /** In the node's actuals, and in the formulas of the nodes that those name. */
    static List<TableRead> readsBehindActuals(Node node, Evaluation evaluation) {
        BoundExpression actuals =
                evaluation.formula(node).map(BoundFormula::actuals).orElse(null);
        if (actuals == null) {
            return List.of();
        }
        List<TableRead> reads = new ArrayList<>(TableRead.in(actuals, node, evaluation));
        for (BoundExpression part : actuals.allParts()) {
            if (part instanceof BoundExpression.NodeValue value) {
                Node named = evaluation.model().node(value.node()).orElseThrow();
                evaluation
                        .formula(named)
                        .filter(formula -> formula.actuals() == null)
                        .map(BoundFormula::root)
                        .ifPresent(formula -> reads.addAll(TableRead.in(formula, named, evaluation)));
            }
        }
        return reads;
    }

    static Optional<Warning> withoutRows(TableRead read, Node node, Timeline timeline) {
        DataTable table = read.source().table();
        String dates = read.source().dateColumn();
        RowQuery first = read.query(0).orElse(null);
        if (dates.isEmpty() || first == null || Names.key(read.word(3)).equals("error")) {
            return Optional.empty();
        }
        BitSet missing = new BitSet();
        missing.set(0, timeline.actualPeriods());
        if (read.hasFixedFilters()) {
            missing.andNot(periodsWithRows(first, read, timeline));
        } else {
            IntStream.range(0, timeline.actualPeriods())
                    .filter(period -> read.query(period)
                            .map(query -> periodsWithRows(query, read, timeline).get(period))
                            .orElse(true))
                    .forEach(missing::clear);
        }
        if (missing.isEmpty()) {
            return Optional.empty();
        }
        RowQuery query = read.query(missing.nextSetBit(0)).orElse(first);
        boolean one = missing.cardinality() == 1;
        boolean loaded = missing.intersects(
                TableFindings.ask(table, new PeriodsWithRows(new RowQuery(List.of()), dates, timeline)));
        String cause = (query.filters().isEmpty() ? "there are no rows" : "there are no rows with " + query.words())
                + " in "
                + listed(missing.stream()
                        .mapToObj(period -> PeriodLabels.of(timeline, period))
                        .toList())
                + (one ? ", which is an actual period. " : ", which are actual periods. ")
                + (loaded
                        ? "Check that nothing was booked, and that the account was not renamed or moved."
                        : "Load " + (one ? "it" : "them") + ", or move the last actual day back.");
        Origin origin = new Origin(node.id(), node.name(), ErrorValue.Text.ACTUALS);
        return Optional.of(new Warning(
                origin, cause, origin.equals(read.origin()) ? read.call().span() : Span.NONE, null));
    }

    /** One warning for all the items whose rows stop. An item that has yet to start, such as a new shop, is no gap. */
    static Optional<Warning> itemsWithoutRows(TableRead read, Node node, Timeline timeline) {
        String dates = read.source().dateColumn();
        RowQuery shared = read.query(0).filter(query -> read.hasFixedFilters()).orElse(null);
        if (dates.isEmpty()
                || shared == null
                || timeline.actualPeriods() == 0
                || Names.key(read.word(3)).equals("error")) {
            return Optional.empty();
        }
        RowQuery filled = shared.and(
                new RowQuery(read.column().map(Filter::filled).stream().toList()));
        List<String> gaps = new ArrayList<>();
        for (ItemFilter filter : read.itemFilters().get()) {
            List<Integer> first =
                    TableFindings.ask(read.source().table(), new FirstGaps(filled, filter.queries(), dates, timeline));
            IntStream.range(0, first.size())
                    .filter(cell -> first.get(cell) >= 0)
                    .boxed()
                    // The latest first, since those are news when a month is closed.
                    .sorted(Comparator.comparing(cell -> -first.get(cell)))
                    .forEachOrdered(cell -> gaps.add(
                            filter.queries().get(cell).words() + " in " + PeriodLabels.of(timeline, first.get(cell))));
        }
        Origin origin = new Origin(node.id(), node.name(), ErrorValue.Text.ACTUALS);
        return gaps.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        origin,
                        "there are no rows " + (shared.filters().isEmpty() ? "" : "with " + shared.words() + " ")
                                + "for " + listed(gaps)
                                + ", although earlier periods have some. Check that nothing was booked, and that the label has not changed.",
                        origin.equals(read.origin()) ? read.call().span() : Span.NONE,
                        null));
    }

    /** Given on the first of a datasource's nodes that actuals read. */
    static Optional<Warning> unmatched(Node datasource, Loads loads, Evaluation evaluation) {
        Timeline timeline = evaluation.model().timeline();
        List<TableRead> matched = evaluation.model().nodes().stream()
                .filter(node -> timeline.actualPeriods() > 0 && node.hasActuals())
                .flatMap(node -> readsBehindActuals(node, evaluation).stream())
                .filter(read -> read.column().isPresent()
                        && sameData(read, datasource, evaluation).isPresent())
                .toList();
        if (matched.isEmpty()
                || datasource.get(Field.DATE_COLUMN).isEmpty()
                || sameData(matched.get(0), datasource, evaluation)
                                .orElseThrow()
                                .id()
                        != datasource.id()) {
            return Optional.empty();
        }
        Set<RowQuery> offered = new HashSet<>();
        Set<RowQuery> taken = new HashSet<>();
        Set<String> labels = new HashSet<>(Set.of(Names.key(Ledger.SECTION)));
        for (TableRead read : matched) {
            offered.add(filtersOf(sameData(read, datasource, evaluation).orElseThrow()));
            taken.addAll(taken(read, datasource, evaluation));
            read.query(0).ifPresent(query -> query.filters().forEach(filter -> labels.add(Names.key(filter.column()))));
        }
        // A formula that adds the whole ledger up, as a check does, takes no account in particular.
        evaluation.model().nodes().stream()
                .flatMap(node -> TableRead.by(node, evaluation).stream())
                .flatMap(read -> taken(read, datasource, evaluation).stream())
                .filter(query -> !query.filters().isEmpty() && !offered.contains(query))
                .forEach(taken::add);
        DataTable table = loads.table();
        AccountColumns columns = new AccountColumns(
                Ledger.isShapeOf(table.names())
                        ? AccountColumns.likelyIn(table).labels()
                        : table.names().stream()
                                .filter(name -> labels.contains(Names.key(name)))
                                .toList(),
                matched.get(0).column().orElseThrow());
        List<String> accounts =
                TableFindings.ask(
                                table,
                                new Untaken(offered, taken, columns, datasource.get(Field.DATE_COLUMN), timeline))
                        .stream()
                        .map(account -> account.mention() + " ("
                                + Decimals.plain(Math.rint(account.amount() * 100) / 100) + ")")
                        .toList();
        return accounts.isEmpty()
                ? Optional.empty()
                : Optional.of(DataWarnings.about(
                        datasource,
                        "no node takes the amounts of " + listed(accounts)
                                + " in the actual periods. Use Match accounts," + " or filter "
                                + (accounts.size() == 1 ? "it" : "them") + " out on this node."));
    }

    /** In terms of the whole datasource, so with the filters of the node that it reads. */
    private static List<RowQuery> taken(TableRead read, Node datasource, Evaluation evaluation) {
        Node source = sameData(read, datasource, evaluation).orElse(null);
        int periods = read.hasFixedFilters() ? 1 : evaluation.model().timeline().actualPeriods();
        return source == null
                ? List.of()
                : IntStream.range(0, periods)
                        .mapToObj(read::query)
                        .flatMap(Optional::stream)
                        .map(query -> new RowQuery(
                                Stream.concat(filtersOf(source).filters().stream(), query.filters().stream())
                                        .toList()))
                        .toList();
    }

    private static Optional<Node> sameData(TableRead read, Node datasource, Evaluation evaluation) {
        return read.sourceNode(evaluation)
                .filter(node -> node.kind() == NodeKind.DATASOURCE
                        && Names.key(node.get(Field.DATASOURCE)).equals(Names.key(datasource.get(Field.DATASOURCE))));
    }

    private static BitSet periodsWithRows(RowQuery query, TableRead read, Timeline timeline) {
        RowQuery filled =
                new RowQuery(Stream.concat(query.filters().stream(), read.column().map(Filter::filled).stream())
                        .toList());
        return TableFindings.ask(
                read.source().table(), new PeriodsWithRows(filled, read.source().dateColumn(), timeline));
    }

    private static BitSet actualPeriodsOf(DateIndex dates, Timeline timeline) {
        BitSet periods = new BitSet();
        for (int period = 0; period < timeline.actualPeriods(); period++) {
            periods.set(period, dates.placeOf(timeline.startOf(period)) < dates.placeOf(timeline.startOf(period + 1L)));
        }
        return periods;
    }

    static String listed(List<String> items) {
        return items.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "");
    }
}
