package dev.drivetree.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TotalsCommandsTest extends CommandTestBase {
    @BeforeEach
    void writeABudget() throws IOException {
        write("budget.json", """
        {"format": 1, "timeline": {"start": "2027-05-01", "periods": 4, "yearStart": 7}, "nodes": [
          {"name": "Sales", "kind": "series", "values": [10, 20, 30, 40]},
          {"name": "Rent", "kind": "number", "value": 9},
          {"name": "Profit", "kind": "formula", "formula": "[Sales] - [Rent]"},
          {"name": "Owed", "kind": "formula", "formula": "[Sales] * 0.5 * (perioddate() > 1/7/2027)"}]}""");
    }

    @Test
    void theTableNamesItsYearsAndMarksAGuess() {
        assertThat(run("eval @budget.json --per year")).isZero();

        assertThat(out.toString().lines().map(line -> line.replaceAll(" +", " ")))
                .containsExactly(
                        "Node FY27 (part) FY28 (part)",
                        "Sales (sum) 30 70",
                        "Rent (sum) 18 18",
                        "Profit (sum) 12 52",
                        "Owed (sum?) 15 35");
    }

    @Test
    void aWarningIsPrintedWhereItReachesTheResultAndChangesNoStatus() {
        assertThat(run("eval @budget.json --node Profit")).isZero();
        assertThat(err.toString()).isEmpty();

        for (String command : List.of("eval", "tornado")) {
            assertThat(run(command + " @budget.json --node Owed")).isZero();
            assertThat(err.toString())
                    .startsWith("Warning: Owed: 1/7/2027 is arithmetic")
                    .containsOnlyOnce("Warning");
        }
    }

    @Test
    void anAnalysisCountsYears() {
        assertThat(run("sweep @budget.json --vary Rent=0:5:5 --node Profit --per year --period 0 --format json"))
                .isZero();

        assertThat(out.toString()).contains("[[0,30],[5,20]]");
    }

    @Test
    void aRelativeValueFromAFileAdjustsTheModelAndIsSavedWhole() throws IOException {
        write("less.json", "{\"Sales\": \"[Sales] * 0.5\", \"Profit\": \"max([Profit], 0)\"}");

        assertThat(run("eval @budget.json -C @less.json @saved.json")).isZero();
        assertThat(run("eval @saved.json --node Profit --per all --format json"))
                .isZero();

        assertThat(out.toString()).contains("\"Profit\":[18]");
    }
}
