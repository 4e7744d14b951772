package dev.drivetree.workspace.run;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Priority;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.CustomTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.drivetree.workspace.live.Notice;
import dev.drivetree.workspace.live.TaskQueue;
import java.time.Duration;
import java.time.Instant;
import javax.sql.DataSource;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/**
 * Hands chunks to the threads of every server and worker on the database, through db-scheduler. A chunk goes to the back
 * of the queue after each slice, and a new run's first chunk to the front, so a small run never waits for a large one.
 */
@Component
public class RunQueue extends TaskQueue {
    /** How many chunks this process works on at once. */
    public static final String THREADS_PROPERTY = "drivetree.run-threads";

    private static final String TASK = "chunk";
    private static final Duration HEARTBEAT = Duration.ofSeconds(2);
    private static final int MISSED_BEFORE_DEAD = 6;

    private final ChunkWork work;
    private final int threads;
    private final CustomTask<Void> task;
    private final Scheduler scheduler;

    RunQueue(ChunkWork work, DataSource database, Environment environment) {
        this.work = work;
        this.threads = environment.getProperty(THREADS_PROPERTY, Integer.class, threadsBesideEditing());
        this.task = Tasks.custom(TASK, Void.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(POLL))
                .execute((instance, context) -> turn(instance));
        this.scheduler = on(database, "run_task", task)
                .threads(Math.max(1, threads))
                .enablePriority()
                // It takes a chunk only for a free thread, and as soon as there is one.
                .pollUsingLockAndFetch(0.999, 1)
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_BEFORE_DEAD)
                .build();
    }

    /** A core is left for edits. There are two even so, or one slow goal seek would hold up every other run. */
    public static int threadsBesideEditing() {
        return Math.max(2, Runtime.getRuntime().availableProcessors() - 1);
    }

    /** Needs a transaction. */
    void add(Chunks.Key chunk) {
        scheduler.scheduleIfNotExists(instance(chunk.text(), chunk.firstCase() == 0 ? Priority.HIGH : Priority.LOW));
    }

    @EventListener
    void onNotice(Notice.RunsChanged notice) {
        scheduler.triggerCheckForDueExecutions();
    }

    @Override
    protected Scheduler scheduler() {
        return scheduler;
    }

    @Override
    protected boolean takesTasks() {
        return threads > 0;
    }

    private CompletionHandler<Void> turn(TaskInstance<Void> instance) {
        boolean more = work.advance(Chunks.Key.parse(instance.getId()), NAME, this::isRunning);
        return (complete, operations) -> {
            if (more) {
                operations.removeAndScheduleNew(instance(instance.getId(), Priority.LOW));
                scheduler.triggerCheckForDueExecutions();
            } else {
                operations.remove();
            }
        };
    }

    private SchedulableInstance<Void> instance(String id, int priority) {
        return task.instanceBuilder(id).priority(priority).scheduledTo(Instant.now());
    }
}
