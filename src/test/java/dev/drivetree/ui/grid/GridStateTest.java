package dev.drivetree.ui.grid;

import static dev.drivetree.testing.Models.named;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.Settings;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.testing.Models;
import dev.drivetree.ui.widget.SheetWidget.Range;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.VersionResults;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.editing.History;
import dev.drivetree.workspace.editing.SharedModelTestBase;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The Grid of a stored model, without a browser. */
class GridStateTest extends SharedModelTestBase {
    private final Node price = named(shop, "Price");
    private final Node units = named(shop, "Units");
    private final Node sales = named(shop, "Sales");
    private Workbench workbench;
    private GridState grid;

    @BeforeEach
    void openTheGrid() {
        workbench = new Workbench(editor, Locale.GERMANY, reason -> {});
        grid = new GridState(workbench);
        workbench.onChange(() -> grid.update(Optional.empty()), Topic.MODEL);
    }

    @Test
    void aVersionIsMatchedByDatesAndIsBlankWhereItHasNone() {
        History.Version budget = nameAVersion();
        Timeline timeline = shop.timeline();
        workbench.edit(new Edit.SetField<>(Settings.ID, Field.TIMELINE, timeline.startingAt(timeline.startOf(1))));

        // Its second month is now the first, and it has no third.
        assertThat(against(budget, sales)).containsExactly(2.0, 4.0, -2.0, -0.5, 4.0, null, null, null);
        workbench.focus().showColumns("all");
        assertThat(against(budget, sales)).containsExactly(6.0, null, null, null);
    }

    @Test
    void aNodeThatAVersionLacksIsBlankAndARenamedOneIsStillFound() {
        History.Version budget = nameAVersion();
        workbench.edit(
                new Edit.SetField<>(price.id(), Field.NAME, "List price"), new Edit.Add(Models.number("Price", 9)));
        workbench.focus().showColumns("all");

        assertThat(against(budget, named(editor.model(), "Price"))).containsExactly(9.0, null, null, null);
        assertThat(against(budget, price)).containsExactly(2.0, 2.0, 0.0, 0.0);
    }

    @Test
    void aVersionIsRolledUpAsTheModelIsToday() {
        History.Version budget = nameAVersion();
        workbench.edit(new Edit.SetField<>(units.id(), Field.ROLL_UP, RollUp.LAST));
        workbench.focus().showColumns("all");

        assertThat(against(budget, units)).containsExactly(2.0, 2.0, 0.0, 0.0);
    }

    @Test
    void aLoneNumberInTheBarIsANumberAndAPointIsNeverThousands() {
        assertThat(entered(units, "1,5"))
                .returns(NodeKind.NUMBER, Node::kind)
                .returns(1.5, node -> node.get(Field.VALUE));
        assertThat(entered(units, "=1.500").get(Field.FORMULA)).isEqualTo("1.500");
        assertThat(entered(sales, "=")).isEqualTo(sales);
    }

    @Test
    void clearingOnePeriodOfANumberKeepsTheOthers() {
        new CellEdits(grid).clear(new Range(0, 0, 0, 0));

        assertThat(named(editor.model(), "Price").get(Field.VALUES)).isEqualTo(Series.of(Series.BLANK, 2));
    }

    @Test
    void pastedRowsAreAddedAllOrNotAtAll() {
        assertThatThrownBy(() ->
                        new RowEdits(grid).addPasted(3, List.of(List.of("Rent", "5"), List.of("Wages", "1", "x"))))
                .hasMessageContaining("Cell 2 for [Wages]");
        assertThat(editor.model().nodes()).hasSize(3);
    }

    private Node entered(Node node, String text) {
        return EditTranslator.translate(shop, grid.entry(node).formula(text))
                .model()
                .node(node.id())
                .orElseThrow();
    }

    private History.Version nameAVersion() {
        editor.history().name(editor.revision(), "Budget");
        return editor.history().versions().get(0);
    }

    private List<Double> against(History.Version version, Node node) {
        editor.currentView(LONG_ENOUGH);
        workbench.catchUp();
        grid.update(Optional.of(new VersionResults(workbench).of(version)));
        return grid.values().columns().stream()
                .map(column -> grid.values()
                        .value(
                                grid.rows()
                                        .get(grid.rows()
                                                .all()
                                                .placeOf(node.id())
                                                .orElseThrow()),
                                column)
                        .map(value -> ((NumberValue) value).number())
                        .orElse(null))
                .toList();
    }
}
