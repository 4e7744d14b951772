package dev.drivetree.cli.data;

import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.data.ColumnType;
import dev.drivetree.data.read.Locales;
import dev.drivetree.data.read.ReadSettings;
import dev.drivetree.data.read.ReadSettings.DateOrder;
import dev.drivetree.data.read.ReadSettings.Misfits;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a data file. */
final class ReadOptions {
    @Option(names = "--encoding", paramLabel = "NAME", description = "By its Java or Python name, such as cp1252.")
    private @Nullable String encoding;

    @Option(names = "--sheet", paramLabel = "NAME", description = "A workbook's sheet, by name or number from 1.")
    private @Nullable String sheet;

    @Option(
            names = "--locale",
            paramLabel = "TAG",
            description = "Such as en-GB. Settles dates and numbers that could be read in two ways.")
    private @Nullable String locale;

    @Option(names = "--separator", paramLabel = "CHAR", description = "One character, or tab.")
    private @Nullable String separator;

    @Option(names = "--header-row", paramLabel = "N", description = "The header's row from 1, or 0 for none.")
    private @Nullable Integer headerRow;

    @Option(names = "--date-order", paramLabel = "day-first|month-first", description = "Goes before the locale.")
    private @Nullable String dateOrder;

    @Option(names = "--decimal-mark", paramLabel = "point|comma", description = "For all columns.")
    private @Nullable String decimalMark;

    @Option(
            names = "--type",
            paramLabel = "COLUMN=TYPE",
            description = "One of integer, float, text, bool, datetime, timedelta and complex. May be repeated.")
    private List<String> types = new ArrayList<>();

    @Option(
            names = "--misfits",
            paramLabel = "refuse|empty|flag|skip",
            description = "What to do with cells that do not fit their column (default: refuse).")
    private Misfits misfits = Misfits.REFUSE;

    @Option(
            names = "--periods-across",
            description =
                    "For accounts down and months across: gives a row for each account and month, without totals.")
    private boolean periodsAcross;

    ReadSettings settings() {
        return new ReadSettings(
                encoding,
                separator == null ? null : ReadSettings.characterNamed(separator),
                headerRow,
                sheet,
                locale == null ? null : Locales.named(locale),
                dateOrder == null ? null : DateOrder.named(dateOrder),
                decimalMark == null ? null : ReadSettings.characterNamed(decimalMark),
                typesByColumn(),
                misfits,
                periodsAcross ? Boolean.TRUE : null);
    }

    private Map<String, ColumnType> typesByColumn() {
        Map<String, ColumnType> byColumn = new LinkedHashMap<>();
        for (String pair : types) {
            int equals = pair.lastIndexOf('=');
            if (equals < 1) {
                throw new CommandException("--type takes COLUMN=TYPE, as in --type Code=text, not '" + pair + "'.");
            }
            byColumn.put(
                    pair.substring(0, equals),
                    Json.choice(Json.NODES.textNode(pair.substring(equals + 1)), ColumnType.class));
        }
        return byColumn;
    }
}
