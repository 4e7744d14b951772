package dev.drivetree.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.drivetree.engine.ResultsJson;
import java.io.IOException;
import java.io.PrintWriter;
import picocli.CommandLine.Option;

/** The --format option. */
public final class OutputFormat {
    enum Format {
        TABLE,
        JSON
    }

    public interface JsonWriter {
        void write(JsonGenerator json) throws IOException;
    }

    @Option(names = "--format", paramLabel = "table|json", description = "A table for people (default), or JSON.")
    private Format format = Format.TABLE;

    public boolean isJson() {
        return format == Format.JSON;
    }

    public static void printJson(PrintWriter out, JsonWriter writer) throws IOException {
        try (JsonGenerator json = ResultsJson.FACTORY.createGenerator(out)) {
            writer.write(json);
        }
        out.println();
    }
}
