package dev.drivetree.workspace.editing;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.github.benmanes.caffeine.cache.Scheduler;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.live.Notice;
import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Service;

/** The way in to a model. It holds each in memory once, for as long as anyone is using it. */
@Service
public class OpenModels {
    private static final Logger LOG = LoggerFactory.getLogger(OpenModels.class);
    private static final int RETRY_SECONDS = 2;
    private static final int MOST_KEPT_IDLE = 16;
    private static final Duration KEPT_IDLE_FOR = Duration.ofMinutes(2);

    private final ModelServices stores;
    private final ExecutorService threads;
    private final LoadingCache<UUID, OpenModel> open;
    /** A script holds nothing between its requests. Without this, each might load and evaluate the model again. */
    private final Cache<UUID, OpenModel> recent = Caffeine.newBuilder()
            .maximumSize(MOST_KEPT_IDLE)
            .expireAfterWrite(KEPT_IDLE_FOR)
            .scheduler(Scheduler.systemScheduler())
            .softValues()
            .build();

    /** Notices that are waiting for a thread. Another of the same adds nothing. */
    private final Set<Notice> queued = ConcurrentHashMap.newKeySet();

    OpenModels(ModelServices stores) {
        CustomizableThreadFactory factory = new CustomizableThreadFactory("model-");
        factory.setDaemon(true);
        this.stores = stores;
        // Unbounded, because a model takes few threads and a slow one must not hold up the others.
        this.threads = Executors.newCachedThreadPool(factory);
        this.open = Caffeine.newBuilder().weakValues().build(id -> new OpenModel(id, stores, this::execute));
    }

    /** The session starts out no older than any edit that any server has acknowledged. */
    public ModelSession open(Account person, UUID id) {
        // Before loading, so that a stranger cannot make the server read and evaluate a model.
        stores.transactions().read(() -> stores.accessTo(id)).requireMember(person.id());
        OpenModel model = open.get(id);
        recent.put(id, model);
        model.refresh();
        return new ModelSession(model, person, stores);
    }

    public int inMemory() {
        open.cleanUp();
        return (int) open.estimatedSize();
    }

    /** How many tabs and streams follow those. */
    public int followers() {
        return open.asMap().values().stream().mapToInt(OpenModel::followers).sum();
    }

    @EventListener
    void onNotice(Notice notice) {
        if (notice instanceof Notice.ModelChanged changed) {
            follow(notice, changed.model(), OpenModel::refresh);
        } else if (notice instanceof Notice.PresenceChanged changed) {
            follow(notice, changed.model(), OpenModel::refreshVisits);
        } else if (notice instanceof Notice.DataChanged changed) {
            open.asMap().values().stream()
                    .filter(model -> model.head().data().mentions(changed.datasource()))
                    .forEach(model -> onNotice(new Notice.ModelChanged(model.id())));
        } else if (notice instanceof Notice.AnythingChanged) {
            for (UUID id : open.asMap().keySet()) {
                onNotice(new Notice.ModelChanged(id));
                onNotice(new Notice.PresenceChanged(id));
            }
            // A tab that is told checks that it is still signed in.
            open.asMap().values().forEach(OpenModel::announce);
        }
    }

    @PreDestroy
    void stop() {
        threads.shutdown();
    }

    private void follow(Notice notice, UUID id, Consumer<OpenModel> refresh) {
        OpenModel model = open.getIfPresent(id);
        if (model == null || !queued.add(notice)) {
            return;
        }
        execute(() -> {
            queued.remove(notice);
            try {
                refresh.accept(model);
            } catch (WorkspaceException away) {
                Executor later = CompletableFuture.delayedExecutor(RETRY_SECONDS, TimeUnit.SECONDS, this::execute);
                later.execute(() -> onNotice(notice));
            }
        });
    }

    private void execute(Runnable task) {
        try {
            threads.execute(task);
        } catch (RejectedExecutionException stopping) {
            LOG.debug("Dropped a task, because the server is stopping");
        }
    }
}
