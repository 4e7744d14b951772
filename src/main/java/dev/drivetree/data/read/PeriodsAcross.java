package dev.drivetree.data.read;

import static dev.drivetree.data.read.ReadNotes.counted;
import static dev.drivetree.data.read.ReadNotes.quoted;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataException;
import dev.drivetree.data.Ledger;
import dev.drivetree.data.TypedValues;
import dev.drivetree.data.read.PeriodColumns.Column;
import dev.drivetree.data.read.ReportLine.Figures;
import dev.drivetree.data.read.ReportOutline.Account;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a report with accounts down and periods across into cells with a row for each account and period. */
final class PeriodsAcross {
    private static final int MOST_NAMED = 8;
    /** Of those that a plain reading takes for data. */
    private static final int MOST_TITLES_MISTAKEN = 8;

    private static final Set<String> DASHES = Set.of("-", "--", "–", "—", "−");

    private final RawTable source;
    private final CellGrid grid;
    private final ReadNotes findings;
    private final PeriodHeader header;
    private final int[] rows;
    private final PeriodColumns periods;
    private final LabelColumns labels;
    private final @Nullable Character decimalMark;
    private final TypedValues values = new TypedValues(true);

    /** @throws DataException where no row names periods */
    PeriodsAcross(RawTable source, ReadNotes findings) {
        this.source = source;
        this.grid = source.grid();
        this.findings = findings;
        Integer chosen = source.settings().headerRow();
        header = PeriodHeader.find(grid, chosen)
                .orElseThrow(() -> new DataException((chosen == null ? "No row has" : "Row " + chosen + " has no")
                        + " headings that are periods, such as Jan 2027, 2027-01 or Q1 2027, beside a column of"
                        + " labels. Check the sheet and the header row, or read the file without periods across."));
        rows = TableLayout.under(source, header.top(), header.row(), header.bottom() + 1, findings)
                .rows();
        periods = new PeriodColumns(source, header, findings);
        labels = new LabelColumns(grid, header, rows);
        ReadLimits.requireTable((long) rows.length * periods.columns().size(), labels.count() + 3L);
        decimalMark = decimalMark();
    }

    /** How long the periods are that head a table which was read as it stands, if they are periods. */
    static OptionalInt monthsInHeadings(RawTable source, TableLayout layout) {
        int row = source.grid().rowNumbered(layout.headerRow());
        int rows = (layout.rows().length == 0 ? 0 : layout.rows()[0]) + MOST_TITLES_MISTAKEN;
        // A year among the data looks like a heading too, so numbers only count in the header itself.
        return PeriodHeader.among(source.grid(), rows)
                .filter(header -> header.row() == row || (header.isWorded() && header.bottom() >= row))
                .stream()
                .mapToInt(header -> new PeriodColumns(source, header, new ReadNotes()).months())
                .findFirst();
    }

    int months() {
        return periods.months();
    }

    /** The first row is the header. Each of the others has the number of the row that it came from. */
    RawTable turned() {
        int footnotes = firstFootnote();
        List<ReportLine> lines =
                IntStream.of(rows).mapToObj(row -> line(row, footnotes)).toList();
        ReportOutline outline = new ReportOutline(lines, periods.columns().size(), rounding(lines));
        List<Column> columns = columnsWithAmounts(outline.accounts);
        noteDroppedColumns(columns, outline.accounts, rounding(lines));
        note(outline);
        if (labels.firstHoldsAmounts()) {
            findings.note("The first column looks like amounts, but is read as labels. Put the accounts' names first.");
        }

        List<String> names = labels.names(new HashSet<>(List.of(Ledger.DATE, Ledger.VALUE)));
        int ownSection = names.indexOf(Ledger.SECTION);
        List<String> headings = new ArrayList<>(names);
        headings.remove(Ledger.SECTION);
        headings.add(Ledger.SECTION);
        Map<String, ColumnType> types = new LinkedHashMap<>();
        headings.forEach(name -> types.put(name, ColumnType.TEXT));
        headings.addAll(List.of(Ledger.DATE, Ledger.VALUE));
        types.putAll(Map.of(Ledger.DATE, ColumnType.DATETIME, Ledger.VALUE, ColumnType.FLOAT));
        types.putAll(source.settings().types());

        CellGrid turned = new CellGrid();
        addTexts(turned, headings);
        turned.endRow(grid.number(header.row()), headings.size());
        boolean grouped = namesGroupsOnce(outline.accounts);
        String group = "";
        for (Account account : outline.accounts) {
            List<String> texts = new ArrayList<>(account.line().labels);
            if (grouped) {
                group = texts.get(0).isEmpty() ? group : texts.get(0);
                texts.set(0, group);
            }
            String section = ownSection < 0 ? "" : texts.remove(ownSection);
            texts.add(section.isEmpty() ? account.section() : section);
            int row = account.line().gridRow;
            for (Column column : columns) {
                if (!grid.cell(row, column.position()).isEmpty()) {
                    addTexts(turned, texts);
                    turned.add(texts.size(), column.date().toString());
                    addAmount(turned, texts.size() + 1, row, column.position());
                    turned.endRow(grid.number(row), headings.size());
                }
            }
        }
        return new RawTable(turned, source.settings().withTypes(types).withDecimalMark(decimalMark), source.sheets());
    }

    /** As a pivot table does: the first of several labels is only written where it changes. */
    private boolean namesGroupsOnce(List<Account> accounts) {
        if (labels.count() < 2 || accounts.isEmpty()) {
            return false;
        }
        List<String> written = accounts.stream()
                .map(account -> account.line().labels.get(0))
                .filter(label -> !label.isEmpty())
                .toList();
        boolean once = !accounts.get(0).line().labels.get(0).isEmpty()
                && written.size() < accounts.size()
                && written.stream().distinct().count() == written.size()
                && written.stream().noneMatch(LabelColumns::isCode)
                && accounts.stream()
                        .noneMatch(account -> account.line().labels.get(1).isEmpty());
        if (once) {
            findings.note("An empty first label is taken to repeat the one above it, such as " + quoted(written.get(0))
                    + ".");
        }
        return once;
    }

    /** All the amounts share one, and even the totals help to tell it. */
    private @Nullable Character decimalMark() {
        CellGrid amounts = new CellGrid();
        for (int row : rows) {
            for (Column column : periods.columns()) {
                addAmount(amounts, 0, row, column.position());
                amounts.endRow(grid.number(row), 1);
            }
        }
        int[] all = IntStream.range(0, amounts.rowCount()).toArray();
        ColumnSurvey survey = new ColumnSurvey(new WrittenColumn(Ledger.VALUE, amounts, amounts.column(0), all), true);
        return new ColumnPlanner(source.settings(), List.of(survey), findings).decimalMark(survey);
    }

    /** Lines at the end that are set off and have no amounts, although commas may spread them over the periods' columns. */
    private int firstFootnote() {
        int first = grid.rowCount();
        for (int index = rows.length - 1; index > 0 && !hasAmount(rows[index]); index--) {
            first = grid.followsBlankRow(rows[index]) ? rows[index] : first;
        }
        return first;
    }

    private boolean hasAmount(int row) {
        return periods.columns().stream()
                .map(column -> grid.cell(row, column.position()))
                .anyMatch(cell -> CellKind.of(cell) == CellKind.NUMBER || CellKind.isPlaceholder(cell));
    }

    private ReportLine line(int row, int footnotes) {
        double[] amounts = periods.columns().stream()
                .mapToDouble(column -> amount(row, column.position()))
                .toArray();
        List<String> cells = IntStream.range(0, grid.width())
                .filter(position -> !labels.includes(position))
                .filter(position -> isPeriod(position) || CellKind.of(grid.cell(row, position)) == CellKind.NUMBER)
                .mapToObj(position -> grid.cell(row, position))
                .filter(cell -> !cell.isEmpty())
                .toList();
        Figures figures = cells.isEmpty() || row >= footnotes
                ? Figures.NONE
                : cells.get(0).contains("%") ? Figures.PER_CENTS : Figures.AMOUNTS;
        return new ReportLine(
                row,
                labels.labels(row),
                labels.leading(),
                amounts,
                figures,
                labels.depth(row),
                grid.followsBlankRow(row));
    }

    private boolean isPeriod(int position) {
        return periods.columns().stream().anyMatch(column -> column.position() == position);
    }

    private double amount(int row, int position) {
        char mark = grid.column(position).isStoredNumber(row) ? '.' : Objects.requireNonNullElse(decimalMark, '.');
        double amount = values.real(grid.cell(row, position), mark);
        return Double.isNaN(amount) ? 0 : amount;
    }

    private void addAmount(CellGrid into, int place, int row, int position) {
        String cell = grid.cell(row, position);
        if (DASHES.contains(cell)) {
            into.addNumber(place, "0");
        } else if (grid.column(position).isStoredNumber(row)) {
            into.addNumber(place, cell);
        } else {
            into.add(place, cell);
        }
    }

    private static void addTexts(CellGrid into, List<String> texts) {
        for (int place = 0; place < texts.size(); place++) {
            into.add(place, texts.get(place));
        }
    }

    private static double rounding(List<ReportLine> lines) {
        double scale = 1;
        while (scale < 100 && !allWhole(lines, scale)) {
            scale *= 10;
        }
        return 1 / scale;
    }

    private static boolean allWhole(List<ReportLine> lines, double scale) {
        return lines.stream()
                .filter(line -> line.figures == Figures.AMOUNTS)
                .flatMapToDouble(line -> DoubleStream.of(line.amounts))
                .allMatch(amount -> Math.abs(amount * scale - Math.rint(amount * scale)) < 1e-6);
    }

    /** A report for a whole year shows the months still to come as zeros, which must not pass for actuals. */
    private List<Column> columnsWithAmounts(List<Account> accounts) {
        List<Column> columns = new ArrayList<>(periods.columns());
        columns.sort(Comparator.comparing(Column::date));
        int end = columns.size();
        while (end > 0 && isUnused(columns.get(end - 1), accounts)) {
            end--;
        }
        if (end > 0 && end < columns.size()) {
            findings.noteRoutine("Dropped " + counted(columns.size() - end, "period") + " with no amounts yet, from "
                    + quoted(columns.get(end).heading()) + " on.");
        }
        return end == 0 ? columns : columns.subList(0, end);
    }

    private boolean isUnused(Column column, List<Account> accounts) {
        return accounts.stream().map(account -> account.line().gridRow).allMatch(row -> {
            String cell = grid.cell(row, column.position());
            return cell.isEmpty()
                    || DASHES.contains(cell)
                    || (CellKind.of(cell) == CellKind.NUMBER && amount(row, column.position()) == 0);
        });
    }

    private void noteDroppedColumns(List<Column> kept, List<Account> accounts, double rounding) {
        int[] positions = IntStream.range(0, grid.width())
                .filter(position -> !labels.includes(position) && !isPeriod(position))
                .filter(position -> IntStream.of(rows)
                        .anyMatch(row -> !grid.cell(row, position).isEmpty()))
                .toArray();
        List<String> dropped = IntStream.of(positions)
                .mapToObj(position ->
                        header.heading(position).isEmpty() ? "Column " + (position + 1) : header.heading(position))
                .toList();
        if (!dropped.isEmpty()) {
            findings.note(
                    "Dropped " + counted(dropped.size(), "column") + " beside the periods: " + listed(dropped) + ".",
                    IntStream.of(positions).allMatch(position -> isSumOfPeriods(position, accounts, rounding)));
        }
        if (months() > 1 && !kept.isEmpty()) {
            findings.note("Each amount is dated on its period's first day, so those of "
                    + quoted(kept.get(0).heading()) + " are on " + kept.get(0).date() + ".");
        }
    }

    private boolean isSumOfPeriods(int position, List<Account> accounts, double rounding) {
        return accounts.stream()
                .map(Account::line)
                .allMatch(line -> Math.abs(DoubleStream.of(line.amounts).sum() - amount(line.gridRow, position))
                        <= rounding * line.amounts.length / 2);
    }

    private void note(ReportOutline outline) {
        sentence(outline.subtotals, "Dropped %s of totals").ifPresent(findings::noteRoutine);
        sentence(outline.unequal, "Found %s of totals that the accounts above do not add up to")
                .ifPresent(findings::note);
        sentence(outline.keptDespiteLabel, "Kept %s that the rows above do not add up to, whatever the label says")
                .ifPresent(findings::note);
        sentence(outline.keptDespiteSum, "Kept %s that the rows above add up to, since nothing else marks a total")
                .ifPresent(findings::note);
        sentence(outline.empty, "Dropped %s without amounts").ifPresent(findings::noteRoutine);
        outline.accounts.stream()
                .filter(account -> !account.outer().isEmpty())
                .findFirst()
                .ifPresent(account -> findings.noteRoutine("The section is the nearest heading, so "
                        + quoted(account.line().name) + " is in " + quoted(account.section()) + " and not in "
                        + quoted(account.outer()) + "."));
    }

    private Optional<String> sentence(List<ReportLine> lines, String format) {
        List<String> names = lines.stream()
                .map(line -> line.name.isEmpty() ? "row " + grid.number(line.gridRow) : line.name)
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(format.replace("%s", counted(lines.size(), "row")) + ": " + listed(names) + ".");
    }

    private static String listed(List<String> names) {
        return names.stream().limit(MOST_NAMED).map(ReadNotes::quoted).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }
}
