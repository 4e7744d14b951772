package dev.drivetree.engine.warning;

import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.data.DataTable;
import dev.drivetree.data.Loads;
import dev.drivetree.data.read.ReadResult;
import dev.drivetree.data.read.ReadSettings;
import dev.drivetree.data.read.Samples;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.model.Node;
import dev.drivetree.model.datasource.Comparison;
import dev.drivetree.model.datasource.RowFilter;
import dev.drivetree.model.field.Field;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Tables;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataWarningsTest {
    private static final ReadSettings ACROSS = ReadSettings.DETECT.withPeriodsAcross(true);
    private static final String REPORT = "Account,Jan 2027,Feb 2027¶Shop¶Rent,9,9¶Baker's wages,5,¶¶Van¶Fuel,0,2.5";
    private static final Node LEDGER = Models.datasource("Ledger", "Books").with(Field.DATE_COLUMN, "Date");
    private static final Node UNDATED = Models.datasource("Ledger", "Books");
    private static final String UNPIVOTED = """
            Account,Name,Value
            Rent,Jan 2027,1
            Rent,Feb 2027,2
            Rent,Total,3
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            datasource([Ledger], 'Value', 'sum', 'zero', 'Account', 'Rnt')                   | 'Rnt'   | 'Rent'
            datasource([Ledger], 'Value', 'sum', 'zero', 'Account', 'wages')                 | 'wages' | 'Baker''s wages'
            datasource([Ledger], 'Value', 'sum', 'zero', 'Section', 'Vam', 'Account', 'Fuel') | 'Vam'   | 'Van'
            datasourcearray([Ledger], 'Value', 'Account', 'Fule')                            | 'Fule'  | 'Fuel'
            datasourcearray([Ledger], 'Value', 'Account', 'Section', 'Shp')                  | 'Shp'   | 'Shop'
            """)
    void aFilterThatMatchesNothingIsMendedWithTheNearestValue(String text, String faulty, String nearest) {
        List<Warning> found = Warnings.of(evaluate(report(REPORT), 0, LEDGER, formula("Cost", text)));

        assertThat(found).hasSize(1);
        assertThat(found.get(0).span().in(text)).isEqualTo(faulty);
        assertThat(found.get(0).replacement()).isEqualTo(nearest);
        assertThat(messages(report(REPORT), 0, LEDGER, formula("Cost", text.replace(faulty, nearest))))
                .isEmpty();
    }

    @Test
    void filtersThatOnlyFailTogetherSayWhatTheColumnHas() {
        assertThat(messages(report(REPORT), 0, LEDGER, formula("Cost", sumOf("'Account', 'Rent', 'Section', 'Van'"))))
                .containsExactly("Cost: no row has Account “Rent” and Section “Van”. The column has “Shop”.");
    }

    @Test
    void anUnknownColumnIsLeftToItsError() {
        assertThat(messages(report(REPORT), 2, LEDGER, matched("Rent", "'Acount', 'Rent'")))
                .isEmpty();
    }

    @Test
    void aNodesFilterThatMatchesNothingIsMendedToo() {
        RowFilter filter = new RowFilter("Section", Comparison.EQUAL, "Shpo");

        assertThat(messages(report(REPORT), 0, LEDGER.with(Field.FILTERS, List.of(filter))))
                .containsExactly("Ledger: no row has Section “Shpo”. Did you mean “Shop”?");
        assertThat(NearestValues.inPlaceOf(filter, report(REPORT).table()).map(RowFilter::value))
                .contains("Shop");
    }

    @Test
    void rowsWithoutADateAreCounted() {
        assertThat(messages(plain("Date,Value\n2027-01-05,1\n,2\n,3\n"), 0, LEDGER))
                .singleElement()
                .asString()
                .startsWith("Ledger: no period gets the 2 rows without a date in “Date”.");
    }

    @Test
    void theReadersNotesAreGivenOnceForFilesThatShareThem() {
        Loads loads = Loads.of(List.of(
                load("jan", "Account,Jan 2027,Total¶Rent,1,7"), load("feb", "Account,Feb 2027,Total¶Rent,1,7")));

        assertThat(messages(loads, 0, LEDGER))
                .containsExactly(
                        "Ledger: check how feb.csv and 1 other file were read. Dropped 1 column beside the periods: “Total”.");
    }

    @Test
    void aTitleAndTotalsThatAddUpAreNoCauseForAWarning() {
        String report =
                "Profit and loss¶¶Account,Jan 2027,Feb 2027,Total¶Costs¶Rent,10,20,30¶Van,30,40,70¶Total costs,40,60,100";

        assertThat(messages(Loads.of(List.of(load("year", report))), 0, LEDGER)).isEmpty();
        assertThat(messages(Loads.of(List.of(load("year", report.replace("40,60,100", "40,90,130")))), 0, LEDGER))
                .containsExactly(
                        "Ledger: check how year.csv was read. Found 1 row of totals that the accounts above do not add up to: “Total costs”.");
        assertThat(messages(Loads.of(List.of(load("year", report.replace("and loss", "in thousands")))), 0, LEDGER))
                .containsExactly(
                        "Ledger: check how year.csv was read. A title says “Profit in thousands”, but the amounts are read as they stand.");
    }

    @Test
    void closingAMonthNamesTheAccountThatHasNoRowsInIt() {
        Node[] nodes = {
            LEDGER,
            matched("Wages", "'Account', 'Baker''s wages'"),
            matched("Rent", "'Account', 'Rent'"),
            matched("Van", "'Section', 'Van'")
        };

        assertThat(messages(report(REPORT), 1, nodes)).isEmpty();
        assertThat(messages(report(REPORT), 2, nodes))
                .singleElement()
                .asString()
                .startsWith(
                        "Wages, in its actuals: there are no rows with Account “Baker's wages” in Feb 2027, which is");
        assertThat(messages(report(REPORT), 3, nodes))
                .hasSize(3)
                .anyMatch(message -> message.contains("“Rent” in Mar 2027") && message.contains("Load it"));
    }

    @Test
    void actualsThatComeThroughAnotherNodeAreCheckedToo() {
        Node booked = formula("Booked", sumOf("'Section', 'Shop'"));

        assertThat(messages(report(REPORT), 3, LEDGER, booked, number("Shop", 1).with(Field.ACTUALS, "-[Booked]")))
                .anyMatch(message ->
                        message.startsWith("Shop, in its actuals: there are no rows with Section “Shop” in Mar 2027"));
    }

    @Test
    void anAccountThatNoNodeTakesIsNoticedOnceItHasAnAmountInAnActualPeriod() {
        Node shop = matched("Shop", "'Section', 'Shop'");
        Node check = formula("Check", "datasource([Ledger], 'Value')");
        RowFilter withoutFuel = new RowFilter("Account", Comparison.NOT_EQUAL, "Fuel");

        assertThat(messages(report(REPORT), 1, LEDGER, shop)).isEmpty();
        assertThat(messages(report(REPORT), 2, LEDGER, check)).isEmpty();
        assertThat(messages(report(REPORT), 2, LEDGER.with(Field.FILTERS, List.of(withoutFuel)), shop))
                .isEmpty();
        assertThat(messages(report(REPORT), 2, LEDGER, shop, check))
                .singleElement()
                .asString()
                .startsWith("Ledger: no node takes the amounts of “Fuel” under “Van” (2.5) in the actual periods.");
    }

    @Test
    void anUnpivotedReportKeepsItsResultButSaysWhyItIsTwiceTheTotal() {
        Evaluation evaluation = evaluate(plain(UNPIVOTED), 0, UNDATED, formula("Rent", sumOf("'Account', 'Rent'")));

        assertThat(Models.numbers(evaluation, "Rent")).containsExactly(6, 6, 6);
        assertThat(Warnings.of(evaluation))
                .extracting(Warning::message)
                .satisfiesExactly(
                        first -> assertThat(first)
                                .contains("every period gets the rows of all periods", "“Name”", "periodsAcross"),
                        second -> assertThat(second).contains("Name “Total” are the sum of others", "count twice"));
    }

    @Test
    void tablesThatAreReadRightlyGetNoWarning() {
        assertThat(messages(plain(UNPIVOTED), 0, UNDATED, formula("Rent", sumOf("'Name', 'Jan 2027'"))))
                .isEmpty();
        assertThat(messages(
                        plain("Supplier,Value\nShell,5\nEsso,2\nTotal Energies,4\nMay,1\n"),
                        0,
                        UNDATED,
                        formula("Fuel", "datasource([Ledger], 'Value')")))
                .isEmpty();
    }

    private static Node matched(String name, String filters) {
        return number(name, 1).with(Field.ACTUALS, sumOf(filters));
    }

    private static String sumOf(String filters) {
        return "datasource([Ledger], 'Value', 'sum', 'zero', " + filters + ")";
    }

    private static Loads.Load load(String id, String file) {
        ReadResult reading = Samples.read(file, ACROSS);
        return new Loads.Load(id, reading.require(), reading.origin(id + ".csv"));
    }

    private static Loads report(String file) {
        return Loads.of(List.of(load("1", file)));
    }

    private static Loads plain(String file) {
        DataTable table = Tables.csv(file);
        return Loads.of(List.of(new Loads.Load("1", table)));
    }

    private static List<String> messages(Loads data, int closedMonths, Node... nodes) {
        return Warnings.of(evaluate(data, closedMonths, nodes)).stream()
                .map(Warning::message)
                .toList();
    }

    private static Evaluation evaluate(Loads data, int closedMonths, Node... nodes) {
        LocalDate lastDay = LocalDate.of(2026, 12, 31).plusMonths(closedMonths);
        return Evaluation.of(
                Models.model(Models.months(3).withActualsUntil(Optional.of(lastDay)), List.of(nodes)),
                EvaluationContext.NONE.withData(Map.of("books", new EvaluationContext.Available(data))));
    }
}
