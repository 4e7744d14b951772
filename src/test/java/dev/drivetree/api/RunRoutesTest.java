package dev.drivetree.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.drivetree.testing.ApiClient;
import dev.drivetree.testing.ChildProcess;
import dev.drivetree.workspace.run.Runs;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RunRoutesTest extends ApiTestBase {
    private static final String SWEEP =
            "{'kind': 'sweep', 'nodes': ['Sales'], 'vary': [{'node': 'Price', 'from': 1, 'to': 2, 'step': 1}]}";
    private static final String SLOW = """
            {'op': 'add', 'node': {'name': 'Slow', 'kind': 'formula', 'inputs': ['Price'],
             'formula': 'def runonce(price):\\n  print(price)\\n  return sum(range(1000000))'}}""";

    @Test
    void aRunGivesItsResultsInEachFormat() {
        String run = finished(SWEEP);

        assertThat(owner.get(run + "/results").ok())
                .isEqualTo(ApiClient.json("{'columns': ['Price', 'Sales'], 'values': [[1, 2], [2, 4]]}"));
        assertThat(owner.get(run + "/results?format=csv").text()).contains("Price,Sales\r\n1,2\r\n2,4");
        assertThat(owner.get(run + "/results?format=xlsx").text()).startsWith("PK");
        assertThat(owner.get(run + "/results?format=pdf").problem(400)).contains("csv, xlsx, json");
        assertThat(owner.get(run + "/log").text()).contains("2 cases, on revision 0", "Finished in");
        assertThat(owner.post(shop + "/runs", "{'kind': 'tornado', 'node': 'Sails'}")
                        .problem(400))
                .contains("Did you mean [Sales]");
        assertThat(owner.get(shop + "/runs").ok().get("runs")).hasSize(1);
    }

    @Test
    void onlyAnEditThatAffectsARunMakesItStaleAndItsResultsStay() {
        String run = finished(SWEEP);
        owner.edit(
                        shop,
                        Shop.addNumber("Rent", 3),
                        Shop.price(9),
                        "{'op': 'set', 'node': 'Sales', 'field': 'unit', 'value': '$'}")
                .ok();
        assertThat(owner.get(run).ok().get("stale").asBoolean()).isFalse();

        owner.edit(shop, "{'op': 'set', 'node': 'Units', 'field': 'values', 'value': [5, 6]}")
                .ok();
        assertThat(owner.get(run).ok().get("stale").asBoolean()).isTrue();
        owner.edit(shop, "{'op': 'delete', 'node': 'Sales'}").ok();

        assertThat(owner.get(run).ok().get("stale").asBoolean()).isTrue();
        assertThat(owner.get(run + "/results").ok().get("values")).hasToString("[[1,2],[2,4]]");
    }

    @Test
    void aRunRecordsItsLoadsAndANewOneMakesItStale() {
        String id = owner.post("/api/v1/datasources", "{'name': 'Till'}")
                .expect(201)
                .json()
                .get("id")
                .asText();
        String loads = "/api/v1/datasources/" + id + "/loads";
        owner.post(loads, "cups\n4\n").expect(201);
        owner.put(shop + "/datasources/" + id, "");
        owner.edit(
                        shop,
                        "{'op': 'add', 'node': {'name': 'Rows', 'kind': 'datasource', 'datasource': 'Till'}}",
                        "{'op': 'add', 'node': {'name': 'Cups', 'kind': 'formula', 'formula': 'arraysum(array([Rows])) * [Price]'}}")
                .ok();
        String run = finished("{'kind': 'tornado', 'node': 'Cups'}");
        String unrelated = finished(SWEEP);

        owner.post(loads, "cups\n5\n").expect(201);

        assertThat(owner.get(run).ok().at("/data/0/loads")).hasToString("[\"1\"]");
        assertThat(owner.get(run + "/results").ok().get("base").asInt()).isEqualTo(8);
        assertThat(Stream.of(run, unrelated)
                        .map(each -> owner.get(each).ok().get("stale").asBoolean()))
                .containsExactly(true, false);
    }

    @Test
    void aLongRunShowsProgressAndPrintsLetsOthersThroughAndCanBeCancelled() {
        owner.edit(shop, SLOW).ok();
        String run = started(
                "{'kind': 'sweep', 'nodes': ['Slow'], 'vary': [{'node': 'Price', 'from': 1, 'to': 1e6, 'step': 1}]}");
        await().atMost(ChildProcess.PATIENCE)
                .until(() -> owner.get(run).ok().get("casesDone").asInt() > 0);

        finished(SWEEP);
        owner.edit(shop, Shop.price(7)).ok();
        assertThat(owner.firstValue(shop, "Baseline", "Sales")).isEqualTo(7);
        assertThat(owner.get(run + "/results").problem(409)).contains("not finished");

        assertThat(owner.post(run + "/cancel", "").ok().get("state").asText()).isEqualTo("cancelled");
        assertThat(owner.get(run + "/log").text())
                .containsPattern("Price (\\d+): Slow, period 0: \\1.0")
                .contains("Cancelled after");
        assertThat(owner.get(run + "/results").problem(409)).contains("cancelled");
    }

    @Test
    void aRunIsItsAuthorsAloneAndCannotReachAPrivateScenario() {
        owner.post(shop + "/scenarios", "{'name': 'Secret', 'overrides': {'Price': 99}}")
                .expect(201);
        String run = finished("{'kind': 'study'}");
        ApiClient mate = join(newAccount(), "owner");

        for (String path : List.of("", "/results", "/log")) {
            mate.get(run + path).problem(404);
        }
        mate.post(run + "/cancel", "").problem(404);
        mate.delete(run).problem(404);
        assertThat(mate.get(shop + "/runs").ok().get("runs")).isEmpty();
        mate.post(shop + "/runs", "{'kind': 'variance', 'node': 'Sales', 'to': 'Secret'}")
                .problem(400);
        String theirs = mate.post(shop + "/runs?wait=50", "{'kind': 'study'}")
                .json()
                .get("id")
                .asText();
        assertThat(mate.get(shop + "/runs/" + theirs + "/results").ok().toString())
                .contains("Baseline")
                .doesNotContain("Secret");
        assertThat(owner.get(run + "/results").text()).contains("Secret");
    }

    @Test
    void onlyTheNewestRunsAreKeptAndOnlySoManyMayBeUnderWay() {
        String oldest = finished(SWEEP);
        IntStream.range(0, Runs.MOST_KEPT - 1).forEach(count -> finished(SWEEP));
        owner.get(oldest).ok();
        owner.edit(shop, SLOW).ok();
        String endless =
                "{'kind': 'sweep', 'nodes': ['Slow'], 'vary': [{'node': 'Price', 'from': 1, 'to': 1e5, 'step': 1}]}";

        List<String> running = Stream.generate(() -> started(endless)).limit(10).toList();
        String refusal = owner.post(shop + "/runs", endless).problem(409);
        running.forEach(run -> owner.delete(run).expect(204));

        assertThat(refusal).contains("10 runs under way");
        owner.get(oldest).problem(404);
    }

    private String started(String question) {
        return shop + "/runs/"
                + owner.post(shop + "/runs", question)
                        .expect(201)
                        .json()
                        .get("id")
                        .asText();
    }

    private String finished(String question) {
        String run = started(question);
        assertThat(owner.get(run + "?wait=50").ok().get("state").asText()).isEqualTo("done");
        return run;
    }
}
