package dev.drivetree.workspace.connection;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.drivetree.workspace.live.TaskQueue;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.context.ApplicationContext;
import org.springframework.stereotype.Component;
import org.springframework.web.context.WebApplicationContext;

/**
 * Gives each scheduled refresh to one of the servers on the database, through db-scheduler. A task is one refresh, and
 * queues the next when it is done. One that is under way cannot be cancelled, so a task counts only while its feed holds its ticket.
 */
@Component
public class RefreshQueue extends TaskQueue {
    private static final int THREADS = 2;
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);
    private static final Duration RETRY = Duration.ofMinutes(1);

    private final FeedStores stores;
    private final FeedRefresher refreshing;
    private final boolean isServer;
    private final OneTimeTask<Void> task;
    private final Scheduler scheduler;

    RefreshQueue(FeedStores stores, FeedRefresher refreshing, DataSource database, ApplicationContext context) {
        this.stores = stores;
        this.refreshing = refreshing;
        this.isServer = context instanceof WebApplicationContext;
        this.task = Tasks.oneTime("refresh")
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .execute((instance, execution) -> turn(UUID.fromString(instance.getId())));
        this.scheduler = on(database, "refresh_task", task)
                .threads(THREADS)
                .heartbeatInterval(HEARTBEAT)
                .build();
    }

    /** Needs a transaction that holds the feed. */
    void planNext(FeedRow feed, Instant after) {
        feed.planAfter(after);
        feed.ticket()
                .ifPresent(ticket -> scheduler.scheduleIfNotExists(
                        task.instance(ticket.toString()), feed.nextAt().orElseThrow()));
        stores.changed(feed.datasource());
    }

    @Override
    protected Scheduler scheduler() {
        return scheduler;
    }

    /** A worker has no secrets. */
    @Override
    protected boolean takesTasks() {
        return isServer;
    }

    private void turn(UUID ticket) {
        stores.transactions().read(() -> stores.feeds().findByTicket(ticket)).ifPresent(refreshing::refreshOnSchedule);
        stores.transactions()
                .write(() -> stores.feeds()
                        .findLockedByTicket(ticket)
                        .ifPresent(feed -> planNext(feed, stores.clock().instant())));
    }
}
