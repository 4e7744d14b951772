package dev.drivetree.data.read;

import static dev.drivetree.data.read.ReadNotes.counted;
import static dev.drivetree.data.read.ReadNotes.quoted;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.Schema;
import dev.drivetree.data.TypedValues;
import dev.drivetree.data.read.ReadSettings.Misfits;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import tech.tablesaw.api.StringColumn;

/** Makes the table of its converted columns, doing what was chosen with the cells that did not fit. */
final class MisfitHandling {

    private static final int MOST_FLAGS_IN_A_ROW = 3;

    private final List<ColumnConversion> conversions;
    private final List<ColumnConversion> faulty;
    private final TableLayout layout;
    private final ReadNotes findings;

    MisfitHandling(List<ColumnConversion> conversions, TableLayout layout, ReadNotes findings) {
        this.conversions = conversions;
        this.faulty =
                conversions.stream().filter(each -> !each.misfits().isEmpty()).toList();
        this.layout = layout;
        this.findings = findings;
    }

    DataTable table(Misfits choice) {
        DataTable emptied =
                new DataTable(conversions.stream().map(ColumnConversion::column).toList());
        BitSet rows = (BitSet) layout.longRows().clone();
        faulty.forEach(conversion -> rows.or(conversion.misfits()));
        if (rows.isEmpty()) {
            return emptied;
        }
        if (choice != Misfits.REFUSE) {
            faulty.forEach(conversion -> note(conversion, choice));
        }
        return switch (choice) {
            case REFUSE -> refused();
            case EMPTY -> emptied;
            case FLAG -> flagged(emptied, rows);
            case SKIP ->
                emptied.rows(IntStream.range(0, emptied.rowCount())
                        .filter(row -> !rows.get(row))
                        .toArray());
        };
    }

    private void note(ColumnConversion conversion, Misfits choice) {
        int count = conversion.misfits().cardinality();
        WrittenColumn column = conversion.written();
        findings.note(
                (choice == Misfits.SKIP ? "Skipped " + counted(count, "row") : "Emptied " + counted(count, "cell"))
                        + " that did not fit " + column.mention() + "; the first is "
                        + column.cite(firstMisfit(conversion))
                        + ".");
    }

    private DataTable refused() {
        faulty.stream()
                .min(Comparator.comparingInt(MisfitHandling::firstMisfit))
                .ifPresent(first -> {
                    long count = faulty.stream()
                            .mapToLong(each -> each.misfits().cardinality())
                            .sum();
                    findings.obstruct(
                            Obstacle.Kind.MISFIT,
                            "In " + first.written().mention() + ", "
                                    + first.written().cite(firstMisfit(first)) + " is not "
                                    + expectation(first.plan()) + "."
                                    + (count > 1 ? " In all, " + counted(count, "cell") + " do not fit." : "")
                                    + " Change the column's type, or choose to empty, flag or skip what does not fit.");
                });
        return new DataTable(conversions.stream()
                .map(each ->
                        each.misfits().isEmpty() ? each : new ColumnConversion(each.written(), ColumnPlan.DOUBTFUL))
                .map(ColumnConversion::column)
                .toList());
    }

    private static String expectation(ColumnPlan plan) {
        if (plan.dateOrder() != null) {
            return "a " + plan.dateOrder().word() + " date";
        }
        boolean comma = plan.type() == ColumnType.FLOAT && plan.decimalMark() != null && plan.decimalMark() == ',';
        return comma ? "a number, such as 1,5" : TypedValues.described(plan.type());
    }

    private DataTable flagged(DataTable table, BitSet rows) {
        ReadLimits.requireTable(table.rowCount(), table.columns().size() + 1L);
        StringColumn flags = (StringColumn) DataColumn.blank(ColumnType.TEXT);
        for (int row = 0; row < table.rowCount(); row++) {
            flags.append(rows.get(row) ? flag(row) : "");
        }
        List<DataColumn> columns = new ArrayList<>(table.columns());
        columns.add(DataColumn.of(
                TableLayout.unused(Schema.FLAG_COLUMN, new HashSet<>(table.names())), ColumnType.TEXT, flags));
        return new DataTable(columns);
    }

    private String flag(int row) {
        List<String> faults = new ArrayList<>();
        if (layout.longRows().get(row)) {
            faults.add(quoted(layout.surplusCell(layout.rows()[row])) + " has no column");
        }
        for (ColumnConversion conversion : faulty) {
            if (conversion.misfits().get(row)) {
                if (faults.size() == MOST_FLAGS_IN_A_ROW) {
                    faults.add("and more");
                    break;
                }
                WrittenColumn column = conversion.written();
                faults.add(Json.shortened(column.name()) + ": " + quoted(column.cell(row)) + " is no "
                        + Json.word(conversion.plan().type()));
            }
        }
        return String.join("; ", faults);
    }

    private static int firstMisfit(ColumnConversion conversion) {
        return conversion.misfits().nextSetBit(0);
    }
}
