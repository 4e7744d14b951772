package dev.drivetree.cli.option;

import ch.qos.logback.classic.Level;
import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.cli.failure.FailureWatch;
import dev.drivetree.python.PythonSession;
import picocli.CommandLine.Option;

/** The options for finding out what goes wrong. */
public final class DebugOptions {
    private static final int UNEXPECTED = 70;

    @Option(
            names = "--nocapture",
            description = "Send what Python prints straight to standard error, as each call returns.")
    private boolean uncaptured;

    @Option(
            names = "--exit-after-exception",
            paramLabel = "0|1",
            description =
                    "With 1, an evaluation that has a failed node prints no results, and a server or worker stops after an unexpected failure (default: 0).")
    private int exits;

    public boolean isUncaptured() {
        return uncaptured;
    }

    public boolean exitsAfterFailure() {
        return exits == 1;
    }

    public void apply() {
        if (exits != 0 && exits != 1) {
            throw new CommandException("--exit-after-exception takes 0 or 1.");
        }
        if (uncaptured) {
            LogLevels.set(PythonSession.PRINTS_LOGGER, Level.INFO);
        }
    }

    /** For a process that runs until it is stopped. Call it once Spring has set logging up. */
    public void watch() {
        if (exitsAfterFailure()) {
            // On a thread of its own, because stopping waits for the one that failed.
            FailureWatch.start(() -> new Thread(() -> System.exit(UNEXPECTED), "exit-after-exception").start());
        }
    }
}
