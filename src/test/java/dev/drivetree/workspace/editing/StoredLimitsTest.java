package dev.drivetree.workspace.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.analysis.Questions;
import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.testing.ApiClient;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Tables;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.data.DataLoader;
import dev.drivetree.workspace.data.Datasources;
import dev.drivetree.workspace.data.LoadTarget;
import dev.drivetree.workspace.data.NewLoad;
import dev.drivetree.workspace.library.InstalledLibrary;
import dev.drivetree.workspace.library.LibraryAdministration;
import dev.drivetree.workspace.run.Runs;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;

/** One past each limit on what a server stores. Copies made by SQL stand in for the many before it. */
class StoredLimitsTest extends SharedModelTestBase {
    @Autowired
    JdbcClient jdbc;

    @Test
    void comments() {
        long price = shop.requireNode("Price").id();
        assertThatThrownBy(() -> owner.comments().add(price, 0, "x".repeat(5_001)))
                .hasMessageContaining("5,000 characters");
        copy("node_comment", "id", owner.comments().add(price, 0, "x".repeat(5_000)), 4_999);

        assertThatThrownBy(() -> owner.comments().add(price, 0, "More"))
                .hasMessageContaining("5,000 comments on a model, and this would be 5,001");
    }

    @Test
    void filesInADatasource(@Autowired Datasources datasources, @Autowired DataLoader loading) {
        NewLoad load = new NewLoad(new LoadTarget("", LoadTarget.Mode.APPEND), "a.csv", Tables.csv("a\n1\n"));
        UUID till = datasources.create(owner.person(), "Till", List.of(load), share -> {});
        copy("datasource_upload", "datasource_id", till, 999);

        assertThatThrownBy(() -> loading.load(owner.person(), till, load, share -> {}))
                .hasMessageContaining("1,000 files in a datasource, and this would be 1,001");
    }

    @Test
    void libraries(@Autowired LibraryAdministration libraries) {
        Account administrator = accounts.createAdministrator("collector");
        try {
            IntStream.range(1, 50).forEach(index -> libraries.install(administrator, library(index)));

            assertThatThrownBy(() -> libraries.install(administrator, library(50)))
                    .hasMessageContaining("50 libraries, and this would be 51");
        } finally {
            jdbc.sql("delete from node_library").update();
        }
    }

    @Test
    void aRunsLogAndItsBytes(@Autowired Runs runs) throws InterruptedException {
        edit(
                owner,
                new Edit.Add(Models.formula(
                        "Loud", "def runonce(price):\n  print('a\\n' * 999)\n  return sum(range(1000000))", "Price")));
        UUID run = runs.start(
                        owner,
                        Questions.read(
                                ApiClient.json(
                                        "{'kind': 'sweep', 'nodes': ['Loud'], 'vary': [{'node': 'Price', 'from': 1, 'to': 1e5, 'step': 1}]}")))
                .id();
        await().atMost(LONG_ENOUGH).until(() -> runs.find(owner, run).casesDone() > 50);
        jdbc.sql("update run set stored_bytes = 250000000 where id = ?")
                .param(run)
                .update();

        assertThat(runs.await(owner, run, LONG_ENOUGH).problem()).contains("250,000,000 bytes");
        assertThat(runs.log(owner, run).lines()).hasSizeBetween(10_000, 31_000);
    }

    private static InstalledLibrary library(int index) {
        JsonNode description = ApiClient.json("{'about': {'identifier': 'test.n" + index + "'}}");
        return new InstalledLibrary(new Library(new LibraryFiles(Map.of()), description), true, "");
    }

    private void copy(String table, String column, UUID value, int times) {
        jdbc.sql("insert into " + table + " select copy.* from " + table + " t, generate_series(1, ?) n,"
                        + " jsonb_populate_record(t, jsonb_build_object('id', md5(t.id::text || n))) copy where t."
                        + column + " = ?")
                .params(times, value)
                .update();
    }
}
