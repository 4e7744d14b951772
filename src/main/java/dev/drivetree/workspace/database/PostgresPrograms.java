package dev.drivetree.workspace.database;

import com.sun.security.auth.module.UnixSystem;
import io.zonky.test.db.postgres.util.LinuxUtils;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** PostgreSQL's programs. They live in the data folder, where no other user and no cleaner of /tmp reaches them. */
final class PostgresPrograms {
    private static final String FOLDER_PREFIX = "postgres-programs-";

    private final Path dataFolder;
    private final Path home;

    private PostgresPrograms(Path dataFolder, Path home) {
        this.dataFolder = dataFolder;
        this.home = home;
    }

    static PostgresPrograms installIn(Path dataFolder) throws IOException {
        String name = FOLDER_PREFIX + PostgresArchive.checksum();
        if (!Files.isDirectory(dataFolder.resolve(name))) {
            AtomicFolder.create(dataFolder, name, PostgresArchive::unpackTo);
        }
        return new PostgresPrograms(dataFolder, dataFolder.resolve(name));
    }

    /** Whether an executable is one of this data folder's programs, of this release or an earlier one. */
    boolean owns(String executable) {
        return executable.startsWith(dataFolder.resolve(FOLDER_PREFIX).toString());
    }

    void deleteOtherReleases() throws IOException {
        delete(dataFolder, release -> !release.equals(home));
    }

    /** Returns how many releases went. */
    static int delete(Path dataFolder, Predicate<Path> unwanted) throws IOException {
        int deleted = 0;
        try (DirectoryStream<Path> releases = Files.newDirectoryStream(dataFolder, FOLDER_PREFIX + "*")) {
            for (Path release : releases) {
                if (unwanted.test(release)) {
                    AtomicFolder.delete(release);
                    deleted++;
                }
            }
        }
        return deleted;
    }

    /**
     * Runs a program to its end.
     *
     * @throws IOException with the program's complaint as its message, if it fails
     */
    void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(unprivilegedPrefix());
        command.add(home.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));

        ProcessBuilder builder =
                new ProcessBuilder(command).directory(dataFolder.toFile()).redirectErrorStream(true);
        // The caller's PGDATA, PGPORT and locale belong to some other database.
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");

        Process process = builder.start();
        try (InputStream stream = process.getInputStream()) {
            String output = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IOException(complaintIn(output, program + " failed"));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(program + " was interrupted");
        }
    }

    /** PostgreSQL refuses to run as root. In a user namespace it has another id, and keeps root's files. */
    private static List<String> unprivilegedPrefix() {
        if (new UnixSystem().getUid() != 0) {
            return List.of();
        }
        if (!LinuxUtils.isUnshareAvailable()) {
            throw new DatabaseException("PostgreSQL cannot run as root on this machine; run Drivetree as another user, "
                    + "or set " + ExternalDatabase.URL_VARIABLE + ".");
        }
        return List.of("unshare", "-U");
    }

    private static String complaintIn(String output, String fallback) {
        return output.lines()
                .filter(line -> line.matches("(?i).*(fatal|error|could not|denied|not found).*"))
                .findFirst()
                .orElse(fallback)
                .strip();
    }
}
