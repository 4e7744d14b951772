package dev.drivetree.cli.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/** A line on the terminal that says how far a long command is. Where standard error is no terminal, it is silent. */
public final class ProgressLine implements DoubleConsumer, AutoCloseable {
    private static final Duration QUIET_AT_FIRST = Duration.ofMillis(500);
    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final String label;
    private final BooleanSupplier isDue;
    private int shown = -1;

    public ProgressLine(PrintWriter err, String label, BooleanSupplier isDue) {
        this.err = err;
        this.label = label;
        this.isDue = isDue;
    }

    public static ProgressLine of(PrintWriter err, String label) {
        long begun = System.nanoTime();
        boolean onTerminal = errorIsTerminal();
        return new ProgressLine(err, label, () -> onTerminal && System.nanoTime() - begun > QUIET_AT_FIRST.toNanos());
    }

    @Override
    public synchronized void accept(double share) {
        int perCent = (int) (100 * Math.max(0, Math.min(1, share)));
        if (perCent != shown && isDue.getAsBoolean()) {
            shown = perCent;
            int filled = perCent * WIDTH / 100;
            err.print("\r" + label + " [" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + perCent + "%");
            err.flush();
        }
    }

    /** Takes the line away, until there is more progress. */
    @Override
    public synchronized void close() {
        if (shown >= 0) {
            shown = -1;
            err.print("\r" + " ".repeat(label.length() + WIDTH + 8) + "\r");
            err.flush();
        }
    }

    /** Java's console knows only of standard input and output, and the results are often redirected. */
    @SuppressWarnings("SystemConsoleNull") // a later Java only shows the line more often
    private static boolean errorIsTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts|tty).*");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }
}
