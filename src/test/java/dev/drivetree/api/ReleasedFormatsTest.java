package dev.drivetree.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.drivetree.cli.Main;
import dev.drivetree.cli.server.DrivetreeApplication;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.testing.ApiClient;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.TestDatabase;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.Accounts;
import dev.drivetree.workspace.account.Passwords;
import dev.drivetree.workspace.account.Visitor;
import dev.drivetree.workspace.backup.Restore;
import dev.drivetree.workspace.connection.Feed;
import dev.drivetree.workspace.connection.Feeds;
import dev.drivetree.workspace.data.Datasources;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.json.JSONException;
import org.junit.jupiter.api.Test;
import org.skyscreamer.jsonassert.JSONAssert;
import org.skyscreamer.jsonassert.JSONCompareMode;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** What a release stored, with what it answered then. Never change those files: a later release may only add fields. */
@SpringBootTest(
        classes = DrivetreeApplication.class,
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "server.address=127.0.0.1",
            "vaadin.productionMode=true",
            "DRIVETREE_ADMIN_TOKEN=" + ReleasedFormatsTest.TOKEN
        })
class ReleasedFormatsTest {
    static final String TOKEN = "the administrator's token for this test";

    private static final Path RELEASE = Path.of("src/test/resources/releases/0.1.0");

    @DynamicPropertySource
    static void database(DynamicPropertyRegistry properties) {
        try (Restore restore = Restore.from(RELEASE.resolve("backup.zip"))) {
            restore.into(TestDatabase.register(properties), false, share -> {});
        }
    }

    @Test
    void itsModelFileGivesTheSameResultsAndLosesNothing() throws IOException, JSONException {
        Path file = RELEASE.resolve("plan.model.json");
        StringWriter out = new StringWriter();

        Main.run(
                new String[] {"eval", file.toString(), "--format", "json"}, new PrintWriter(out), new PrintWriter(out));

        expectAllOf(Files.readString(RELEASE.resolve("plan.results.json")), out.toString());
        expectAllOf(Files.readString(file), ModelFile.write(Models.fromFile(Files.readString(file))));
    }

    @Test
    void itsDatabaseGivesTheSameAnswers(@LocalServerPort int port) throws IOException, JSONException {
        JsonNode answers = new ObjectMapper()
                .readTree(RELEASE.resolve("backup.answers.json").toFile());

        assertThat(answers).hasSize(19);
        for (Map.Entry<String, JsonNode> answer : answers.properties()) {
            expectAllOf(
                    answer.getValue().toString(),
                    new ApiClient(port, TOKEN).get(answer.getKey()).expect(200).text());
        }
    }

    @Test
    void itsPeopleSignInAndItsQueryIsKept(
            @Autowired Passwords passwords,
            @Autowired Accounts accounts,
            @Autowired Datasources datasources,
            @Autowired Feeds feeds) {
        Account administrator = accounts.all().stream()
                .filter(Account::administrator)
                .findFirst()
                .orElseThrow();

        assertThat(passwords.signIn("planner", "correct horse battery", new Visitor("127.0.0.1", true)))
                .isNotNull();
        assertThat(feeds.find(
                                administrator,
                                datasources.list(administrator).get(0).id())
                        .map(Feed::query))
                .contains("select 57.5 as fe");
    }

    private static void expectAllOf(String then, String now) throws JSONException {
        JSONAssert.assertEquals("{\"all\": " + then + "}", "{\"all\": " + now + "}", JSONCompareMode.STRICT_ORDER);
    }
}
