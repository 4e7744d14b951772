package dev.drivetree.workspace.editing;

import static dev.drivetree.testing.Models.formula;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.Loads;
import dev.drivetree.data.read.ReadSettings;
import dev.drivetree.data.read.Samples;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Layer;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Tables;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.data.DataLoader;
import dev.drivetree.workspace.data.Datasource;
import dev.drivetree.workspace.data.Datasources;
import dev.drivetree.workspace.data.LoadTarget;
import dev.drivetree.workspace.data.LoadTarget.Mode;
import dev.drivetree.workspace.data.LoadTarget.Repeats;
import dev.drivetree.workspace.data.NewLoad;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;

class DatasourcesTest extends SharedModelTestBase {
    @Autowired
    Datasources datasources;

    @Autowired
    DataLoader loading;

    @Autowired
    JdbcClient jdbc;

    private UUID till;

    @BeforeEach
    void linkTheTill() {
        till = datasources.create(owner.person(), "Till", List.of(cups("jan", Mode.APPEND, 10)), share -> {});
        owner.data()
                .link(
                        till,
                        name -> List.of(
                                new Edit.Add(Models.datasource("Rows", name).with(Field.DATE_COLUMN, "date")),
                                new Edit.Add(formula("Cups", "datasource([Rows], 'cups')"))));
    }

    @Test
    void loadsAppendAndReplaceAndReachAnOpenModelUnasked() {
        AtomicReference<Value> pushed = new AtomicReference<>();
        editor.subscribe(() ->
                pushed.set(Models.values(editor.view(Duration.ZERO).evaluation(Layer.BASELINE), "Cups")
                        .get(0)));

        assertThat(load("", Mode.APPEND, 5)).isEqualTo("1");
        await().until(() -> new NumberValue(15).equals(pushed.get()));
        assertThat(load("JAN", Mode.APPEND, 1)).isEqualTo("jan");
        assertThat(cups()).isEqualTo(new NumberValue(16));
        load("jan", Mode.REPLACE, 100);
        assertThat(cups()).isEqualTo(new NumberValue(105));
        loading.removeLoad(owner.person(), till, "1");
        assertThat(cups()).isEqualTo(new NumberValue(100));
        load("all", Mode.REPLACE_ALL, 7);
        assertThat(cups()).isEqualTo(new NumberValue(7));
        assertThat(datasources.find(owner.person(), till).loadIds()).containsExactly("all");
    }

    @Test
    void everyCellSurvivesStorageAcrossBlocksAndLoadsOfOtherShapes() {
        String rows = IntStream.range(0, 70_000)
                .mapToObj(row -> row + ",text é" + row + ",")
                .collect(Collectors.joining("\n"));
        List<Loads.Load> loads = List.of(
                new Loads.Load("1", Tables.csv("n,name,late\n" + rows)),
                new Loads.Load("2", Tables.csv("late,NAME,n\n2027-01-31 08:30,,0.5\n,x,\n")));
        UUID id = datasources.create(
                owner.person(),
                "Big",
                loads.stream()
                        .map(load -> new NewLoad(new LoadTarget(load.id(), Mode.APPEND), "f.csv", load.table()))
                        .toList(),
                share -> {});

        DataTable stored = datasources.rows(owner.person(), id).table();

        assertThat(stored.columns())
                .extracting(DataColumn::type)
                .containsExactly(ColumnType.FLOAT, ColumnType.TEXT, ColumnType.DATETIME);
        assertThat(stored.require("name").text(69_999)).isEqualTo("text é69999");
        assertThat(stored.require("n").number(70_000)).isEqualTo(0.5);
        assertThat(Tables.cells(stored).equals(Tables.cells(Loads.of(loads).table())))
                .isTrue();
    }

    @Test
    void aLoadThatFailsChangesNothing() {
        Datasource before = datasources.find(owner.person(), till);
        NewLoad otherColumns = new NewLoad(
                new LoadTarget("", LoadTarget.Mode.APPEND), "f.csv", Tables.csv("date,mugs\n2027-01-02,1\n"));
        DoubleConsumer cancel = share -> {
            throw new CancellationException();
        };

        assertThatThrownBy(() -> loading.load(owner.person(), till, otherColumns, share -> {}))
                .hasMessageContaining("lacks the column “cups”");
        assertThatThrownBy(() -> loading.load(owner.person(), till, cups("", Mode.REPLACE_ALL, 1), cancel))
                .isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> datasources.create(owner.person(), "Other", List.of(otherColumns), cancel))
                .isInstanceOf(CancellationException.class);

        assertThat(datasources.list(owner.person())).containsExactly(before);
        assertThat(cups()).isEqualTo(new NumberValue(10));
    }

    @Test
    void anEditElsewhereKeepsTheSameRowsInMemory() {
        Value before = Models.values(owner.view(LONG_ENOUGH).evaluation(Layer.BASELINE), "Rows")
                .get(0);

        edit(editor, price(9), new Edit.Add(Models.number("Rent", 1)));

        assertThat(Models.values(owner.view(LONG_ENOUGH).evaluation(Layer.BASELINE), "Rows")
                        .get(0))
                .isSameAs(before);
    }

    @Test
    void aNamedVersionKeepsItsDataAndOtherReplacedRowsExpire() {
        long version = owner.revision();
        edit(owner, price(9));
        load("", Mode.REPLACE_ALL, 20);
        edit(owner, price(8));
        // Named late, so it must find the data that was there at the time.
        owner.history().name(version, "Budget");
        load("", Mode.REPLACE_ALL, 30);
        jdbc.sql(
                        "update datasource_upload set removed_at = added_at - interval '31 days' where datasource_id = ? and removed_at is not null")
                .param(till)
                .update();
        load("", Mode.APPEND, 1);

        assertThat(jdbc.sql("select purged from datasource_upload where datasource_id = ? order by added_in")
                        .param(till)
                        .query(Boolean.class)
                        .list())
                .containsExactly(false, true, false, false);
        assertThat(Tables.cells(
                        owner.history().bundleAt(version).data().get("till").table()))
                .contains("cups INTEGER [10]");
        editor.history().restore(version);
        load("", Mode.APPEND, 1);
        assertThat(cups()).isEqualTo(new NumberValue(10));
        editor.data().followNewest("till");
        assertThat(cups()).isEqualTo(new NumberValue(32));
    }

    @Test
    void restoringAVersionWhoseDataIsStillTheNewestKeepsFollowing() {
        owner.history().name(owner.revision(), "Budget");
        edit(owner, price(9));
        owner.history().restore(owner.revision() - 1);
        load("", Mode.APPEND, 1);

        assertThat(cups()).isEqualTo(new NumberValue(11));
    }

    @Test
    void aModelReadsOnlyByTheRightOfWhoeverLinkedIt() {
        Account outsider = editor.person();
        UUID copy = library.duplicate(outsider, id);
        assertThat(cupsIn(outsider, copy)).isInstanceOf(ErrorValue.class);
        // Having a member on the model gives it nothing.
        models.open(outsider, copy).sharing().setRole(owner.person().id(), Role.EDITOR);
        edit(models.open(owner.person(), copy), price(3));
        assertThat(cupsIn(outsider, copy)).isInstanceOf(ErrorValue.class);
        assertThat(models.open(outsider, copy).history().bundle().data()).isEmpty();

        datasources.sharing(owner.person(), till).setRole(outsider.id(), Role.VIEWER);
        models.open(outsider, copy).data().link(till, name -> List.of());
        assertThat(cupsIn(outsider, copy)).isEqualTo(new NumberValue(10));

        datasources.sharing(owner.person(), till).remove(outsider.id());
        assertThat(((ErrorValue) cupsIn(outsider, copy)).message()).contains("no longer shared");
        assertThat(cups()).isEqualTo(new NumberValue(10));
    }

    @Test
    void theBinHidesItFromModelsUntilItIsRestored() {
        datasources.moveToBin(owner.person(), till);
        assertThat(((ErrorValue) cups()).message()).contains("in the bin");

        datasources.restore(owner.person(), till);
        assertThat(cups()).isEqualTo(new NumberValue(10));

        datasources.moveToBin(owner.person(), till);
        datasources.deleteForever(owner.person(), till);
        assertThat(((ErrorValue) cups()).kind()).isEqualTo(ErrorKind.DATA);
    }

    @Test
    void theSameModelCanBeNamedAgainWithNewerData() {
        long january = owner.view(LONG_ENOUGH).revision();
        owner.history().name(january, "January");
        load("feb", Mode.APPEND, 5);
        owner.history().nameAnew("February");
        load("mar", Mode.APPEND, 1);

        assertThat(editor.currentView(LONG_ENOUGH).revision()).isEqualTo(january + 1);
        assertThat(owner.history().bundleAt(january).data().get("till").ids()).containsExactly("jan");
        assertThat(owner.history().bundleAt(january + 1).data().get("till").ids())
                .containsExactly("jan", "feb");
        assertThatThrownBy(() -> join(Role.PLANNER).history().nameAnew("Mine")).hasMessageContaining("name versions");
        owner.undo();
        assertThat(owner.model().node("Rows")).isEmpty();
    }

    @Test
    void replacingPeriodsKeepsTheOthersAndWhatAVersionSaw() {
        UUID ledger = datasources.create(
                owner.person(),
                "Ledger",
                List.of(report("Account,Jan 2027,Feb 2027¶Rent,1,2", Repeats.REFUSE)),
                share -> {});
        owner.data().link(ledger, name -> List.of(new Edit.Add(Models.datasource("Accounts", name))));
        long budget = owner.view(LONG_ENOUGH).revision();
        owner.history().name(budget, "Budget");

        loading.load(
                owner.person(),
                ledger,
                report("Account,28 Feb 2027,31 Mar 2027¶Rent,20,30", Repeats.REPLACE),
                share -> {});

        assertThat(Samples.summary(datasources.rows(owner.person(), ledger).table()))
                .endsWith("Value:float[1~20~30]");
        assertThat(Samples.summary(
                        owner.history().bundleAt(budget).data().get("ledger").table()))
                .endsWith("Value:float[1~2]");
    }

    @Test
    void aMonthCannotReplaceAPartOfAQuarter() {
        UUID ledger = datasources.create(
                owner.person(), "Ledger", List.of(report("Account,Q1 2027¶Rent,3", Repeats.REFUSE)), share -> {});

        assertThatThrownBy(() -> loading.load(
                        owner.person(), ledger, report("Account,Feb 2027¶Rent,1", Repeats.REPLACE), share -> {}))
                .hasMessageContaining("only a part of Jan 2027 to Mar 2027");
        assertThat(datasources.find(owner.person(), ledger).revision()).isEqualTo(1);
    }

    @Test
    void historyGivesNoRowsOfADatasourceThatTheModelNoLongerReads() {
        long linked = owner.view(LONG_ENOUGH).revision();
        ModelSession viewer = join(Role.VIEWER);
        assertThat(viewer.history().bundleAt(linked).data()).containsKey("till");
        owner.undo();
        assertThat(viewer.history().bundleAt(linked).data()).isEmpty();
    }

    @Test
    void oneThatComesBackFromTheBinTakesAFreeName() {
        datasources.moveToBin(owner.person(), till);
        datasources.create(owner.person(), "till", List.of(), share -> {});
        datasources.restore(owner.person(), till);
        assertThat(datasources.find(owner.person(), till).name()).isEqualTo("Till 2");
    }

    private static NewLoad report(String file, Repeats repeats) {
        return new NewLoad(
                new LoadTarget("", Mode.APPEND, repeats),
                "report.csv",
                Samples.read(file, ReadSettings.DETECT.withPeriodsAcross(true)));
    }

    private static NewLoad cups(String id, Mode mode, int cups) {
        return new NewLoad(new LoadTarget(id, mode), "till.csv", Tables.csv("date,cups\n2027-01-15," + cups + "\n"));
    }

    private String load(String id, Mode mode, int cups) {
        return loading.load(owner.person(), till, cups(id, mode, cups), share -> {});
    }

    private Value cups() {
        return cupsIn(editor.person(), id);
    }

    private Value cupsIn(Account person, UUID model) {
        return Models.values(models.open(person, model).currentView(LONG_ENOUGH).evaluation(Layer.BASELINE), "Cups")
                .get(0);
    }
}
