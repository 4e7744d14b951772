package dev.drivetree.cli.operate;

import dev.drivetree.cli.option.DataOption;
import dev.drivetree.cli.output.ProgressLine;
import dev.drivetree.workspace.backup.Restore;
import dev.drivetree.workspace.database.DatabaseAccess;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Fills an empty database from a backup. Stop every server and worker first.")
public final class RestoreCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "A zip that backup wrote.")
    private Path file;

    @Option(
            names = "--replace",
            description = "Delete all that the database holds, once the backup has been read whole.")
    private boolean replace;

    @Mixin
    private DataOption data;

    @Override
    public Integer call() {
        PrintWriter err = command.commandLine().getErr();
        try (Restore restore = Restore.from(file)) {
            try (DatabaseAccess database = DatabaseAccess.toFill(data.folder(), System.getenv());
                    ProgressLine progress = ProgressLine.of(err, "Restoring")) {
                restore.into(database.settings(), replace, progress);
            }
            err.println("Restored " + restore.manifest().summary() + ".");
        }
        return ExitCode.OK;
    }
}
