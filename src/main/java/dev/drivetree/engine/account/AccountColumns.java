package dev.drivetree.engine.account;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataException;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.Ledger;
import dev.drivetree.data.Schema;
import dev.drivetree.data.TypedValues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which columns of a table name its accounts, and which has their amounts.
 *
 * @param labels in the table's order
 */
public record AccountColumns(List<String> labels, String amounts) {
    private static final Pattern ACCOUNT = Pattern.compile("(?i).*(account|konto|compte|cuenta|nominal|category).*");
    private static final Pattern AMOUNT = Pattern.compile("(?i).*(value|amount|net|betrag|montant|importe).*");

    /** @throws DataException where the table has no labels or no amounts */
    public static AccountColumns likelyIn(DataTable table) {
        List<String> numbers = ofAmounts(table);
        List<String> texts = table.columns().stream()
                .filter(column ->
                        column.type() == ColumnType.TEXT && !column.name().equals(Schema.FLAG_COLUMN))
                .map(DataColumn::name)
                .toList();
        if (numbers.isEmpty() || ofLabels(table).isEmpty()) {
            throw new DataException("Matching needs a column that names the accounts, and one of amounts."
                    + " This datasource has " + (numbers.isEmpty() ? "no numbers." : "no names or codes."));
        }
        if (Ledger.isShapeOf(table.names()) && numbers.contains(Ledger.VALUE)) {
            return new AccountColumns(texts, Ledger.VALUE);
        }
        String label = first(
                texts, ACCOUNT, first(ofLabels(table), ACCOUNT, (texts.isEmpty() ? ofLabels(table) : texts).get(0)));
        return new AccountColumns(List.of(label), first(numbers, AMOUNT, numbers.get(numbers.size() - 1)));
    }

    /** The columns that could name accounts. */
    public static List<String> ofLabels(DataTable table) {
        return named(table, ColumnType.TEXT, ColumnType.INTEGER);
    }

    public static List<String> ofAmounts(DataTable table) {
        return named(table, ColumnType.FLOAT, ColumnType.INTEGER);
    }

    /** In the order in which they first appear. Like a filter, it does not tell upper from lower case. */
    public List<Account> accountsIn(DataTable table, IntStream rows) {
        List<IntFunction<String>> texts =
                labels.stream().map(table::require).map(TypedValues::texts).toList();
        DataColumn values = table.require(amounts);
        Map<String[], Integer> places =
                new TreeMap<>((one, other) -> Arrays.compare(one, other, String.CASE_INSENSITIVE_ORDER));
        List<String[]> names = new ArrayList<>();
        List<Double> sums = new ArrayList<>();
        rows.filter(row -> !values.isEmpty(row)).forEachOrdered(row -> {
            String[] name = texts.stream().map(text -> text.apply(row)).toArray(String[]::new);
            int place = places.computeIfAbsent(name, unseen -> {
                names.add(unseen);
                sums.add(0.0);
                return names.size() - 1;
            });
            sums.set(place, sums.get(place) + values.number(row));
        });
        return IntStream.range(0, names.size())
                .mapToObj(place -> new Account(byColumn(names.get(place)), sums.get(place)))
                .toList();
    }

    private Map<String, String> byColumn(String[] name) {
        Map<String, String> named = new LinkedHashMap<>();
        IntStream.range(0, name.length).forEach(index -> named.put(labels.get(index), name[index]));
        return named;
    }

    private static List<String> named(DataTable table, ColumnType... types) {
        return table.columns().stream()
                .filter(column -> List.of(types).contains(column.type()))
                .map(DataColumn::name)
                .toList();
    }

    private static String first(List<String> names, Pattern wanted, String otherwise) {
        return names.stream().filter(wanted.asMatchPredicate()).findFirst().orElse(otherwise);
    }
}
