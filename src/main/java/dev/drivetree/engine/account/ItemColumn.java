package dev.drivetree.engine.account;

import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.function.Trait;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.Dimensions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A column of a table whose labels are the items of a dimension. Nothing stores that: it follows from the model and the data. */
public record ItemColumn(DataTable table, DataColumn column, Dimension dimension) {
    private static final int ROWS_SAMPLED = 1_000;

    /** Those of a node that has a table. A column that formulas filter by a dimension goes before one that looks like it. */
    public static List<ItemColumn> of(Node source, Evaluation evaluation) {
        Dimensions all = evaluation.model().dimensions();
        if (all.isEmpty() || !(evaluation.values(source.address()).get(0) instanceof TableValue rows)) {
            return List.of();
        }
        List<ItemColumn> used = evaluation.model().nodes().stream()
                .flatMap(node -> evaluation.formula(node).stream())
                .filter(formula -> formula.bindings().containsValue(source.id()))
                .flatMap(BoundFormula::expressions)
                .flatMap(formula -> formula.allParts().stream())
                .flatMap(part -> filteredBy(part, source, rows.table()))
                .distinct()
                .toList();
        return Stream.concat(
                        used.stream(),
                        likelyIn(rows.table(), all).stream()
                                .filter(likely -> used.stream()
                                        .noneMatch(known -> known.dimension.equals(likely.dimension)
                                                || known.column.equals(likely.column))))
                .toList();
    }

    /** For each dimension, the column with its name, or else the first whose first rows mostly have its items. */
    public static List<ItemColumn> likelyIn(DataTable table, Dimensions all) {
        List<DataColumn> labels =
                AccountColumns.ofLabels(table).stream().map(table::require).toList();
        return all.all().stream()
                .flatMap(dimension -> table
                        .column(dimension.name())
                        .filter(labels::contains)
                        .or(() -> labels.stream()
                                .filter(column -> mostlyHasItems(column, dimension, all))
                                .findFirst())
                        .map(column -> new ItemColumn(table, column, dimension))
                        .stream())
                .toList();
    }

    /** The labels that are no item yet, in the order of the rows. */
    public List<String> newLabels(Dimensions all) {
        Set<String> seen = new HashSet<>();
        if (!column.hasNumbers() || all.find(dimension.id()).isEmpty()) {
            return column.labels().stream()
                    .filter(label -> all.item(dimension.id(), label).isEmpty() && seen.add(Names.key(label)))
                    .toList();
        }
        // The item 007 reads the rows with the code 7.
        all.axis(dimension.id()).names().forEach(name -> seen.add(name.replaceFirst("^0+(?=\\d)", "")));
        return column.labels().stream().filter(seen::add).toList();
    }

    private static boolean mostlyHasItems(DataColumn column, Dimension dimension, Dimensions all) {
        int sampled = column.hasNumbers() ? 0 : Math.min(column.size(), ROWS_SAMPLED);
        return IntStream.range(0, sampled)
                                .filter(row -> all.item(dimension.id(), column.text(row))
                                        .isPresent())
                                .count()
                        * 2
                > sampled;
    }

    private static Stream<ItemColumn> filteredBy(BoundExpression part, Node source, DataTable table) {
        if (!(part instanceof BoundExpression.Call call)
                || !call.function().is(Trait.FILTERS_ROWS)
                || !(call.arguments().get(0) instanceof BoundExpression.NodeValue read && read.node() == source.id())) {
            return Stream.empty();
        }
        List<BoundExpression> arguments = call.arguments();
        return IntStream.iterate(arguments.size() - 1, value -> value > 2, value -> value - 2)
                .boxed()
                .flatMap(value -> arguments.get(value) instanceof ByItems.ItemValue item
                                && (item.axis().size() == 0 || item.byPlace().apply(0) instanceof TextValue)
                                && arguments.get(value - 1) instanceof BoundExpression.Constant name
                                && name.value() instanceof TextValue text
                        ? table
                                .column(text.text())
                                .map(found ->
                                        new ItemColumn(table, found, item.axis().dimension()))
                                .stream()
                        : Stream.empty());
    }
}
