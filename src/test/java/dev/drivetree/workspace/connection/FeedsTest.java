package dev.drivetree.workspace.connection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.drivetree.cli.server.DrivetreeApplication;
import dev.drivetree.model.ModelException;
import dev.drivetree.testing.ChildProcess;
import dev.drivetree.testing.SourceDatabase;
import dev.drivetree.testing.Tables;
import dev.drivetree.testing.TestAccounts;
import dev.drivetree.testing.TestDatabase;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.data.Datasources;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

@SpringBootTest(
        classes = DrivetreeApplication.class,
        properties = {
            Credentials.PREFIX_PROPERTY + "=MINE",
            "MINE_HAULAGE=" + SourceDatabase.SECRET,
            "MINE_WRONG=not it"
        })
class FeedsTest {
    private static final String ALL = "select * from haulage order by pit;";

    private final SourceDatabase source = new SourceDatabase();
    private final UUID connection = UUID.randomUUID();

    @Autowired
    Connections connections;

    @Autowired
    Feeds feeds;

    @Autowired
    Datasources datasources;

    @Autowired
    TestAccounts accounts;

    @Autowired
    JdbcClient jdbc;

    private Account administrator;
    private Account analyst;

    @DynamicPropertySource
    static void database(DynamicPropertyRegistry properties) {
        TestDatabase.register(properties);
    }

    @BeforeEach
    void connect() {
        administrator = accounts.createAdministrator("admin" + source.name());
        analyst = accounts.create("analyst" + source.name());
        define("haulage", Set.of(analyst.id()));
    }

    @Test
    void aRefreshLoadsOnlyNewRowsAndAFailedOneKeepsTheOld() {
        UUID id = create(Schedule.NEVER);
        assertThat(feeds.refresh(analyst, id, share -> {})).isFalse();

        source.run("update haulage set tonnes = 5 where pit = 'North'");
        assertThat(feeds.refresh(analyst, id, share -> {})).isTrue();
        source.run("drop table haulage");
        assertThatThrownBy(() -> feeds.refresh(analyst, id, share -> {})).hasMessageContaining("does not exist");

        assertThat(rows(id)).containsExactly("pit TEXT [North, South]", "tonnes INTEGER [5, 800]");
        assertThat(feeds.find(analyst, id).orElseThrow().failure()).isPresent();
    }

    @Test
    void aScheduleRefreshesByItselfAndThenStopsForAnAuthorWhoLostTheRight() {
        UUID id = create(new Schedule(Schedule.Frequency.WEEKLY, DayOfWeek.MONDAY, LocalTime.NOON, ZoneId.of("UTC")));
        source.run("delete from haulage where pit = 'South'");

        awaitTheNextTurn(id);
        assertThat(rows(id)).contains("tonnes INTEGER [400]");

        define("haulage", Set.of());
        awaitTheNextTurn(id);
        assertThat(feeds.find(analyst, id).orElseThrow().failure().orElseThrow().reason())
                .contains("may not use the connection");
    }

    @Test
    void aQueryCanOnlyRead() {
        for (String query : List.of(
                "delete from haulage",
                "with gone as (delete from haulage returning *) select * from gone",
                "select 1; commit; delete from haulage",
                "select * into copied from haulage",
                "select nextval('tickets')",
                "select set_config('transaction_read_only', 'off', true), nextval('tickets')")) {
            assertThatThrownBy(() -> preview(query))
                    .as(query)
                    .isInstanceOf(ModelException.class)
                    .hasMessageContaining("query");
        }
        assertThat(preview("select count(*), (select is_called from tickets) from haulage"))
                .containsExactly("count INTEGER [2]", "is_called BOOL [false]");
    }

    @Test
    void typesComeAcrossAndWhatCannotIsNamed() {
        assertThat(
                        preview(
                                "select 1.5 a, null::int b, '0010' c, timestamptz '2027-01-31 08:30+02' d, interval '1 day 2 hours' e"))
                .containsExactlyElementsOf(
                        Tables.cells(Tables.csv("a,c,d,e\n1.5,0010,2027-01-31 06:30,1 day 2 h\n")).stream()
                                .flatMap(column ->
                                        column.startsWith("c ") ? Stream.of("b INTEGER []", column) : Stream.of(column))
                                .toList());
        assertThatThrownBy(() -> preview("select 'infinity'::date d")).hasMessageContaining("Row 1 of the column “d”");
        assertThatThrownBy(() -> preview("select 1 a, 2 a")).hasMessageContaining("two columns called");
        assertThatThrownBy(() -> preview("select\npit,\nnothing from haulage")).hasMessageContaining("at line 3");
        assertThatThrownBy(() -> preview("select pg_sleep(60)")).hasMessageContaining("time limit of 3 seconds");
    }

    @Test
    void aSecretIsNeitherStoredNorShownAndOnlyThoseAllowedUseIt() {
        create(Schedule.NEVER);
        assertThat(jdbc.sql("select c::text from database_connection c union all select f::text from datasource_feed f")
                        .query(String.class)
                        .list())
                .isNotEmpty()
                .noneMatch(row -> row.contains("s3cret"));
        assertThat(connections.secretNames(administrator)).containsExactly("haulage", "wrong");
        assertThatThrownBy(() -> connections.all(analyst)).hasMessageContaining("Only an administrator");
        assertThatThrownBy(() -> feeds.preview(accounts.create("stranger"), connection, ALL, share -> {}))
                .hasMessageContaining("may not use");

        assertThatThrownBy(() -> connections.test(administrator, endpoint("wrong")))
                .hasMessageContaining("Check the user, the secret")
                .hasMessageNotContaining("not it");
        define("absent", Set.of(analyst.id()));
        assertThatThrownBy(() -> preview(ALL)).hasMessageContaining("Set the variable MINE_ABSENT");
    }

    private void awaitTheNextTurn(UUID datasource) {
        String ticket = ticketOf(datasource);
        jdbc.sql("update refresh_task set execution_time = now() where task_instance = ?")
                .param(ticket)
                .update();
        await().atMost(ChildProcess.PATIENCE).until(() -> !ticketOf(datasource).equals(ticket));
    }

    private String ticketOf(UUID datasource) {
        return jdbc.sql("select ticket::text from datasource_feed where datasource_id = ?")
                .param(datasource)
                .query(String.class)
                .single();
    }

    private Endpoint endpoint(String secret) {
        return new Endpoint("127.0.0.1", source.port(), source.name(), source.name(), Endpoint.Tls.NONE, secret, 3);
    }

    private void define(String secret, Set<UUID> people) {
        connections.save(
                administrator, new DatabaseConnection(connection, source.name(), endpoint(secret), false, people));
    }

    private UUID create(Schedule schedule) {
        return feeds.create(analyst, "Haulage", new Feed.Definition(connection, ALL, schedule), share -> {});
    }

    private List<String> preview(String query) {
        return Tables.cells(feeds.preview(analyst, connection, query, share -> {}));
    }

    private List<String> rows(UUID id) {
        return Tables.cells(datasources.rows(analyst, id).table());
    }
}
