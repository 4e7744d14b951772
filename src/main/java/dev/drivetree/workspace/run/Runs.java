package dev.drivetree.workspace.run;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import dev.drivetree.analysis.Analysis;
import dev.drivetree.analysis.AnalysisReport;
import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.Questions;
import dev.drivetree.model.ConflictException;
import dev.drivetree.model.ModelException;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.data.DataView;
import dev.drivetree.workspace.editing.ModelSession;
import dev.drivetree.workspace.editing.ModelWithData;
import dev.drivetree.workspace.live.Notice;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;

/** Analyses as stored jobs. Any member may start one. It is theirs alone, since it may use their private scenarios. */
@Service
public class Runs {
    public static final int MOST_KEPT = 50;

    private static final int MOST_RUNNING = 10;
    private static final int MOST_CHUNKS = 32;
    /** About a tenth of a second's work, in cells. Less is not worth a chunk. */
    private static final long SMALLEST_CHUNK = 5_000_000;

    private final RunStores stores;
    private final RunQueue queue;
    private final Map<Runnable, UUID> modelByListener = new ConcurrentHashMap<>();
    private final Cache<UUID, AnalysisReport> reports = Caffeine.newBuilder()
            .maximumSize(4)
            .expireAfterAccess(Duration.ofMinutes(1))
            .scheduler(Scheduler.systemScheduler())
            .softValues()
            .build();

    Runs(RunStores stores, RunQueue queue) {
        this.stores = stores;
        this.queue = queue;
    }

    /** Of the model as it is stored now. The person's oldest runs on it make room. */
    public StoredRun start(ModelSession session, Question question) {
        ModelWithData modelWithData = session.modelWithData();
        Analysis analysis = question.askOf(modelWithData.model());
        return stores.transactions().write(() -> {
            if (stores.runs().countByAuthorIdAndState(session.person().id(), StoredRun.State.RUNNING) >= MOST_RUNNING) {
                throw new ConflictException(
                        "You have " + MOST_RUNNING + " runs under way. Wait for one, or cancel one.");
            }
            stores.runs()
                    .deleteAll(rowsOf(session).stream()
                            .skip(MOST_KEPT - 1)
                            .filter(row -> !row.isRunning())
                            .toList());
            List<DataUsed> data =
                    entriesOf(analysis, modelWithData).map(this::used).toList();
            RunRow row = stores.runs()
                    .saveAndFlush(new RunRow(
                            session,
                            modelWithData,
                            question,
                            analysis.cases(),
                            data,
                            fingerprint(analysis, modelWithData)));
            split(row.id(), analysis);
            stores.notices().send(new Notice.RunsChanged(session.id()));
            return row.toRun();
        });
    }

    /** The same question of the model as it is now, whatever its nodes are called by then. */
    public StoredRun startAgain(ModelSession session, UUID id) {
        RunRow row = row(session, id);
        return start(session, Questions.renamed(row.toRun().question(), stores.modelOf(row), session.model()));
    }

    /** Newest first. */
    public List<StoredRun> list(ModelSession session) {
        session.role();
        return stores.transactions().read(() -> rowsOf(session)).stream()
                .map(RunRow::toRun)
                .toList();
    }

    public StoredRun find(ModelSession session, UUID id) {
        return row(session, id).toRun();
    }

    /** Returns once it has ended, or as it stands when patience runs out. */
    public StoredRun await(ModelSession session, UUID id, Duration patience) throws InterruptedException {
        long end = System.nanoTime() + patience.toNanos();
        Semaphore news = new Semaphore(0);
        Runnable stop = subscribe(session, news::release);
        try {
            StoredRun run = find(session, id);
            while (run.state() == StoredRun.State.RUNNING
                    && news.tryAcquire(end - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                news.drainPermits();
                run = find(session, id);
            }
            return run;
        } finally {
            stop.run();
        }
    }

    /** Whether an edit, a load or a change of library since then has touched what its results depend on. */
    public boolean isStale(ModelSession session, StoredRun run) {
        ModelWithData modelWithData = session.modelWithData();
        try {
            return !fingerprint(run.question().askOf(modelWithData.model()), modelWithData)
                    .equals(run.fingerprint());
        } catch (ModelException itsNodesAreGone) {
            return true;
        }
    }

    public AnalysisReport report(ModelSession session, UUID id) {
        RunRow row = row(session, id);
        StoredRun run = row.toRun();
        if (run.state() != StoredRun.State.DONE) {
            throw new ConflictException(
                    switch (run.state()) {
                        case RUNNING -> "The run has not finished yet.";
                        case CANCELLED -> "The run was cancelled, so it has no results.";
                        default -> "The run failed. " + run.problem();
                    });
        }
        return reports.get(
                id,
                first -> stores.analysisOf(row)
                        .report(stores.transactions().read(() -> stores.chunks().figures(id))));
    }

    /** What it was run on, what Python printed so far, and how it ended. */
    public String log(ModelSession session, UUID id) {
        RunRow row = row(session, id);
        return RunLog.of(
                row.toRun(),
                stores.transactions().read(() -> stores.chunks().log(id)),
                row.logLines() >= WorkSlice.MOST_LOG_LINES);
    }

    /** One that has ended stays as it is. */
    public void cancel(ModelSession session, UUID id) {
        stores.stop(row(session, id).id(), StoredRun.State.CANCELLED, "");
    }

    public void delete(ModelSession session, UUID id) {
        RunRow row = row(session, id);
        stores.transactions().write(() -> {
            stores.runs().deleteById(row.id());
            stores.notices().send(new Notice.RunsChanged(session.id()));
        });
        reports.invalidate(id);
    }

    /** The listener is told when any run of the model may have changed, and must not block. Returns what stops that. */
    public Runnable subscribe(ModelSession session, Runnable listener) {
        modelByListener.put(listener, session.id());
        return () -> modelByListener.remove(listener);
    }

    @EventListener
    void onNotice(Notice notice) {
        modelByListener.forEach((listener, model) -> {
            if (notice instanceof Notice.AnythingChanged || notice.equals(new Notice.RunsChanged(model))) {
                listener.run();
            }
        });
    }

    private RunRow row(ModelSession session, UUID id) {
        session.role();
        return stores.transactions()
                .read(() -> stores.runs()
                        .findByIdAndModelIdAndAuthorId(
                                id, session.id(), session.person().id()))
                .orElseThrow(() -> new WorkspaceException(
                        WorkspaceException.Reason.NOT_FOUND,
                        "There is no such run. It may have been deleted, or be someone else's."));
    }

    private List<RunRow> rowsOf(ModelSession session) {
        return stores.runs()
                .findByModelIdAndAuthorIdOrderByStartedAtDesc(
                        session.id(), session.person().id());
    }

    private void split(UUID run, Analysis analysis) {
        long cases = analysis.cases();
        long count = Math.max(
                1,
                Math.min(
                        Math.min(
                                cases, Math.min(MOST_CHUNKS, analysis.submodel().mostAtOnce())),
                        cases * analysis.submodel().cost() / SMALLEST_CHUNK));
        for (int index = 0; index < count; index++) {
            Chunks.Key chunk = new Chunks.Key(run, (int) (cases * index / count));
            stores.chunks().add(chunk, (int) (cases * (index + 1) / count));
            queue.add(chunk);
        }
    }

    private DataUsed used(DataView.Entry entry) {
        return new DataUsed(
                entry.link().name(),
                entry.link().id().orElse(null),
                entry.revision(),
                stores.data().loadIds(entry),
                entry.refusal());
    }

    private static Stream<DataView.Entry> entriesOf(Analysis analysis, ModelWithData modelWithData) {
        return analysis.submodel().datasources().stream()
                .flatMap(key -> Stream.ofNullable(modelWithData.data().byName().get(key)));
    }

    private static String fingerprint(Analysis analysis, ModelWithData modelWithData) {
        return analysis.submodel().fingerprint()
                + entriesOf(analysis, modelWithData)
                        .map(entry ->
                                " " + entry.link().id().map(UUID::toString).orElse("") + "@" + entry.revision())
                        .collect(Collectors.joining())
                + LibrariesUsed.fingerprint(analysis, modelWithData.libraries());
    }
}
