package dev.drivetree.api;

import dev.drivetree.testing.Tables;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.data.LoadTarget;
import dev.drivetree.workspace.data.NewLoad;
import java.util.List;
import java.util.function.Consumer;

/** The rows of permissions.txt that concern datasources. */
final class DataOperations {
    static final String CSV = "cups\n4\n";

    interface Registry {
        void add(String name, String request, String body, Consumer<Stage> call);
    }

    private DataOperations() {}

    static NewLoad load() {
        return new NewLoad(new LoadTarget("", LoadTarget.Mode.APPEND), "till.csv", Tables.csv(CSV));
    }

    static void addTo(Registry all) {
        all.add("list datasources", "GET /datasources", "", on -> on.data.list(on.person()));
        all.add(
                "add a datasource",
                "POST /datasources",
                "{'name': 'New'}",
                on -> on.data.create(on.person(), "New", List.of(), share -> {}));
        all.add("describe a datasource", "GET /datasources/$till", "", on -> on.data.find(on.person(), on.till));
        all.add("read its rows", "GET /datasources/$till/rows", "", on -> on.data.rows(on.person(), on.till));
        all.add(
                "list its members",
                "GET /datasources/$till/members",
                "",
                on -> on.data.sharing(on.person(), on.till).members());
        all.add(
                "load a file",
                "POST /datasources/$till/loads",
                CSV,
                on -> on.loading.load(on.person(), on.till, load(), share -> {}));
        all.add(
                "remove a load",
                "DELETE /datasources/$till/loads?load=1",
                "",
                on -> on.loading.removeLoad(on.person(), on.till, "1"));
        all.add(
                "rename a datasource",
                "PUT /datasources/$till/name",
                "{'name': 'New $till'}",
                on -> on.data.rename(on.person(), on.till, "New " + on.till));
        all.add(
                "share a datasource",
                "PUT /datasources/$till/members",
                "{'username': '$teammate', 'role': 'editor'}",
                on -> on.data.sharing(on.person(), on.till).setRole(on.teammate.id(), Role.EDITOR));
        all.add(
                "unshare a datasource",
                "DELETE /datasources/$till/members?username=$teammate",
                "",
                on -> on.data.sharing(on.person(), on.till).remove(on.teammate.id()));
        all.add("bin a datasource", "DELETE /datasources/$till", "", on -> on.data.moveToBin(on.person(), on.till));
        all.add(
                "restore a datasource",
                "POST /bin/datasources/$old/restore",
                "",
                on -> on.data.restore(on.person(), on.old));
        all.add(
                "destroy a datasource",
                "DELETE /bin/datasources/$old",
                "",
                on -> on.data.deleteForever(on.person(), on.old));
        all.add(
                "link a datasource",
                "PUT /models/$id/datasources/$till",
                "",
                on -> on.session().data().link(on.till, name -> List.of()));
        all.add(
                "export with data",
                "GET /models/$id/zip",
                "",
                on -> on.session().history().bundle());
    }
}
