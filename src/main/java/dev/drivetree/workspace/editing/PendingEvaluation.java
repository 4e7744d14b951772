package dev.drivetree.workspace.editing;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.script.WaitLimit;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An evaluation on its way to being finished. Off the caller's thread, it takes in Python's answers as they come. */
public final class PendingEvaluation {
    private static final Logger LOG = LoggerFactory.getLogger(PendingEvaluation.class);
    private static final Duration FIRST_SLICE = Duration.ofMillis(250);

    private final long begun = System.nanoTime();
    private volatile boolean wanted = true;
    private Evaluation current;
    private boolean running;
    private boolean failed;

    /** @param onProgress runs on another thread after each step, and not at all where there is nothing to wait for */
    PendingEvaluation(Evaluation start, Executor executor, Runnable onProgress) {
        current = start;
        running = !start.isFinished();
        if (running) {
            executor.execute(() -> finish(onProgress));
        }
    }

    public synchronized Evaluation current() {
        return current;
    }

    /** Whether it stopped short, so that nothing is on its way. */
    synchronized boolean hasFailed() {
        return failed;
    }

    /** Waits until it is finished or abandoned, or is this old. */
    public Evaluation untilAged(Duration age) {
        return await(age.minusNanos(System.nanoTime() - begun));
    }

    synchronized Evaluation await(Duration patience) {
        long from = System.nanoTime();
        try {
            while (running && wanted && System.nanoTime() - from < patience.toNanos()) {
                TimeUnit.NANOSECONDS.timedWait(this, patience.toNanos() - (System.nanoTime() - from));
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        return current;
    }

    /** Calls that have been answered stay known, so a newer evaluation loses none of that work. */
    public synchronized void abandon() {
        wanted = false;
        notifyAll();
    }

    private void finish(Runnable onProgress) {
        // Doubled each time, so that it ends even where the answers are too large to be remembered.
        for (Duration slice = FIRST_SLICE; wanted && isRunning(); slice = slice.multipliedBy(2)) {
            try {
                advanceTo(current().advanced(new WaitLimit(slice, () -> wanted)), false);
            } catch (RuntimeException | OutOfMemoryError failure) {
                LOG.error("Could not finish evaluating a model's Python", failure);
                advanceTo(current(), true);
            }
            if (wanted) {
                onProgress.run();
            }
        }
    }

    private synchronized boolean isRunning() {
        return running;
    }

    private synchronized void advanceTo(Evaluation further, boolean hasFailed) {
        current = further;
        failed = hasFailed;
        running = !hasFailed && !further.isFinished();
        notifyAll();
    }
}
