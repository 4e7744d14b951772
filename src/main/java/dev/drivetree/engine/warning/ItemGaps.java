package dev.drivetree.engine.warning;

import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.TypedValues;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.engine.warning.RowQuery.Filter;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Node;
import dev.drivetree.model.datasource.Comparison;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Timeline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a table's labels and a dimension's items disagree: rows that no item takes, and items without rows. Each is said
 * once, on the node that has the table, however many formulas and cells read it.
 */
final class ItemGaps {
    private ItemGaps() {}

    private record Use(TableRead read, ItemFilter filter) {}

    /** The labels of those of some rows that have an amount within the timeline, each with how many rows it has. */
    private record LostLabels(
            BitSet rows, List<String> columns, Set<String> amounts, String dateColumn, Timeline timeline)
            implements TableFindings.Question<List<String>> {
        @Override
        public List<String> answer(DataTable table) {
            List<IntFunction<String>> texts =
                    columns.stream().map(table::require).map(TypedValues::texts).toList();
            List<DataColumn> counted = amounts.stream().map(table::require).toList();
            Map<String, Integer> counts = new LinkedHashMap<>();
            IntStream within = dateColumn.isEmpty()
                    ? rows.stream()
                    : IntStream.range(0, timeline.periods())
                            .flatMap(period -> IntStream.of(
                                    table.require(dateColumn).dateIndex().rowsIn(timeline, period)))
                            .filter(rows::get);
            within.filter(row -> counted.isEmpty()
                            || counted.stream()
                                    .anyMatch(column ->
                                            !column.isEmpty(row) && (!column.hasNumbers() || column.number(row) != 0)))
                    .forEachOrdered(row -> counts.merge(
                            IntStream.range(0, columns.size())
                                    .mapToObj(index -> new Filter(
                                                    columns.get(index),
                                                    Comparison.EQUAL,
                                                    new TextValue(Json.shortened(
                                                            texts.get(index).apply(row))))
                                            .words())
                                    .collect(Collectors.joining(" with ")),
                            1,
                            Integer::sum));
            return counts.entrySet().stream()
                    .map(label -> label.getKey() + " (" + Wording.count(label.getValue(), "row") + ")")
                    .toList();
        }
    }

    static List<Warning> of(Node node, Evaluation evaluation) {
        if (evaluation.model().dimensions().isEmpty()) {
            return List.of();
        }
        boolean hasTable = evaluation.shapes().of(node.id()).isSingle()
                && evaluation.values(node.address()).get(0) instanceof TableValue;
        // Where a formula gets its table in another way, the warning is its own.
        List<TableRead> reads = (hasTable ? evaluation.model().nodes().stream() : Stream.of(node))
                .filter(reader -> !evaluation.isPending(reader))
                .flatMap(reader -> TableRead.by(reader, evaluation).stream())
                .filter(read -> read.sourceNode(evaluation)
                                .map(Node::id)
                                .orElse(read.origin().id())
                        == node.id())
                .toList();
        Map<List<?>, List<Use>> alike = new LinkedHashMap<>();
        for (TableRead read : reads) {
            for (ItemFilter filter : read.itemFilters().get()) {
                alike.computeIfAbsent(
                                List.of(
                                        read.source(),
                                        filter.shape(),
                                        filter.columns().stream()
                                                .map(Names::key)
                                                .toList()),
                                first -> new ArrayList<>())
                        .add(new Use(read, filter));
            }
        }
        List<Warning> found = new ArrayList<>();
        for (List<Use> uses : alike.values()) {
            DataWarnings.add(
                    found,
                    () -> rowsOfNoItem(uses, reads, evaluation.model().timeline())
                            .map(cause -> DataWarnings.about(node, cause)));
            DataWarnings.add(found, () -> itemsWithoutRows(uses).map(cause -> DataWarnings.about(node, cause)));
        }
        return found;
    }

    private static Optional<String> rowsOfNoItem(List<Use> uses, List<TableRead> all, Timeline timeline) {
        TableValue source = uses.get(0).read().source();
        ItemFilter filter = uses.get(0).filter();
        BitSet lost = new BitSet();
        List<TableRead> losing = new ArrayList<>();
        for (Use use : uses) {
            BitSet rows = use.filter().rowsOfNoItem(source.table());
            rows.and(offered(use.read()));
            for (TableRead other : rows.isEmpty() ? List.<TableRead>of() : all) {
                if (takesByLabel(other, use)) {
                    BitSet taken = (BitSet) offered(other).clone();
                    taken.andNot(other.rowsOfNoItem());
                    rows.andNot(taken);
                }
            }
            if (!rows.isEmpty()) {
                lost.or(rows);
                losing.add(use.read());
            }
        }
        Set<String> amounts = losing.stream()
                        .allMatch(read -> read.column().isPresent()
                                && !Names.key(read.word(2)).matches("count|average|min|max|first|last"))
                ? losing.stream().flatMap(read -> read.column().stream()).collect(Collectors.toSet())
                : Set.of();
        List<String> labels = lost.isEmpty()
                ? List.of()
                : TableFindings.ask(
                        source.table(), new LostLabels(lost, filter.columns(), amounts, source.dateColumn(), timeline));
        String by = filter.shape().words();
        return labels.isEmpty()
                ? Optional.empty()
                : Optional.of("no item of " + by + " takes " + ActualsGaps.listed(labels)
                        + ". Those rows are left out of "
                        + ActualsGaps.listed(losing.stream()
                                .map(read -> Names.reference(read.origin().name()))
                                .distinct()
                                .toList())
                        + ". Add or rename items in the list of " + by + ", or filter those rows out.");
    }

    /** Rows that another formula asks for by name, such as those of the head office, are not lost. */
    private static boolean takesByLabel(TableRead other, Use use) {
        List<String> filtered = Stream.concat(
                        other.query(0).stream()
                                .flatMap(query -> query.filters().stream())
                                .map(Filter::column),
                        other.itemFilters().get().stream()
                                .filter(filter ->
                                        !filter.shape().equals(use.filter().shape()))
                                .flatMap(filter -> filter.columns().stream()))
                .toList();
        return other.source().equals(use.read().source())
                && other.hasFixedFilters()
                && other.column().map(Names::key).equals(use.read().column().map(Names::key))
                && use.filter().columns().stream().allMatch(column -> Names.indexOf(filtered, column) >= 0);
    }

    /** Where its filters change over time, any row may be meant. */
    private static BitSet offered(TableRead read) {
        return read.query(0)
                .filter(query -> read.hasFixedFilters())
                .orElse(new RowQuery(List.of()))
                .rowsIn(read.source().table());
    }

    private static Optional<String> itemsWithoutRows(List<Use> uses) {
        DataTable table = uses.get(0).read().source().table();
        List<String> labels = uses.stream()
                .filter(use ->
                        table.rowCount() > 0 && !Names.key(use.read().word(3)).equals("error"))
                .map(Use::filter)
                .distinct()
                .flatMap(filter -> {
                    BitSet matched = filter.in(table).cellsWithRows();
                    return IntStream.range(0, filter.queries().size())
                            .filter(cell -> !matched.get(cell))
                            .mapToObj(cell -> filter.queries().get(cell).words());
                })
                .distinct()
                .toList();
        return labels.isEmpty()
                ? Optional.empty()
                : Optional.of("no row has " + ActualsGaps.listed(labels) + ", so "
                        + (labels.size() == 1 ? "that item of " : "those items of ")
                        + uses.get(0).filter().shape().words() + (labels.size() == 1 ? " gets" : " get")
                        + " nothing from it. Unless that is as it should be, spell the items as the data does.");
    }
}
