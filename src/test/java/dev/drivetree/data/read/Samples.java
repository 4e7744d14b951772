package dev.drivetree.data.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.drivetree.data.DataTable;
import dev.drivetree.data.TypedValues;
import dev.drivetree.model.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Reads files that tests spell out, and sums tables up in a line. */
public final class Samples {
    private Samples() {}

    /** In the text, ¶ stands for a line feed and → for a tab. */
    public static ReadResult read(String text, ReadSettings settings) {
        return read(text.replace('¶', '\n').replace('→', '\t').getBytes(UTF_8), settings);
    }

    public static ReadResult read(byte[] content, ReadSettings settings) {
        try {
            Path file = Files.createTempFile("sample", null);
            try {
                return TableReader.read(Files.write(file, content), "sample", settings, share -> {});
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** As in: a:integer[1~2] b:text[x~]. */
    public static String summary(DataTable table) {
        return table.columns().stream()
                .map(column -> column.name() + ":" + Json.word(column.type())
                        + IntStream.range(0, column.size())
                                .mapToObj(TypedValues.texts(column))
                                .collect(joining("~", "[", "]")))
                .collect(joining(" "))
                .replace('\n', '¶');
    }
}
