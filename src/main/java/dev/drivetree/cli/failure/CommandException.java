package dev.drivetree.cli.failure;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A command cannot go on. Its message is printed as it stands, and the exit status is 2. */
public final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CommandException(String message) {
        super(message);
    }

    public CommandException(String message, Throwable cause) {
        super(message, cause);
    }

    public static CommandException unreadable(Path file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new CommandException("There is no file " + file + ".", cause);
        }
        return new CommandException(
                cause instanceof AccessDeniedException
                        ? "You have no permission to read " + file + "."
                        : "Cannot read " + file + ": " + cause.getMessage() + ".",
                cause);
    }
}
