package dev.drivetree.analysis;

import dev.drivetree.engine.script.Effort;
import java.util.concurrent.CancellationException;

/** Whoever is waiting for an analysis. */
public interface Watch {
    Watch NOBODY = new Watch() {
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

    default Effort effort() {
        return new Effort(Effort.FULL.perNode(), this::isWanted);
    }
}
