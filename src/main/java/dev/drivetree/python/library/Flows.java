package dev.drivetree.python.library;

import dev.drivetree.data.UploadedFile;
import dev.drivetree.data.bundle.Bundle;
import dev.drivetree.data.bundle.DataFiles;
import dev.drivetree.data.read.ReadResult;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.library.Library;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.file.ModelFile;
import java.io.ByteArrayInputStream;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import org.apache.commons.io.FilenameUtils;

/** The model files in a library: its flows, examples and test flows. */
public final class Flows {
    private Flows() {}

    public static Model model(Library library, String path) {
        return ModelFile.read(
                library.files()
                        .content(path)
                        .orElseThrow(() -> new ModelException("The library has no file " + path + ".")),
                FilenameUtils.getName(path));
    }

    /** Its data can only come from the library's own files. */
    public static Bundle withData(Library library, String path) {
        return new DataFiles(null, ReadResult::require).read(model(library, path), (relative, read) -> {
            String inside = FilenameUtils.normalize(FilenameUtils.getPath(path) + relative, true);
            byte[] content = Optional.ofNullable(inside)
                    .flatMap(library.files()::content)
                    .orElseThrow(() -> new NoSuchFileException(relative));
            try (UploadedFile copy = UploadedFile.of(new ByteArrayInputStream(content))) {
                return read.apply(copy.path());
            }
        });
    }

    /** From its file's name, so that listing it reads nothing. */
    public static String title(String path) {
        return Wording.sentence(
                FilenameUtils.getName(path).replace(ModelFile.EXTENSION, "").replaceAll("[-_]", " "));
    }
}
