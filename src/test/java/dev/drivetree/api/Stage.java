package dev.drivetree.api;

import static org.awaitility.Awaitility.await;

import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.testing.ApiClient;
import dev.drivetree.testing.ChildProcess;
import dev.drivetree.testing.TestAccounts;
import dev.drivetree.workspace.access.Membership;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.data.DataLoader;
import dev.drivetree.workspace.data.Datasources;
import dev.drivetree.workspace.data.NewLoad;
import dev.drivetree.workspace.editing.ModelSession;
import dev.drivetree.workspace.editing.OpenModels;
import dev.drivetree.workspace.home.ModelList;
import dev.drivetree.workspace.run.Runs;
import dev.drivetree.workspace.run.StoredRun;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * A model with one of everything, a second one in the bin, and a caller who stands to both as a {@link Standpoint}
 * says. A caller who was ever a member made the scenario Mine and a comment, and has an edit to undo and one to redo.
 */
final class Stage {
    private static final String FILE = """
            {'format': 1, 'pages': [{'name': 'Overview'}, {'name': 'Spare'}],
             'dimensions': [{'name': 'Product', 'items': ['Tea', 'Cake']}], 'nodes': [
              {'name': 'Cost', 'kind': 'number', 'value': 1, 'by': ['Product'], 'x': 0, 'y': 220},
              {'name': 'Price', 'kind': 'number', 'value': 2, 'x': 0, 'y': 0},
              {'name': 'Units', 'kind': 'series', 'values': [1], 'x': 0, 'y': 110},
              {'name': 'Sales', 'kind': 'formula', 'formula': 'sum()', 'inputs': ['Price'], 'x': 240, 'y': 0}],
             'studies': [{'name': 'Plans'}],
             'scenarios': [{'name': 'Shared', 'study': 'Plans', 'overrides': {'Price': 3}}, {'name': 'Hidden'}]}""";

    static final Model MODEL = ModelFile.read(FILE.replace('\'', '"').getBytes(StandardCharsets.UTF_8), "Stage");

    final ModelList library;
    final Account founder;
    final Account teammate;
    final UUID id;
    final UUID binned;
    final long mine;
    final long myChild;
    final UUID myComment;
    final UUID foundersComment;
    final ApiClient client;
    final Datasources data;
    final DataLoader loading;
    final UUID till;
    final UUID old;
    final Runs runs;
    final UUID myRun;
    final UUID myUnfinishedRun = UUID.randomUUID();

    private final Services services;
    private final Standpoint standpoint;
    private final Extra extra;
    private final Account caller;
    private final ModelSession held;

    /** Parts that few operations touch, and that are slow to make. */
    private enum Extra {
        NONE,
        COMMENTS,
        UNDO,
        RUNS,
        DATA,
        BIN
    }

    record Services(
            ModelList library,
            OpenModels models,
            TestAccounts accounts,
            SignedIn signedIn,
            int port,
            Datasources data,
            DataLoader loading,
            Runs runs,
            JdbcClient jdbc) {}

    Stage(Services services, Standpoint standpoint, Account founder, Account teammate, String route) {
        this.extra = extraFor(route);
        this.services = services;
        this.standpoint = standpoint;
        this.founder = founder;
        this.teammate = teammate;
        library = services.library();
        String username = ApiTestBase.newUsername();
        caller = standpoint == Standpoint.ADMINISTRATOR
                ? services.accounts().createAdministrator(username)
                : services.accounts().create(username);
        client = new ApiClient(
                services.port(),
                standpoint == Standpoint.SIGNED_OUT ? null : services.accounts().token(caller));

        id = library.add(founder, MODEL);
        ModelSession founders = services.models().open(founder, id);
        founders.sharing().shareScenario(layer("Shared"), true, Set.of());
        founders.edit(List.of(new Edit.SetField<>(node("Price"), Field.UNIT, "$")));
        founders.history().name(1, "First");
        foundersComment = comment(founders);
        // A second teammate, whom an owner can remove.
        founders.sharing().setRole(teammate.id(), Role.VIEWER);

        if (standpoint.wasEverAMember()) {
            founders.sharing().setRole(caller.id(), Role.OWNER);
        }
        held = standpoint.wasEverAMember() ? services.models().open(caller, id) : founders;
        mine = held.edit(List.of(new Edit.CopyLayer(layer("Shared"), "Mine")))
                .added()
                .get(0);
        myChild = held.edit(List.of(
                        new Edit.Add(new Scenario(0, Fields.named("Child").with(Field.PARENT, Optional.of(mine))))))
                .added()
                .get(0);
        held.sharing().shareScenario(mine, false, Set.of(founder.id()));
        myComment = comment(held);
        held.edit(List.of(override(myChild, "Price", new Replacement.ByNumber(4))));
        if (extra == Extra.UNDO) {
            held.edit(List.of(override(myChild, "Price", new Replacement.ByNumber(5))));
            held.undo();
        }
        runs = services.runs();
        myRun = extra == Extra.RUNS ? addRuns() : UUID.randomUUID();
        takeStandpoint(founders.sharing());
        binned = extra == Extra.BIN ? addBinnedModel() : UUID.randomUUID();
        data = services.data();
        loading = services.loading();
        till = extra == Extra.DATA ? addDatasource("Till ", List.of(DataOperations.load())) : UUID.randomUUID();
        old = extra == Extra.DATA ? addDatasource("Old ", List.of()) : UUID.randomUUID();
        if (extra == Extra.DATA) {
            data.moveToBin(founder, old);
        }
        if (standpoint == Standpoint.DEACTIVATED) {
            services.accounts().deactivate(caller);
            // Opening catches up at once, where the notice would take a moment.
            services.models().open(founder, id);
        }
    }

    boolean suits(String route) {
        return extraFor(route) == extra || extraFor(route) == Extra.NONE;
    }

    private static Extra extraFor(String route) {
        if (route.contains("/comments")) {
            return Extra.COMMENTS;
        }
        if (route.endsWith("/undo") || route.endsWith("/redo")) {
            return Extra.UNDO;
        }
        if (route.contains("/runs")) {
            return Extra.RUNS;
        }
        if (route.contains("/datasources")) {
            return Extra.DATA;
        }
        return route.contains("bin") ? Extra.BIN : Extra.NONE;
    }

    private UUID comment(ModelSession author) {
        return extra == Extra.COMMENTS ? author.comments().add(node("Price"), Layer.BASELINE, "Hm") : UUID.randomUUID();
    }

    private UUID addRuns() {
        UUID run = runs.start(held, RunOperations.QUESTION).id();
        await().pollInterval(Duration.ofMillis(5))
                .atMost(ChildProcess.PATIENCE)
                .until(() -> runs.find(held, run).state() == StoredRun.State.DONE);
        // It has no chunks, so it stays as it is until someone cancels it.
        services.jdbc()
                .sql(
                        "insert into run select (jsonb_populate_record(run, jsonb_build_object('id', ?, 'state', 'RUNNING'))).* from run where id = ?")
                .params(myUnfinishedRun, run)
                .update();
        return run;
    }

    private UUID addBinnedModel() {
        UUID model = library.add(founder, Model.blank("Binned", Timeline.DEFAULT));
        takeStandpoint(services.models().open(founder, model).sharing());
        library.moveToBin(founder, model);
        return model;
    }

    private UUID addDatasource(String name, List<NewLoad> loads) {
        UUID datasource = data.create(founder, name + id, loads, share -> {});
        data.sharing(founder, datasource).setRole(teammate.id(), Role.VIEWER);
        takeStandpoint(data.sharing(founder, datasource));
        return datasource;
    }

    static long node(String name) {
        return MODEL.requireNode(name).id();
    }

    static long layer(String name) {
        return name.equals("Plans")
                ? MODEL.layers().studyNamed(name)
                : MODEL.layers().scenarioNamed(name);
    }

    static Edit override(long layer, String node, Replacement replacement) {
        return new Edit.SetOverride(layer, new ResultAddress(node(node)), Optional.of(replacement));
    }

    /** Every service takes an account, which a door can only get from {@link SignedIn}. */
    Account person() {
        return standpoint == Standpoint.SIGNED_OUT ? services.signedIn().account() : caller;
    }

    /** The one held from before where there is one, so that each method's own check is what refuses. */
    ModelSession session() {
        return standpoint.wasEverAMember() ? held : services.models().open(person(), id);
    }

    String fillIn(String template) {
        Map<String, Object> values = Map.of(
                "$id",
                id,
                "$binned",
                binned,
                "$mine",
                mine,
                "$myComment",
                myComment,
                "$theirComment",
                foundersComment,
                "$me",
                caller.username(),
                "$teammate",
                teammate.username(),
                "$shared",
                layer("Shared"),
                "$hidden",
                layer("Hidden"),
                "$plans",
                layer("Plans"));
        String text = template.replace("$till", till.toString())
                .replace("$old", old.toString())
                .replace("$myRun", myRun.toString())
                .replace("$unfinished", myUnfinishedRun.toString());
        for (Map.Entry<String, Object> value : values.entrySet()) {
            text = text.replace(value.getKey(), value.getValue().toString());
        }
        return text;
    }

    private void takeStandpoint(Membership sharing) {
        switch (standpoint) {
            case PLANNER ->
                sharing.setRole(caller.id(), sharing.roles().contains(Role.PLANNER) ? Role.PLANNER : Role.VIEWER);
            case OWNER, EDITOR, VIEWER -> sharing.setRole(caller.id(), Role.valueOf(standpoint.name()));
            case DEACTIVATED -> sharing.setRole(caller.id(), Role.OWNER);
            case REMOVED, STRANGER, ADMINISTRATOR, SIGNED_OUT -> sharing.remove(caller.id());
        }
    }
}
