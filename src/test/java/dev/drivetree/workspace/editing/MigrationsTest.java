package dev.drivetree.workspace.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** The context starts only if the entities match the migrated schema. */
class MigrationsTest extends SharedModelTestBase {

    @Test
    void appliesEveryMigration(@Autowired Flyway flyway) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("db"))) {
            List<String> migrations = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".sql"))
                    .toList();

            assertThat(flyway.info().applied())
                    .extracting(MigrationInfo::getScript)
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(migrations);
        }
    }
}
