package dev.drivetree.testing;

import dev.drivetree.data.DataTable;
import dev.drivetree.data.TypedValues;
import dev.drivetree.data.UploadedFile;
import dev.drivetree.data.read.ReadSettings;
import dev.drivetree.data.read.TableReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;

/** Short ways to write and compare tables. */
public final class Tables {
    private Tables() {}

    public static DataTable csv(String text) {
        try (UploadedFile file = UploadedFile.of(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))) {
            return TableReader.read(file.path(), "test.csv", ReadSettings.DETECT, share -> {})
                    .require();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every name, type and cell. */
    public static List<String> cells(DataTable table) {
        return table.columns().stream()
                .map(column -> column.name() + " " + column.type() + " "
                        + IntStream.range(0, column.size())
                                .mapToObj(TypedValues.texts(column))
                                .toList())
                .toList();
    }
}
