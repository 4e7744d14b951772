package dev.drivetree.cli.server;

import dev.drivetree.cli.failure.CommandException;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.apache.commons.io.FileUtils;

/** A worker has no port to ask, so it shows that it is well by writing a file while its database answers. */
final class HealthFile {
    private static final int EVERY_SECONDS = 10;

    private HealthFile() {}

    static void keep(Path file, DataSource database) {
        try {
            touch(file);
        } catch (IOException unwritable) {
            throw new CommandException("Cannot write " + file + "; choose another --health-file.", unwritable);
        }
        var unused = Executors.newSingleThreadScheduledExecutor()
                .scheduleWithFixedDelay(() -> renew(file, database), EVERY_SECONDS, EVERY_SECONDS, TimeUnit.SECONDS);
    }

    private static void renew(Path file, DataSource database) {
        try (Connection connection = database.getConnection()) {
            if (connection.isValid(EVERY_SECONDS)) {
                touch(file);
            }
        } catch (SQLException | IOException unwell) {
            // The file's age says so.
        }
    }

    private static void touch(Path file) throws IOException {
        FileUtils.touch(file.toFile());
    }
}
