package dev.drivetree.workspace.run;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import dev.drivetree.analysis.Analysis;
import dev.drivetree.analysis.ProgressListener;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.model.Limits;
import dev.drivetree.model.ModelException;
import dev.drivetree.python.PythonRuntime;
import dev.drivetree.workspace.WorkspaceException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Does the next slice of a chunk, in whichever process the queue has handed it to. */
@Component
class ChunkWork {
    private static final Logger LOG = LoggerFactory.getLogger(ChunkWork.class);
    private static final int MOST_TRIES = 5;
    private static final int MOST_KEPT_READY = 8;
    private static final long MOST_STORED_BYTES = 250_000_000;

    private final RunStores stores;
    private final PythonRuntime python;
    private final Cache<UUID, Analysis.Solver> ready = Caffeine.newBuilder()
            .maximumSize(MOST_KEPT_READY)
            .expireAfterAccess(Duration.ofSeconds(30))
            .scheduler(Scheduler.systemScheduler())
            .softValues()
            .build();

    ChunkWork(RunStores stores, PythonRuntime python) {
        this.stores = stores;
        this.python = python;
    }

    /**
     * Returns whether the chunk needs another turn.
     *
     * @throws WorkspaceException where the database is away
     */
    boolean advance(Chunks.Key chunk, String worker, BooleanSupplier isUp) {
        Optional<RunRow> row = running(chunk.run());
        Optional<Chunks.Rest> rest = row.flatMap(
                found -> stores.transactions().write(() -> stores.chunks().begin(chunk)));
        if (rest.isEmpty()) {
            ready.invalidate(chunk.run());
            return false;
        }
        if (rest.get().tries() > MOST_TRIES) {
            return fail(chunk, "Every worker that took it up stopped before it got any further.");
        }
        try {
            WorkSlice slice = new WorkSlice(
                    () -> isUp.getAsBoolean() && running(chunk.run()).isPresent(),
                    row.orElseThrow().logLines());
            Chunks.Piece piece =
                    slice.compute(ready.get(chunk.run(), id -> begin(row.orElseThrow(), slice)), rest.get(), worker);
            // Stopping ends Python's workers, and that must not be stored as the code's failure.
            return !isUp.getAsBoolean() || store(chunk, piece, rest.get());
        } catch (CancellationException unwanted) {
            return true;
        } catch (WorkspaceException away) {
            throw away;
        } catch (ModelException refusal) {
            return fail(chunk, String.valueOf(refusal.getMessage()));
        } catch (RuntimeException | OutOfMemoryError failure) {
            LOG.error("The run {} failed", chunk.run(), failure);
            return fail(
                    chunk,
                    failure instanceof OutOfMemoryError
                            ? "The machine ran out of memory."
                            : WorkspaceException.UNEXPECTED);
        }
    }

    private Optional<RunRow> running(UUID run) {
        return stores.transactions().read(() -> stores.runs().findById(run).filter(RunRow::isRunning));
    }

    /** With a Python worker of its own, so that nobody who is editing waits for it. */
    private Analysis.Solver begin(RunRow row, ProgressListener watch) {
        Map<String, EvaluationContext.Supply> supplies =
                stores.data().supplies(DataUsed.view(row.toRun().data()));
        Analysis analysis = stores.analysisOf(row);
        Libraries libraries = stores.transactions().read(stores.libraries()::enabled);
        LibrariesUsed.requireUnchanged(row.toRun(), analysis, libraries);
        return analysis.begin(new EvaluationContext(supplies, python.session(), WaitLimit.FULL, libraries), watch);
    }

    private boolean store(Chunks.Key chunk, Chunks.Piece piece, Chunks.Rest rest) {
        boolean[] stored = {false};
        boolean running = stores.change(chunk.run(), row -> {
            Limits.require(row.storedBytes() + piece.figures().length, MOST_STORED_BYTES, "bytes of results in a run");
            stored[0] = stores.chunks().store(chunk, piece);
            if (stored[0]) {
                row.advance(
                        piece.endCase() - piece.firstCase(),
                        piece.figures().length,
                        piece.log().size());
            }
        });
        if (!running) {
            ready.invalidate(chunk.run());
        }
        return running && (!stored[0] || piece.endCase() < rest.endCase());
    }

    private boolean fail(Chunks.Key chunk, String why) {
        ready.invalidate(chunk.run());
        stores.stop(chunk.run(), StoredRun.State.FAILED, why);
        return false;
    }
}
