package dev.drivetree.python.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.engine.library.Library;
import dev.drivetree.model.json.Json;
import dev.drivetree.python.PythonMode;
import dev.drivetree.testing.Pythons;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ShippedLibraryTest {
    private static final Path FOLDER = Path.of("src/main/resources/libraries/tables");

    @Test
    void itsShippedDescriptionIsWhatAWorkerFinds() throws IOException {
        Library found = new LibraryInspector(Pythons.runtime(PythonMode.CPYTHON))
                .describe(LibraryFolder.read(FOLDER, "tables"));
        ObjectNode index = Json.NODES.objectNode();
        found.files().paths().forEach(index.putArray("files")::add);
        Files.writeString(
                Path.of("target/tables.json"),
                index.set("description", found.description()).toPrettyString() + "\n");

        assertThat(found.problems()).isEmpty();
        assertThat(ShippedLibrary.TABLES)
                .as("Copy target/tables.json to src/main/resources/libraries")
                .isEqualTo(found);
    }
}
