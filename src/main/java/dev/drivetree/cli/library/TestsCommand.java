package dev.drivetree.cli.library;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.drivetree.cli.option.LibraryOption;
import dev.drivetree.cli.option.PythonOption;
import dev.drivetree.cli.output.OutputFormat;
import dev.drivetree.cli.output.TextTable;
import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.model.json.Json;
import dev.drivetree.python.PythonRuntime;
import dev.drivetree.python.library.LibraryTests;
import dev.drivetree.python.library.ShippedLibrary;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "tests",
        description =
                "Runs the unit tests, test flows and examples of the given libraries, or else of the shipped one.")
public final class TestsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private LibraryOption folders;

    @Mixin
    private PythonOption python;

    @Mixin
    private OutputFormat format;

    private record Row(String library, LibraryTests.Result result) {}

    @Override
    public Integer call() throws IOException {
        List<Row> rows = run();
        PrintWriter out = command.commandLine().getOut();
        if (format.isJson()) {
            OutputFormat.printJson(out, json -> write(rows, json));
        } else {
            for (Row row : rows) {
                String detail = row.result().detail();
                out.println(TextTable.printable(String.format(
                        Locale.ROOT,
                        "%-8s%s: %s",
                        Json.word(row.result().verdict()),
                        row.library(),
                        row.result().test())));
                detail.lines().forEach(line -> out.println(TextTable.printable("        " + line)));
            }
            out.println(Stream.of(LibraryTests.Verdict.values())
                    .map(verdict -> count(rows, verdict) + " " + Json.word(verdict))
                    .collect(Collectors.joining(", ")));
        }
        if (rows.isEmpty()) {
            command.commandLine()
                    .getErr()
                    .println("There are no tests. Put test*.py or model files in the library's test folder.");
        }
        return rows.isEmpty() || count(rows, LibraryTests.Verdict.FAILED) > 0 ? 1 : 0;
    }

    private List<Row> run() {
        Map<Path, LibraryFiles> files = folders.read();
        List<Row> rows = new ArrayList<>();
        try (PythonRuntime runtime = new PythonRuntime(python.mode())) {
            Map<Path, Library> given = LibraryOption.describe(files, runtime);
            LibraryTests tests = new LibraryTests(runtime, LibraryOption.withShipped(given.values()));
            (given.isEmpty() ? Map.of(Path.of(""), ShippedLibrary.TABLES) : given)
                    .forEach((folder, library) -> tests.run(library)
                            .forEach(result -> rows.add(
                                    new Row(library.name().isEmpty() ? folder.toString() : library.name(), result))));
        }
        return rows;
    }

    private static void write(List<Row> rows, JsonGenerator json) throws IOException {
        json.writeStartObject();
        for (LibraryTests.Verdict verdict : LibraryTests.Verdict.values()) {
            json.writeNumberField(Json.word(verdict), count(rows, verdict));
        }
        json.writeArrayFieldStart("tests");
        for (Row row : rows) {
            json.writeStartObject();
            json.writeStringField("library", row.library());
            json.writeStringField("test", row.result().test());
            json.writeStringField("outcome", Json.word(row.result().verdict()));
            json.writeStringField("detail", row.result().detail());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static long count(List<Row> rows, LibraryTests.Verdict verdict) {
        return rows.stream().filter(row -> row.result().verdict() == verdict).count();
    }
}
