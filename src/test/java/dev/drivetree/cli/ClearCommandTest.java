package dev.drivetree.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.data.TemporaryFiles;
import dev.drivetree.testing.TestDatabase;
import dev.drivetree.workspace.database.DatabaseAccess;
import dev.drivetree.workspace.database.JdbcSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;

class ClearCommandTest extends CommandTestBase {
    @Test
    void sessionsAndCachesGoAndAllElseStays() throws IOException {
        Path data = folder.resolve("data");
        Path leftOver = Files.createTempFile("drivetree-of-999999999-", ".upload");
        Path inUse = TemporaryFiles.file(".upload");
        try (DatabaseAccess running = DatabaseAccess.toFill(data, Map.of())) {
            JdbcSettings database = running.settings();
            Flyway.configure()
                    .dataSource(database.url(), database.user(), database.password())
                    .load()
                    .migrate();
            JdbcClient jdbc = TestDatabase.client(database);
            jdbc.sql("insert into account values (gen_random_uuid(), 'a', 'A', true, true);"
                            + " insert into account_session select id, 'hash', id, now() from account")
                    .update();

            assertThat(run("clear --sessions --caches --data @data"))
                    .as(err::toString)
                    .isZero();

            assertThat(err.toString()).contains("Ended 1 session.");
            assertThat(leftOver).doesNotExist();
            assertThat(Files.deleteIfExists(inUse)).isTrue();
            assertThat(data).isDirectoryContaining("glob:**/postgres-programs-*");
        }
        assertThat(run("clear --caches --data @data")).isZero();
        assertThat(data).isDirectoryNotContaining("glob:**/postgres-programs-*");

        assertThat(run("backup @all.zip --data @data")).as(err::toString).isZero();
        assertThat(err.toString()).contains("0 models, 0 datasources and 1 account");
        assertThat(run("backup @all.zip --data @data")).isEqualTo(2);
        assertThat(Files.getPosixFilePermissions(folder.resolve("all.zip"))).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            clear --data @data            | Say what to clear
            clear --sessions --data @data | There is no database in
            backup @b.zip --data @data    | There is no database in
            restore @b.zip --data @data   | There is no file
            """)
    void aSlipCreatesNothing(String arguments, String reason) {
        assertThat(run(arguments)).isEqualTo(2);
        assertThat(err.toString()).contains(reason).hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }
}
