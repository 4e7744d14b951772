package dev.drivetree.testing;

import dev.drivetree.workspace.database.DatabaseAccess;
import dev.drivetree.workspace.database.ExternalDatabase;
import dev.drivetree.workspace.database.JdbcSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** The packaged server, on a free loopback port and a temporary data folder. For {@code *IT} classes. */
public final class ServerProcess implements AutoCloseable {
    private final Path dataFolder;
    private final int port;
    private final List<String> usualOptions;
    private final Map<String, String> environment;
    private final StringBuilder earlierLogs = new StringBuilder();
    private ChildProcess process;

    private ServerProcess(Map<String, String> environment, String... options) throws IOException {
        this.environment = environment;
        this.dataFolder = Files.createTempDirectory("drivetree data ").toRealPath();
        this.port = freePort();
        this.usualOptions = List.of(options);
        if (!environment.containsKey(ExternalDatabase.URL_VARIABLE)) {
            TestDatabase.copyProgramsTo(dataFolder);
        }
        this.process = launch();
    }

    /** Returns once the server is ready. */
    public static ServerProcess start() {
        return start(Map.of());
    }

    public static ServerProcess start(Map<String, String> environment, String... options) {
        try {
            ServerProcess server = new ServerProcess(environment, options);
            server.awaitReady();
            return server;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** The home page's address, which ends in a slash. */
    public String url() {
        return "http://127.0.0.1:" + port + "/";
    }

    public int port() {
        return port;
    }

    public Path dataFolder() {
        return dataFolder;
    }

    public JdbcSettings database() {
        try (DatabaseAccess running = DatabaseAccess.toExisting(dataFolder, Map.of())) {
            return running.settings();
        }
    }

    /** All that the server has printed, over every start. */
    public String log() {
        return earlierLogs + process.out() + process.err();
    }

    /** Stops the server as Ctrl-C would, and waits for it. */
    public void stop() {
        process.stop();
    }

    /** Ends the JVM as {@code kill -9} would, which leaves its PostgreSQL running. */
    public void kill() {
        process.kill();
    }

    /** Stops the server if it runs, then starts it on the same port and folder, with any further options. */
    public void restart(String... options) {
        stop();
        earlierLogs.append(process.out()).append(process.err());
        process.close();
        process = launch(options);
        awaitReady();
    }

    @Override
    public void close() {
        process.close();
        PostgresProcess.in(dataFolder).ifPresent(PostgresProcess::stop);
        FileUtils.deleteQuietly(dataFolder.toFile());
    }

    private ChildProcess launch(String... options) {
        Stream<String> usual = Stream.concat(
                Stream.of("--port", String.valueOf(port), "--data", dataFolder.toString()), usualOptions.stream());
        return ChildProcess.startJar(
                environment, Stream.concat(usual, Stream.of(options)).toArray(String[]::new));
    }

    private void awaitReady() {
        try {
            process.awaitOutput(url());
        } catch (AssertionError e) {
            close();
            throw e;
        }
    }
}
