package dev.drivetree.workspace.backup;

import dev.drivetree.data.bundle.CheckedEntry;
import dev.drivetree.model.ModelException;
import dev.drivetree.workspace.database.JdbcSettings;
import dev.drivetree.workspace.live.Notices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;

/** Fills a database from a backup. The rows go to a schema of their own, which takes the old one's place once it is whole. */
public final class Restore implements AutoCloseable {
    private static final String DRAFT = "drivetree_restoring";
    private static final List<String> SIGNS_OF_USE = List.of("account", "model", "datasource");

    private final ZipFile zip;
    private final Manifest manifest;

    private Restore(ZipFile zip) throws IOException {
        this.zip = zip;
        ZipEntry entry = zip.getEntry(Manifest.ENTRY);
        if (entry == null) {
            throw new IOException("it has no " + Manifest.ENTRY);
        }
        this.manifest = Manifest.read(zip.getInputStream(entry));
    }

    /** Touches no database. */
    public static Restore from(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new ModelException("There is no file " + file + ".");
        }
        ZipFile zip = null;
        try {
            zip = new ZipFile(file.toFile());
            return new Restore(zip);
        } catch (IOException unreadable) {
            IOUtils.closeQuietly(zip);
            throw new ModelException(
                    file + " is not a backup that Drivetree made, or is damaged or unreadable. Nothing was changed.");
        }
    }

    public Manifest manifest() {
        return manifest;
    }

    /** If it throws, the database is as it was. */
    public void into(JdbcSettings database, boolean replace, DoubleConsumer progress) {
        try (Connection connection = database.connect()) {
            Catalog catalog = new Catalog(connection);
            if (!catalog.jdbc()
                    .sql("select pg_try_advisory_lock(hashtext(?))")
                    .param(DRAFT)
                    .query(Boolean.class)
                    .single()) {
                throw new ModelException("Another restore is filling this database. Wait for it to end.");
            }
            requireFree(catalog, replace);
            dropDraft(catalog);
            catalog.jdbc().sql("create schema " + DRAFT).update();
            try {
                fillDraft(database, catalog, progress);
                connection.setAutoCommit(false);
                requireFree(catalog, replace);
                swap(catalog);
                connection.commit();
            } finally {
                if (!connection.getAutoCommit()) {
                    connection.rollback();
                    connection.setAutoCommit(true);
                }
                dropDraft(catalog);
            }
        } catch (SQLException | IOException | DataAccessException | FlywayException failure) {
            throw new ModelException(
                    "The backup could not be restored (" + reason(failure) + "). Nothing was changed.");
        }
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(zip);
    }

    static String reason(Exception failure) {
        return String.valueOf(NestedExceptionUtils.getMostSpecificCause(failure).getMessage())
                .replaceFirst("^ERROR: ", "")
                .replaceFirst("(?s)\\.?(\\R.*)?$", "");
    }

    private static void requireFree(Catalog catalog, boolean replace) {
        boolean inUse = catalog.jdbc()
                .sql(
                        "select exists (select from pg_stat_activity where datname = current_database() and application_name = ?)")
                .param(Notices.CONNECTION_NAME)
                .query(Boolean.class)
                .single();
        if (inUse) {
            throw new ModelException("A server or a worker is using this database. Stop them all, and restore again.");
        }
        String schema = catalog.ownSchema();
        boolean holdsWork = catalog.tables(schema).stream()
                .anyMatch(table -> SIGNS_OF_USE.contains(table) && catalog.rows(schema, table) > 0);
        if (holdsWork && !replace) {
            throw new ModelException("This database already holds accounts, models or data, so nothing was changed."
                    + " Restore into an empty one, or give --replace to delete all that it holds.");
        }
    }

    private void fillDraft(JdbcSettings database, Catalog catalog, DoubleConsumer progress)
            throws SQLException, IOException {
        boolean known = Stream.of(migrations(database, "latest").info().all())
                .anyMatch(migration -> migration.getVersion().getVersion().equals(String.valueOf(manifest.schema())));
        if (!known || manifest.format() != Manifest.FORMAT) {
            throw new ModelException(
                    "The backup was made by a newer Drivetree. Restore it with that version, or a later one.");
        }
        migrations(database, String.valueOf(manifest.schema())).migrate();
        List<String> names = catalog.tables(DRAFT);
        for (Manifest.Table table : manifest.tables().stream()
                .filter(table -> names.contains(table.name()))
                .sorted(Comparator.comparing(table -> names.indexOf(table.name())))
                .toList()) {
            progress.accept((double) names.indexOf(table.name()) / names.size());
            copy(table, catalog);
        }
        migrations(database, "latest").migrate();
    }

    private void copy(Manifest.Table table, Catalog catalog) throws SQLException, IOException {
        ZipEntry entry = zip.getEntry(table.entry());
        if (entry == null) {
            throw new IOException(table.entry() + " is missing from it");
        }
        try (CheckedEntry rows = new CheckedEntry(zip, entry)) {
            long copied = catalog.copying()
                    .copyIn("copy " + Catalog.withColumns(DRAFT, table.name(), table.columns()) + " from stdin", rows);
            if (copied != table.rows() || rows.isDamaged()) {
                throw new IOException(table.entry() + " is damaged");
            }
        }
    }

    private static void swap(Catalog catalog) {
        String schema = catalog.ownSchema();
        List<String> tables = catalog.tables(DRAFT);
        catalog.jdbc()
                .sql("drop table if exists "
                        + tables.stream()
                                .map(table -> Catalog.quoted(schema, table))
                                .collect(Collectors.joining(", ")))
                .update();
        tables.forEach(table -> catalog.jdbc()
                .sql("alter table " + Catalog.quoted(DRAFT, table) + " set schema " + Catalog.quoted(schema))
                .update());
    }

    private static void dropDraft(Catalog catalog) {
        catalog.jdbc().sql("drop schema if exists " + DRAFT + " cascade").update();
    }

    private static Flyway migrations(JdbcSettings database, String target) {
        return Flyway.configure()
                .dataSource(database.url(), database.user(), database.password())
                .schemas(DRAFT)
                .target(target)
                .load();
    }
}
