package dev.drivetree.cli.desktop;

import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.cli.option.DefaultDataFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "install",
        description = "Adds a launcher, shell completion, a menu entry and a file association, for you alone.")
public final class InstallCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Override
    public Integer call() {
        Desktop desktop = desktop();
        try {
            desktop.install(
                            program(),
                            AutoComplete.bash("drivetree", command.root().commandLine()))
                    .forEach(file -> command.commandLine().getOut().println("Wrote " + file));
        } catch (IOException unwritable) {
            throw new CommandException(
                    "Cannot write " + unwritable.getMessage() + ". Check its folder's permissions.", unwritable);
        }
        Path folder = desktop.launcher().resolveSibling("");
        if (!List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .contains(folder.toString())) {
            command.commandLine().getErr().println("Add " + folder + " to your PATH to run it as drivetree.");
        }
        return ExitCode.OK;
    }

    static Desktop desktop() {
        Path home = DefaultDataFolder.home(System.getenv(), System.getProperty("user.home"));
        return new Desktop(
                home,
                DefaultDataFolder.dataHome(System.getenv(), home),
                !System.getProperty("os.name").startsWith("Mac"));
    }

    /** The script of a checkout, which rebuilds as needed, or else this Java with this jar. */
    private static List<String> program() {
        String script = System.getenv("DRIVETREE_LAUNCHER");
        return script != null
                ? List.of(script)
                : List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-jar",
                        Path.of(System.getProperty("java.class.path"))
                                .toAbsolutePath()
                                .toString());
    }
}
