package dev.drivetree.python.library;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.library.LibraryFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Drivetree's own library. Its description is shipped with it, so that offering its nodes takes no worker. */
public final class ShippedLibrary {
    public static final Library TABLES = read("/libraries/tables");

    private ShippedLibrary() {}

    private static Library read(String folder) {
        try {
            JsonNode index = new ObjectMapper().readTree(resource(folder + ".json"));
            Map<String, byte[]> files = new HashMap<>();
            for (JsonNode path : index.path("files")) {
                files.put(path.asText(), resource(folder + "/" + path.asText()));
            }
            return new Library(new LibraryFiles(files), index.path("description"));
        } catch (IOException damagedJar) {
            throw new UncheckedIOException(damagedJar);
        }
    }

    private static byte[] resource(String path) throws IOException {
        try (InputStream content = Objects.requireNonNull(ShippedLibrary.class.getResourceAsStream(path), path)) {
            return content.readAllBytes();
        }
    }
}
