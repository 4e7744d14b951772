package dev.drivetree.workspace.backup;

import dev.drivetree.model.ModelException;
import dev.drivetree.workspace.database.JdbcSettings;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.springframework.dao.DataAccessException;

/** Writes one moment of a database as a zip. It is our own, because the embedded PostgreSQL comes without pg_dump. */
public final class Backup {
    /** A restored server makes its own, and people sign in again. */
    private static final Set<String> LEFT_OUT =
            Set.of(Catalog.MIGRATIONS, "account_session", "password_attempt", "presence", "set_up_code");

    private Backup() {}

    /** Servers go on working meanwhile. */
    public static Manifest write(JdbcSettings database, OutputStream out, DoubleConsumer progress) throws IOException {
        try (Connection connection = database.connect();
                ZipOutputStream zip =
                        new ZipOutputStream(new BufferedOutputStream(CloseShieldOutputStream.wrap(out)))) {
            connection.setAutoCommit(false);
            connection.setReadOnly(true);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            Catalog catalog = new Catalog(connection);
            String schema = catalog.ownSchema();
            List<String> names = new ArrayList<>(catalog.tables(schema));
            if (!names.contains(Catalog.MIGRATIONS)) {
                throw new ModelException(
                        "Drivetree has never run on the database at " + database + ", so there is nothing to back up.");
            }
            names.removeAll(LEFT_OUT);
            int version = catalog.jdbc()
                    .sql("select max(version::integer) from " + Catalog.MIGRATIONS + " where success")
                    .query(Integer.class)
                    .single();
            zip.setLevel(Deflater.BEST_SPEED);
            List<Manifest.Table> tables = new ArrayList<>();
            for (String name : names) {
                progress.accept((double) tables.size() / names.size());
                Manifest.Table table =
                        new Manifest.Table(name, catalog.columns(schema, name), catalog.rows(schema, name));
                zip.putNextEntry(new ZipEntry(table.entry()));
                catalog.copying()
                        .copyOut("copy " + Catalog.withColumns(schema, name, table.columns()) + " to stdout", zip);
                tables.add(table);
            }
            Manifest manifest =
                    new Manifest(Manifest.FORMAT, version, Instant.now().toString(), tables);
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write(manifest.bytes());
            return manifest;
        } catch (SQLException | DataAccessException failure) {
            throw new ModelException(
                    "The database could not be read, so there is no backup (" + Restore.reason(failure) + ").");
        }
    }
}
