package dev.drivetree.cli.server;

import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.model.ModelException;
import dev.drivetree.workspace.account.PasswordResets;
import dev.drivetree.workspace.database.DataFolder;
import dev.drivetree.workspace.database.EmbeddedDatabase;
import dev.drivetree.workspace.database.ExternalDatabase;
import dev.drivetree.workspace.database.JdbcSettings;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;

/** Starts the server's parts in order, and stops them in reverse: web, connection pool, PostgreSQL, folder lock. */
public final class Server implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);

    private final Deque<AutoCloseable> runningParts = new ArrayDeque<>();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Map<String, Object> properties;
    private @Nullable WebServer webServer;
    private volatile boolean ready;
    private volatile boolean closing;

    public Server(Map<String, Object> properties) {
        this.properties = properties;
    }

    /** Returns the server's URL, once it answers there. */
    public String start(ListenAddress address, Path dataFolder) {
        Runtime.getRuntime().addShutdownHook(new Thread(this::closeOnSignal, "drivetree-shutdown"));
        try {
            JdbcSettings database = startDatabase(address, dataFolder);
            // Started outside the lock: it is slow and ends with this process, so a signal need not wait for it.
            WebServer web = WebServer.start(address, database, properties);
            webServer = startPart(() -> web);
            ready = true;
            return address.url(web.port());
        } catch (RuntimeException e) {
            if (closing) {
                throw new CommandException("Drivetree was stopped before it was ready.", e);
            }
            throw e;
        }
    }

    /** The path of a new password-reset link. The server must have started. */
    public String passwordResetPath(String username) {
        try {
            return Objects.requireNonNull(webServer)
                    .bean(PasswordResets.class)
                    .createForOperator(username)
                    .path();
        } catch (ModelException refused) {
            throw new CommandException(String.valueOf(refused.getMessage()), refused);
        }
    }

    /** Waits until a signal such as Ctrl-C has stopped the server. */
    public void awaitClose() throws InterruptedException {
        closed.await();
    }

    @Override
    public void close() {
        closing = true;
        synchronized (runningParts) {
            while (!runningParts.isEmpty()) {
                try {
                    runningParts.pop().close();
                } catch (Exception e) {
                    LOG.warn("Shutdown was not clean: {}", e.getMessage());
                }
            }
        }
        closed.countDown();
    }

    private void closeOnSignal() {
        if (!ready && !closing) {
            // A half-started Spring would complain about losing its database.
            LoggingSystem.get(Server.class.getClassLoader()).setLogLevel(LoggingSystem.ROOT_LOGGER_NAME, LogLevel.OFF);
        }
        close();
    }

    private JdbcSettings startDatabase(ListenAddress address, Path dataFolder) {
        Optional<JdbcSettings> external = ExternalDatabase.namedBy(System.getenv());
        if (external.isPresent()) {
            address.requireFree();
            return external.get();
        }
        // A second instance usually finds the port busy too, but the folder is the cause worth naming.
        DataFolder folder = startPart(() -> DataFolder.lock(dataFolder));
        address.requireFree();
        return startPart(() -> EmbeddedDatabase.start(folder)).settings();
    }

    /** A signal that comes while a part is starting waits for it, so that no part is left running. */
    private <T extends AutoCloseable> T startPart(Supplier<T> starter) {
        synchronized (runningParts) {
            if (!closing) {
                T part = starter.get();
                runningParts.push(part);
                if (!closing) {
                    return part;
                }
            }
            throw new IllegalStateException("The server is closing");
        }
    }
}
