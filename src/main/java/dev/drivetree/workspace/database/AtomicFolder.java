package dev.drivetree.workspace.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.apache.commons.io.FileUtils;

/** Makes a folder appear whole or not at all, however its making is interrupted. */
final class AtomicFolder {
    private static final String DRAFT_PREFIX = "unfinished-postgres-";

    interface Filler {
        void fill(Path emptyFolder) throws IOException;
    }

    private AtomicFolder() {}

    static void create(Path parent, String name, Filler filler) throws IOException {
        try (DirectoryStream<Path> abandoned = Files.newDirectoryStream(parent, DRAFT_PREFIX + "*")) {
            abandoned.forEach(draft -> FileUtils.deleteQuietly(draft.toFile()));
        }
        // A new name each time: a program left behind by a killed server may still be writing to its draft.
        Path draft = Files.createTempDirectory(parent, DRAFT_PREFIX);
        filler.fill(draft);
        Files.move(draft, parent.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        flush(parent);
    }

    /** Renamed first, so that half a folder is never taken for a whole one. */
    static void delete(Path folder) throws IOException {
        FileUtils.deleteDirectory(Files.move(folder, folder.resolveSibling(DRAFT_PREFIX + UUID.randomUUID()))
                .toFile());
    }

    /** Returns once a file's content, or a folder's list of names, is on disk. */
    static void flush(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            channel.force(true);
        }
    }
}
