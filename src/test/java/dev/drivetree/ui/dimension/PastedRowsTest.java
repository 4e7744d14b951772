package dev.drivetree.ui.dimension;

import static dev.drivetree.testing.Models.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.drivetree.data.DataTable;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.time.SerialDates;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Tables;
import dev.drivetree.ui.workbench.EditContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PastedRowsTest {
    private static final Model EMPTY = Models.quoted("""
{'format': 1, 'timeline': {'start': '2027-01-01', 'periods': 2}, 'dimensions': [{'name': 'Employee', 'items': []}],
 'nodes': [{'name': 'Rent', 'kind': 'number', 'value': 1}, {'name': 'Payroll', 'kind': 'formula', 'formula': 'sumover([Salary])'}],
  'scenarios': [{'name': 'Growth'}]}""");
    private static final String STAFF =
            "Who|Team|Salary|Start|Bonus¶Ann|Shop|£30,000|1/3/2027|5%¶=Bo}|Van|24000|2027-04-01|¶Total||54,000||";

    private final List<String> asked = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    @Test
    void aTableWithHeadingsBringsItsColumnsAndParents() {
        Model model = pasted(EMPTY, STAFF);
        Evaluation evaluation = Evaluation.of(model);

        assertThat(asked)
                .containsExactly(
                        "The column “Team”, as a new dimension that these items are in.",
                        "The column “Salary”, as a new input of numbers.",
                        "The column “Start”, as a new input of dates. An empty cell means 2027-01-01.",
                        "The column “Bonus”, as a new input of numbers.",
                        "“Shop”, “Van”, as new items of Team.");
        assertThat(notes).containsExactly("The line “Total” was left out, because totals are worked out.");
        assertThat(numbers(evaluation, "Salary{Team: Van}")).containsOnly(24_000);
        assertThat(numbers(evaluation, "Start{Employee: Ann}"))
                .containsOnly(SerialDates.serialOf(LocalDate.of(2027, 3, 1)));
        assertThat(numbers(evaluation, "Bonus{Employee: Ann}")).containsOnly(0.05);
        assertThat(Models.named(model, "Salary").get(Field.UNIT)).isEqualTo("£");
        assertThat(numbers(evaluation, "Payroll")).containsOnly(54_000);
        assertThat(numbers(evaluation, "Start")[0])
                .isBetween(numbers(evaluation, "Start{Team: Shop}")[0], numbers(evaluation, "Start{Team: Van}")[0]);
    }

    @Test
    void someoneWithoutALeavingDateDoesNotLeave() {
        Model model = pasted(EMPTY, "Name|Leaving date¶Ann|¶Bo|1 Feb 2027");

        assertThat(numbers(Evaluation.of(model), "Leaving date{Employee: Ann}"))
                .containsOnly(SerialDates.serialOf(LocalDate.of(2099, 12, 31)));
    }

    @Test
    void knownNamesAreUpdatedAndHeadingsMayComeInAnyOrder() {
        Model staff = pasted(EMPTY, STAFF);
        asked.clear();
        Model model = pasted(pasted(staff, "'=bo}|shop|25k¶Cy|Van|1"), "Name|Salary|Team¶ANN|7|");

        assertThat(asked).isEmpty();
        assertThat(model.dimensions().axis(employee(model).id()).names()).containsExactly("Ann", "=Bo}", "Cy");
        assertThat(numbers(Evaluation.of(model), "Salary{Team: Shop}")).containsOnly(25_000);
        assertThat(numbers(Evaluation.of(model), "Payroll")).containsOnly(25_008);
    }

    @Test
    void inAScenarioTheItemJoinsTheModelAndItsNumbersStayInTheScenario() {
        Model staff = pasted(EMPTY, STAFF);
        Model model = pasted(staff, staff.layers().scenarioNamed("Growth"), "Ann|Shop|+10%¶Cy|Van|1000");

        assertThat(numbers(Evaluation.of(model), "Payroll")).containsOnly(54_000);
        assertThat(numbers(Models.scenario(model, "Growth"), "Payroll")[0]).isCloseTo(58_000, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
Cy|Van|1¶CY|Van|2 > Two lines are called “CY”
Cy|Van|lots > Salary of “Cy”: “lots” is not a number
Cy|Van|1|31/2/2027 > February 2027 has no day 31
|Van|1 > does not start with an item's name
Cy|Van|1|1/1/2027|1%|9 > no column for “9”
Name|Rent¶Cy|1 > There is a node [Rent] already
Name|Pay|pay¶Cy|1|2 > Two columns are called “pay”
Name|Hours¶Cy|1¶Di|2¶Ed|tbc > Hours of “Ed”: “tbc” is not a number
Name|Employee¶Cy|Di > cannot be in itself
""")
    void whatCannotBeReadIsRefusedWithItsPlace(String text, String message) {
        Model staff = pasted(EMPTY, STAFF);

        assertThatThrownBy(() -> pasted(staff, text))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(message);
    }

    @Test
    void deletingSaysWhatItAffects() {
        Model staff = Models.edited(
                pasted(EMPTY, STAFF),
                new Edit.Add(Models.formula("Hers", "[Salary]{Employee: Ann}")),
                Models.override("Growth", "Salary{Employee: Ann}", 1));

        assertThat(DeleteItems.effects(
                        staff,
                        Set.of(staff.dimensions()
                                .requireItem(employee(staff), "Ann")
                                .id())))
                .containsExactly(
                        "These lose cells, so their totals can change: “Salary”, “Start”, “Bonus”.",
                        "What is typed in 3 cells is deleted, in “Salary”, “Start”, “Bonus”.",
                        "The formulas or actuals of these name what is deleted, and will fail: “Hers”.",
                        "Changes in these scenarios will no longer apply, or will fail: “Growth”.");
        assertThat(DeleteItems.effects(
                        staff, Set.of(staff.dimensions().require("Team").id())))
                .containsExactly(
                        "Its list of 2 items is deleted too.", "These items lose their parent: “Ann”, “=Bo}”.");
    }

    @Test
    void anItemWhoseRowsDisagreeAboutItsParentGetsNone() {
        DataTable table = Tables.csv("who,team,pay\nAnn,Shop,1\nann,SHOP,1\nBo,Shop,1\nBo,Van,1\n");
        ListChange change = new ListChange(new EditContext(EMPTY, Layer.BASELINE), employee(EMPTY), Locale.UK);
        Dimension team = ListColumn.parent("Team", EMPTY);
        change.addColumn(team);

        assertThat(ItemsFromData.add(
                        change,
                        table.require("who").labels(),
                        table.require("who"),
                        Map.of(team, table.require("team"))))
                .containsExactly("The rows of “Bo” have more than one Team, so choose it in the list.");
        Model model =
                EditTranslator.translate(EMPTY, change.edits(Models.FIRST_PAGE)).model();
        assertThat(model.dimensions().axis(employee(model).id()).items())
                .extracting(item -> item.name() + model.dimensions().written(item.get(Field.IN)))
                .containsExactly("Ann{Team: Shop}", "Bo");
    }

    private Model pasted(Model model, String text) {
        return pasted(model, Layer.BASELINE, text);
    }

    private Model pasted(Model model, long layer, String text) {
        ListChange change = new ListChange(new EditContext(model.resolved(layer), layer), employee(model), Locale.UK);
        notes.addAll(new PastedRows(change, employee(model), model, ListColumn.of(employee(model), model), Locale.UK)
                .read(Stream.of(text.split("¶"))
                        .map(line -> List.of(line.split("\\|", -1)))
                        .toList()));
        asked.addAll(change.additions());
        return EditTranslator.translate(model, change.edits(Models.FIRST_PAGE)).model();
    }

    private static Dimension employee(Model model) {
        return model.dimensions().require("Employee");
    }
}
