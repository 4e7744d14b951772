package dev.drivetree.workspace.live;

import com.zaxxer.hikari.HikariDataSource;
import dev.drivetree.workspace.account.AccountChanged;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcUtils;
import org.springframework.stereotype.Component;

/**
 * Carries notices between all the servers on a database, this one included, through LISTEN and NOTIFY. Each arrives as
 * an application event.
 */
@Component
public class Notices implements SmartLifecycle {
    /** What the listening connection is called in pg_stat_activity. */
    public static final String CONNECTION_NAME = "drivetree-notices";

    private static final Logger LOG = LoggerFactory.getLogger(Notices.class);
    private static final String CHANNEL = "drivetree";
    private static final int QUIET_MILLISECONDS = 5_000;
    private static final int RETRY_MILLISECONDS = 1_000;

    private final JdbcClient jdbc;
    private final HikariDataSource pool;
    private final ApplicationEventPublisher events;
    private final String sender = UUID.randomUUID().toString();
    private volatile boolean running;
    private volatile @Nullable Connection listening;

    Notices(JdbcClient jdbc, HikariDataSource pool, ApplicationEventPublisher events) {
        this.jdbc = jdbc;
        this.pool = pool;
        this.events = events;
    }

    /** Inside a transaction, it goes out if and when that commits. */
    public void send(Notice notice) {
        publish(encode(notice));
    }

    /** For what this server has taken in already. */
    public void sendToOthers(Notice notice) {
        publish(encode(notice) + " " + sender);
    }

    private void publish(String payload) {
        jdbc.sql("select pg_notify(?, ?)").params(CHANNEL, payload).query().listOfRows();
    }

    @EventListener
    void accountChanged(AccountChanged event) {
        send(new Notice.AnythingChanged());
    }

    @Override
    public void start() {
        running = true;
        Thread listener = new Thread(this::listenUntilStopped, "notices");
        listener.setDaemon(true);
        listener.start();
    }

    @Override
    public void stop() {
        running = false;
        // Closed from here, because its thread is blocked on it, and the database is about to stop.
        JdbcUtils.closeConnection(listening);
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    private void listenUntilStopped() {
        boolean reported = false;
        while (running) {
            try (Connection connection = connect();
                    Statement statement = connection.createStatement()) {
                listening = connection;
                statement.execute("listen " + CHANNEL);
                reported = false;
                // Only now, so that nothing can fall between catching up and listening.
                events.publishEvent(new Notice.AnythingChanged());
                relay(connection, statement);
            } catch (SQLException | RuntimeException lost) {
                if (running && !reported) {
                    LOG.warn(
                            "Lost the connection for notices from other servers, and will keep trying: {}",
                            lost.getMessage());
                }
                reported = true;
                pause();
            }
        }
    }

    private void relay(Connection connection, Statement statement) throws SQLException {
        while (running) {
            PGNotification[] arrived = connection.unwrap(PGConnection.class).getNotifications(QUIET_MILLISECONDS);
            if (arrived.length == 0) {
                // A connection that died without a word looks just like a quiet one.
                statement.execute("select 1");
            }
            for (int index = 0; index < arrived.length && running; index++) {
                String payload = arrived[index].getParameter();
                if (!payload.endsWith(sender)) {
                    events.publishEvent(decode(payload));
                }
            }
        }
    }

    /** Outside the pool, which would retire it or hand it to someone else. */
    private Connection connect() throws SQLException {
        Properties settings = new Properties();
        settings.setProperty("ApplicationName", CONNECTION_NAME);
        settings.setProperty("socketTimeout", "15");
        if (pool.getUsername() != null) {
            settings.setProperty("user", pool.getUsername());
        }
        if (pool.getPassword() != null) {
            settings.setProperty("password", pool.getPassword());
        }
        return DriverManager.getConnection(pool.getJdbcUrl(), settings);
    }

    private void pause() {
        try {
            Thread.sleep(RETRY_MILLISECONDS);
        } catch (InterruptedException stopping) {
            running = false;
        }
    }

    private static String encode(Notice notice) {
        if (notice instanceof Notice.ModelChanged changed) {
            return "model " + changed.model();
        }
        if (notice instanceof Notice.DataChanged changed) {
            return "data " + changed.datasource();
        }
        if (notice instanceof Notice.RunsChanged changed) {
            return "runs " + changed.model();
        }
        return notice instanceof Notice.PresenceChanged changed ? "presence " + changed.model() : "anything";
    }

    private static Notice decode(String payload) {
        String[] words = payload.split(" ", -1);
        return switch (words[0]) {
            case "model" -> new Notice.ModelChanged(UUID.fromString(words[1]));
            case "data" -> new Notice.DataChanged(UUID.fromString(words[1]));
            case "runs" -> new Notice.RunsChanged(UUID.fromString(words[1]));
            case "presence" -> new Notice.PresenceChanged(UUID.fromString(words[1]));
            default -> new Notice.AnythingChanged();
        };
    }
}
