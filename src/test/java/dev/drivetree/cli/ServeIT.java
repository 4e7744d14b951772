package dev.drivetree.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.testing.ChildProcess;
import dev.drivetree.testing.ChildProcess.Result;
import dev.drivetree.testing.PostgresProcess;
import dev.drivetree.testing.ServerProcess;
import dev.drivetree.testing.TestDatabase;
import dev.drivetree.workspace.database.JdbcSettings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The tests share a server, because starting one takes seconds. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ServeIT {
    private static final int LAST = Integer.MAX_VALUE;

    private static ServerProcess server;

    @BeforeAll
    static void start() {
        server = ServerProcess.start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void showsItsHealthAndNoOtherEndpoint() throws IOException {
        assertThat(get("localhost", "/actuator/health"))
                .startsWith("HTTP/1.1 200")
                .contains("\"UP\"");
        assertThat(get("localhost", "/actuator/env")).doesNotContain("propertySources");
    }

    @Test
    void refusesARequestForAnotherHost() throws IOException {
        assertThat(get("localhost", "/sign-in")).startsWith("HTTP/1.1 200");
        assertThat(get("site.example", "/")).startsWith("HTTP/1.1 403");
        assertThat(get("site.example", "/actuator/health")).startsWith("HTTP/1.1 403");
    }

    @Test
    void sendsAVisitorToSignInButServesWhatThatScreenNeeds() throws IOException {
        assertThat(get("localhost", "/bin?a=1"))
                .startsWith("HTTP/1.1 302")
                .contains("Location: /sign-in?next=%2Fbin%3Fa%3D1");
        assertThat(get("localhost", "/api/v1/me")).startsWith("HTTP/1.1 401").doesNotContain("Set-Cookie");
        assertThat(get("localhost", "/api/docs"))
                .doesNotStartWith("HTTP/1.1 401")
                .doesNotContain("/sign-in");
        for (String asset : List.of("/icon.svg", "/widgets/app.css", "/widgets/shell.js")) {
            assertThat(get("localhost", asset)).startsWith("HTTP/1.1 200").doesNotContain("no-store");
        }
    }

    @Test
    void aMistakeInTheSettingsOfAccountsGetsOneSentence(@TempDir Path folder) {
        assertThat(ChildProcess.runJar(
                        Map.of("DRIVETREE_OIDC_ISSUER", "http://127.0.0.1/"),
                        "--port",
                        "0",
                        "--data",
                        folder.toString()))
                .isEqualTo(refusal("DRIVETREE_OIDC_ISSUER is set, so DRIVETREE_OIDC_CLIENT_ID must be too."));
    }

    @Test
    void aSecondInstanceGetsOneSentence() {
        assertThat(serveOnTheSamePort(server.dataFolder()))
                .isEqualTo(refusal("Drivetree is already running on the data folder " + server.dataFolder()
                        + "; stop it, or choose another folder with --data."));
    }

    @Test
    void aBusyPortGetsOneSentenceBeforeADatabaseIsMade(@TempDir Path folder) {
        assertThat(serveOnTheSamePort(folder))
                .isEqualTo(refusal("Port " + server.port()
                        + " is in use; stop the program that has it, or choose another with --port."));
        assertThat(folder.resolve("postgres")).doesNotExist();
    }

    @Test
    void usesTheDatabaseThatTheEnvironmentNames() throws SQLException {
        JdbcSettings database = TestDatabase.fresh();

        try (ServerProcess other = ServerProcess.start(TestDatabase.variables(database));
                Connection connection = database.connect();
                ResultSet tables = connection.getMetaData().getTables(null, null, "flyway_schema_history", null)) {
            assertThat(tables.next()).isTrue();
            assertThat(other.dataFolder()).isDirectoryNotContaining("glob:**/postgres*");
        }
    }

    @Test
    @Order(LAST)
    void startsAfterAKillAndStopsCleanlyHavingPrintedOnlyItsUrl() throws IOException {
        PostgresProcess orphan = PostgresProcess.in(server.dataFolder()).orElseThrow();
        server.kill();
        assertThat(orphan.isRunning()).isTrue();

        server.restart();
        assertThat(orphan.isRunning()).isFalse();
        assertThat(get("localhost", "/actuator/health")).startsWith("HTTP/1.1 200");

        server.stop();
        assertThat(Files.readString(server.dataFolder().resolve("postgres.log")))
                .contains("database system is shut down")
                .as("the pool closes before PostgreSQL does")
                .doesNotContain("terminating connection");
        assertThat(server.log().lines()).containsOnly("Drivetree is ready at " + server.url());
    }

    private static Result serveOnTheSamePort(Path folder) {
        return ChildProcess.runJar(Map.of(), "--port", String.valueOf(server.port()), "--data", folder.toString());
    }

    private static Result refusal(String sentence) {
        return new Result(2, "", sentence + "\n");
    }

    /** By hand, because Java's HTTP clients do not let the caller choose the Host header. */
    private static String get(String host, String path) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            String request = "GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
