package dev.drivetree.workspace.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Set;

/** The embedded database's password, in a file that only its owner can read. */
record PasswordFile(Path path) {
    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rw-------");
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int SECRET_BYTES = 24;

    static PasswordFile in(Path dataFolder) {
        return new PasswordFile(dataFolder.resolve("postgres-password"));
    }

    void generate() throws IOException {
        byte[] secret = new byte[SECRET_BYTES];
        RANDOM.nextBytes(secret);
        Files.deleteIfExists(path);
        Files.createFile(path, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
        Files.writeString(path, HexFormat.of().formatHex(secret) + "\n");
        AtomicFolder.flush(path);
    }

    String read() throws IOException {
        if (!Files.exists(path)) {
            throw new DatabaseException(
                    "The database's password file %s is missing; put it back from a copy of the data folder, or restore a backup into a new folder with --data."
                            .formatted(path));
        }
        // A copy or a restore may have widened the permissions.
        Files.setPosixFilePermissions(path, OWNER_ONLY);
        return Files.readString(path).strip();
    }
}
