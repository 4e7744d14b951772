package dev.drivetree.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.drivetree.engine.ResultsJson;
import java.io.IOException;
import java.io.PrintWriter;
import picocli.CommandLine.Option;

/** The --format option. */
final class OutputFormat {
    enum Format {
        TABLE,
        JSON
    }

    interface JsonWriter {
        void write(JsonGenerator json) throws IOException;
    }

    @Option(names = "--format", paramLabel = "table|json", description = "A table for people (default), or JSON.")
    private Format format = Format.TABLE;

    boolean isJson() {
        return format == Format.JSON;
    }

    static void printJson(PrintWriter out, JsonWriter writer) throws IOException {
        try (JsonGenerator json = ResultsJson.FACTORY.createGenerator(out)) {
            writer.write(json);
        }
        out.println();
    }
}
