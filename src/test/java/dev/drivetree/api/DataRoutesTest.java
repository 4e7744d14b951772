package dev.drivetree.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.data.DataLimits;
import dev.drivetree.testing.ApiClient;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataRoutesTest extends ApiTestBase {
    private static final String MODEL = """
            {'format': 1, 'timeline': {'start': '2027-04-01'}, 'datasources': [{'name': 'Till', 'file': '%s'}], 'nodes': [
              {'name': 'Rows', 'kind': 'datasource', 'datasource': 'Till', 'dateColumn': 'date'},
              {'name': 'Cups', 'kind': 'formula', 'formula': 'datasource([Rows], \\u0027cups\\u0027)'}]}""";

    private String till;

    @BeforeEach
    void addTheTill() {
        till = "/api/v1/datasources/"
                + owner.post("/api/v1/datasources", "{'name': 'Till'}")
                        .expect(201)
                        .json()
                        .required("id")
                        .asText();
    }

    @Test
    void aPushedLoadIsInTheNextResults() {
        String model = owner.addModel(MODEL.formatted("till.csv"));

        assertThat(owner.post(till + "/loads", "date,cups\n03/04/2027,5\n").problem(400))
                .contains("date", "locale");
        assertThat(owner.post(till + "/loads?locale=en-AU&load=apr", "date,cups\n03/04/2027,5\n")
                        .expect(201)
                        .json()
                        .required("load")
                        .asText())
                .isEqualTo("apr");
        assertThat(owner.firstValue(model, "Baseline", "Cups")).isEqualTo(5);
        owner.post(till + "/loads", "cups;date\n1,5;2027-04-09\n").expect(201);
        assertThat(owner.firstValue(model, "Baseline", "Cups")).isEqualTo(6.5);
        owner.post(till + "/loads?mode=replace-all", "date,cups\n2027-04-09,2\n")
                .expect(201);
        assertThat(owner.firstValue(model, "Baseline", "Cups")).isEqualTo(2);
    }

    @Test
    void aFileThatRepeatsPeriodsIsRefusedUntilItIsSaidWhatToDo() {
        String across = "/loads?read=" + ApiClient.encoded("{\"periodsAcross\": true}");
        String later = "Account,Feb 2027,Mar 2027\nRent,20,30\n";
        owner.post(till + across, "Account,Jan 2027,Feb 2027,Total\nRent,1,2,3\n")
                .expect(201);

        assertThat(owner.post(till + "/loads", later).problem(409)).contains("“Feb 2027”", "repeats=replace");
        assertThat(amounts()).isEqualTo("[1,2]");
        owner.post(till + "/loads?repeats=replace", later).expect(201);
        assertThat(amounts()).isEqualTo("[1,20,30]");
        owner.post(till + "/loads?repeats=keep", "Account,Mar 2027\nPower,5\n").expect(201);
        owner.post(till + "/loads", "Account,Apr 2027\nRent,40\n").expect(201);
        assertThat(amounts()).isEqualTo("[1,20,30,5,40]");
        assertThat(owner.get(till).json().required("loads").findValues("notes").toString())
                .contains("“Total”", "An earlier load has “Mar 2027” too");
    }

    private String amounts() {
        return owner.get(till + "/rows")
                .json()
                .at("/columns/3/values")
                .toString()
                .replace(".0", "");
    }

    @Test
    void aLaterFileIsReadAsTheEarlierOnesTypes() {
        owner.post(till + "/loads", "code,cups\nA1,5\n").expect(201);
        String untidy = "code,cups\n12,lots\n13,2\n";

        assertThat(owner.post(till + "/loads", untidy).problem(400)).contains("cups", "lots");
        owner.post(till + "/loads?read=" + ApiClient.encoded("{\"misfits\": \"flag\"}"), untidy)
                .expect(201);

        JsonNode columns = owner.get(till + "/rows").ok().required("columns");
        assertThat(columns.at("/0/values")).isEqualTo(ApiClient.json("['A1', '12', '13']"));
        assertThat(columns.at("/1/values/1").isNull()).isTrue();
        assertThat(columns.at("/2/values/1").asText()).contains("lots");
    }

    @Test
    void aLaterFileThatCouldBeReadEitherWayHasTheEarlierOnesDecimalMark() {
        owner.post(till + "/loads", "pit;tonnes\nA;1.200,5\n").expect(201);

        assertThat(owner.post(till + "/loads", "pit;tonnes\nB;1.500\n")
                        .expect(201)
                        .text())
                .contains("like an earlier load");
        owner.post(till + "/loads", "pit;tonnes\nC;2.25\n").expect(201);
        owner.post(till + "/loads", "pit,tonnes\nD,3.125\n").expect(201);

        assertThat(owner.get(till + "/rows")
                        .ok()
                        .at("/columns/1/values")
                        .valueStream()
                        .map(JsonNode::asDouble))
                .containsExactly(1200.5, 1500.0, 2.25, 3.125);
    }

    @Test
    void aFileWithoutRowsReplacesNothing() {
        owner.post(till + "/loads", "cups\n4\n").expect(201);

        assertThat(owner.post(till + "/loads?mode=replace-all", "Report\n").problem(400))
                .contains("no rows");
    }

    @Test
    void aDownloadKeepsFormulasAsText() {
        owner.post(till + "/loads", "note,cups\n=1+1,-5\n").expect(201);

        assertThat(owner.get(till + "/rows?format=csv").expect(200).text())
                .contains("'=1+1")
                .contains(",-5");
    }

    @Test
    void aModelFileNeverMakesTheServerReadAPath(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("till.csv"), "date,cups\n2027-04-09,2\n");
        ApiClient stranger = clientOf(newAccount());

        JsonNode results = stranger.get(stranger.addModel(MODEL.formatted(file)) + "/results")
                .ok();

        assertThat(results.at("/nodes/Cups/0/error").asText()).isEqualTo("data");
    }

    @Test
    void aZipCarriesTheDataToSomeoneElse() throws Exception {
        owner.post(till + "/loads?load=apr", "date,cups\n2027-04-09,2\n").expect(201);
        String model = owner.addModel(MODEL.formatted("till.csv"));
        byte[] zip = HttpClient.newHttpClient()
                .send(owner.request(model + "/zip").build(), HttpResponse.BodyHandlers.ofByteArray())
                .body();
        ApiClient stranger = clientOf(newAccount());

        String copy = stranger.send(
                        stranger.request("/api/v1/models").POST(HttpRequest.BodyPublishers.ofByteArray(zip)))
                .expect(201)
                .header("Location");
        owner.post(till + "/loads", "date,cups\n2027-04-09,40\n").expect(201);

        assertThat(stranger.firstValue(copy, "Baseline", "Cups")).isEqualTo(2);
        assertThat(stranger.get("/api/v1/datasources")
                        .ok()
                        .at("/datasources/0/loads/0/id")
                        .asText())
                .isEqualTo("apr");
    }

    @Test
    void aFilePastTheLimitIsRefusedBeforeItIsSent() throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            String head =
                    "POST %s/loads HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer %s\r\nContent-Length: %d\r\n\r\n"
                            .formatted(till, accounts.token(ownersAccount), DataLimits.FILE_BYTES + 1);
            socket.getOutputStream().write(head.getBytes(StandardCharsets.US_ASCII));

            assertThat(new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII))
                    .isEqualTo("HTTP/1.1 413");
        }
    }

    @Test
    void aTypeForAColumnThatTheFileLacksIsRefused() {
        String read = ApiClient.encoded("{\"types\": {\"cod\": \"text\"}}");
        assertThat(owner.post(till + "/loads?read=" + read, "code\n10\n").problem(400))
                .contains("cod", "code");
    }
}
