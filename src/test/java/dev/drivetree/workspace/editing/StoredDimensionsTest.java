package dev.drivetree.workspace.editing;

import static dev.drivetree.testing.Models.address;
import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.numbers;
import static dev.drivetree.testing.Models.override;
import static dev.drivetree.testing.Models.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.model.ConflictException;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.edit.CrossedEditException;
import dev.drivetree.model.edit.DimensionDeletion;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Total;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.dimension.RandomDimensionModel;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredDimensionsTest extends SharedModelTestBase {
    private static final String FILE = """
{'format': 1, 'timeline': {'start': '2027-01-01', 'periods': 2},
 'dimensions': [{'name': 'Region', 'items': ['North', 'South']}, {'name': 'Product', 'items': ['Tea', 'Cake']},
  {'name': 'Shop', 'items': [{'name': 'Leeds', 'in': {'Region': 'North'}}, {'name': 'Bath', 'in': {'Region': 'South'}}]}],
 'nodes': [
  {'name': 'Price', 'kind': 'number', 'value': 2, 'by': ['Product'], 'x': 0, 'y': 0},
  {'name': 'Units', 'kind': 'series', 'values': [1, 2], 'by': ['Shop'], 'cells': [{'at': ['Bath'], 'values': [3]}], 'x': 0, 'y': 99},
  {'name': 'Sales', 'kind': 'formula', 'formula': '[Price] * [Units] + 0 * {Product: Tea}', 'x': 250, 'y': 0}]}""";

    /** Its first Sales are 16. */
    @Override
    @BeforeEach
    protected void openTheShop() {
        Account first = newAccount();
        id = library.add(first, Models.quoted(FILE));
        owner = models.open(first, id);
        editor = join(Role.EDITOR);
    }

    @Test
    void everyKindOfEditSurvivesARestartAndCanBeUndoneRedoneAndRestored() {
        List<Model> states = new ArrayList<>(List.of(owner.model()));
        for (Edit next : everyKindOfEdit()) {
            edit(owner, next);
            states.add(owner.model());
            assertThat(stored()).isEqualTo(owner.model());
        }

        ModelSession restarted = openAfresh(Runnable::run);
        for (int state = states.size() - 2; state >= 0; state--) {
            assertThat(restarted.history().modelAt(state)).isEqualTo(states.get(state));
            assertThat(restarted.history().between(state, state + 1)).isNotEmpty();
            restarted.undo();
            assertThat(restarted.model()).isEqualTo(states.get(state));
        }
        for (Model state : states.subList(1, states.size())) {
            restarted.redo();
            assertThat(restarted.model()).isEqualTo(state);
        }
        for (int state : new int[] {0, 9, 3, 14, 6, states.size() - 1, 1}) {
            restarted.history().restore(state);
            assertThat(stored()).isEqualTo(restarted.model());
            assertThat(List.copyOf(stored().nodes()))
                    .isEqualTo(List.copyOf(states.get(state).nodes()));
            assertThat(stored().dimensions()).isEqualTo(states.get(state).dimensions());
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aRandomModelIsStoredWholeInEachOfItsVersions(long seed) {
        RandomDimensionModel random = new RandomDimensionModel(seed);
        id = library.add(owner.person(), random.model());
        Model first = stored();
        ModelSession session = models.open(owner.person(), id);
        for (int count = 0; count < 15; count++) {
            random.edit();
            edit(session, new Edit.Restore(random.model(), "the next version"));
            assertThat(ModelFile.write(stored())).isEqualTo(ModelFile.write(random.model()));
        }

        while (session.undoState().toUndo().isPresent()) {
            session.undo();
        }
        assertThat(ModelFile.write(stored())).isEqualTo(ModelFile.write(first));
    }

    @Test
    void newCellsTypedAtOnceOnTwoServersAllStayAndEachCanBeUndone() {
        IntStream.range(0, 30).forEach(index -> edit(owner, addItem("Product", "P" + index)));
        Model seen = owner.model();
        List<ModelSession> writers = List.of(editor, openAfresh(Runnable::run));

        IntStream.range(0, 30)
                .parallel()
                .forEach(index -> edit(
                        writers.get(index % 2),
                        new Edit.Seen(seen, setCell("Price{Product: P" + index + "}", 100 + index), false)));
        assertThat(named(stored(), "Price").typedCells().all())
                .extracting(cell -> cell.get(Field.VALUE))
                .containsExactlyInAnyOrderElementsOf(IntStream.range(100, 130)
                        .mapToObj(value -> (double) value)
                        .toList());

        IntStream.range(0, 15).forEach(index -> editor.undo());
        assertThat(named(stored(), "Price").typedCells().all())
                .hasSize(15)
                .allMatch(cell -> cell.get(Field.VALUE) % 2 == 1);
    }

    @Test
    void onlyTheVerySameNewCellIsCrossed() {
        Model seen = owner.model();
        ResultAddress tea = address(seen, "Price{Product: Tea}");
        ResultAddress leeds = address(seen, "Units{Shop: Leeds}");
        edit(owner, new Edit.SetCell(tea, OptionalDouble.of(5)), new Edit.EnterCellValues(leeds, 0, List.of(8.0)));

        edit(editor, new Edit.Seen(seen, new Edit.EnterCellValues(leeds, 1, List.of(9.0)), false));
        assertThatThrownBy(() -> edit(editor, new Edit.Seen(seen, new Edit.SetCell(tea, OptionalDouble.of(6)), false)))
                .isInstanceOf(CrossedEditException.class)
                .hasMessageContaining("[Price]{Product: Tea}");
        assertThat(numbers(Evaluation.of(stored()), "Units{Shop: Leeds}")).containsExactly(8, 9);
    }

    @Test
    void anUndoNeverTakesATeammatesCellsWithIt() {
        edit(owner, addItem("Product", "Pie"));
        edit(editor, setCell("Price{Product: Pie}", 7));
        assertThatThrownBy(owner::undo).hasMessageContaining("Pie");

        edit(owner, new Edit.Add(Models.number("Rent", 1).with(Field.BY, List.of("Shop"))));
        edit(editor, setCell("Rent{Shop: Bath}", 7));
        assertThatThrownBy(owner::undo).isInstanceOf(ConflictException.class);

        edit(owner, breakDown("Price", "Product", "Region"));
        edit(editor, setCell("Price{Product: Tea}{Region: North}", 9));
        assertThatThrownBy(owner::undo).isInstanceOf(ConflictException.class);
        assertThat(numbers(Evaluation.of(stored()), "Price{Product: Tea}{Region: North}"))
                .containsOnly(9);
    }

    @Test
    void aSplitKeepsTheTotalInATeammatesPrivateScenarioAndCanBeUndone() {
        edit(owner, new Edit.Add(Models.number("Rent", 300).with(Field.TOTAL, Total.SUM)));
        edit(editor, Models.scenario("Secret"), Models.override("Secret", "Rent", 400));

        edit(owner, new Edit.BreakDown(named(stored(), "Rent").id(), List.of("Shop"), true));
        assertThat(owner.model().layers().all()).isEmpty();
        assertThat(numbers(Models.scenario(editor.model(), "Secret"), "Rent")).containsOnly(400);
        assertThat(numbers(Models.scenario(editor.model(), "Secret"), "Rent{Shop: Bath}"))
                .containsOnly(200);

        owner.undo();
        assertThat(numbers(Models.scenario(editor.model(), "Secret"), "Rent")).containsOnly(400);
        owner.redo();
        assertThat(numbers(Models.scenario(editor.model(), "Secret"), "Rent{Shop: Bath}"))
                .containsOnly(200);
    }

    @Test
    void aCellDoesNotComeBackWhereItHasNoPlace() {
        edit(owner, reset("Units{Shop: Bath}"));
        edit(editor, delete("Shop", "Bath"));
        assertThatThrownBy(owner::undo).isInstanceOf(ConflictException.class);

        edit(owner, setCell("Price{Product: Tea}", 5));
        edit(owner, reset("Price{Product: Tea}"));
        edit(editor, breakDown("Price", "Region"));
        assertThatThrownBy(owner::undo).isInstanceOf(ConflictException.class);

        edit(owner, setCell("Price{Region: North}", 5));
        edit(owner, reset("Price{Region: North}"));
        edit(editor, new Edit.ChangeKind(named(stored(), "Price").id(), NodeKind.SERIES));
        assertThatThrownBy(owner::undo).hasMessageContaining("{Region: North} would have no place");

        assertThat(Models.fromFile(ModelFile.write(stored())).nodes()).noneMatch(Node::differsByCell);
    }

    @Test
    void aPrivateOverrideFollowsRenamesAndDeletionsUnseen() {
        edit(
                editor,
                scenario("Secret"),
                override("Secret", "Price{Product: Tea}", 777),
                override("Secret", "Units{Shop: Leeds}", "[Price]{Product: Tea} - 776"));
        assertThat(firstSales(editor, "Secret")).isEqualTo(779 * 4);

        assertThat(edit(owner, rename("Product", "Tea", "Chai")).summary()).isEqualTo("Rename the item Tea to Chai");
        edit(
                owner,
                new Edit.SetField<>(
                        owner.model().dimensions().require("Product").id(), Field.NAME, "Line"));
        assertThat(ModelFile.write(editor.model())).contains("\"Price{Line: Chai}\"", "[Price]{Line: Chai} - 776");
        assertThat(firstSales(editor, "Secret")).isEqualTo(779 * 4);

        long chai = item(owner.model(), "Line", "Chai");
        assertThat(DimensionDeletion.of(owner.model(), Set.of(chai)).overrides())
                .isEmpty();
        edit(owner, new Edit.Delete(Set.of(chai)));
        assertThat(Models.fromFile(ModelFile.write(editor.model())).layers().overrides())
                .hasSize(1);
        for (int step = 0; step < 3; step++) {
            owner.undo();
        }
        assertThat(ModelFile.write(editor.model())).contains("\"Price{Product: Tea}\"", "[Price]{Product: Tea} - 776");
        assertThat(firstSales(editor, "Secret")).isEqualTo(779 * 4);

        Model copy = library.read(owner.person(), library.duplicate(owner.person(), id));
        assertThat(ModelFile.write(copy)
                        + ModelFile.write(owner.history().modelAt(2))
                        + owner.history().between(0, 2))
                .doesNotContain("Secret", "777", "776");
    }

    @Test
    void aRestoredVersionTakesPrivateOverridesBackToItsNames() {
        edit(owner, rename("Product", "Tea", "Chai"));
        edit(editor, scenario("Secret"), override("Secret", "Units{Shop: Leeds}", "[Price]{Product: Chai}"));

        owner.history().restore(0);

        assertThat(firstSales(editor, "Secret")).isEqualTo(20);
    }

    private static List<Edit> everyKindOfEdit() {
        return List.of(
                setCell("Price{Product: Cake}", 4),
                setCell("Price{Product: Cake}", 5),
                addItem("Shop", "York"),
                new Edit.Deferred(model -> new Edit.SetField<>(
                        item(model, "Shop", "York"), Field.IN, ItemSet.of(item(model, "Region", "North")))),
                new Edit.Deferred(model -> new Edit.MoveItem(item(model, "Shop", "York"), 0)),
                new Edit.Deferred(model ->
                        new Edit.EnterCellValues(address(model, "Sales{Shop: York}{Product: Tea}"), 1, List.of(9.0))),
                rename("Product", "Tea", "Chai"),
                new Edit.Add(Dimension.named("Country")),
                addItem("Country", "England"),
                new Edit.Deferred(model -> new Edit.SetField<>(
                        item(model, "Region", "North"), Field.IN, ItemSet.of(item(model, "Country", "England")))),
                breakDown("Units", "Shop", "Product"),
                new Edit.Deferred(model -> Models.set(model, "Units", Field.TOTAL, Total.MAX)),
                new Edit.Deferred(
                        model -> new Edit.ChangeKind(named(model, "Price").id(), NodeKind.SERIES)),
                new Edit.Deferred(model ->
                        new Edit.SetField<>(model.dimensions().require("Shop").id(), Field.NAME, "Store")),
                reset("Price{Product: Cake}"),
                delete("Region", "South"),
                delete("Product", "Cake"),
                new Edit.Deferred(model -> new Edit.Delete(
                        Set.of(model.dimensions().require("Region").id()))),
                new Edit.Deferred(
                        model -> new Edit.Delete(Set.of(named(model, "Sales").id()))),
                new Edit.Deferred(model -> new Edit.Delete(
                        Set.of(model.dimensions().require("Store").id()))));
    }

    private static Edit setCell(String cell, double value) {
        return new Edit.Deferred(model -> new Edit.SetCell(address(model, cell), OptionalDouble.of(value)));
    }

    private static Edit reset(String cell) {
        return new Edit.Deferred(model -> new Edit.SetCell(address(model, cell), OptionalDouble.empty()));
    }

    private static Edit breakDown(String node, String... by) {
        return new Edit.Deferred(model -> new Edit.BreakDown(named(model, node).id(), List.of(by), false));
    }

    private static Edit addItem(String dimension, String name) {
        return new Edit.Deferred(model ->
                new Edit.Add(Item.of(model.dimensions().require(dimension).id(), name, ItemSet.NONE)));
    }

    private static Edit rename(String dimension, String name, String to) {
        return new Edit.Deferred(model -> new Edit.SetField<>(item(model, dimension, name), Field.NAME, to));
    }

    private static Edit delete(String dimension, String name) {
        return new Edit.Deferred(model -> new Edit.Delete(Set.of(item(model, dimension, name))));
    }

    private static long item(Model model, String dimension, String name) {
        return model.dimensions()
                .requireItem(model.dimensions().require(dimension), name)
                .id();
    }
}
