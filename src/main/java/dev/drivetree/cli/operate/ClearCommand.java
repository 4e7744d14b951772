package dev.drivetree.cli.operate;

import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.cli.option.DataOption;
import dev.drivetree.data.TemporaryFiles;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.workspace.database.DatabaseAccess;
import dev.drivetree.workspace.database.EmbeddedDatabase;
import dev.drivetree.workspace.home.Inbox;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.io.FileUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "clear", description = "Clears caches or sessions. It never touches models, data or runs.")
public final class ClearCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(names = "--caches", description = "Delete temporary files, and whatever the next start unpacks again.")
    private boolean caches;

    @Option(names = "--sessions", description = "Sign everyone out of the browser.")
    private boolean sessions;

    @Mixin
    private DataOption data;

    @Override
    public Integer call() throws IOException, SQLException {
        if (!caches && !sessions) {
            throw new CommandException("Say what to clear: --caches, --sessions or both.");
        }
        PrintWriter err = command.commandLine().getErr();
        // First, since it may unpack PostgreSQL.
        if (sessions) {
            err.println("Ended " + Wording.count(endSessions(), "session") + ".");
        }
        if (caches) {
            List<Path> unneeded = new ArrayList<>(TemporaryFiles.ofEndedProcesses());
            unneeded.add(new Inbox(data.folder()).folder());
            long deleted = unneeded.stream()
                            .filter(path -> FileUtils.deleteQuietly(path.toFile()))
                            .count()
                    + EmbeddedDatabase.deleteIdlePrograms(data.folder());
            err.println("Cleared " + Wording.count(deleted, "cache") + ".");
        }
        return ExitCode.OK;
    }

    private int endSessions() throws SQLException {
        try (DatabaseAccess database = DatabaseAccess.toExisting(data.folder(), System.getenv());
                Connection connection = database.settings().connect();
                Statement statement = connection.createStatement()) {
            int ended = statement.executeUpdate("delete from account_session");
            statement.executeUpdate("delete from presence");
            return ended;
        }
    }
}
