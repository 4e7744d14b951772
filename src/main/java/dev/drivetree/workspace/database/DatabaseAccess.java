package dev.drivetree.workspace.database;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The database for a command that is no server: the external one, that of a running server, or one started for it. */
public final class DatabaseAccess implements AutoCloseable {
    private final JdbcSettings settings;
    private final Runnable release;

    private DatabaseAccess(JdbcSettings settings, Runnable release) {
        this.settings = settings;
        this.release = release;
    }

    /** It works beside a server, and creates no database. */
    public static DatabaseAccess toExisting(Path dataFolder, Map<String, String> environment) {
        return external(environment).orElseGet(() -> {
            if (!EmbeddedDatabase.isIn(dataFolder)) {
                throw new DatabaseException("There is no database in %s; name the data folder with --data, or set %s."
                        .formatted(dataFolder, ExternalDatabase.URL_VARIABLE));
            }
            return DataFolder.lockIfFree(dataFolder)
                    .map(DatabaseAccess::start)
                    .orElseGet(() -> new DatabaseAccess(EmbeddedDatabase.runningIn(dataFolder), () -> {}));
        });
    }

    /** It creates an embedded database if need be, and keeps servers out of that. */
    public static DatabaseAccess toFill(Path dataFolder, Map<String, String> environment) {
        return external(environment).orElseGet(() -> start(DataFolder.lock(dataFolder)));
    }

    public JdbcSettings settings() {
        return settings;
    }

    @Override
    public synchronized void close() {
        release.run();
    }

    private static Optional<DatabaseAccess> external(Map<String, String> environment) {
        return ExternalDatabase.namedBy(environment).map(settings -> new DatabaseAccess(settings, () -> {}));
    }

    private static DatabaseAccess start(DataFolder folder) {
        try {
            EmbeddedDatabase database = EmbeddedDatabase.start(folder);
            DatabaseAccess access = new DatabaseAccess(database.settings(), () -> {
                if (folder.isLocked()) {
                    try (folder) {
                        database.close();
                    }
                }
            });
            Runtime.getRuntime().addShutdownHook(new Thread(access::close, "database-shutdown"));
            return access;
        } catch (RuntimeException failure) {
            folder.close();
            throw failure;
        }
    }
}
