package dev.drivetree.testing;

import static org.awaitility.Awaitility.await;

import dev.drivetree.workspace.database.JdbcSettings;
import dev.drivetree.workspace.live.Notices;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Cuts connections to one of the {@link TestDatabase}s, and lets no new one in while some work runs. */
public final class Outage {
    /** A database cannot be closed from inside. */
    private static final JdbcSettings ELSEWHERE = TestDatabase.fresh();

    private final JdbcClient jdbc = TestDatabase.client(ELSEWHERE);
    private final String name;

    private Outage(JdbcSettings database, String applicationPattern) {
        name = database.url().replaceFirst(".*/", "");
        allowConnections(false);
        await().atMost(ChildProcess.PATIENCE)
                .until(() -> jdbc.sql(
                                "select pg_terminate_backend(pid) from pg_stat_activity where datname = ? and application_name like ?")
                        .params(name, applicationPattern)
                        .query()
                        .listOfRows()
                        .isEmpty());
    }

    public static void ofEverything(JdbcSettings database, Runnable meanwhile) {
        new Outage(database, "%").during(meanwhile);
    }

    /** Pools keep the connections that they have, so edits go on while nobody hears of them. */
    public static void ofNotices(JdbcSettings database, Runnable meanwhile) {
        new Outage(database, Notices.CONNECTION_NAME).during(meanwhile);
    }

    private void during(Runnable work) {
        try {
            work.run();
        } finally {
            allowConnections(true);
        }
    }

    private void allowConnections(boolean allowed) {
        jdbc.sql("alter database " + name + " allow_connections " + allowed).update();
    }
}
