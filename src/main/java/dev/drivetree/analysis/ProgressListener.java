package dev.drivetree.analysis;

import dev.drivetree.engine.script.WaitLimit;
import java.util.concurrent.CancellationException;

/** Whoever is waiting for an analysis. */
public interface ProgressListener {
    ProgressListener NOBODY = new ProgressListener() {
        @Override
        public boolean isWanted() {
            return true;
        }

        @Override
        public void log(String line) {}
    };

    boolean isWanted();

    /** Takes what Python prints, from any thread. */
    void log(String line);

    /** @param share of the cases, from 0 to 1 */
    default void reached(double share) {}

    default void check() {
        if (!isWanted()) {
            throw new CancellationException();
        }
    }

    default WaitLimit waitLimit() {
        return new WaitLimit(WaitLimit.FULL.perNode(), this::isWanted);
    }
}
