package dev.drivetree.cli.option;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The --data option. */
public final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder of the embedded database (default: in your user's data folder).")
    private @Nullable Path data;

    public Path folder() {
        return data == null ? DefaultDataFolder.ofThisUser() : data;
    }
}
