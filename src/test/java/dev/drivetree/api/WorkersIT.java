package dev.drivetree.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.testing.ApiClient;
import dev.drivetree.testing.ChildProcess;
import dev.drivetree.testing.ServerProcess;
import dev.drivetree.testing.TestDatabase;
import dev.drivetree.workspace.database.JdbcSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** A packaged server that computes no runs itself, and two packaged workers. */
class WorkersIT {
    private static final String TOKEN = "the administrator's token for this test";
    /** Enough for three chunks. */
    private static final int SAMPLES = 800;

    private static final String MODEL = """
            {"format": 1, "nodes": [{"name": "Draw", "kind": "formula", "formula": "normal(100, 10)"},
              {"name": "Slow", "kind": "formula", "inputs": ["Draw"],
               "formula": "def runonce(draw):\\n  print(draw)\\n  __import__(\\"time\\").sleep(0.02)\\n  return draw + random.random()"}]}""";

    @Test
    void aRunOutlivesAKilledWorkerAndHasEachResultExactlyOnce(@TempDir Path folder) throws IOException {
        JdbcSettings database = TestDatabase.fresh();
        JdbcTemplate jdbc =
                new JdbcTemplate(new DriverManagerDataSource(database.url(), database.user(), database.password()));
        Map<String, String> environment = new HashMap<>(TestDatabase.variables(database));
        environment.put("DRIVETREE_ADMIN_TOKEN", TOKEN);
        int port = ServerProcess.freePort();
        try (ChildProcess server =
                        ChildProcess.startJar(environment, "serve", "--port", String.valueOf(port), "--threads", "0");
                ChildProcess doomed = ChildProcess.startJar(environment, "worker", "--threads", "1")) {
            server.awaitOutput("ready");
            doomed.awaitOutput("ready");
            ApiClient client = new ApiClient(port, TOKEN);
            String runs = client.addModel(MODEL) + "/runs";
            JsonNode results;
            String log;
            try (ChildProcess survivor =
                    ChildProcess.startJar(environment, "worker", "--threads", "1", "--nocapture")) {
                survivor.awaitOutput("ready");
                String run = runs + "/"
                        + client.post(runs, "{'kind': 'simulate', 'node': 'Slow', 'samples': %d}".formatted(SAMPLES))
                                .expect(201)
                                .json()
                                .get("id")
                                .asText();
                await().pollInterval(Duration.ofMillis(20))
                        .atMost(ChildProcess.PATIENCE)
                        .until(() -> count(jdbc, "select count(distinct worker) from run_piece") == 2
                                && count(jdbc, "select count(*) from run_task where picked") == 2);

                doomed.kill();

                assertThat(client.get(run).ok().get("state").asText()).isEqualTo("running");
                await().atMost(ChildProcess.PATIENCE)
                        .until(() -> !client.get(run + "?wait=20")
                                .ok()
                                .get("state")
                                .asText()
                                .equals("running"));
                results = client.get(run + "/results").ok();
                log = client.get(run + "/log").text();
                assertThat(survivor.err()).doesNotContain("ERROR").containsPattern("(?m)^\\d+\\.\\d+$");
                assertThat(doomed.err()).doesNotContainPattern("(?m)^\\d+\\.\\d+$");
            }

            assertThat(log.lines()
                            .filter(line -> line.startsWith("Sample "))
                            .map(line -> Integer.valueOf(line.split("[ :]", 3)[1])))
                    .containsExactlyElementsOf(
                            IntStream.rangeClosed(1, SAMPLES).boxed().toList());
            Path quick = Files.writeString(folder.resolve("quick.model.json"), MODEL.replace("0.02", "0"));
            ChildProcess.Result alone = ChildProcess.runJar(
                    Map.of(),
                    "simulate",
                    quick.toString(),
                    "--node",
                    "Slow",
                    "--samples",
                    String.valueOf(SAMPLES),
                    "--format",
                    "json");
            assertThat(results).isEqualTo(ApiClient.json(alone.out()));
        }
    }

    @Test
    void aWorkerWithoutADatabaseSaysWhatToSet() {
        ChildProcess.Result result = ChildProcess.runJar(Map.of(), "worker");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("Set DRIVETREE_DATABASE_URL").hasLineCount(1);
    }

    private static int count(JdbcTemplate jdbc, String query) {
        return jdbc.queryForObject(query, Integer.class);
    }
}
