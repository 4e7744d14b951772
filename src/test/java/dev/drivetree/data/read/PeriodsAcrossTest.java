package dev.drivetree.data.read;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.data.DataException;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.TypedValues;
import dev.drivetree.data.read.ReadSettings.DateOrder;
import dev.drivetree.data.read.ReadSettings.Misfits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodsAcrossTest {
    private static final ReadSettings ACROSS = ReadSettings.DETECT.withPeriodsAcross(true);
    private static final String REPORT = """
            Corner Bakery
            Profit and loss
            Printed,3 Mar 2027

            Account,Jan 2027,Feb 2027,Total
            Income
            Bread,"1,200.50","1,300.00","2,500.50"
            Returns,(20.50),-,(20.50)
            Total Income,"1,180.00","1,300.00","2,480.00"

            Less Cost of Sales
            Flour,400.00,,400.00
            Total Cost of Sales,400.00,0.00,400.00

            Gross Profit,780.00,"1,300.00","2,080.00"

            Accrual basis
            """;

    @Test
    void givesARowForEachAccountAndMonthAndSaysWhatItDropped() {
        ReadResult reading = Samples.read(REPORT, ACROSS);

        assertThat(Samples.summary(reading.require()))
                .isEqualTo("Account:text[Bread~Bread~Returns~Returns~Flour]"
                        + " Section:text[Income~Income~Income~Income~Less Cost of Sales]"
                        + " Date:datetime[2027-01-01~2027-02-01~2027-01-01~2027-02-01~2027-01-01]"
                        + " Value:float[1200.5~1300~-20.5~0~400]");
        assertThat(reading.notes())
                .containsExactly(
                        "Dropped 3 rows above the table, starting with “Corner Bakery”.",
                        "Dropped 1 column beside the periods: “Total”.",
                        "Dropped 3 rows of totals: “Total Income”, “Total Cost of Sales”, “Gross Profit”.",
                        "Dropped 1 row without amounts: “Accrual basis”.");
        assertThat(reading.detected().headerRow()).isEqualTo(5);
        assertThat(Samples.summary(Samples.read(REPORT, reading.detected()).require()))
                .isEqualTo(Samples.summary(reading.table()));
    }

    @Test
    void remarksAfterThePeriodsAreNoPartOfAHeadingsOrATotalsName() {
        String report = "Account,Jan 2027,Remarks¶Income,,new¶Bread,5,checked¶Cakes,7,late¶Total income,12,agreed";

        assertThat(cells(Samples.read(report, ACROSS).require(), "Account", "Remarks", "Section", "Value"))
                .isEqualTo("Bread:checked:Income:5 Cakes:late:Income:7");
    }

    @Test
    void saysWhereTheFirstPeriodIsTakenForLabels() {
        assertThat(Samples.read("Jan 2027,Feb 2027,Mar 2027¶10,20,30¶7,8,9", ACROSS)
                        .origin("a.csv")
                        .doubts())
                .containsExactly(
                        "The first column looks like amounts, but is read as labels. Put the accounts' names first.");
        assertThat(Samples.read("Mar 2027,Feb 2027,Jan 2027,Shop¶10.5,20,30,Leeds¶7,8,9,York", ACROSS)
                        .notes())
                .anyMatch(note -> note.contains("looks like amounts"));
        assertThat(Samples.read("Code,Feb 2027,Mar 2027¶4000,20,30¶4010,8,9", ACROSS)
                        .notes())
                .isEmpty();
    }

    @Test
    void isOfferedWhereTheHeadingsArePeriodsAndNothingWasSaid() {
        assertThat(Samples.read(REPORT, ReadSettings.DETECT).offersPeriodsAcross())
                .isTrue();
        assertThat(Samples.read(",2027,¶Account,Jan,Feb¶Rent,1,2", ReadSettings.DETECT)
                        .offersPeriodsAcross())
                .isTrue();
        assertThat(Samples.read("Bakery¶Account,May 2027¶Income¶Bread,5", ReadSettings.DETECT)
                        .offersPeriodsAcross())
                .isTrue();
        assertThat(Samples.read("shop,year¶North,2027¶South,2028", ReadSettings.DETECT)
                        .offersPeriodsAcross())
                .isFalse();
        assertThat(Samples.read(REPORT, ACROSS.withPeriodsAcross(false)).offersPeriodsAcross())
                .isFalse();
        assertThat(Samples.read("shop,date,cups¶North,2027-01-31,5¶South,2027-02-28,6", ReadSettings.DETECT)
                        .offersPeriodsAcross())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Dec 2026;Jan 2027                     | 2026-12-01 2027-01-01
            Dec-26;JAN-27                         | 2026-12-01 2027-01-01
            Dec 26;Jan '27                        | 2026-12-01 2027-01-01
            26-Dec;27-Jan                         | 2026-12-01 2027-01-01
            December 2026;January 2027            | 2026-12-01 2027-01-01
            2026-12;2027-01                       | 2026-12-01 2027-01-01
            12/2026;1/2027                        | 2026-12-01 2027-01-01
            12.2026;01.2027                       | 2026-12-01 2027-01-01
            202612;202701                         | 2026-12-01 2027-01-01
            2026M12;2027M01                       | 2026-12-01 2027-01-01
            31 Dec 2026;31 Jan 2027               | 2026-12-31 2027-01-31
            12/31/2026;1/31/2027                  | 2026-12-31 2027-01-31
            01/12/2026;01/01/2027                 | 2026-12-01 2027-01-01
            Q4 2026;2027-Q1                       | 2026-10-01 2027-01-01
            Oct - Dec 2026;1Q27                   | 2026-10-01 2027-01-01
            Dez. 2026;Mär 2027                    | 2026-12-01 2027-03-01
            déc.-26;enero de 2027                 | 2026-12-01 2027-01-01
            Dec 2026;Jan 1-15, 2027               | 2026-12-01 2027-01-01
            1 Dec 2026 - 31 Dec 2026;Jan 2027     | 2026-12-01 2027-01-01
            2026;2027                             | 2026-01-01 2027-01-01
            Feb 2027;Jan 2027                     | 2027-02-01 2027-01-01
            Dec 2026 Actual;Actual (Jan 2027)     | 2026-12-01 2027-01-01
            Budget Dec 2026;Budget Jan 2027       | 2026-12-01 2027-01-01
            Dec;Jan 2027                          | 2026-12-01 2027-01-01
            """)
    void readsHeadings(String headings, String dates) {
        DataTable table =
                Samples.read("Account;" + headings + "¶Rent;1;2", ACROSS).require();

        assertThat(cells(table, "Value", "Date").split(" ", -1))
                .containsExactlyInAnyOrder("1:" + dates.split(" ", -1)[0], "2:" + dates.split(" ", -1)[1]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Account,Jan 2027,Feb 2027,Q1 2027,YTD,2027¶Rent,1,2,3,3,3
            Account,Total,Jan 2027,Jan 2027 Budget,Variance,Var %,Feb 2027,Feb 2027 YTD¶Rent,3,1,9,8,5%,2,3
            Account,Jan 2027,Feb 2027,Jan - Feb 2027,Q1 FY27¶Rent,1,2,3,3
            ,Jan 2027,,,Feb 2027,,,Total,¶Account,Budget,Actual,Variance,Budget,Actual,Variance,Budget,Actual¶Rent,9,1,8,9,2,7,18,3
            ,Actual,,Budget,¶Account,Jan 2027,Feb 2027,Jan 2027,Feb 2027¶Rent,1,2,9,9
            Account,Jan 2027,Feb 2027,Total¶,Amount,Amount,Amount¶Rent,1,2,3
            ,2027,¶Account,Jan,Feb¶Rent,1,2
            Profit and loss 2027¶¶Account,Jan,Feb¶Rent,1,2
            From,1 Jan 2027,To,28 Feb 2027¶,Jan 2027,Feb 2027¶Rent,1,2
            Account,Jan 2027,Feb 2027,Mar 2027,Apr 2027¶Rent,1,2,0.00,-
            Account,Jan 2027,Feb 2027¶Account,Jan 2027,Feb 2027¶Rent,1,2
            """)
    void takesOneColumnForEachMonth(String file) {
        DataTable table = Samples.read(file, ACROSS).require();

        assertThat(table.names()).containsExactly("Account", "Section", "Date", "Value");
        assertThat(cells(table, "Account", "Date", "Value")).isEqualTo("Rent:2027-01-01:1 Rent:2027-02-01:2");
    }

    /** Each row's February is twice its January, and only the accounts of January are listed. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Income¶A=5¶B=7¶Total for Income=12¶Costs¶C=3¶Costs total=3¶Net profit=9       | Income:A Income:B Costs:C
            Income¶A=5¶B=7¶Costs¶C=3¶D=2¶Net income=7                                     | Income:A Income:B Costs:C Costs:D
            A=50¶B=7¶Gross profit=43¶C=3¶D=1¶EBITDA=39¶E=4¶Net profit=35                  | :A :B :C :D :E
            Costs¶Staff¶A=5¶B=7¶Total Staff=12¶C=3¶Total Costs=15                         | Staff:A Staff:B Costs:C
            Costs¶  Staff¶    A=5¶    B=7¶  C=3¶Other¶  D=1                               | Staff:A Staff:B Costs:C Other:D
            Costs¶A=5¶B=7¶C=12¶Total Costs=24                                             | Costs:A Costs:B Costs:C
            Costs¶A=5¶B=7¶C=12¶D=12                                                       | Costs:A Costs:B Costs:C Costs:D
            Costs¶A=5¶B=7¶Overheads=12¶Total Costs=12                                     | Costs:A Costs:B
            Costs¶A=5¶B=7¶=12¶Other¶C=1¶D=2¶Other=3                                       | Costs:A Costs:B Other:C Other:D
            Costs¶A=5¶Total Fuel Card=7¶B=1¶Total Costs=13                                | Costs:A Costs:Total Fuel Card Costs:B
            Costs¶A=5¶B=7¶Total Care cover=7¶C=1                                          | Costs:A Costs:B Costs:Total Care cover Costs:C
            Income¶Net sales=5¶Profit on disposals=7¶Total Income=12                      | Income:Net sales Income:Profit on disposals
            Income¶A=9¶Total Income=9¶Costs¶B=4¶Total Costs=4¶Left over=5¶Tax=1¶Net=4     | Income:A Costs:B :Tax
            Income¶A=9¶Total Income=9¶Gross profit=9¶Costs¶B=4¶Total Costs=4¶Net loss=5   | Income:A Costs:B
            Costs¶A=5¶Unused¶B=7¶Total Costs=12                                           | Costs:A Costs:B
            Income¶A=1¶¶Costs¶B=5¶Unused¶C=7                                              | Income:A Costs:B Costs:C
            Income=12¶  A=5¶  B=7¶Costs=3¶  C=3                                           | Income:A Income:B Costs:C
            Costs¶Power=1¶  Gas=5¶Total Power=6¶Total Costs=6                             | Costs:Power Costs:Gas
            Erlöse¶A=5¶B=7¶Summe Erlöse=12¶Kosten¶C=3¶Gesamtkosten=3¶Betriebsergebnis=9   | Erlöse:A Erlöse:B Kosten:C
            Costs¶A=100¶B=100¶C=100¶Total spending=301                                    | Costs:A Costs:B Costs:C
            A=50¶B=7¶Gross profit=43¶C=3¶Net profit=40¶Total costs=10                     | :A :B :C
            """)
    void tellsAccountsFromHeadingsAndSubtotals(String rows, String accounts) {
        StringBuilder file = new StringBuilder("Account,Jan 2027,Feb 2027");
        for (String row : rows.split("¶", -1)) {
            String[] parts = row.split("=", -1);
            file.append('¶').append(parts[0]);
            file.append(parts.length == 1 ? "" : "," + parts[1] + "," + 2 * Integer.parseInt(parts[1]));
        }
        DataTable table = Samples.read(file.toString(), ACROSS).require();

        int[] january =
                IntStream.range(0, table.rowCount() / 2).map(row -> row * 2).toArray();
        assertThat(cells(table.rows(january), "Section", "Account")).isEqualTo(accounts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Code,Name,Jan 2027¶Income¶0400,Bread,5¶0410,Cakes,7¶,Turnover,12  | Code:text[0400~0410] Name:text[Bread~Cakes] Section:text[Income~Income]
            ,,Jan 2027¶4000,Bread,5¶4100,Unused,¶4200,Cakes,7                 | Code:text[4000~4200] Account:text[Bread~Cakes] Section:text[~]
            ,,,Jan 2027¶Income¶,Shop¶,,Bread,5¶,Total Shop,,5¶,Cakes,,7       | Account:text[Bread~Cakes] Section:text[Shop~Income]
            Section,Account,Jan 2027¶Income,Bread,5¶,Cakes,7¶Income Total,,12 | Account:text[Bread~Cakes] Section:text[Income~Income]
            Group,Account,Jan 2027¶Shop,Rent,5¶,Rates,5¶Van,Fuel,5            | Group:text[Shop~Shop~Van] Account:text[Rent~Rates~Fuel] Section:text[~~]
            Account,Jan 2027¶Bread,5¶¶Prepared by,Ada¶Printed,3 Mar 2027      | Account:text[Bread] Section:text[]
            Account,Jan 2027¶Bread,5¶Flour,2¶Gross profit,3¶Gross margin,60%  | Account:text[Bread~Flour] Section:text[~]
            """)
    void keepsTheLabelsAsText(String file, String labels) {
        assertThat(Samples.summary(Samples.read(file, ACROSS).require())).startsWith(labels + " Date:");
    }

    @Test
    void readsAllAmountsWithOneDecimalMark() {
        String file = "Konto;Jan 2027;Feb 2027¶Erlöse¶Brot;1.200;1.300,50¶Kuchen;(2.000);12,5-¶Summe;-800;1.288";

        assertThat(cells(Samples.read(file, ACROSS).require(), "Value")).isEqualTo("1200 1300.5 -2000 -12.5");
    }

    @Test
    void saysWhereATotalAndItsRowsDisagree() {
        assertThat(Samples.read("Account,Jan 2027¶Costs¶Rent,5¶Power,7¶Total Costs,90", ACROSS)
                        .notes())
                .contains("Found 1 row of totals that the accounts above do not add up to: “Total Costs”.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Account,Jan 2027,Feb 2027¶Rent,1,2¶Power,3,tbc  | “tbc” in row 3 is not a number
            Account,Jan,Feb¶Rent,1,2                        | The heading “Jan” has no year
            Account,Jan 2027,Jan 2027¶Rent,1,2              | are for the same period
            Account,03/04/2027¶Rent,1                       | could have its day or its month first
            Account,Jan 2027¶Rent,1,200¶Power,3             | “200” has no column
            Account,Amount¶Rent,1                           | No row has headings that are periods
            """)
    void refusesWhatItCannotBeSureOf(String file, String message) {
        assertThatThrownBy(() -> Samples.read(file, ACROSS).require())
                .isInstanceOf(DataException.class)
                .hasMessageContaining(message);
    }

    @Test
    void followsTheOtherSettings() {
        ReadSettings settings = ACROSS.withDateOrder(DateOrder.MONTH_FIRST).withMisfits(Misfits.SKIP);

        assertThat(cells(
                        Samples.read("Account,03/04/2027¶Rent,1¶Power,tbc", settings)
                                .require(),
                        "Account",
                        "Date"))
                .isEqualTo("Rent:2027-03-04");
    }

    @Test
    void readsAWorkbookWithDateCells() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", null)) {
            Worksheet sheet = workbook.newWorksheet("Profit and loss");
            sheet.value(0, 0, "Corner Bakery");
            sheet.value(3, 0, "Income");
            sheet.value(4, 1, "Bread");
            sheet.value(5, 0, "Total Income");
            for (int month = 1; month <= 2; month++) {
                sheet.value(2, month + 1, LocalDate.of(2027, month, 1));
                sheet.style(2, month + 1).format("mmm-yy").set();
                sheet.value(4, month + 1, month * 1.125);
                sheet.value(5, month + 1, month * 1.125);
            }
        }

        assertThat(cells(Samples.read(bytes.toByteArray(), ACROSS).require(), "Account", "Section", "Date", "Value"))
                .isEqualTo("Bread:Income:2027-01-01:1.125 Bread:Income:2027-02-01:2.25");
    }

    /** As in: Rent:1 Power:2. */
    private static String cells(DataTable table, String... columns) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> Stream.of(columns)
                        .map(column -> TypedValues.texts(table.require(column)).apply(row))
                        .collect(joining(":")))
                .collect(joining(" "));
    }
}
