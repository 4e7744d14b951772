package dev.drivetree.cli.option;

import dev.drivetree.cli.failure.CommandException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file of settings that an option names. */
final class OptionFile {
    private static final int MOST_BYTES = 32 << 20;

    private OptionFile() {}

    static byte[] read(Path file) {
        try (InputStream content = Files.newInputStream(file)) {
            byte[] bytes = content.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new CommandException(file + " is past the limit of 32 MB for a file of settings.");
            }
            return bytes;
        } catch (IOException unreadable) {
            throw CommandException.unreadable(file, unreadable);
        }
    }
}
