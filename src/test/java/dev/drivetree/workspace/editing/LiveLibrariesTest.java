package dev.drivetree.workspace.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.drivetree.analysis.ScenarioAndPeriod;
import dev.drivetree.analysis.Split;
import dev.drivetree.analysis.tornado.TornadoQuestion;
import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.python.library.NewLibrary;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Pythons;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.library.LibraryAdministration;
import dev.drivetree.workspace.run.Runs;
import dev.drivetree.workspace.run.StoredRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;

class LiveLibrariesTest extends SharedModelTestBase {
    @Autowired
    LibraryAdministration libraries;

    @Autowired
    Runs runs;

    @Test
    void anOpenModelFollowsItsLibraryAndKeepsItsSettingsWithoutIt(@TempDir Path folder) throws IOException {
        Account administrator = accounts.createAdministrator("librarian");
        LibraryFiles files = NewLibrary.files(
                Map.of(Library.About.NAME, "Prices", Library.About.IDENTIFIER, "test.prices"), "prices");
        files.writeTo(folder);
        ModelSession session = models.open(owner.person(), library.add(owner.person(), Models.fromFile("""
                {"format": 1, "nodes": [
                 {"name": "Costs", "kind": "calculator", "calculations": [{"name": "c", "expression": "[200.0]"}]},
                 {"name": "Up", "kind": "library", "nodeId": "test.prices.markup", "inputs": ["Costs"], "parameters": {"percent": 25}},
                  {"name": "Rate", "kind": "number", "value": 2},
                  {"name": "Total", "kind": "formula", "formula": "arraysum(array([Up])) * [Rate]"}]}""")));
        expect(session, "#name no library here has the node test.prices.markup");
        assertThatThrownBy(() -> libraries.examine(owner.person(), files))
                .hasMessageContaining("Only an administrator");

        libraries.install(administrator, libraries.examineFolder(administrator, folder.toString()));
        expect(session, "250");
        StoredRun run = runs.start(session, new TornadoQuestion("Total", 10, Split.NONE, ScenarioAndPeriod.BASELINE));
        assertThat(runs.isStale(session, run)).isFalse();

        Files.writeString(
                folder.resolve("src/prices/amounts.py"),
                "share = None\nmarked_up = lambda values, percent: values + percent\n");
        libraries.reload(administrator, "test.prices");
        expect(session, "225");
        assertThat(runs.isStale(session, run)).isTrue();

        Files.writeString(folder.resolve("src/prices/__init__.py"), "\n1 / 0\n");
        assertThatThrownBy(() -> libraries.reload(administrator, "test.prices"))
                .hasMessageContaining("src/prices/__init__.py, line 2");

        libraries.setEnabled(administrator, "test.prices", false);
        expect(session, "#name");
        libraries.setEnabled(administrator, "test.prices", true);
        expect(session, "225");
        assertThatThrownBy(() -> libraries.remove(owner.person(), "test.prices"))
                .hasMessageContaining("Only an administrator");
        libraries.remove(administrator, "test.prices");
        expect(session, "#name");
        assertThat(ModelFile.write(session.model())).contains("\"percent\": 25");
    }

    private static void expect(ModelSession session, String shown) {
        await().atMost(LONG_ENOUGH)
                .untilAsserted(
                        () -> assertThat(Pythons.first(session.view(LONG_ENOUGH).evaluation(0), "Up"))
                                .contains(shown));
    }
}
