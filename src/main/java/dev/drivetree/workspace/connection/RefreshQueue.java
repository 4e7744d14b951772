package dev.drivetree.workspace.connection;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.context.ApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;
import org.springframework.web.context.WebApplicationContext;

/**
 * Gives each scheduled refresh to one of the servers on the database, through db-scheduler. A task is one refresh, and
 * queues the next when it is done. One that is under way cannot be cancelled, so a task counts only while its feed holds its ticket.
 */
@Component
public class RefreshQueue implements SmartLifecycle {
    private static final int THREADS = 2;
    private static final Duration POLL = Duration.ofSeconds(2);
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);
    private static final Duration RETRY = Duration.ofMinutes(1);

    private final FeedStores stores;
    private final Refreshing refreshing;
    private final boolean isServer;
    private final OneTimeTask<Void> task;
    private final Scheduler scheduler;
    private volatile boolean running;

    RefreshQueue(FeedStores stores, Refreshing refreshing, DataSource database, ApplicationContext context) {
        this.stores = stores;
        this.refreshing = refreshing;
        this.isServer = context instanceof WebApplicationContext;
        this.task = Tasks.oneTime("refresh")
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .execute((instance, execution) -> turn(UUID.fromString(instance.getId())));
        // Through the proxy, a task is queued in the transaction that stores its ticket.
        this.scheduler = Scheduler.create(new TransactionAwareDataSourceProxy(database), task)
                .tableName("refresh_task")
                .schedulerName(new SchedulerName.Fixed(
                        ManagementFactory.getRuntimeMXBean().getName()))
                .threads(THREADS)
                .pollingInterval(POLL)
                .heartbeatInterval(HEARTBEAT)
                .shutdownMaxWait(POLL)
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
    public void start() {
        // A worker has no secrets.
        if (isServer) {
            running = true;
            scheduler.start();
        }
    }

    @Override
    public void stop() {
        running = false;
        scheduler.stop();
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    private void turn(UUID ticket) {
        stores.transactions().read(() -> stores.feeds().findByTicket(ticket)).ifPresent(refreshing::refreshOnSchedule);
        stores.transactions()
                .write(() -> stores.feeds()
                        .findLockedByTicket(ticket)
                        .ifPresent(feed -> planNext(feed, stores.clock().instant())));
    }
}
