package dev.drivetree.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.model.Model;
import dev.drivetree.testing.Models;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabelledPasteTest extends ShopsGridTestBase {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Shop|Feb 2027|Jan 2027;York|4|3;Leeds|2|1",
                "|Jan-27|Feb-27|Q1 2027|Total;Leeds|1|2|3|3;york|3|4|7|7;North|4|6|10|10;Grand total|4|6|10|10",
                "York|3|4;;Leeds|1|2;|4|6",
                "Rent|Leeds|York;January|1|3;February|2|4",
                "Region|Shop|2027-01-31|28/02/2027;North|Leeds|1|2;|York|3|4;North Total||4|6",
                "Node|Region|Shop|Unit|Jan 2027|Feb 2027;Rent|||$|9|9;Rent|North||$|4|6;Rent|North|Leeds|$|1|2;Rent|North|York|$|3|4",
                "Leeds|Jan 2027|1;York|Feb 2027|4;York|Jan 2027|3;Leeds|Feb 2027|2"
            })
    void aBlockLandsByItsLabelsInAnyLayout(String block) {
        paste("Rent", 0, block);

        assertThat(values("Rent{Shop: Leeds}")).containsExactly(1, 2, 10);
        assertThat(values("Rent{Shop: York}")).containsExactly(3, 4, 10);
        assertThat(values("Rent{Shop: Bath}")).containsOnly(10);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "|Cake|Tea|Total;York|5|4|9;Leeds|3|2|5;Total|8|6|14",
                "|Leeds|York;Tea|2|4;Cake|3|5",
                "Leeds|5;Tea|2;Cake|3;York|9;Tea|4;Cake|5",
                "Shop|Product|Sold;Leeds|Tea|2;|Cake|3;York|Tea|4;|Cake|5"
            })
    void twoDimensionsLandInThePeriodThatIsSelected(String block) {
        paste("Units", 1, block);

        assertThat(values("Units{Shop: Leeds}{Product: Cake}")).containsExactly(1, 3, 1);
        assertThat(values("Units{Shop: York}{Product: Tea}")).containsExactly(1, 4, 1);
        assertThat(values("Units")).containsExactly(6, 16, 6);
    }

    @Test
    void theRowGivesTheDimensionThatTheBlockLacksAndOtherwiseItIsSpread() {
        openAll("Units");

        paste("Units{Shop: York}{Product: Tea}", 0, "Cake|7;Tea|8");
        String note = paste("Units", 2, "North|8;South|6");

        assertThat(values("Units{Shop: York}{Product: Cake}")).containsExactly(7, 1, 2);
        assertThat(values("Units{Shop: Bath}{Product: Tea}")).containsExactly(1, 1, 3);
        assertThat(note).contains("spread in proportion");
    }

    @Test
    void periodsAndCellsThatTheBlockLeavesOutStayAsTheyAre() {
        showNewScenario();

        String note = paste("Rent", 0, "|Jan 2027|Feb 2027|Mar 2027;Leeds|1||3;Total|1||3");
        paste("Units", 0, "||Mar 2027|Jan 2027;Leeds|Tea|7|5");

        assertThat(values("Rent{Shop: Leeds}")).containsExactly(1, 10, 3);
        assertThat(values("Units{Shop: Leeds}{Product: Tea}")).containsExactly(5, 1, 7);
        assertThat(note).contains("2 values", "Left out as totals: “Total”", "1 blank cell");
        assertThat(Models.named(editor.model(), "Rent").typedCells().all()).isEmpty();
    }

    @Test
    void itemsMayBeNamedLikePeriodsOrNumbersAndValuesMayBeDates() {
        paste("Members", 0, "|Jan 2027|Feb 2027;Feb 2027|0|50;Jan 2027|100|90");
        paste("Churn", 0, "Age|Churn;2|5%;1|9%");
        paste("Start", 0, "York|2 Jan 2027;Leeds|3 Jan 2027");

        assertThat(values("Members{Cohort: Jan 2027}")).startsWith(100, 90);
        assertThat(values("Churn{Age: 1}")).containsOnly(0.09);
        assertThat(values("Start{Shop: York}")).containsOnly(46_389);
        assertThat(labelled("Churn", 0, "1|5;2|6")).isEmpty();
        assertThat(labelled("Start", 0, "2 Jan 2027;3 Jan 2027")).isEmpty();
        assertThat(labelled("Rent", 0, "|5;2|6")).isEmpty();
    }

    @Test
    void unknownLabelsBecomeItemsInTheSameStepForUndo() {
        Model before = editor.model();
        String block = "Region|Shop|Tea|Pie;West|=Truro|2|3;North|Hull|4|5";

        assertThat(labelled("Units", 0, block).orElseThrow().plan().unknown())
                .extracting(item -> item.axis().name() + ": " + item.name())
                .containsExactlyInAnyOrder("Region: West", "Shop: =Truro", "Shop: Hull", "Product: Pie");
        assertThat(editor.model()).isEqualTo(before);
        paste("Units", 0, block);

        assertThat(values("Units{Region: West}{Product: Pie}")).startsWith(3);
        assertThat(values("Units{Region: North}{Product: Tea}")).startsWith(6);
        editor.undo();
        assertThat(editor.model()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Rent#Leeds|1|2;Hull|3|x;York|5|6#For Hull in Feb 2027: “x” is not a number",
                "Rent#Leeds|1;leeds|2#two values for Leeds in Jan 2027",
                "Rent#|Jan 2027|Apr 2027;Leeds|1|2#“Apr 2027” is no period from Jan 2027 to Mar 2027",
                "Rent#|Tea|Cake;Leeds|1|2#[Rent] is only by Shop",
                "Rent#|Q1 2027|2027;Leeds|1|2#only totals",
                "Rent#Leeds|1;Units|2#also has [Units]",
                "Units#Tea|1;Cake|2;Leeds|3;Tea|4;Cake|5;York|9#not clear where “Tea” belongs",
                "Yield#Leeds|1;York|2#[Yield] is calculated"
            })
    void aBlockThatIsNotClearChangesNothing(String node, String block, String message) {
        Model before = editor.model();

        assertThatThrownBy(() -> paste(node, 0, block)).hasMessageContaining(message);

        assertThat(editor.model()).isEqualTo(before);
    }

    private Optional<LabelledPaste> labelled(String address, int column, String block) {
        int place = place(address);
        List<List<String>> cells = Stream.of(block.split(";", -1))
                .map(line -> List.of(line.split("\\|", -1)))
                .toList();
        return LabelledPaste.of(grid, grid.rows().get(place), column, cells);
    }

    private String paste(String address, int column, String block) {
        LabelledPaste.Plan plan = labelled(address, column, block).orElseThrow().plan();
        workbench.enter(plan.context(), plan.edits(), () -> {});
        return plan.entries().note();
    }
}
