package dev.drivetree.workspace.home;

import dev.drivetree.data.bundle.Bundle;
import dev.drivetree.data.bundle.DataFiles;
import dev.drivetree.data.bundle.ZipReader;
import dev.drivetree.data.bundle.ZipWriter;
import dev.drivetree.data.read.ReadResult;
import dev.drivetree.model.ModelException;
import dev.drivetree.workspace.account.Account;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.UUID;

/** Models that the gui command has left in the data folder, each for whoever opens its link in a browser. */
public final class Inbox {
    public static final String ROUTE = "open/";
    public static final String DATA_FOLDER_PROPERTY = "drivetree.data-folder";

    private final Path folder;

    public Inbox(Path dataFolder) {
        this.folder = dataFolder.resolve("inbox");
    }

    public Path folder() {
        return folder;
    }

    public UUID leave(Bundle bundle) {
        UUID id = UUID.randomUUID();
        try {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            try (OutputStream out = Files.newOutputStream(folder.resolve(id + ".zip"))) {
                ZipWriter.write(bundle, out);
            }
        } catch (IOException unwritable) {
            throw new ModelException("Cannot write in " + folder + ". Choose another data folder with --data.");
        }
        return id;
    }

    /** Returns the new model's id. The link then works no more. */
    public UUID take(UUID id, ModelList library, Account person) {
        Path file = folder.resolve(id + ".zip");
        try {
            UUID model = library.addCopy(
                    person, ZipReader.read(file.toRealPath(), "Model.zip", new DataFiles(null, ReadResult::require)));
            Files.deleteIfExists(file);
            return model;
        } catch (IOException gone) {
            throw new ModelException("This link has been used. If the model was imported, it is on Home.");
        }
    }
}
