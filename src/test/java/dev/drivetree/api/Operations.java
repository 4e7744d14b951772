package dev.drivetree.api;

import static dev.drivetree.api.Stage.layer;
import static dev.drivetree.api.Stage.node;
import static dev.drivetree.api.Stage.override;

import dev.drivetree.engine.rollup.InferredCells;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Page;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.Settings;
import dev.drivetree.model.Study;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.editing.ModelSession;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** What each row of permissions.txt means, as a request and as a call to the services. */
final class Operations {
    private static final String MODEL = "/models/$id";
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final Replacement NINE = new Replacement.ByNumber(9);

    private final Map<String, Both> byName = new LinkedHashMap<>();

    /** @param path with placeholders for {@link Stage#fillIn}, as the body has */
    record Both(String method, String path, String body, Consumer<Stage> call) {}

    private Operations() {}

    static Map<String, Both> byName() {
        Operations all = new Operations();
        all.library();
        all.reading();
        all.modelEdits();
        all.dimensionEdits();
        all.scenarioEdits();
        all.sharing();
        DataOperations.addTo(all::add);
        RunOperations.addTo(all::add);
        all.historyAndComments();
        return all.byName;
    }

    private void library() {
        add("say who I am", "GET /me", "", Stage::person);
        add("list models", "GET /models", "", on -> on.library.list(on.person(), ""));
        add("list the bin", "GET /bin", "", on -> on.library.bin(on.person(), ""));
        add("add a model", "POST /models", Shop.FILE, on -> on.library.add(on.person(), Stage.MODEL));
        add("duplicate", "POST /models/$id/duplicate", "", on -> on.library.duplicate(on.person(), on.id));
        add("move to the bin", "DELETE /models/$id", "", on -> on.library.moveToBin(on.person(), on.id));
        add("restore from the bin", "POST /bin/$binned/restore", "", on -> on.library.restore(on.person(), on.binned));
        add("delete for good", "DELETE /bin/$binned", "", on -> on.library.deleteForever(on.person(), on.binned));
        add("export one in the bin", "GET /models/$binned", "", on -> on.library.read(on.person(), on.binned));
    }

    private void reading() {
        add("export", "GET /models/$id", "", on -> on.library.read(on.person(), on.id));
        read("read results", "/results?scenario=Shared", session -> session.currentView(PATIENCE));
        read("list members", "/members", session -> session.sharing().members());
        read("list scenarios", "/scenarios", session -> session.sharing().audiences());
        read("list dimensions", "/dimensions", ModelSession::model);
        read("list studies", "/studies", ModelSession::model);
        read("read history", "/history", session -> session.history().before(9, 9));
        read("read a revision", "/revisions/0", session -> session.history().modelAt(0));
        read(
                "compare revisions",
                "/differences?from=0&to=1",
                session -> session.history().between(0, 1));
        read("list versions", "/versions", session -> session.history().versions());
        read("list comments", "/comments", session -> session.comments().all());
    }

    private void modelEdits() {
        long spare = Stage.MODEL.page("Spare").orElseThrow().id();
        edit(
                "add a node",
                Shop.addNumber("Rent", 0),
                on -> new Edit.Add(Stage.MODEL.requireNode("Price").with(Field.NAME, "Rent")));
        edit("set an input in Baseline", Shop.price(9), on -> new Edit.SetField<>(node("Price"), Field.VALUE, 9.0));
        edit(
                "set it by naming Baseline",
                "{'op': 'set', 'scenario': 'Baseline', 'node': 'Price', 'field': 'value', 'value': 9}",
                on -> new Edit.InLayer(Layer.BASELINE, new Edit.SetField<>(node("Price"), Field.VALUE, 9.0)));
        edit(
                "set a formula",
                "{'op': 'set', 'node': 'Sales', 'field': 'formula', 'value': '1'}",
                on -> new Edit.SetField<>(node("Sales"), Field.FORMULA, "1"));
        edit(
                "move a node",
                "{'op': 'set', 'node': 'Price', 'field': 'x', 'value': 9}",
                on -> new Edit.Move(Map.of(node("Price"), new Position(9, 0))));
        edit("rename a node", "{'op': 'rename', 'node': 'Price', 'to': 'List'}", on -> rename(node("Price")));
        edit("delete a node", "{'op': 'delete', 'node': 'Price'}", on -> delete(node("Price")));
        edit(
                "link",
                "{'op': 'link', 'from': 'Units', 'to': 'Sales'}",
                on -> new Edit.Link(node("Units"), node("Sales")));
        edit(
                "unlink",
                "{'op': 'unlink', 'from': 'Price', 'to': 'Sales'}",
                on -> new Edit.Unlink(node("Price"), node("Sales")));
        edit("change a setting", "{'op': 'setModel', 'field': 'name', 'value': 'New'}", on -> rename(Settings.ID));
        edit(
                "add a page",
                "{'op': 'addPage', 'page': {'name': 'New'}}",
                on -> new Edit.Add(new Page(0, Fields.named("New"))));
        edit(
                "rename a page",
                "{'op': 'setPage', 'page': 'Spare', 'field': 'name', 'value': 'New'}",
                on -> rename(spare));
        edit("delete a page", "{'op': 'deletePage', 'page': 'Spare'}", on -> delete(spare));
    }

    private void dimensionEdits() {
        long product = Stage.MODEL.dimensions().require("Product").id();
        ResultAddress cell = Stage.MODEL.requireResult("Cost{Product: Tea}").address();
        long tea = cell.items().id(0);
        edit(
                "add a dimension",
                "{'op': 'addDimension', 'dimension': {'name': 'Shop'}}",
                on -> new Edit.Add(Dimension.named("Shop")));
        edit(
                "rename a dimension",
                "{'op': 'setDimension', 'dimension': 'Product', 'field': 'name', 'value': 'New'}",
                on -> rename(product));
        edit("delete a dimension", "{'op': 'deleteDimension', 'dimension': 'Product'}", on -> delete(product));
        edit(
                "add an item",
                "{'op': 'addItem', 'dimension': 'Product', 'item': 'Pie'}",
                on -> new Edit.Add(Item.of(product, "Pie", ItemSet.NONE)));
        edit(
                "rename an item",
                "{'op': 'setItem', 'dimension': 'Product', 'item': 'Tea', 'field': 'name', 'value': 'New'}",
                on -> rename(tea));
        edit("delete an item", "{'op': 'deleteItem', 'dimension': 'Product', 'item': 'Tea'}", on -> delete(tea));
        edit(
                "break a node down",
                "{'op': 'breakDown', 'node': 'Price', 'by': ['Product']}",
                on -> new Edit.BreakDown(node("Price"), List.of("Product"), false));
        edit(
                "set a cell in Baseline",
                "{'op': 'set', 'node': 'Cost{Product: Tea}', 'field': 'value', 'value': 9}",
                on -> new Edit.SetCell(cell, OptionalDouble.of(9)));
        edit(
                "override a cell in mine",
                overriding("Mine", "Cost{Product: Tea}", "9"),
                on -> new Edit.SetOverride(on.mine, cell, Optional.of(NINE)));
    }

    private void scenarioEdits() {
        Edit scenario = new Edit.Add(new Scenario(0, Fields.named("New")));
        Edit study = new Edit.Add(new Study(0, Fields.named("New")));
        write(
                "add a scenario",
                "POST /scenarios",
                "{'name': 'New'}",
                on -> on.session().edit(List.of(scenario)));
        write(
                "add a study",
                "POST /studies",
                "{'name': 'New'}",
                on -> on.session().edit(List.of(study)));
        write(
                "add both in a batch",
                "POST /edits",
                "{'edits': [{'op': 'addStudy', 'study': {'name': 'New'}}, {'op': 'addScenario', 'scenario': {'name': 'New'}}]}",
                on -> on.session().edit(List.of(study, scenario)));
        edit(
                "clone a scenario",
                "{'op': 'cloneScenario', 'scenario': 'Shared', 'to': 'New'}",
                on -> new Edit.CopyLayer(layer("Shared"), "New"));
        edit(
                "override an input in mine",
                "{'op': 'set', 'scenario': 'Mine', 'node': 'Price', 'field': 'value', 'value': 9}",
                on -> new Edit.InLayer(on.mine, new Edit.SetField<>(node("Price"), Field.VALUE, 9.0)));
        edit(
                "override an input in theirs",
                overriding("Shared", "Price", "9"),
                on -> override(layer("Shared"), "Price", NINE));
        edit(
                "override in a private one",
                overriding("Hidden", "Price", "9"),
                on -> override(layer("Hidden"), "Price", NINE));
        edit(
                "override with a formula",
                overriding("Mine", "Price", "'1 + 1'"),
                on -> override(on.mine, "Price", new Replacement.ByFormula("1 + 1")));
        edit("override a calculated node", overriding("Mine", "Sales", "9"), on -> override(on.mine, "Sales", NINE));
        write(
                "add a scenario with a formula",
                "POST /scenarios",
                "{'name': 'New', 'overrides': {'Price': '1 + 1'}}",
                on -> on.session()
                        .edit(List.of(
                                scenario,
                                new Edit.Deferred(model -> override(
                                        model.layers().scenarioNamed("New"),
                                        "Price",
                                        new Replacement.ByFormula("1 + 1"))))));
        edit(
                "reset an override",
                "{'op': 'reset', 'scenario': 'Mine', 'node': 'Price'}",
                on -> new Edit.SetOverride(on.mine, new ResultAddress(node("Price")), Optional.empty()));
        edit(
                "apply to a parent scenario",
                "{'op': 'applyToParent', 'scenario': 'Child'}",
                on -> new Edit.ApplyToParent(on.myChild, InferredCells::new));
        edit(
                "apply to Baseline",
                "{'op': 'applyToParent', 'scenario': 'Mine'}",
                on -> new Edit.ApplyToParent(on.mine, InferredCells::new));
        edit(
                "rename my scenario",
                "{'op': 'setScenario', 'scenario': 'Mine', 'field': 'name', 'value': 'New'}",
                on -> rename(on.mine));
        edit(
                "rename their study",
                "{'op': 'setStudy', 'study': 'Plans', 'field': 'name', 'value': 'New'}",
                on -> rename(layer("Plans")));
        write(
                "delete my scenario",
                "DELETE /scenarios/$mine",
                "",
                on -> on.session().edit(List.of(delete(on.mine))));
        edit("delete their scenario", "{'op': 'deleteScenario', 'scenario': 'Shared'}", on -> delete(layer("Shared")));
        write(
                "delete a private one",
                "DELETE /scenarios/$hidden",
                "",
                on -> on.session().edit(List.of(delete(layer("Hidden")))));
        write(
                "delete their study",
                "DELETE /studies/$plans",
                "",
                on -> on.session().edit(List.of(delete(layer("Plans")))));
        edit("delete it in a batch", "{'op': 'deleteStudy', 'study': 'Plans'}", on -> delete(layer("Plans")));
    }

    private void sharing() {
        write(
                "change a role",
                "PUT /members",
                "{'username': '$teammate', 'role': 'owner'}",
                on -> on.session().sharing().setRole(on.teammate.id(), Role.OWNER));
        write(
                "remove a teammate",
                "DELETE /members?username=$teammate",
                "",
                on -> on.session().sharing().remove(on.teammate.id()));
        write(
                "leave",
                "DELETE /members?username=$me",
                "",
                on -> on.session().sharing().remove(on.person().id()));
        write(
                "share my scenario",
                "PUT /scenarios/$mine/audience",
                "{'everyone': true}",
                on -> on.session().sharing().shareScenario(on.mine, true, Set.of()));
        write(
                "withdraw my scenario",
                "DELETE /scenarios/$mine/audience",
                "",
                on -> on.session().sharing().shareScenario(on.mine, false, Set.of()));
        write(
                "withdraw their scenario",
                "DELETE /scenarios/$shared/audience",
                "",
                on -> on.session().sharing().shareScenario(layer("Shared"), false, Set.of()));
        write(
                "share a private one",
                "PUT /scenarios/$hidden/audience",
                "{'everyone': true}",
                on -> on.session().sharing().shareScenario(layer("Hidden"), true, Set.of()));
    }

    private void historyAndComments() {
        write("undo my override", "POST /undo", "", on -> on.session().undo());
        write("redo my override", "POST /redo", "", on -> on.session().redo());
        write(
                "name a version",
                "PUT /versions/0",
                "{'name': 'Start'}",
                on -> on.session().history().name(0, "Start"));
        write(
                "remove a version's name",
                "DELETE /versions/1",
                "",
                on -> on.session().history().removeName(1));
        write(
                "restore a revision",
                "POST /revisions/0/restore",
                "",
                on -> on.session().history().restore(0));
        write(
                "comment",
                "POST /comments",
                "{'node': 'Price', 'text': 'Hm'}",
                on -> on.session().comments().add(node("Price"), Layer.BASELINE, "Hm"));
        write(
                "delete my comment",
                "DELETE /comments/$myComment",
                "",
                on -> on.session().comments().delete(on.myComment));
        write(
                "delete their comment",
                "DELETE /comments/$theirComment",
                "",
                on -> on.session().comments().delete(on.foundersComment));
    }

    private static String overriding(String scenario, String node, String value) {
        return "{'op': 'override', 'scenario': '%s', 'node': '%s', 'value': %s}".formatted(scenario, node, value);
    }

    private static Edit rename(long part) {
        return new Edit.SetField<>(part, Field.NAME, "New");
    }

    private static Edit delete(long part) {
        return new Edit.Delete(Set.of(part));
    }

    private void read(String name, String path, Consumer<ModelSession> call) {
        add(name, "GET " + MODEL + path, "", on -> call.accept(on.session()));
    }

    private void edit(String name, String op, Function<Stage, Edit> edit) {
        write(name, "POST /edits", "{'edits': [" + op + "]}", on -> on.session().edit(List.of(edit.apply(on))));
    }

    private void write(String name, String request, String body, Consumer<Stage> call) {
        add(name, request.replace(" ", " " + MODEL), body, call);
    }

    private void add(String name, String request, String body, Consumer<Stage> call) {
        String[] words = request.split(" ", 2);
        byName.put(name, new Both(words[0], "/api/v1" + words[1], body, call));
    }
}
