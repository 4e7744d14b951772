package dev.drivetree.workspace.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The folder that holds a server's data, locked so that only one server uses it. */
public final class DataFolder implements AutoCloseable {
    /** PostgreSQL's programs start each other through a shell, with their paths in double quotes. */
    private static final Pattern SPECIAL_TO_SHELL = Pattern.compile("[\"$`\\\\\\n]");

    /** Closing any channel to a file drops this process's lock on it, so a second one must never be opened. */
    private static final Set<Path> LOCKED_BY_THIS_PROCESS = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel lockFile;

    private DataFolder(Path path, FileChannel lockFile) {
        this.path = path;
        this.lockFile = lockFile;
    }

    /**
     * Creates the folder if need be, and locks it until {@link #close()} or the end of this process.
     *
     * @throws DatabaseException if the folder is in use or unusable
     */
    public static DataFolder lock(Path folder) {
        return lockIfFree(folder)
                .orElseThrow(() -> new DatabaseException(
                        "Drivetree is already running on the data folder %s; stop it, or choose another folder with --data."
                                .formatted(folder.toAbsolutePath())));
    }

    /** Empty where it is in use. */
    static Optional<DataFolder> lockIfFree(Path folder) {
        try {
            Path path = create(folder);
            if (!LOCKED_BY_THIS_PROCESS.add(path)) {
                return Optional.empty();
            }
            Optional<FileChannel> lock = Optional.empty();
            try {
                lock = acquireLock(path);
                return lock.map(channel -> new DataFolder(path, channel));
            } finally {
                if (lock.isEmpty()) {
                    LOCKED_BY_THIS_PROCESS.remove(path);
                }
            }
        } catch (IOException e) {
            throw unusable(folder, reason(e));
        }
    }

    boolean isLocked() {
        return lockFile.isOpen();
    }

    /** The folder's absolute path, with no symbolic link in it. */
    public Path path() {
        return path;
    }

    @Override
    public void close() {
        if (!isLocked()) {
            return;
        }
        try {
            lockFile.close();
        } catch (IOException e) {
            throw new DatabaseException("Cannot unlock the data folder %s (%s).".formatted(path, reason(e)), e);
        } finally {
            LOCKED_BY_THIS_PROCESS.remove(path);
        }
    }

    private static Path create(Path folder) throws IOException {
        if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            throw new DatabaseException("The embedded PostgreSQL needs Linux or macOS; set %s to use your own."
                    .formatted(ExternalDatabase.URL_VARIABLE));
        }
        requireShellSafe(folder.toAbsolutePath());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
        Path path = folder.toRealPath();
        requireShellSafe(path);
        return path;
    }

    private static void requireShellSafe(Path folder) {
        if (SPECIAL_TO_SHELL.matcher(folder.toString()).find()) {
            throw unusable(folder, "PostgreSQL cannot run from a path with \", $, ` or \\ in it");
        }
    }

    private static Optional<FileChannel> acquireLock(Path folder) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve("drivetree.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean locked = false;
        try {
            locked = channel.tryLock() != null;
            return locked ? Optional.of(channel) : Optional.empty();
        } finally {
            if (!locked) {
                channel.close();
            }
        }
    }

    private static DatabaseException unusable(Path folder, String reason) {
        return new DatabaseException(
                "Cannot use %s as the data folder (%s); choose another with --data.".formatted(folder, reason));
    }

    /** Some file exceptions carry only a path as their message. */
    static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        if (failure instanceof FileSystemException fileFailure && fileFailure.getReason() != null) {
            return fileFailure.getReason();
        }
        return String.valueOf(failure.getMessage());
    }
}
