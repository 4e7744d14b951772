package dev.drivetree.python.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.engine.library.LibraryFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryFolderTest {
    private static final String SIGN = "src/own/__init__.py";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"../out.py", "/tmp/out.py", "src/../../out.py", "..\\out.py", "C:/out.py", "src//out.py"})
    void aZipCannotNameAPlaceOutsideItsFolder(String path) {
        assertThatThrownBy(() -> read(Map.of(SIGN, 0, path, 1)))
                .hasMessageContaining("is no path inside the library's folder");
    }

    @Test
    void aZipMayExpandToTheLimitAndNoFurther() throws IOException {
        assertThat(read(Map.of(SIGN, 0, "big", LibraryFiles.MOST_BYTES)).paths())
                .hasSize(2);
        assertThatThrownBy(() -> read(Map.of(SIGN, 1, "big", LibraryFiles.MOST_BYTES)))
                .hasMessageContaining("too large");
    }

    @Test
    void oneFileTooManyIsRefused() {
        Map<String, Integer> sizes = new HashMap<>(Map.of(SIGN, 0));
        IntStream.range(0, LibraryFiles.MOST_FILES).forEach(index -> sizes.put("file" + index, 0));

        assertThatThrownBy(() -> read(sizes)).hasMessageContaining("2,000 files");
    }

    @Test
    void anOuterFolderAndHiddenFilesAreDropped() throws IOException {
        assertThat(read(Map.of("main/" + SIGN, 0, "main/.git/HEAD", 1, "__MACOSX/x", 1))
                        .paths())
                .containsExactly(SIGN);
    }

    @Test
    void aLinkOutOfAFolderIsNotFollowed() throws IOException {
        FileUtils.touch(folder.resolve("own").resolve(SIGN).toFile());
        Files.createSymbolicLink(folder.resolve("own/secret"), Files.writeString(folder.resolve("secret"), "mine"));

        assertThat(LibraryFolder.read(folder.resolve("own"), "it").paths()).containsExactly(SIGN);
    }

    private LibraryFiles read(Map<String, Integer> sizes) throws IOException {
        Path file = folder.resolve("library.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, Integer> entry : sizes.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(new byte[entry.getValue()]);
            }
        }
        return LibraryFolder.read(file, "it");
    }
}
