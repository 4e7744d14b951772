package dev.drivetree.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.model.ConflictException;
import dev.drivetree.model.ModelException;
import dev.drivetree.testing.ApiClient;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.data.DataLoader;
import dev.drivetree.workspace.data.Datasources;
import dev.drivetree.workspace.editing.OpenModels;
import dev.drivetree.workspace.home.ModelList;
import dev.drivetree.workspace.run.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.server.PathContainer;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Tries every row of permissions.txt from every standpoint, through the services and through REST. */
class PermissionsTest extends ApiTestBase {
    private static final Path TABLE = Path.of("src/test/resources/api/permissions.txt");
    private static final String ALLOWED = "ok";
    private static final Map<String, Operations.Both> OPERATIONS = Operations.byName();

    @Autowired
    ModelList library;

    @Autowired
    OpenModels models;

    @Autowired
    SignedIn signedIn;

    @Autowired
    JdbcClient jdbc;

    @Autowired
    Datasources datasources;

    @Autowired
    DataLoader loading;

    @Autowired
    Runs runs;

    private enum Door {
        SERVICES,
        REST
    }

    @ParameterizedTest
    @EnumSource
    void throughTheServices(Standpoint standpoint) throws IOException {
        tryEverything(standpoint, Door.SERVICES);
    }

    @ParameterizedTest
    @EnumSource
    void throughRest(Standpoint standpoint) throws IOException {
        tryEverything(standpoint, Door.REST);
    }

    @Test
    void everyRouteHasARow(@Autowired @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping mapping)
            throws IOException {
        assertThat(table().keySet()).containsExactlyInAnyOrderElementsOf(OPERATIONS.keySet());

        List<RequestMappingInfo> routes = mapping.getHandlerMethods().entrySet().stream()
                .filter(route -> route.getValue().getBeanType().getPackageName().startsWith("dev.drivetree"))
                .map(Map.Entry::getKey)
                .toList();
        assertThat(routes)
                .isNotEmpty()
                .allSatisfy(route -> assertThat(
                                OPERATIONS.values().stream().anyMatch(operation -> reaches(operation, route)))
                        .as("a row for %s", route)
                        .isTrue());
    }

    @Test
    void everyOpHasARow() {
        String bodies = OPERATIONS.values().stream().map(Operations.Both::body).collect(Collectors.joining());

        assertThat(owner.get("/api/openapi").ok().requiredAt("/components/schemas/Edit/properties/op/enum"))
                .isNotEmpty()
                .allSatisfy(op -> assertThat(bodies).contains("'op': '" + op.asText() + "'"));
    }

    private void tryEverything(Standpoint standpoint, Door door) throws IOException {
        Stage.Services services =
                new Stage.Services(library, models, accounts, signedIn, port, datasources, loading, runs, jdbc);
        Account teammate = newAccount();
        SoftAssertions softly = new SoftAssertions();
        Stage stage = null;
        String before = "";
        for (Map.Entry<String, Map<Standpoint, String>> row : table().entrySet()) {
            Operations.Both operation = OPERATIONS.get(row.getKey());
            String[] halves = row.getValue().get(standpoint).split("/", -1);
            String expected = halves[door == Door.SERVICES ? 0 : halves.length - 1];

            if (stage == null || !stage.suits(operation.path())) {
                // The founder would otherwise reach the limit on runs under way.
                jdbc.sql("delete from run").update();
                stage = new Stage(services, standpoint, ownersAccount, teammate, operation.path());
                before = stored(stage);
            }
            String outcome = door == Door.REST ? request(operation, stage) : call(operation, stage);
            boolean changed = !stored(stage).equals(before);

            softly.assertThat(outcome).as(row.getKey()).isEqualTo(expected);
            softly.assertThat(changed)
                    .as("whether '%s' changed anything", row.getKey())
                    .isEqualTo(expected.equals(ALLOWED) && !operation.method().equals("GET"));
            if (changed) {
                stage = null;
            }
        }
        softly.assertAll();
    }

    private static String request(Operations.Both operation, Stage stage) {
        ApiClient.Reply reply =
                stage.client.send(operation.method(), stage.fillIn(operation.path()), stage.fillIn(operation.body()));
        if (reply.status() / 100 == 2) {
            return ALLOWED;
        }
        assertThat(reply.problem(reply.status())).isNotBlank();
        return String.valueOf(reply.status());
    }

    private static String call(Operations.Both operation, Stage stage) {
        try {
            operation.call().accept(stage);
            return ALLOWED;
        } catch (WorkspaceException refusal) {
            return switch (refusal.reason()) {
                case FORBIDDEN -> "403";
                case NOT_FOUND -> "404";
                case UNAVAILABLE -> "503";
            };
        } catch (ConflictException refusal) {
            return "409";
        } catch (ModelException refusal) {
            return refusal.getMessage().contains("signed out") ? "401" : "400";
        }
    }

    /** Every row that belongs to the stage's models and datasources, and how many of those there are. */
    private String stored(Stage stage) {
        String rows = Stream.of(
                        "model_part",
                        "model_revision",
                        "model_member",
                        "layer_audience",
                        "model_version",
                        "model_datasource",
                        "run",
                        "node_comment")
                .map(table -> " union all select t::text from " + table + " t where model_id in (:ids)")
                .collect(Collectors.joining());
        return jdbc.sql("select count(*)::text from model union all select t::text from model t where id in (:ids)"
                        + rows
                        + " union all select count(*)::text from datasource union all select t::text from datasource t where id in (:ids)"
                        + " union all select t::text from datasource_member t where datasource_id in (:ids) order by 1")
                .param("ids", List.of(stage.id, stage.binned, stage.till, stage.old))
                .query(String.class)
                .list()
                .toString();
    }

    private static boolean reaches(Operations.Both operation, RequestMappingInfo route) {
        PathContainer path = PathContainer.parsePath(operation.path().replaceFirst("\\?.*", ""));
        return route.getMethodsCondition().getMethods().stream()
                        .anyMatch(method -> method.name().equals(operation.method()))
                && route.getPathPatternsCondition().getPatterns().stream().anyMatch(pattern -> pattern.matches(path));
    }

    private static Map<String, Map<Standpoint, String>> table() throws IOException {
        Map<String, Map<Standpoint, String>> rows = new LinkedHashMap<>();
        for (String line : Files.readAllLines(TABLE)) {
            if (!line.isBlank() && !line.startsWith("#")) {
                List<String> cells = List.of(line.split(" {2,}", -1));
                assertThat(cells).as(line).hasSize(1 + Standpoint.values().length);
                Map<Standpoint, String> outcomes = new EnumMap<>(Standpoint.class);
                for (Standpoint standpoint : Standpoint.values()) {
                    outcomes.put(standpoint, cells.get(1 + outcomes.size()));
                }
                rows.put(cells.get(0), outcomes);
            }
        }
        return rows;
    }
}
