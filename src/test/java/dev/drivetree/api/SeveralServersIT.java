package dev.drivetree.api;

import static dev.drivetree.api.Shop.price;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.drivetree.cli.server.DrivetreeApplication;
import dev.drivetree.model.Layer;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import dev.drivetree.testing.ApiClient;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Outage;
import dev.drivetree.testing.ServerProcess;
import dev.drivetree.testing.TestAccounts;
import dev.drivetree.testing.TestDatabase;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.backup.Backup;
import dev.drivetree.workspace.backup.Restore;
import dev.drivetree.workspace.database.JdbcSettings;
import dev.drivetree.workspace.editing.ModelSession;
import dev.drivetree.workspace.editing.OpenModels;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Two packaged servers on one database. A third runs in this JVM, where a test can make accounts and subscribe to a
 * model as a tab does.
 */
class SeveralServersIT {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final JdbcSettings DATABASE = TestDatabase.fresh();
    private static final AtomicInteger PEOPLE = new AtomicInteger();

    private static ServerProcess first;
    private static ServerProcess second;
    private static ConfigurableApplicationContext third;

    private Account owner;
    private Account editor;
    private ApiClient ownerOnFirst;
    private ApiClient editorOnSecond;
    private String shop;

    @BeforeAll
    static void start() {
        Map<String, String> environment = environmentFor(DATABASE);
        first = ServerProcess.start(environment);
        second = ServerProcess.start(environment);
        third = startInThisJvm();
    }

    @AfterAll
    static void stop() throws Exception {
        for (AutoCloseable server : Arrays.asList(third, second, first)) {
            if (server != null) {
                server.close();
            }
        }
    }

    @BeforeEach
    void shareTheShop() {
        TestAccounts accounts = third.getBean(TestAccounts.class);
        owner = accounts.create("owner" + PEOPLE.incrementAndGet());
        editor = accounts.create("editor" + PEOPLE.get());
        ownerOnFirst = new ApiClient(first.port(), accounts.token(owner));
        editorOnSecond = new ApiClient(second.port(), accounts.token(editor));
        shop = ownerOnFirst.addModel(Shop.FILE);
        ownerOnFirst.put(shop + "/members", Shop.grant(editor, "editor")).expect(204);
        assertThat(editorOnSecond.firstValue(shop, "Baseline", "Sales")).isEqualTo(2);
    }

    @Test
    void theNextRequestOnOneServerKnowsWhatTheOtherAcknowledgedEvenWithoutNotices() {
        Outage.ofNotices(DATABASE, () -> {
            ownerOnFirst.edit(shop, price(3)).ok();
            assertThat(editorOnSecond.firstValue(shop, "Baseline", "Sales")).isEqualTo(3);
            editorOnSecond
                    .post(shop + "/edits", "{'revision': 0, 'edits': [" + price(4) + "]}")
                    .problem(409);

            String audience = shop + "/scenarios/"
                    + ownerOnFirst
                            .post(shop + "/scenarios", "{'name': 'Dear', 'overrides': {'Price': 9}}")
                            .expect(201)
                            .json()
                            .required("id")
                    + "/audience";
            ownerOnFirst.put(audience, "{'everyone': true}").expect(204);
            assertThat(editorOnSecond.firstValue(shop, "Dear", "Sales")).isEqualTo(9);
            ownerOnFirst.delete(audience).expect(204);
            editorOnSecond.get(shop + "/results?scenario=Dear").problem(404);

            ownerOnFirst.put(shop + "/members", Shop.grant(editor, "viewer")).expect(204);
            editorOnSecond.edit(shop, price(5)).problem(403);
            ownerOnFirst.delete(shop + "/members?username=" + editor.username()).expect(204);
            editorOnSecond.get(shop + "/results").problem(404);
        });
    }

    @Test
    void writersOnBothServersMakeOneHistory() throws InterruptedException, ExecutionException {
        List<PairWriter> writers = IntStream.range(0, 4)
                .mapToObj(index -> new PairWriter("W" + index))
                .toList();
        List<ApiClient> clients = List.of(ownerOnFirst, editorOnSecond);
        ExecutorService threads = Executors.newFixedThreadPool(writers.size());
        try {
            List<Future<?>> running = IntStream.range(0, writers.size())
                    .<Future<?>>mapToObj(index -> threads.submit(() -> {
                        for (int pair = 0; pair < 15; pair++) {
                            String node = writers.get(index).addPair(clients.get(index % 2), shop);
                            assertThat(clients.get(1 - index % 2).firstValue(shop, "Baseline", node))
                                    .isEqualTo(pair);
                        }
                    }))
                    .toList();
            for (Future<?> writer : running) {
                writer.get();
            }
        } finally {
            threads.shutdownNow();
        }

        assertThat(writers.stream().flatMap(writer -> writer.acknowledged().values().stream()))
                .containsExactlyInAnyOrderElementsOf(
                        LongStream.rangeClosed(1, 60).boxed().toList());
        for (String path : List.of("", "/results", "/history")) {
            assertThat(editorOnSecond.get(shop + path).ok())
                    .isEqualTo(ownerOnFirst.get(shop + path).ok());
        }
    }

    @Test
    void itemsAndCellsReachTheOtherServerAndARestoredBackup(@TempDir Path folder) throws Exception {
        String cell =
                "{'revision': 1, 'edits': [{'op': 'set', 'node': 'Price{Product: %s}', 'field': 'value', 'value': %d}]}";
        ownerOnFirst
                .edit(
                        shop,
                        "{'op': 'addDimension', 'dimension': {'name': 'Product', 'items': ['Tea', 'Cake']}}",
                        "{'op': 'breakDown', 'node': 'Price', 'by': ['Product']}")
                .ok();
        editorOnSecond.post(shop + "/edits", cell.formatted("Tea", 10)).ok();
        ownerOnFirst.post(shop + "/edits", cell.formatted("Cake", 100)).ok();
        editorOnSecond
                .edit(shop, "{'op': 'addItem', 'dimension': 'Product', 'item': 'Pie'}")
                .ok();
        assertThat(ownerOnFirst.firstValue(shop, "Baseline", "Sales")).isEqualTo(112);

        String token = third.getBean(TestAccounts.class).token(owner);
        Path file = folder.resolve("backup.zip");
        JdbcSettings copy = TestDatabase.fresh();
        try (OutputStream out = Files.newOutputStream(file)) {
            Backup.write(DATABASE, out, share -> {});
        }
        try (Restore restore = Restore.from(file)) {
            restore.into(copy, false, share -> {});
        }
        try (ServerProcess server = ServerProcess.start(environmentFor(copy))) {
            ApiClient restored = new ApiClient(server.port(), token);
            assertThat(restored.get(shop).ok())
                    .isEqualTo(editorOnSecond.get(shop).ok());
            restored.post(shop + "/undo", "").ok();
            assertThat(restored.firstValue(shop, "Baseline", "Sales")).isEqualTo(14);
        }
    }

    @Test
    void aSubscriberIsToldOfEditsAndOfLosingAccess() {
        AtomicReference<String> told = subscribe(open(third, editor), SeveralServersIT::firstSales);

        ownerOnFirst.edit(shop, price(3)).ok();
        expect(told, "3");
        ownerOnFirst.delete(shop + "/members?username=" + editor.username()).expect(204);
        expect(told, WorkspaceException.noSuchModel().getMessage());
    }

    @Test
    void aSubscriberCatchesUpOnWhatItMissedWhileItsConnectionWasCut() {
        AtomicReference<String> told =
                subscribe(open(third, editor), session -> session.role() + " " + firstSales(session));
        ownerOnFirst.edit(shop, price(3)).ok();
        expect(told, "EDITOR 3");

        Outage.ofNotices(DATABASE, () -> {
            ownerOnFirst.edit(shop, price(4)).ok();
            ownerOnFirst.put(shop + "/members", Shop.grant(editor, "viewer")).expect(204);
        });
        expect(told, "VIEWER 4");

        ownerOnFirst.edit(shop, price(5)).ok();
        expect(told, "VIEWER 5");
    }

    @Test
    void aSubscriberIsToldWhoIsThereOnAnotherServer() {
        AtomicReference<String> told = subscribe(
                open(third, editor),
                session -> session.teammates().stream()
                        .map(teammate -> teammate.account().username() + " " + teammate.selection())
                        .toList()
                        .toString());

        // Only a tab shows its presence, and the packaged servers have no browser here.
        try (ConfigurableApplicationContext fourth = startInThisJvm()) {
            ModelSession tab = open(fourth, owner);
            tab.showPresence(Set.of(2L), false);
            expect(told, "[" + owner.username() + " [2]]");
            tab.leave();
            expect(told, "[]");
        }
    }

    @Test
    void withTheDatabaseAwayAnEditIsRefusedAndAllWorksOnceItIsBack() {
        ModelSession tab = open(third, editor);
        AtomicReference<String> told = subscribe(tab, SeveralServersIT::firstSales);
        Edit typed = new Edit.SetField<>(tab.model().requireNode("Price").id(), Field.VALUE, 8.0);

        Outage.ofEverything(DATABASE, () -> {
            assertThat(ownerOnFirst.edit(shop, price(7)).problem(503)).contains("database");
            editorOnSecond.get(shop + "/results").problem(503);
            // A request fails at its token already. A tab gets as far as the edit itself.
            assertThatThrownBy(() -> tab.edit(List.of(typed))).hasMessageContaining("not saved");
            assertThat(firstSales(tab)).isEqualTo("2");
        });

        for (ApiClient client : List.of(ownerOnFirst, editorOnSecond)) {
            await().atMost(PATIENCE)
                    .untilAsserted(() -> assertThat(client.get(shop).ok()).isEqualTo(ApiClient.json(Shop.FILE)));
        }
        assertThat(ownerOnFirst.edit(shop, price(9)).ok().required("revision").asInt())
                .isEqualTo(1);
        assertThat(editorOnSecond.firstValue(shop, "Baseline", "Sales")).isEqualTo(9);
        expect(told, "9");
    }

    @Test
    void aServerThatIsGivenADatabaseMakesNoneOfItsOwn() {
        assertThat(first.dataFolder()).isDirectoryNotContaining("glob:**/postgres*");
    }

    private static ConfigurableApplicationContext startInThisJvm() {
        return new SpringApplicationBuilder(DrivetreeApplication.class)
                .run(
                        "--server.address=127.0.0.1",
                        "--server.port=0",
                        "--vaadin.productionMode=true",
                        "--spring.datasource.url=" + DATABASE.url(),
                        "--spring.datasource.username=" + DATABASE.user(),
                        "--spring.datasource.password=" + DATABASE.password());
    }

    private ModelSession open(ConfigurableApplicationContext server, Account person) {
        return server.getBean(OpenModels.class)
                .open(person, UUID.fromString(shop.substring(shop.lastIndexOf('/') + 1)));
    }

    /** What a tab would show. It looks only when it is told to, and never at the database. */
    private static AtomicReference<String> subscribe(ModelSession session, Function<ModelSession, String> look) {
        AtomicReference<String> shown = new AtomicReference<>("");
        Runnable listener = () -> {
            synchronized (shown) {
                try {
                    shown.set(look.apply(session));
                } catch (WorkspaceException refusal) {
                    shown.set(refusal.getMessage());
                }
            }
        };
        session.subscribe(listener);
        return shown;
    }

    private static String firstSales(ModelSession session) {
        return Json.of(Models.numbers(session.view(PATIENCE).evaluation(Layer.BASELINE), "Sales")[0])
                .toString();
    }

    private static void expect(AtomicReference<String> shown, String expected) {
        await().atMost(PATIENCE).untilAsserted(() -> assertThat(shown).hasValue(expected));
    }

    private static Map<String, String> environmentFor(JdbcSettings database) {
        return Map.of(
                "DRIVETREE_DATABASE_URL",
                database.url(),
                "DRIVETREE_DATABASE_USER",
                database.user(),
                "DRIVETREE_DATABASE_PASSWORD",
                database.password());
    }
}
