package dev.drivetree.cli.desktop;

import dev.drivetree.cli.failure.CommandException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "uninstall", description = "Removes what install added. Your models and data stay.")
public final class UninstallCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Override
    public Integer call() {
        try {
            List<Path> removed = InstallCommand.desktop().uninstall();
            removed.forEach(file -> command.commandLine().getOut().println("Removed " + file));
            if (removed.isEmpty()) {
                command.commandLine().getErr().println("Nothing was installed.");
            }
            return ExitCode.OK;
        } catch (IOException unwritable) {
            throw new CommandException(
                    "Cannot remove " + unwritable.getMessage() + ". Check its folder's permissions.", unwritable);
        }
    }
}
