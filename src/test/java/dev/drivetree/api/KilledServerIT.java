package dev.drivetree.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.testing.ApiClient;
import dev.drivetree.testing.ChildProcess;
import dev.drivetree.testing.PostgresProcess;
import dev.drivetree.testing.ServerProcess;
import dev.drivetree.testing.TestDatabase;
import dev.drivetree.workspace.database.JdbcSettings;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KilledServerIT {
    private static final String TOKEN = "a token for the killed server";
    private static final int WRITERS = 4;
    private static final int PAIRS_EACH_BEFORE_THE_KILL = 15;

    @Test
    void everyAcknowledgedEditSurvivesAKillAndNoBatchOrLoadIsHalfThere()
            throws InterruptedException, ExecutionException, SQLException {
        ExecutorService threads = Executors.newFixedThreadPool(WRITERS + 1);
        try (ServerProcess server = ServerProcess.start(Map.of("DRIVETREE_ADMIN_TOKEN", TOKEN))) {
            ApiClient client = new ApiClient(server.port(), TOKEN);
            String model = client.addModel("{'format': 1}");
            List<PairWriter> writers = IntStream.range(0, WRITERS)
                    .mapToObj(index -> new PairWriter("W" + index))
                    .toList();
            List<Future<?>> running = writers.stream()
                    .<Future<?>>map(writer -> threads.submit(() -> writeUntilTheServerIsGone(writer, client, model)))
                    .toList();

            await().atMost(Duration.ofMinutes(5))
                    .until(() -> running.stream().anyMatch(Future::isDone)
                            || writers.stream()
                                    .allMatch(writer -> writer.acknowledged().size() >= PAIRS_EACH_BEFORE_THE_KILL));
            String till = "/api/v1/datasources/"
                    + client.post("/api/v1/datasources", "{'name': 'Till'}")
                            .json()
                            .get("id")
                            .asText();
            client.post(till + "/loads", "cups\n4\n");
            List<JsonNode> before =
                    List.of(client.get(till).ok(), client.get(till + "/rows").ok());
            killHalfwayThrough(
                    server, () -> threads.submit(() -> client.post(till + "/loads?mode=replace-all", "mugs\n5\n")));
            for (Future<?> writer : running) {
                writer.get();
            }
            PostgresProcess orphan = PostgresProcess.in(server.dataFolder()).orElseThrow();
            assertThat(orphan.isRunning()).isTrue();
            server.restart();
            assertThat(orphan.isRunning()).isFalse();

            Map<String, Long> acknowledged = new HashMap<>();
            writers.forEach(writer -> acknowledged.putAll(writer.acknowledged()));
            assertThat(acknowledged.values())
                    .hasSizeGreaterThanOrEqualTo(WRITERS * PAIRS_EACH_BEFORE_THE_KILL)
                    .doesNotHaveDuplicates();
            expectWholeBatches(client, model, acknowledged.keySet());
            assertThat(List.of(client.get(till).ok(), client.get(till + "/rows").ok()))
                    .isEqualTo(before);
            assertThat(client.post(till + "/loads", "cups\n6\n")
                            .json()
                            .get("load")
                            .asText())
                    .isEqualTo("2");
        } finally {
            threads.shutdownNow();
        }
    }

    /** A lock stops the load after it has removed the old rows, and before it has written the new. */
    private static void killHalfwayThrough(ServerProcess server, Supplier<Future<?>> load) throws SQLException {
        JdbcSettings database = server.database();
        try (Connection holder = database.connect();
                Statement statement = holder.createStatement()) {
            holder.setAutoCommit(false);
            statement.execute("lock table datasource_block in share mode");
            Future<?> loading = load.get();
            await().atMost(ChildProcess.PATIENCE)
                    .until(() -> TestDatabase.client(database)
                                    .sql(
                                            "select count(*) from pg_locks where not granted and relation = 'datasource_block'::regclass")
                                    .query(Integer.class)
                                    .single()
                            > 0);
            server.kill();
            assertThatThrownBy(loading::get).hasCauseInstanceOf(UncheckedIOException.class);
        }
    }

    private static void writeUntilTheServerIsGone(PairWriter writer, ApiClient client, String model) {
        assertThatThrownBy(() -> {
                    while (true) {
                        writer.addPair(client, model);
                    }
                })
                .isInstanceOf(UncheckedIOException.class);
    }

    private static void expectWholeBatches(ApiClient client, String model, Set<String> acknowledged) {
        ApiClient.Reply file = client.get(model);
        List<String> stored = file.ok().required("nodes").findValuesAsText("name");
        List<String> firsts =
                stored.stream().filter(name -> !name.endsWith("twin")).toList();

        // Each writer may have had one batch stored whose answer never reached it.
        assertThat(firsts).containsAll(acknowledged).hasSizeLessThanOrEqualTo(acknowledged.size() + WRITERS);
        assertThat(stored)
                .containsAll(firsts.stream().map(PairWriter::twinOf).toList())
                .hasSize(2 * firsts.size());
        assertThat(file.header("Drivetree-Revision")).isEqualTo(String.valueOf(firsts.size()));
        assertThat(client.get(model + "/results").ok().required("nodes")).hasSize(stored.size());
        assertThat(client.get(model + "/revisions/0").ok().has("nodes"))
                .as("the log leads back to the empty model")
                .isFalse();
        assertThat(client.edit(model, Shop.addNumber("After", 1))
                        .ok()
                        .required("revision")
                        .asInt())
                .isEqualTo(firsts.size() + 1);
    }
}
