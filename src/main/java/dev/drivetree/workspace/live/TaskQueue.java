package dev.drivetree.workspace.live;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.Task;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import javax.sql.DataSource;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;

/** A db-scheduler queue that every process can add to, and that some take from for as long as Spring runs. */
public abstract class TaskQueue implements SmartLifecycle {
    /** This process, by its id and its machine. */
    protected static final String NAME = ManagementFactory.getRuntimeMXBean().getName();

    protected static final Duration POLL = Duration.ofSeconds(2);

    private volatile boolean running;

    /** Through the proxy, a task is queued in the transaction that stores what it is about. */
    protected static SchedulerBuilder on(DataSource database, String table, Task<?> task) {
        return Scheduler.create(new TransactionAwareDataSourceProxy(database), task)
                .tableName(table)
                .schedulerName(new SchedulerName.Fixed(NAME))
                .pollingInterval(POLL)
                .shutdownMaxWait(POLL);
    }

    protected abstract Scheduler scheduler();

    protected abstract boolean takesTasks();

    @Override
    public void start() {
        running = true;
        if (takesTasks()) {
            scheduler().start();
        }
    }

    @Override
    public void stop() {
        running = false;
        scheduler().stop();
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
