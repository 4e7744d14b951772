package dev.drivetree.engine.warning;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.Ledger;
import dev.drivetree.data.read.ReportWords;
import dev.drivetree.data.text.PeriodHeading;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.formula.Names;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What goes wrong when a report with months across and totals is turned into rows by hand, as with Unpivot. */
final class Miscounts {
    private static final String WAY_OUT =
            "Load the file with periods across (periodsAcross), which dates its rows and drops its totals";
    private static final int MOST_LABELS = 2_000;
    private static final int MOST_ROWS_SAMPLED = 20_000;

    private Miscounts() {}

    /** The columns of text that mostly name periods, each with the first of those. */
    private record PeriodsInText() implements TableFindings.Question<Map<String, String>> {
        @Override
        public Map<String, String> answer(DataTable table) {
            Map<String, String> found = new LinkedHashMap<>();
            for (DataColumn column : texts(table)) {
                List<String> labels = IntStream.range(0, Math.min(column.size(), MOST_ROWS_SAMPLED))
                        .mapToObj(column::text)
                        .distinct()
                        .limit(MOST_LABELS)
                        .toList();
                List<String> periods = labels.stream()
                        .filter(label -> PeriodHeading.of(ReportWords.withoutKind(label), true)
                                .or(() -> PeriodHeading.of(label, false))
                                .isPresent())
                        .toList();
                if (periods.size() > 1 && periods.size() * 2 >= labels.size()) {
                    found.put(column.name(), periods.get(0));
                }
            }
            return found;
        }
    }

    /** A label such as Total whose amounts are the sum of those of the labels just before it, with its column. */
    private record TotalAmong(RowQuery query, String amounts, BitSet ofNoItem)
            implements TableFindings.Question<Optional<String>> {
        @Override
        public Optional<String> answer(DataTable table) {
            DataColumn values = table.require(amounts);
            BitSet rows = (BitSet) query.rowsIn(table).clone();
            rows.andNot(ofNoItem);
            return texts(table).stream()
                    .filter(column -> values.hasNumbers())
                    .flatMap(column ->
                            totalIn(column, values, rows).map(label -> column.name() + " “" + label + "”").stream())
                    .findFirst();
        }
    }

    static Optional<Warning> periodsAsText(TableRead read) {
        RowQuery query = read.query(0).orElse(null);
        if (query == null || read.source().dates().isPresent()) {
            return Optional.empty();
        }
        // A formula that filters by that column, or names its rows after it, knows what it holds.
        List<String> mentioned =
                IntStream.range(1, read.arguments().size()).mapToObj(read::word).toList();
        return TableFindings.ask(read.source().table(), new PeriodsInText()).entrySet().stream()
                .filter(column -> Names.indexOf(mentioned, column.getKey()) < 0)
                .findFirst()
                .map(column -> about(
                        read,
                        "every period gets the rows of all periods, because “" + column.getKey()
                                + "” has periods such as “"
                                + column.getValue() + "” as text and not as dates. " + WAY_OUT
                                + ", or make that column dates and choose it as the date column."));
    }

    /** The reader has judged the totals of a file with periods across already. */
    static Optional<Warning> totalsAmongRows(TableRead read) {
        DataTable table = read.source().table();
        boolean sums = read.word(2).isBlank() || Names.key(read.word(2)).equals("sum");
        if (!sums || Ledger.isShapeOf(table.names())) {
            return Optional.empty();
        }
        return read.column()
                .flatMap(column -> read.query(0)
                        .flatMap(query -> TableFindings.ask(table, new TotalAmong(query, column, new BitSet()))
                                .flatMap(total ->
                                        TableFindings.ask(table, new TotalAmong(query, column, read.rowsOfNoItem())))))
                .map(total -> about(
                        read,
                        "the rows with " + total + " are the sum of others, so those amounts count twice. " + WAY_OUT
                                + ", or filter those rows out."));
    }

    private static Optional<String> totalIn(DataColumn labels, DataColumn values, BitSet rows) {
        Map<String, Double> sums = new LinkedHashMap<>();
        for (int row = rows.nextSetBit(0); row >= 0 && sums.size() <= MOST_LABELS; row = rows.nextSetBit(row + 1)) {
            sums.merge(labels.text(row), values.isEmpty(row) ? 0 : values.number(row), Double::sum);
        }
        List<Double> before = new ArrayList<>();
        for (Map.Entry<String, Double> label : sums.entrySet()) {
            double stated = label.getValue();
            double sum = 0;
            for (int index = ReportWords.isTotal(label.getKey()) ? before.size() - 1 : -1; index >= 0; index--) {
                sum += before.get(index);
                if (stated != 0 && Math.abs(sum - stated) <= 1e-3 * Math.abs(stated)) {
                    return Optional.of(label.getKey());
                }
            }
            before.add(stated);
        }
        return Optional.empty();
    }

    private static List<DataColumn> texts(DataTable table) {
        return table.columns().stream()
                .filter(column -> column.type() == ColumnType.TEXT)
                .toList();
    }

    private static Warning about(TableRead read, String cause) {
        return new Warning(read.origin(), cause, read.call().span(), null);
    }
}
