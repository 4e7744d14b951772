package dev.drivetree.workspace.editing;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.model.Change;
import dev.drivetree.model.Model;
import dev.drivetree.model.NodeKind;
import dev.drivetree.workspace.data.DataView;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps one model's results up to date, off the request thread. Edits and loads that queue up are evaluated as one. */
final class Evaluator {
    private static final Logger LOG = LoggerFactory.getLogger(Evaluator.class);

    private final BiFunction<DataView, Libraries, EvaluationContext> context;
    private final Executor executor;
    private final Runnable onResults;
    private final List<Change> waiting = new ArrayList<>();
    private PendingEvaluation results;
    private Job evaluated;
    private Job newest;
    private boolean running;

    /** @param serial counts submissions, since a load brings new results without a new revision */
    private record Job(Model model, long revision, DataView data, Libraries libraries, long serial) {
        boolean uses(DataView otherData, Libraries otherLibraries) {
            return data.equals(otherData) && libraries.equals(otherLibraries);
        }
    }

    Evaluator(
            Model model,
            long revision,
            DataView data,
            Libraries libraries,
            BiFunction<DataView, Libraries, EvaluationContext> context,
            Executor executor,
            Runnable onResults) {
        this.context = context;
        this.executor = executor;
        this.onResults = onResults;
        this.evaluated = new Job(model, revision, data, libraries, 0);
        this.newest = evaluated;
        this.results = new PendingEvaluation(Evaluation.of(model, context.apply(data, libraries)), executor, onResults);
    }

    /** Does nothing where nothing is new, except that data that could not be read is tried again. */
    synchronized void submit(Model model, long revision, DataView data, Libraries libraries, List<Change> changes) {
        if (revision == newest.revision() && (running ? newest : evaluated).uses(data, libraries)) {
            return;
        }
        newest = new Job(model, revision, data, libraries, newest.serial() + 1);
        waiting.addAll(changes);
        if (!running) {
            running = true;
            executor.execute(this::evaluateWaiting);
        }
    }

    synchronized EvaluatedRevision snapshot() {
        Set<Long> pending = waiting.stream().map(Change::partId).collect(Collectors.toCollection(HashSet::new));
        if (!newest.data().equals(evaluated.data())) {
            newest.model().nodes().stream()
                    .filter(node -> node.kind() == NodeKind.DATASOURCE)
                    .forEach(node -> pending.add(node.id()));
        }
        if (!newest.libraries().equals(evaluated.libraries())) {
            newest.model().nodes().stream().filter(Libraries::concern).forEach(node -> pending.add(node.id()));
        }
        return new EvaluatedRevision(
                evaluated.revision(),
                results.current(),
                pending,
                (!running && !pending.isEmpty()) || results.hasFailed());
    }

    /** Returns as soon as the results cover everything so far, or with older ones once patience runs out. Slow Python stays pending. */
    EvaluatedRevision await(Duration patience) {
        awaitJob(newestSerial(), patience)
                .ifPresent(python -> python.untilAged(Collections.min(List.of(patience, ModelView.NOT_WORTH_SHOWING))));
        return snapshot();
    }

    /** Like {@link #await}, but empty where that would give older results, or pending ones. */
    Optional<EvaluatedRevision> awaitCurrent(Duration patience) {
        long wanted = newestSerial();
        long end = System.nanoTime() + patience.toNanos();
        do {
            Optional<PendingEvaluation> python = awaitJob(wanted, Duration.ofNanos(end - System.nanoTime()));
            if (python.isEmpty() || python.get().hasFailed()) {
                return Optional.empty();
            }
            python.get().await(Duration.ofNanos(end - System.nanoTime()));
            EvaluatedRevision snapshot = snapshot();
            if (snapshot.evaluation().isFinished()) {
                return Optional.of(snapshot);
            }
        } while (System.nanoTime() < end && !Thread.currentThread().isInterrupted());
        return Optional.empty();
    }

    private synchronized long newestSerial() {
        return newest.serial();
    }

    private synchronized Optional<PendingEvaluation> awaitJob(long wanted, Duration patience) {
        long begun = System.nanoTime();
        try {
            while (running && evaluated.serial() < wanted && System.nanoTime() - begun < patience.toNanos()) {
                TimeUnit.NANOSECONDS.timedWait(this, patience.toNanos() - (System.nanoTime() - begun));
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        return evaluated.serial() >= wanted ? Optional.of(results) : Optional.empty();
    }

    private void evaluateWaiting() {
        Evaluation before;
        Job job;
        boolean sameContext;
        List<Change> changes;
        synchronized (this) {
            before = results.current();
            job = newest;
            sameContext = evaluated.uses(job.data(), job.libraries());
            changes = List.copyOf(waiting);
        }
        try {
            Evaluation after = sameContext
                    ? before.after(job.model(), changes)
                    : before.after(job.model(), context.apply(job.data(), job.libraries()));
            publish(after, job, changes.size());
        } catch (RuntimeException | OutOfMemoryError failure) {
            // The changes stay queued, so the next edit, or an undo, tries again.
            LOG.error("Could not evaluate revision {}", job.revision(), failure);
        } finally {
            finish(job);
        }
        awaitJob(job.serial(), Duration.ZERO).ifPresent(python -> python.untilAged(ModelView.NOT_WORTH_SHOWING));
        onResults.run();
    }

    private synchronized void publish(Evaluation after, Job job, int changesCovered) {
        results.abandon();
        results = new PendingEvaluation(after, executor, onResults);
        evaluated = job;
        waiting.subList(0, changesCovered).clear();
    }

    private synchronized void finish(Job tried) {
        running = newest.serial() > tried.serial();
        if (running) {
            executor.execute(this::evaluateWaiting);
        }
        notifyAll();
    }
}
