package dev.drivetree.workspace.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.model.ModelException;
import dev.drivetree.testing.TestDatabase;
import dev.drivetree.workspace.database.JdbcSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestoreTest {
    @TempDir
    Path folder;

    @Test
    void anOlderBackupIsMigratedAndReplacesWorkOnlyWhenAsked() throws IOException {
        Path file = backupOf(databaseWith("tab\tline\n\\N ✓", "3"));
        JdbcSettings target = databaseWith("kept", "latest");

        assertThatThrownBy(() -> restore(file, target, false)).hasMessageContaining("give --replace");
        assertThat(namesIn(target)).containsExactly("kept");

        restore(file, target, true);
        assertThat(namesIn(target)).containsExactly("tab\tline\n\\N ✓");
        assertThat(migrations(target, "latest").migrate().migrationsExecuted).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tables/account.tsv | .+\\n        | ''                | account.tsv is damaged
            tables/account.tsv | ^[0-9a-f]    | z                 | invalid input syntax
            backup.json        | "schema":3   | "schema":999      | newer Drivetree
            backup.json        | "username"   | "x\\\\"); select 1; --" | does not exist
            backup.json        | "tables"     | "chairs"          | is not a backup
            """)
    void aBackupThatCannotBeUsedChangesNothing(String entry, String pattern, String replacement, String reason)
            throws IOException {
        Path file = backupOf(databaseWith("new", "3"));
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(
                    zip.getPath(entry), Files.readString(zip.getPath(entry)).replaceFirst(pattern, replacement));
        }
        JdbcSettings target = databaseWith("kept", "3");

        assertThatThrownBy(() -> restore(file, target, true))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(reason);

        assertThat(namesIn(target)).containsExactly("kept");
        assertThat(TestDatabase.client(target)
                        .sql("select nspname from pg_namespace")
                        .query(String.class)
                        .list())
                .noneMatch(schema -> schema.startsWith("drivetree"));
    }

    private static JdbcSettings databaseWith(String displayName, String version) {
        JdbcSettings database = TestDatabase.fresh();
        migrations(database, version).migrate();
        TestDatabase.client(database)
                .sql("insert into account values (gen_random_uuid(), 'someone', ?, true, true)")
                .param(displayName)
                .update();
        return database;
    }

    private static Flyway migrations(JdbcSettings database, String version) {
        return Flyway.configure()
                .dataSource(database.url(), database.user(), database.password())
                .target(version)
                .load();
    }

    private Path backupOf(JdbcSettings database) throws IOException {
        Path file = folder.resolve("backup.zip");
        try (OutputStream out = Files.newOutputStream(file)) {
            Backup.write(database, out, share -> {});
        }
        return file;
    }

    private static void restore(Path file, JdbcSettings database, boolean replace) {
        try (Restore restore = Restore.from(file)) {
            restore.into(database, replace, share -> {});
        }
    }

    private static List<String> namesIn(JdbcSettings database) {
        return TestDatabase.client(database)
                .sql("select display_name from account")
                .query(String.class)
                .list();
    }
}
