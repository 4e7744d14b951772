package dev.drivetree.data.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataException;
import dev.drivetree.data.DataLimits;
import dev.drivetree.data.DataTable;
import dev.drivetree.formula.Names;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a CSV or XLSX file into a typed table: first its cells as written, then its layout, then each column. */
public final class TableReader {
    private static final int HEAD_BYTES = 4_096;
    private static final double CELLS_READ = 0.6;
    private static final double COLUMNS_SURVEYED = 0.8;

    private TableReader() {}

    /**
     * @param fileName for messages; the kind of file comes from its content
     * @param progress is told a share from 0 to 1 on the caller's thread, and may throw to cancel
     * @throws DataException where there is no table to show
     */
    public static ReadResult read(Path file, String fileName, ReadSettings settings, DoubleConsumer progress) {
        ReadNotes findings = new ReadNotes();
        progress.accept(0);
        RawTable source;
        try {
            source = source(file, fileName, settings, findings, share -> progress.accept(share * CELLS_READ));
        } catch (NoSuchFileException missing) {
            throw new DataException("There is no file " + fileName + ".");
        } catch (AccessDeniedException denied) {
            throw new DataException("You have no permission to read " + fileName + ".");
        } catch (IOException unreadable) {
            throw new DataException("Cannot read " + fileName + ": " + unreadable.getMessage() + ".");
        }
        if (source.grid().rowCount() == 0) {
            throw new DataException(findings.obstacle().map(Obstacle::message).orElse(fileName + " is empty."));
        }
        progress.accept(CELLS_READ);
        ReadResult reading = settings.hasPeriodsAcross()
                ? turned(source, findings, progress)
                : asItStands(source, findings, progress);
        progress.accept(1);
        return reading;
    }

    private static RawTable source(
            Path file, String name, ReadSettings settings, ReadNotes findings, DoubleConsumer progress)
            throws IOException {
        ReadLimits.require(Files.size(file), DataLimits.FILE_BYTES, "bytes");
        if (!Files.isRegularFile(file)) {
            throw new DataException(name + " is a folder or a pipe. Name a file.");
        }
        byte[] head;
        try (InputStream bytes = Files.newInputStream(file)) {
            head = bytes.readNBytes(HEAD_BYTES);
        }
        String start = new String(head, ISO_8859_1);
        if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
            return XlsxFile.read(file, name, settings, findings, progress);
        }
        if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw new DataException(name + " is an old .xls workbook, or is encrypted with a password."
                    + " Save it as .xlsx without a password, or as CSV.");
        }
        if (start.startsWith("%PDF-") || start.startsWith("\u001F\u008B")) {
            throw new DataException(name + " is a " + (start.startsWith("%") ? "PDF document" : "gzip archive")
                    + ", not CSV or XLSX. Save the table as one of those.");
        }
        return CsvFile.read(file, name, head, settings, findings, progress);
    }

    private static ReadResult turned(RawTable source, ReadNotes findings, DoubleConsumer progress) {
        PeriodsAcross report = new PeriodsAcross(source, findings);
        RawTable turned = report.turned();
        return typed(
                turned,
                TableLayout.under(turned, 0, 0, 1, findings),
                OptionalInt.of(report.months()),
                findings,
                progress);
    }

    private static ReadResult asItStands(RawTable source, ReadNotes findings, DoubleConsumer progress) {
        TableLayout layout = new TableLayout(source, findings);
        OptionalInt months = PeriodsAcross.monthsInHeadings(source, layout);
        if (months.isPresent() && source.settings().periodsAcross() == null) {
            findings.note("The headings are periods. Read with periods across, the file would have a dated row for each"
                    + " period, and no totals.");
        }
        return typed(source, layout, months, findings, progress);
    }

    private static ReadResult typed(
            RawTable source,
            TableLayout layout,
            OptionalInt periodMonths,
            ReadNotes findings,
            DoubleConsumer progress) {
        ReadSettings settings = source.settings();
        List<WrittenColumn> columns = layout.columns();
        Map<String, ColumnType> given = givenTypes(columns, settings.types());
        List<ColumnSurvey> surveys = columns.parallelStream()
                .map(column ->
                        new ColumnSurvey(column, given.getOrDefault(column.name(), ColumnType.TEXT) != ColumnType.TEXT))
                .toList();
        progress.accept(COLUMNS_SURVEYED);
        ColumnPlanner planner = new ColumnPlanner(settings, surveys, findings);
        List<ColumnPlan> plans = surveys.stream()
                .map(survey -> planner.plan(survey, given.get(survey.column().name())))
                .toList();
        List<ColumnConversion> conversions = IntStream.range(0, columns.size())
                .parallel()
                .mapToObj(index -> new ColumnConversion(columns.get(index), plans.get(index)))
                .toList();
        DataTable table = new MisfitHandling(conversions, layout, findings).table(settings.misfits());
        ReadSettings detected = detected(settings.withHeaderRow(layout.headerRow()), conversions);
        return new ReadResult(
                table,
                detected,
                source.sheets(),
                findings.notes(),
                findings.routine(),
                findings.obstacle(),
                periodMonths);
    }

    /** By the names in the file, which may differ in case from those given. */
    private static Map<String, ColumnType> givenTypes(List<WrittenColumn> columns, Map<String, ColumnType> types) {
        List<String> names = columns.stream().map(WrittenColumn::name).toList();
        Map<String, ColumnType> given = new HashMap<>();
        types.forEach((name, type) -> {
            int index = Names.indexOf(names, name);
            if (index >= 0) {
                given.put(names.get(index), types.getOrDefault(names.get(index), type));
            }
        });
        return given;
    }

    private static ReadSettings detected(ReadSettings settings, List<ColumnConversion> conversions) {
        Map<String, ColumnType> types = new LinkedHashMap<>();
        conversions.stream()
                .filter(conversion -> !conversion.plan().doubtful())
                .forEach(conversion ->
                        types.put(conversion.written().name(), conversion.plan().type()));
        List<ColumnPlan> plans =
                conversions.stream().map(ColumnConversion::plan).toList();
        ReadSettings detected = settings.withTypes(types);
        if (settings.decimalMark() == null) {
            detected = detected.withDecimalMark(shared(plans.stream().map(ColumnPlan::decimalMark)));
        }
        if (settings.dateOrder() == null && plans.stream().noneMatch(ColumnPlan::doubtful)) {
            detected = detected.withDateOrder(shared(plans.stream().map(ColumnPlan::dateOrder)));
        }
        return detected;
    }

    private static <T> @Nullable T shared(Stream<T> values) {
        List<T> distinct = values.filter(Objects::nonNull).distinct().toList();
        return distinct.size() == 1 ? distinct.get(0) : null;
    }
}
