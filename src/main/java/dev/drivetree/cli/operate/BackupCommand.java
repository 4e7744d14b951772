package dev.drivetree.cli.operate;

import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.cli.option.DataOption;
import dev.drivetree.cli.output.ProgressLine;
import dev.drivetree.workspace.backup.Backup;
import dev.drivetree.workspace.backup.Manifest;
import dev.drivetree.workspace.database.DatabaseAccess;
import dev.drivetree.workspace.database.JdbcSettings;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "backup", description = "Saves the whole database in one file. The server can go on running.")
public final class BackupCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "The zip to write.")
    private Path file;

    @Option(names = "--replace", description = "Write over FILE, once the new backup is whole.")
    private boolean replace;

    @Mixin
    private DataOption data;

    @Override
    public Integer call() {
        if (Files.isDirectory(file) || (Files.exists(file) && !replace)) {
            throw new CommandException(file + " exists. Name a new file, or give --replace to write over an old one.");
        }
        PrintWriter err = command.commandLine().getErr();
        Manifest saved;
        try (DatabaseAccess database = DatabaseAccess.toExisting(data.folder(), System.getenv());
                ProgressLine progress = ProgressLine.of(err, "Backing up")) {
            saved = save(database.settings(), progress);
        } catch (IOException unwritable) {
            throw new CommandException(
                    "Cannot write " + file + ". Check that its folder exists, is yours to change, and has room.",
                    unwritable);
        }
        err.println("Saved " + saved.summary() + " in " + file + ".");
        return ExitCode.OK;
    }

    private Manifest save(JdbcSettings database, ProgressLine progress) throws IOException {
        // Only its owner can read a temporary file, which suits one that holds everyone's work.
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "unfinished-", ".zip");
        draft.toFile().deleteOnExit();
        try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
            Manifest saved = Backup.write(database, out, progress);
            out.getFD().sync();
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            return saved;
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
