package dev.drivetree.cli.data;

import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.cli.output.OutputFormat;
import dev.drivetree.cli.output.ProgressLine;
import dev.drivetree.cli.output.TextTable;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.TableJson;
import dev.drivetree.data.TypedValues;
import dev.drivetree.data.read.ReadResult;
import dev.drivetree.data.read.ReadSettings;
import dev.drivetree.data.read.TableReader;
import dev.drivetree.model.json.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "viewer", description = "Prints a CSV or XLSX file as an upload would read it.")
public final class ViewerCommand implements Callable<Integer> {
    private static final int MOST_ROWS_SHOWN = 1_000;

    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "FILE", description = "A CSV or XLSX file.")
    private Path file;

    @Mixin
    private ReadOptions options;

    @Mixin
    private OutputFormat format;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = command.commandLine().getOut();
        PrintWriter err = command.commandLine().getErr();
        ReadSettings settings = options.settings();
        ReadResult reading;
        try (ProgressLine progress = ProgressLine.of(err, "Reading")) {
            reading = TableReader.read(file, file.toString(), settings, progress);
        }
        reading.notes().stream().map(TextTable::printable).forEach(err::println);
        if (reading.offersPeriodsAcross()) {
            err.println("Use --periods-across to read it that way.");
        }
        if (reading.obstacle().isPresent()) {
            throw new CommandException(
                    ObstacleAdvice.of(file.toString(), reading.obstacle().get()));
        }
        DataTable table = reading.table();
        settings.requireColumnsIn(table);
        if (format.isJson()) {
            OutputFormat.printJson(out, json -> TableJson.write(table, json));
        } else {
            firstRows(table).print(out);
            if (table.rowCount() > MOST_ROWS_SHOWN) {
                err.println("These are the first " + MOST_ROWS_SHOWN + " of " + table.rowCount()
                        + " rows; --format json prints them all.");
            }
        }
        return 0;
    }

    private static TextTable firstRows(DataTable table) {
        TextTable shown = new TextTable();
        shown.add(table.names());
        shown.add(table.columns().stream().map(DataColumn::type).map(Json::word).toList());
        List<IntFunction<String>> columns =
                table.columns().stream().map(TypedValues::texts).toList();
        for (int index = 0; index < Math.min(table.rowCount(), MOST_ROWS_SHOWN); index++) {
            int row = index;
            shown.add(columns.stream()
                    .map(texts -> Json.shortened(texts.apply(row)))
                    .toList());
        }
        return shown;
    }
}
