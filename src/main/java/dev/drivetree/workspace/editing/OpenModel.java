package dev.drivetree.workspace.editing;

import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.script.Python;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.model.Change;
import dev.drivetree.model.Model;
import dev.drivetree.python.PythonSession;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.access.Access;
import dev.drivetree.workspace.live.Notice;
import dev.drivetree.workspace.live.Visit;
import dev.drivetree.workspace.storage.ModelStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A model in memory, shared by everyone on this server who has it open, and kept level with the database. */
final class OpenModel {
    private final UUID id;
    private final ModelServices stores;
    private final Executor executor;
    private final PythonSession python;
    private final Map<UUID, PythonSession> pythonByPerson = new ConcurrentHashMap<>();
    private final Evaluator evaluator;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile StoredModel head;
    private volatile List<Visit> visits = List.of();

    private record Outcome<T>(StoredModel head, T result) {}

    OpenModel(UUID id, ModelServices stores, Executor executor) {
        this.id = id;
        this.stores = stores;
        this.executor = executor;
        this.python = stores.python().session();
        this.head = stores.transactions().read(() -> {
            ModelStore.Stored stored = stores.models().load(id);
            return withContext(
                    stored.model(), stored.revision(), stores.libraries().enabled(), null);
        });
        this.evaluator = new Evaluator(
                head.model(),
                head.revision(),
                head.data(),
                head.libraries(),
                (data, libraries) ->
                        new EvaluationContext(stores.data().supplies(data), python, WaitLimit.NONE, libraries),
                executor,
                this::announce);
    }

    UUID id() {
        return id;
    }

    StoredModel head() {
        return head;
    }

    List<Visit> visits() {
        return visits;
    }

    /** The results of every edit so far, or older ones if those take longer than this. */
    EvaluatedRevision results(Duration patience) {
        return evaluator.await(patience);
    }

    Optional<EvaluatedRevision> currentResults(Duration patience) {
        return evaluator.awaitCurrent(patience);
    }

    Python pythonOf(UUID person) {
        return pythonByPerson.computeIfAbsent(person, unknown -> python.forOnePerson());
    }

    Executor executor() {
        return executor;
    }

    Runnable subscribe(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    int followers() {
        return listeners.size();
    }

    /** Reads whatever has been stored since this server last looked. */
    synchronized void refresh() {
        List<Change> missed = new ArrayList<>();
        adopt(stores.transactions().read(() -> advance(head, stores.libraries().enabled(), missed)), missed);
    }

    void refreshVisits() {
        synchronized (listeners) {
            List<Visit> current =
                    stores.transactions().read(() -> stores.presence().visitsTo(id));
            if (!current.equals(visits)) {
                visits = current;
                announce();
            }
        }
    }

    /**
     * Runs a write in one transaction, with the model locked against every other writer on any server. It sees the
     * model, and who may do what, as they are under that lock. By the time this returns, the write is on disk.
     */
    synchronized <T> T write(Function<StoredModel, T> work) {
        List<Change> changes = new ArrayList<>();
        AtomicBoolean committing = new AtomicBoolean();
        try {
            Outcome<T> outcome = stores.transactions().write(() -> {
                if (stores.models().lock(id).isEmpty()) {
                    throw WorkspaceException.noSuchModel();
                }
                StoredModel before = advance(head, stores.libraries().enabled(), changes);
                T result = work.apply(before);
                stores.notices().sendToOthers(new Notice.ModelChanged(id));
                // Read back from the log, so that memory can never hold what the database does not.
                StoredModel after = advance(before, before.libraries(), changes);
                committing.set(true);
                return new Outcome<>(after, result);
            });
            adopt(outcome.head(), changes);
            return outcome.result();
        } catch (WorkspaceException failure) {
            if (committing.get()) {
                executor.execute(this::refreshIfPossible);
            }
            throw failure;
        }
    }

    /** A commit whose answer was lost may have been made, and this server does not hear its own notice. */
    private void refreshIfPossible() {
        try {
            refresh();
        } catch (WorkspaceException stillAway) {
            // Everything is refreshed when the database is back.
        }
    }

    private StoredModel advance(StoredModel known, Libraries libraries, List<Change> collected) {
        long revision =
                stores.models().status(id).map(ModelStore.Status::revision).orElse(known.revision());
        List<Change> missed = stores.log().changes(id, known.revision() + 1, revision);
        collected.addAll(missed);
        return withContext(known.model().apply(missed), revision, libraries, known);
    }

    private StoredModel withContext(Model model, long revision, Libraries libraries, @Nullable StoredModel known) {
        Access access = stores.accessTo(id);
        // Comments hold their authors' names, which change with the members'.
        List<Comment> knownComments = known != null && known.access().equals(access) ? known.comments() : List.of();
        return new StoredModel(
                model,
                revision,
                stores.data().view(id, model),
                libraries,
                access,
                comments(stores, id, knownComments),
                stores.versions().findByKeyModelIdOrderByKeyRevisionDesc(id).stream()
                        .map(row -> new History.Version(row.revision(), row.name()))
                        .toList());
    }

    private void adopt(StoredModel newest, List<Change> changes) {
        StoredModel before = head;
        head = newest;
        evaluator.submit(newest.model(), newest.revision(), newest.data(), newest.libraries(), changes);
        // New results announce themselves.
        if (!newest.access().equals(before.access())
                || !newest.comments().equals(before.comments())
                || !newest.versions().equals(before.versions())) {
            announce();
        }
    }

    void announce() {
        listeners.forEach(executor::execute);
    }

    /** Comments are never edited, and this runs on every edit, so their text is read only when their ids differ. */
    private static List<Comment> comments(ModelServices stores, UUID model, List<Comment> known) {
        if (stores.comments().ids(model).equals(known.stream().map(Comment::id).toList())) {
            return known;
        }
        return stores.comments().findByModelIdOrderByMadeAt(model).stream()
                .map(row -> new Comment(
                        row.id(),
                        row.node(),
                        row.layer(),
                        stores.accounts().find(row.author()).orElseThrow(),
                        row.madeAt(),
                        row.text()))
                .toList();
    }
}
