package dev.drivetree.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.data.write.Rows;
import dev.drivetree.testing.Models;
import dev.drivetree.ui.widget.SheetWidget.Range;
import dev.drivetree.ui.workbench.VersionResults;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ItemRowsTest extends ShopsGridTestBase {
    @Test
    void aRowOpensIntoParentsAndItemsAndThenIntoItsNextDimension() {
        for (String address : List.of("Units", "Units{Region: North}", "Units{Shop: York}")) {
            new ItemEdits(grid).fold(grid.rows().get(place(address)), false);
        }

        assertThat(outline("Units"))
                .containsExactly(
                        "Units 6",
                        "-North 4",
                        "--Leeds 2",
                        "--York 2",
                        "---Tea 1",
                        "---Cake 1",
                        "---+ Add a product",
                        "-South 2",
                        "-+ Add a shop");
    }

    @Test
    void pickedItemsNarrowEveryRowAndTakeInNewItems() {
        openAll("Rent");
        workbench
                .focus()
                .showItems(Models.address(grid.model(), "Units{Region: North}{Product: Tea}")
                        .items());

        assertThat(new ItemEdits(grid).name(place("Rent") + 3, "Hull")).hasValue(3);

        assertThat(outline("Rent")).containsExactly("Rent 30", "-Leeds 10", "-York 10", "-Hull 10", "-+ Add a shop");
        assertThat(outline("Units")).containsExactly("Units 3");
        assertThat(RowHeadings.of(grid.rows().get(place("Units")), grid)
                        .controls()
                        .outline()
                        .badge()
                        .text())
                .isEqualTo("North · Tea, by Shop");
    }

    @Test
    void anEditToValuesListsNoRowAgain() {
        openAll("Units");
        List<Object> rows = grid.rows().ids();

        type("Units{Shop: York}{Product: Tea}", 1, "5");

        assertThat(values("Units")).containsExactly(6, 10, 6);
        assertThat(grid.rows().ids()).isSameAs(rows);
    }

    @Test
    void anErrorReachesOnlyTheTotalsAboveItAndAnOverrideMarksThem() {
        showNewScenario();
        openAll("Rent");
        openAll("Yield");

        type("Rent{Shop: York}", 0, "5");
        type("Yield{Shop: Bath}", 0, "7");

        assertThat(states("Rent")).containsExactly("changed", "changed", null, "changed", "total", null);
        assertThat(states("Yield")).containsExactly("error", "error", "calculated", "error", "typed", "typed");
    }

    @Test
    void fillingClearingAndPastingPassOverOpenTotals() {
        openAll("Rent");
        openAll("Yield");
        int leeds = place("Rent{Shop: Leeds}");
        CellEdits edits = new CellEdits(grid);

        edits.paste(
                leeds - 1, 0, Stream.of("99", "1", "2", "99", "4").map(List::of).toList());
        assertThat(outline("Rent")).startsWith("Rent 7", "-North 3", "--Leeds 1", "--York 2", "-South 4");
        edits.fill(new Range(leeds, 0, leeds, 0), new Range(leeds, 0, leeds + 3, 0));
        assertThat(values("Rent")).containsOnly(3);
        edits.clear(new Range(0, 0, leeds, 2));
        assertThat(values("Rent")).containsOnly(12);

        type("Yield{Shop: Leeds}", 0, "7");
        int typed = place("Yield{Shop: Leeds}");
        edits.fill(new Range(typed, 0, typed, 0), new Range(typed, 0, typed, 1));
        assertThat(values("Yield{Shop: Leeds}")).containsExactly(7, 7, 2);
        edits.clear(new Range(typed - 1, 1, typed - 1, 1));
        assertThat(values("Yield{Shop: Leeds}")).containsExactly(7, 2, 2);
    }

    @Test
    void whatIsDoneToAnItemsRowNeverReplacesOrDeletesItsNode() {
        openAll("Rent");
        int leeds = place("Rent{Shop: Leeds}");

        assertThatThrownBy(() -> type("Rent{Shop: Leeds}", 0, "=5 * 3")).hasMessageContaining("for all the items");
        assertThatThrownBy(() -> new RowEdits(grid).remove(new Range(leeds, 0, place("Units"), 0)))
                .hasMessageContaining("whole nodes");
        new ItemEdits(grid).step(new Range(leeds, 0, leeds, 0), true);

        assertThat(outline("Rent")).startsWith("Rent 30", "-North 20", "--York 10", "--Leeds 10");
    }

    @Test
    void aVersionIsBlankForAnItemThatItLacks() {
        editor.history().name(editor.revision(), "Budget");
        openAll("Rent");
        new ItemEdits(grid).name(place("Units") - 1, "Hull");
        int hull = place("Rent{Shop: Hull}");
        int leeds = place("Rent{Shop: Leeds}");

        grid.update(Optional.of(
                new VersionResults(workbench).of(editor.history().versions().get(0))));

        assertThat(IntStream.of(0, leeds, hull)
                        .mapToObj(row -> sheet().cell(row, 2).text()))
                .containsExactly("+10", "0", "");
        assertThat(sheet().cell(hull, 1).hint()).isEqualTo("Budget has no [Rent]{Shop: Hull}");
    }

    @Test
    void aDownloadHasAColumnForEachDimensionThatIsShown() {
        openAll("Rent");

        Rows rows = GridDownload.of(grid.rows().all(), grid.values()).rows();

        assertThat(rows.header()).startsWith("Node", "Region", "Shop", "Unit", "Jan 2027");
        assertThat(IntStream.range(0, 3)
                        .mapToObj(row -> IntStream.range(0, 5)
                                .mapToObj(column -> rows.cell(row, column))
                                .toList()
                                .toString()))
                .containsExactly(
                        "[Rent, null, null, , 30.0]", "[Rent, North, null, , 20.0]", "[Rent, North, Leeds, , 10.0]");
    }

    private NodeSheet sheet() {
        return new NodeSheet(grid, new CellEdits(grid), new RowEdits(grid), new FormulaBar(grid));
    }

    private void type(String address, int column, String text) {
        new CellEdits(grid).beginEntry(place(address), column).accept(text);
    }

    private IntStream rowsOf(String node) {
        int first = place(node);
        return IntStream.range(first, grid.rows().size())
                .takeWhile(row ->
                        grid.rows().get(row).id() == grid.rows().get(first).id());
    }

    private List<String> outline(String node) {
        NodeSheet sheet = sheet();
        return rowsOf(node)
                .mapToObj(row ->
                        "-".repeat(sheet.heading(row).controls().outline().depth())
                                + (sheet.heading(row).header() + " "
                                                + sheet.cell(row, 0).text())
                                        .strip())
                .toList();
    }

    private List<String> states(String node) {
        NodeSheet sheet = sheet();
        return rowsOf(node)
                .filter(row -> !sheet.isAdder(row))
                .mapToObj(row -> sheet.cell(row, 0).state())
                .toList();
    }
}
