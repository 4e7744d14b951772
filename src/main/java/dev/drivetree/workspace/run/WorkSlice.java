package dev.drivetree.workspace.run;

import dev.drivetree.analysis.Analysis;
import dev.drivetree.analysis.ProgressListener;
import dev.drivetree.analysis.ResultValues;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** About a second of one chunk's work. It looks now and then whether its run is still wanted, and collects the log. */
final class WorkSlice implements ProgressListener {
    static final int MOST_LOG_LINES = 10_000;

    private static final Duration LENGTH = Duration.ofSeconds(1);
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(500);
    private static final int LONGEST_LINE = 1_000;

    private final BooleanSupplier isStillWanted;
    private final int roomInLog;
    private final List<String> log = new ArrayList<>();
    private long lastLook = System.nanoTime();
    private boolean wanted = true;

    WorkSlice(BooleanSupplier isStillWanted, int linesSoFar) {
        this.isStillWanted = isStillWanted;
        this.roomInLog = MOST_LOG_LINES - linesSoFar;
    }

    Chunks.Piece compute(Analysis.Solver solver, Chunks.Rest rest, String worker) {
        long begun = System.nanoTime();
        ResultValues figures = new ResultValues();
        int next = rest.nextCase();
        do {
            next = solver.advance(next, rest.endCase(), figures, this);
        } while (next < rest.endCase() && System.nanoTime() - begun < LENGTH.toNanos());
        return new Chunks.Piece(rest.nextCase(), next, figures.toBytes(), log, worker);
    }

    @Override
    public boolean isWanted() {
        if (wanted && System.nanoTime() - lastLook > BETWEEN_LOOKS.toNanos()) {
            wanted = isStillWanted.getAsBoolean();
            lastLook = System.nanoTime();
        }
        return wanted;
    }

    @Override
    public void log(String line) {
        if (log.size() < roomInLog) {
            // PostgreSQL's text holds no NUL.
            log.add((line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "…" : line)
                    .replaceAll("[\\p{Cc}\\p{Cs}]", " "));
        }
    }
}
