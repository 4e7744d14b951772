package dev.drivetree.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.drivetree.testing.ApiClient;
import dev.drivetree.testing.ChildProcess;
import dev.drivetree.testing.ServerProcess;
import dev.drivetree.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The arrangement of docker-compose.yml as plain processes, with its commands and its health checks. */
class DeploymentIT {
    private static final String TOKEN = "the administrator's token for this test";
    private static final String MODEL = """
            {'format': 1, 'name': 'Café', 'datasources': [{'name': 'Till'}], 'nodes': [
             {'name': 'Till', 'kind': 'datasource', 'datasource': 'Till'},
             {'name': 'Price', 'kind': 'number', 'value': 2},
             {'name': 'Cups', 'kind': 'library', 'nodeId': 'drivetree.tables.group', 'inputs': ['Till']},
             {'name': 'Sales', 'kind': 'formula', 'formula': 'arraysum(array([Cups])) * [Price]'}],
             'scenarios': [{'name': 'Dear', 'overrides': {'Price': 9}}]}""";

    @TempDir
    Path folder;

    private int port;

    @Test
    void itServesAndComputesAndItsBackupMovesToAnEmbeddedDatabaseAndBack() throws IOException {
        port = ServerProcess.freePort();
        Map<String, String> external = new HashMap<>(TestDatabase.variables(TestDatabase.fresh()));
        external.put("DRIVETREE_ADMIN_TOKEN", TOKEN);
        JsonNode services = new YAMLMapper()
                .readTree(Path.of("docker-compose.yml").toFile())
                .get("services");
        ApiClient client = new ApiClient(port, TOKEN);
        String backup = folder.resolve("backup.zip").toString();
        List<String> addresses;
        List<String> answers;
        try (ChildProcess app = ChildProcess.startJar(external, words(services.at("/app/command"), "--threads", "0"))) {
            assertThat(isHealthy(services.get("app"))).isFalse();
            assertThat(isHealthy(services.get("worker"))).isFalse();
            try (ChildProcess worker = ChildProcess.startJar(external, words(services.at("/worker/command")))) {
                app.awaitOutput("ready");
                worker.awaitOutput("ready");
                assertThat(isHealthy(services.get("app"))).isTrue();
                assertThat(isHealthy(services.get("worker"))).isTrue();
                addresses = work(client);
            }
            answers = answers(client, addresses);
            new ApiClient(port, null).get("/actuator/prometheus").problem(401);
            assertThat(client.get("/actuator/prometheus").text())
                    .contains("drivetree_models_open 1.0", "jvm_memory_used_bytes");

            assertThat(ChildProcess.runJar(external, "backup", backup).err()).startsWith("Saved 1 model, 1 datasource");
            assertThat(ChildProcess.runJar(external, "restore", backup, "--replace")
                            .err())
                    .contains("is using this database");
        }

        String data = Files.createDirectory(folder.resolve("data")).toString();
        TestDatabase.copyProgramsTo(Path.of(data));
        assertThat(ChildProcess.runJar(Map.of(), "restore", backup, "--data", data)
                        .err())
                .startsWith("Restored 1 model");
        try (ChildProcess restored = ChildProcess.startJarAloneIn(
                folder, Map.of("DRIVETREE_ADMIN_TOKEN", TOKEN), "--data", data, "--port", String.valueOf(port))) {
            restored.awaitOutput("ready");
            assertThat(answers(client, addresses)).isEqualTo(answers);
            assertThat(ChildProcess.runJar(Map.of(), "backup", backup, "--replace", "--data", data)
                            .status())
                    .isZero();
            client.post(addresses.get(0) + "/undo", "").ok();
            assertThat(client.firstValue(addresses.get(0), "Baseline", "Sales")).isEqualTo(22);
        }
        assertThat(ChildProcess.runJar(TestDatabase.variables(TestDatabase.fresh()), "restore", backup)
                        .err())
                .startsWith("Restored 1 model, 1 datasource");
    }

    /** Returns the addresses of what it made, the model's first. */
    private static List<String> work(ApiClient client) {
        String till = "/api/v1/datasources/"
                + client.post("/api/v1/datasources", "{'name': 'Till'}")
                        .json()
                        .get("id")
                        .asText();
        client.post(till + "/loads", "cups\n4\n7\n");
        String model = client.addModel(MODEL);
        client.edit(model, "{'op': 'set', 'node': 'Price', 'field': 'value', 'value': 3}")
                .ok();
        client.put(model + "/versions/1", "{'name': 'Budget'}");
        String run = model + "/runs/"
                + client.post(model + "/runs", "{'kind': 'tornado', 'node': 'Sales'}")
                        .expect(201)
                        .json()
                        .get("id")
                        .asText();
        await().atMost(ChildProcess.PATIENCE)
                .until(() ->
                        !client.get(run + "?wait=20").ok().get("state").asText().equals("running"));
        assertThat(client.get(run + "/results").ok().get("base").asDouble()).isEqualTo(33);
        return List.of(
                model,
                model + "/history",
                model + "/versions",
                model + "/revisions/0",
                model + "/results?scenario=Dear",
                till + "/rows",
                run + "/results");
    }

    private static List<String> answers(ApiClient client, List<String> addresses) {
        return addresses.stream()
                .map(address -> client.get(address).expect(200).text())
                .toList();
    }

    private boolean isHealthy(JsonNode service) {
        List<String> check = List.of(words(service.at("/healthcheck/test")));
        List<String> command =
                check.get(0).equals("CMD") ? check.subList(1, check.size()) : List.of("sh", "-c", check.get(1));
        return ChildProcess.start(new ProcessBuilder(command)).finish().status() == 0;
    }

    /** With this test's address and folder in place of a container's. */
    private String[] words(JsonNode command, String... more) {
        return Stream.concat(command.valueStream().map(JsonNode::asText), Stream.of(more))
                .map(word -> word.replace("0.0.0.0", "127.0.0.1")
                        .replace("8080", String.valueOf(port))
                        .replace("/tmp/", folder + "/"))
                .toArray(String[]::new);
    }
}
