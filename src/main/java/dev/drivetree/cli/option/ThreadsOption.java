package dev.drivetree.cli.option;

import dev.drivetree.cli.failure.CommandException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The --threads option, and its other spelling, in which 0 means every core. */
public final class ThreadsOption {
    private static final int MOST = 256;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many cores analyses may use. A server with 0 leaves its runs to workers.")
    private @Nullable Integer threads;

    @Option(names = "--num-worker-processes", paramLabel = "N", description = "The same, but 0 means all of them.")
    private @Nullable Integer workers;

    public static int cores() {
        return Runtime.getRuntime().availableProcessors();
    }

    public int threads(int usual, int fewest) {
        int count = threads != null ? threads : workers == null ? usual : workers == 0 ? cores() : workers;
        if (count < fewest || count > Math.max(MOST, usual)) {
            throw new CommandException("--threads must be from " + fewest + " to " + MOST + ".");
        }
        return count;
    }
}
