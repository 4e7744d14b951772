package dev.drivetree.workspace.run;

import dev.drivetree.analysis.Question;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * A run as it stood when it was read.
 *
 * @param revision of the model
 * @param problem why it failed, or empty
 */
public record StoredRun(
        UUID id,
        Question question,
        State state,
        int cases,
        int casesDone,
        long revision,
        List<DataUsed> data,
        String fingerprint,
        String problem,
        Instant startedAt,
        Optional<Instant> endedAt) {
    /** One that is done may still have cases that failed, which its report counts. */
    public enum State {
        RUNNING,
        DONE,
        FAILED,
        CANCELLED
    }

    public double progress() {
        return (double) casesDone / cases;
    }
}
