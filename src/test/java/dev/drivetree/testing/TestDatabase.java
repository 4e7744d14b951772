package dev.drivetree.testing;

import dev.drivetree.workspace.database.DataFolder;
import dev.drivetree.workspace.database.EmbeddedDatabase;
import dev.drivetree.workspace.database.ExternalDatabase;
import dev.drivetree.workspace.database.JdbcSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.test.context.DynamicPropertyRegistry;

/** Empty databases, all in one embedded PostgreSQL that lives as long as the test JVM. */
public final class TestDatabase {
    private static final Path FOLDER = temporaryFolder();
    private static final JdbcSettings SERVER = startServer();
    private static final AtomicInteger COUNT = new AtomicInteger();

    private TestDatabase() {}

    public static JdbcSettings fresh() {
        String name = "test_" + COUNT.incrementAndGet();
        try (Connection connection = SERVER.connect();
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
            // No test cuts the power to this one.
            statement.execute("alter database " + name + " set synchronous_commit = off");
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot create a test database", e);
        }
        return new JdbcSettings(SERVER.url().replaceFirst("[^/]+$", name), SERVER.user(), SERVER.password());
    }

    public static JdbcClient client(JdbcSettings database) {
        return JdbcClient.create(new DriverManagerDataSource(database.url(), database.user(), database.password()));
    }

    /** What points a packaged program at it. */
    public static Map<String, String> variables(JdbcSettings database) {
        return Map.of(
                ExternalDatabase.URL_VARIABLE,
                database.url(),
                ExternalDatabase.USER_VARIABLE,
                database.user(),
                ExternalDatabase.PASSWORD_VARIABLE,
                database.password());
    }

    /** Gives a Spring test a fresh database. Call it from a {@code @DynamicPropertySource} method. */
    public static JdbcSettings register(DynamicPropertyRegistry properties) {
        JdbcSettings database = fresh();
        properties.add("spring.datasource.url", database::url);
        properties.add("spring.datasource.username", database::user);
        properties.add("spring.datasource.password", database::password);
        // Spring keeps every test's context, and so its pool, open until the end.
        properties.add("spring.datasource.hikari.minimum-idle", () -> 0);
        return database;
    }

    /** Spares a new data folder the seconds that unpacking PostgreSQL takes. */
    public static void copyProgramsTo(Path dataFolder) throws IOException {
        try (DirectoryStream<Path> releases = Files.newDirectoryStream(FOLDER, "postgres-programs-*");
                Stream<Path> files = Files.walk(releases.iterator().next())) {
            for (Path file : files.toList()) {
                Files.copy(
                        file,
                        dataFolder.resolve(FOLDER.relativize(file)),
                        LinkOption.NOFOLLOW_LINKS,
                        StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    private static Path temporaryFolder() {
        try {
            return Files.createTempDirectory("drivetree-test-database");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JdbcSettings startServer() {
        DataFolder folder = DataFolder.lock(FOLDER);
        EmbeddedDatabase database = EmbeddedDatabase.start(folder);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            database.close();
            folder.close();
            FileUtils.deleteQuietly(FOLDER.toFile());
        }));
        return database.settings();
    }
}
